import { checkLayout } from "../../../core/check.ts";
import { normalForm } from "../../../core/cut-tree/normal-form.ts";
import { mirrored, partsIn } from "../../../core/cut-tree/tree.ts";
import { endOf, extentOf, rectOf, turned, type Rect } from "../../../core/geometry.ts";
import { indexOf } from "../../../core/job-index.ts";
import type { Job, Rules } from "../../../core/job.ts";
import { holdsPin } from "../../../core/pins/match.ts";
import type { Layout, PlanNode } from "../../../core/plan.ts";
import { isLargeEnough } from "../../../core/rules/offcuts.ts";
import { ruleBookOf } from "../../../core/rules/rule-book.ts";
import { arrangementsOf } from "./arrangements.ts";
import { blockOf } from "./blocks.ts";
import { Cutter, keepsNothing } from "./cutter.ts";
import { cannotHarm, compareScores, scoreOf, type Keeps, type Score } from "./score.ts";
import { MOST_PARTS_TO_REARRANGE } from "./tuning.ts";

/** The best tree found for the layout's parts that keeps every rule: at worst, or under a pin, the one it has. */
export function tidiedTree(job: Job, layout: Layout, keepsLastStrip: boolean): PlanNode {
  const { rules } = job;
  const { root } = layout;
  if (job.pins?.some((pin) => holdsPin(layout, pin))) return root;
  const { parts, sheets } = indexOf(job);
  const own = partsIn(root);
  const hasStacks = own.some((node) => parts.get(node.part)?.part.stack !== null);
  const block = blockOf(job, root, hasStacks);
  const sheet = rectOf(root);
  const keeps = keepsLastStrip ? lastStripOf(sheet, rules) : largeEnoughFor(rules);
  const cutter = new Cutter(rules, keeps);
  const mayRearrange = !hasStacks && own.length <= MOST_PARTS_TO_REARRANGE;
  const arrangements = !block ? [] : mayRearrange ? arrangementsOf(block, sheet, rules.kerf) : [block];
  let trees = arrangements.flatMap((arrangement) => cutter.cut(arrangement, sheet, own.length) ?? []);
  if (mayRearrange && sheets.get(layout.sheet)?.defects.length) {
    // The cutter is blind to defects, but from another corner its tree may miss them.
    trees = trees.concat(trees.map((tree) => mirrored(tree, "vertical")));
    trees = trees.concat(trees.map((tree) => mirrored(tree, "horizontal")));
  }

  const score = (tree: PlanNode): Score => {
    const lastStrip = tree.kind === "cut" ? tree.children.at(-1) : undefined;
    return scoreOf(tree, rules.kerf, keepsLastStrip ? (leftover) => leftover === lastStrip : (keeps ?? keepsNothing));
  };
  const before = score(root);
  const bestOf = (candidates: readonly PlanNode[]): PlanNode | undefined =>
    candidates
      .map((tree) => ({ tree, after: score(tree) }))
      .filter(({ after }) => cannotHarm(after, before))
      .sort((a, b) => compareScores(a.after, b.after))
      .find(({ tree }) => checkLayout(job, { sheet: layout.sheet, count: 1, root: tree }).length === 0)?.tree;
  return bestOf(trees) ?? bestOf([normalForm(root, rules.kerf)]) ?? root;
}

function largeEnoughFor({ offcuts }: Rules): Keeps | null {
  return offcuts === null || offcuts === "last-strip" ? null : (leftover) => isLargeEnough(leftover, offcuts);
}

/** A leftover that a first cut would take off the sheet's far end. */
function lastStripOf(sheet: Rect, rules: Rules): Keeps {
  const ways = ruleBookOf(rules).firstCuts.map(turned);
  return (leftover) =>
    endOf(leftover, "vertical") === endOf(sheet, "vertical") &&
    endOf(leftover, "horizontal") === endOf(sheet, "horizontal") &&
    ways.some((way) => extentOf(leftover, way) === extentOf(sheet, way));
}
