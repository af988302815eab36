import { checkLayout, checkLayouts } from "../../../core/check.ts";
import { regionAt } from "../../../core/cut-tree/region.ts";
import { hasParts, leavesIn, pathOfPiece } from "../../../core/cut-tree/tree.ts";
import { emptyLayout } from "../../../core/edit/sheets.ts";
import { areaOf, contains } from "../../../core/geometry.ts";
import { cutSize, partValue, type Job, type Part, type Pin, type Sheet } from "../../../core/job.ts";
import { unmarked } from "../../../core/offcuts.ts";
import { subJob, withPiece } from "../../../core/piece-job.ts";
import { leftoverJob, restAt } from "../../../core/pins/leftover.ts";
import { isLeftover, rootsOf, type Layout, type PlanNode } from "../../../core/plan.ts";
import { remainderOf } from "../../../core/remainder.ts";
import type { Pausable } from "../../method.ts";
import { roughPower } from "../../shared/rough-math.ts";
import { firstParts, isOrdered, precedes, sequencesIn } from "./order.ts";

/** The choices that make one plan round the pins. */
export interface Recipe {
  /** The first sheets of the plan, taken as they are. */
  readonly kept: readonly Layout[];
  /** The pins that those do not keep, in cutting order. */
  readonly pins: readonly Pin[];
  /** The tree that a pin's sheet starts from. Its open leftovers are filled. */
  readonly treeOf: (pin: Pin) => PlanNode;
  /** Sheets to fill before the pinned ones, which then take what is left. */
  readonly lead?: readonly Sheet[];
  /** Above 1, leftovers take large parts first, and leave the small ones to round off other sheets. 0: by value. */
  readonly power: number;
  /** For a whole sheet, and a leftover has its share of that. */
  readonly sheetSeconds: number;
  readonly leavesEmpty?: boolean;
  /** A part that a pin waits for is worth this many others of its size. */
  readonly urgency: number;
  /** Whether sheets that are cut for the sake of a stack hold only what it needs. */
  readonly isSparing?: boolean;
}

type SolveAside = (job: Job, seconds: number) => Pausable<readonly Layout[]>;

