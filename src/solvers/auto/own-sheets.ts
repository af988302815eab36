import { checkLayout } from "../../core/check.ts";
import { movedTo, partsIn } from "../../core/cut-tree/tree.ts";
import { endOf, extentOf, overlaps, startOf, type Direction } from "../../core/geometry.ts";
import { groupsLeft } from "../../core/grain-sets.ts";
import { setTree } from "../../core/grain-tree.ts";
import { blankOf, copiesPerSet } from "../../core/grain.ts";
import { byId, cutSize, mustStayWhole, sheetCost, usableDefects, usableRect } from "../../core/job.ts";
import type { GrainGroup, Job, Part, Sheet } from "../../core/job.ts";
import { withoutLastStrip } from "../../core/offcuts.ts";
import type { Layout, PlanNode } from "../../core/plan.ts";
import { less, partsMade } from "../../core/remainder.ts";
import { ruleBookOf } from "../../core/rules/rule-book.ts";
import type { Search } from "../method.ts";
import { treeAlone } from "../model/alone.ts";
import { reachableSheets } from "../model/stock.ts";
import { isValidOffer } from "../runtime/incumbent.ts";

const MOST_DEFECTS_STEPPED_PAST = 8;

/** The last resort where stock is unlimited: what a plan leaves out gets a sheet for each part or matched set. */
export function withOwnSheets(search: Search): Search {
  return function* (context) {
    const { job } = context;
    const endless = reachableSheets(job).filter(({ quantity }) => quantity === null);
    if (job.goal !== "least-stock" || endless.length === 0) return yield* search(context);
    endless.sort((a, b) => sheetCost(a) - sheetCost(b));
    const known = new Map<string, Layout | null>();

    function alone(key: string, count: number, ways: () => PlanNode[]): Layout[] {
      if (!known.has(key)) known.set(key, layoutAlone(job, endless, ways()));
      const layout = known.get(key);
      return layout ? [{ ...layout, count }] : [];
    }

    function offer(layouts: readonly Layout[]): void {
      const [taken, groups] = [partsMade(layouts), groupsLeft(job, layouts)];
      for (const group of groups)
        for (const [id, copies] of copiesPerSet(group)) taken.add(id, copies * group.quantity);
      const loose = less(job.parts, taken).filter(({ quantity }) => quantity! > 0);
      const more = [
        ...groups.flatMap((group) => alone(`+${group.id}`, group.quantity, () => waysOfSet(job, group))),
        ...loose
          .sort((a, b) => a.sequence - b.sequence)
          .flatMap((part) => alone(`-${part.id}`, part.quantity!, () => waysOfPart(part))),
      ];
      const completed = more.length > 0 && [...layouts.map(withoutLastStrip), ...more];
      // Sheets at the end may break the order of a stack, or of the sheets.
      context.offer(completed && isValidOffer(job, completed) ? completed : layouts);
    }
    yield* search({ ...context, offer });
  };
}

function waysOfPart(part: Part): PlanNode[] {
  const { width, height } = cutSize(part);
  const upright: PlanNode = { kind: "part", part: part.id, rotated: false, x: 0, y: 0, width, height };
  return part.rotate ? [upright, { ...upright, rotated: true, width: height, height: width }] : [upright];
}

function waysOfSet(job: Job, group: GrainGroup): PlanNode[] {
  const parts = byId(job.parts);
  if (!parts.has(group.parts[0])) return [];
  const ways = blankOf(job, group, parts).rotate ? [false, true] : [false];
  return ways.map((rotated) => setTree(job, group, rotated, 0, 0));
}

/** In the sheet's corner, just past a defect, or at the far edge, where the gap before that would be too thin for waste. */
function layoutAlone(job: Job, sheets: readonly Sheet[], ways: readonly PlanNode[]): Layout | null {
  const { rules } = job;
  const book = ruleBookOf(rules);
  for (const sheet of sheets) {
    const [room, defects] = [usableRect(sheet, rules), usableDefects(sheet, rules)];
    const whole = defects.filter((defect) => mustStayWhole(defect, rules));
    const passed = defects.slice(0, MOST_DEFECTS_STEPPED_PAST);
    const startsOf = (way: PlanNode, direction: Direction): Set<number> => {
      const edge = startOf(room, direction);
      const past = passed.map((defect) => Math.max(endOf(defect, direction) + rules.kerf, edge + book.leastStep));
      return new Set([edge, ...past, endOf(room, direction) - extentOf(way, direction)]);
    };
    const placesOf = (way: PlanNode): PlanNode[] =>
      [...startsOf(way, "vertical")].flatMap((x) => [...startsOf(way, "horizontal")].map((y) => movedTo(way, x, y)));
    for (const way of ways.flatMap(placesOf)) {
      const root = !defects.some((defect) => overlaps(defect, way)) && treeAlone(partsIn(way), room, book, whole);
      const layout = root && { sheet: sheet.id, count: 1, root };
      if (layout && checkLayout(job, layout).length === 0) return layout;
    }
  }
  return null;
}