/** Lays a plan out from its first sheet to its last pinned one. Null if the recipe asks for more than there is. */
export function* headOf(job: Job, recipe: Recipe, solve: SolveAside): Pausable<Layout[] | null> {
  const { sheetSeconds } = recipe;
  let done = recipe.kept.map(unmarked);
  const waiting = recipe.pins.map((pin): Layout => ({ sheet: pin.sheet, count: 1, root: recipe.treeOf(pin) }));

  if (checkLayouts(job, [...done, ...waiting]).some(({ rule }) => rule.endsWith("-quantity"))) return null;
  if (recipe.lead) yield* fillSheets(recipe.lead);
  for (const pin of recipe.pins) {
    if (job.rules.sheetsInOrder) yield* reach(pin.sheet);
    done = yield* upTo(pin);
    waiting.shift();
  }
  return done;

  function restOfJob(): Job {
    return restAt(job, [...done, ...waiting], done.length);
  }

  /** Uses up the sheets that are listed before this one. */
  function* reach(id: string): Pausable {
    const place = job.sheets.findIndex((sheet) => sheet.id === id);
    const earlier = new Set(job.sheets.slice(0, place).map((sheet) => sheet.id));
    const due = (): Sheet[] => remainderOf(job, done).sheets.filter((sheet) => earlier.has(sheet.id));
    if (job.goal === "least-stock" && sheetSeconds > 0) yield* runUp(due());
    yield* fillSheets(due());
    for (const sheet of due()) done.push({ ...emptyLayout(job, sheet), count: sheet.quantity ?? 1 });
  }

  /**
   * All but the last of these sheets, as the start of an order that goes on a little past them. Filled for the most
   * value, they would leave the awkward parts over, and the stacks out of step.
   */
  function* runUp(sheets: readonly Sheet[]): Pausable {
    const count = countOf(sheets);
    if (count < 2) return;
    const rest = restOfJob();
    const room = sheets.reduce((sum, sheet) => sum + (sheet.quantity ?? 1) * areaOf(sheet), areaOf(sheets[0]) / 2);
    const parts = firstParts(rest.parts, room, sequencesIn(job, [waiting[0].root], Math.max));
    let left = count - 1;
    for (const layout of yield* solve(subJob(rest, parts, rest.sheets), sheetSeconds * count)) {
      if (left > 0) done.push({ ...unmarked(layout), count: Math.min(left, layout.count) });
      left -= layout.count;
    }
  }

  function* fillSheets(sheets: readonly Sheet[]): Pausable {
    if (sheets.length === 0) return;
    const sub = weighed({ ...restOfJob(), goal: "most-value", sheets });
    done.push(...(yield* solve(sub, sheetSeconds * countOf(sheets))).map(unmarked));
  }

  /** The plan as far as the pin's sheet, with more sheets before that if its stacks need them. */
  function* upTo(pin: Pin): Pausable<Layout[]> {
    const direct = yield* filled(done, pin);
    const lasts = sequencesIn(job, [waiting[0].root], Math.max);
    const passedOver = (layouts: readonly Layout[]): number =>
      remainderOf(job, [...layouts, ...waiting.slice(1)]).parts.reduce(
        (sum, part) => sum + (precedes(part, lasts) ? (part.quantity ?? 1) : 0),
        0,
      );
    if (lasts.size === 0 || passedOver(direct) === 0) return direct;

    const rest = restOfJob();
    const sheets = rest.sheets.filter(({ id }) => !job.rules.sheetsInOrder || id === pin.sheet);
    const parts = rest.parts.filter((part) => part.quantity !== null && (precedes(part, lasts) || !recipe.isSparing));
    const order: Job = { ...subJob(rest, parts, sheets), goal: "least-stock" };
    const before = (yield* solve(order, 2 * sheetSeconds)).map(unmarked);
    const isWaitedFor = ({ root }: Layout): boolean =>
      [...sequencesIn(job, [root], Math.min)].some(([stack, first]) => first < (lasts.get(stack) ?? first));
    const needed = before.findLastIndex(isWaitedFor) + 1;
    let best = direct;
    // The leftovers before the pin may take what the last of those sheets holds.
    for (let count = Math.max(1, needed - 1); count <= needed && passedOver(best) > 0; count++) {
      const layouts = yield* filled([...done, ...before.slice(0, count)], pin);
      if (passedOver(layouts) < passedOver(best)) best = layouts;
    }
    return best;
  }

  /** `before`, and then the pin's sheet with each of its open leftovers filled. */
  function* filled(before: readonly Layout[], pin: Pin): Pausable<Layout[]> {
    let [layout] = waiting;
    for (const leftover of recipe.leavesEmpty ? [] : openLeftovers(job, layout.root, pin)) {
      const region = regionAt(layout.root, pathOfPiece(layout.root, leftover)!);
      const piece = leftoverJob(job, [...before, layout, ...waiting.slice(1)], before.length, region);
      if (!piece) continue;
      const [filling] = yield* solve(weighed(piece), (sheetSeconds * areaOf(leftover)) / areaOf(layout.root));
      if (!filling || !hasParts(filling.root)) continue;
      const fuller = { ...layout, root: withPiece(layout.root, region, filling.root) };
      if (checkLayout(job, fuller).length === 0) layout = fuller;
    }
    return [...before, layout];
  }

  function weighed(sub: Job): Job {
    const { power } = recipe;
    const awaited = sequencesIn(job, rootsOf(waiting), Math.max);
    const areaOfPart = (part: Part): number => areaOf(cutSize(part));
    const largest = sub.parts.reduce((most, part) => Math.max(most, areaOfPart(part)), 0);
    const worth = (part: Part): number =>
      power === 0 ? partValue(part) : Math.ceil(1e6 * roughPower(areaOfPart(part) / largest, power));
    const valueOf = (part: Part): number =>
      precedes(part, awaited) ? recipe.urgency * (worth(part) || 1) : worth(part);
    return { ...sub, parts: sub.parts.map((part) => ({ ...part, value: valueOf(part) })) };
  }
}

function countOf(sheets: readonly Sheet[]): number {
  return sheets.reduce((sum, { quantity }) => sum + (quantity ?? 1), 0);
}

/** In cutting order if that matters. If not, the smallest first: they have the least choice of parts. */
function openLeftovers(job: Job, root: PlanNode, { pieces }: Pin): PlanNode[] {
  const open = leavesIn(root).filter((leaf) => isLeftover(leaf) && !pieces.some((piece) => contains(piece, leaf)));
  return isOrdered(job) ? open : open.sort((a, b) => areaOf(a) - areaOf(b));
}
