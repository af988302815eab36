import { checkLayout, checkLayouts } from "../../../core/check.ts";
import { regionAt } from "../../../core/cut-tree/region.ts";
import { hasParts, leavesIn, pathOfPiece } from "../../../core/cut-tree/tree.ts";
import { emptyLayout } from "../../../core/edit/sheets.ts";
import { areaOf, contains } from "../../../core/geometry.ts";
import { cutSize, partValue, type Job, type Part, type Pin, type Sheet } from "../../../core/job.ts";
import { unmarked } from "../../../core/offcuts.ts";
import { subJob, withPiece } from "../../../core/piece-job.ts";
import { leftoverJob, restAt } from "../../../core/pins/leftover.ts";
import { treesOf } from "../../../core/pins/trees.ts";
import { isLeftover, rootsOf, type Layout, type PlanNode } from "../../../core/plan.ts";
import { remainderOf } from "../../../core/remainder.ts";
import type { Pausable } from "../../method.ts";
import { roughPower } from "../../shared/rough-math.ts";
import { isOrdered, precedes, sequencesIn } from "./order.ts";
import { SHEET_TO_LEFTOVER_SECONDS, URGENCY } from "./tuning.ts";

/** The choices that make one plan round the pins. */
export interface Recipe {
  /** The first sheets of the plan, taken as they are. */
  readonly kept: readonly Layout[];
  /** The pins that those do not keep, in cutting order. */
  readonly pins: readonly Pin[];
  /** Chooses among each pin's bare trees, or its former one. */
  readonly tree: number | "former";
  /** Sheets to fill before the pinned ones, which then take what is left. */
  readonly lead?: readonly Sheet[];
  /** Above 1, leftovers take large parts first, and leave the small ones to round off other sheets. 0: by value. */
  readonly power: number;
  /** For each job on the way. Null leaves the leftovers empty. */
  readonly fillSeconds: number | null;
  /** Whether sheets that are cut for the sake of a stack hold only what it needs. */
  readonly isSparing?: boolean;
}

export type SolveAside = (job: Job, seconds: number) => Pausable<readonly Layout[]>;

/** Lays a plan out from its first sheet to its last pinned one. */
export class Builder {
  private readonly job: Job;
  private readonly recipe: Recipe;
  private readonly solve: SolveAside;
  private readonly waiting: Layout[];
  private done: Layout[];

  constructor(job: Job, recipe: Recipe, solve: SolveAside) {
    this.job = job;
    this.recipe = recipe;
    this.solve = solve;
    this.done = recipe.kept.map(unmarked);
    this.waiting = recipe.pins.map((pin) => {
      const { bare, former } = treesOf(job, pin);
      const root = recipe.tree === "former" ? (former ?? bare[0]) : (bare[recipe.tree % bare.length] ?? former);
      return { sheet: pin.sheet, count: 1, root };
    });
  }

  /** Null if the recipe asks for more parts or sheets than there are. */
  *run(): Pausable<Layout[] | null> {
    const { job, recipe, waiting } = this;
    if (checkLayouts(job, [...this.done, ...waiting]).some(({ rule }) => rule.endsWith("-quantity"))) return null;
    if (recipe.lead) yield* this.fillSheets(recipe.lead);
    for (const pin of recipe.pins) {
      if (job.rules.sheetsInOrder) yield* this.reach(pin.sheet);
      this.done = yield* this.upTo(pin);
      waiting.shift();
    }
    return this.done;
  }

  private get rest(): Job {
    return restAt(this.job, [...this.done, ...this.waiting], this.done.length);
  }

  private get sheetSeconds(): number {
    return SHEET_TO_LEFTOVER_SECONDS * (this.recipe.fillSeconds ?? 0);
  }

  /** Uses up the sheets that are listed before this one. */
  private *reach(id: string): Pausable {
    const { job } = this;
    const place = job.sheets.findIndex((sheet) => sheet.id === id);
    const earlier = new Set(job.sheets.slice(0, place).map((sheet) => sheet.id));
    const due = (): Sheet[] => remainderOf(job, this.done).sheets.filter((sheet) => earlier.has(sheet.id));
    yield* this.fillSheets(due());
    for (const sheet of due()) this.done.push({ ...emptyLayout(job, sheet), count: sheet.quantity ?? 1 });
  }

  private *fillSheets(sheets: readonly Sheet[]): Pausable {
    if (sheets.length === 0) return;
    const job = this.weighed({ ...this.rest, goal: "most-value", sheets });
    this.done.push(...(yield* this.solve(job, this.sheetSeconds * Math.sqrt(sheets.length))).map(unmarked));
  }

  /** The plan as far as the pin's sheet, with more sheets before that if its stacks need them. */
  private *upTo(pin: Pin): Pausable<Layout[]> {
    const { job, done, recipe } = this;
    const direct = yield* this.filled(done, pin);
    const lasts = sequencesIn(job, [this.waiting[0].root], Math.max);
    const passedOver = (layouts: readonly Layout[]): number =>
      remainderOf(job, [...layouts, ...this.waiting.slice(1)]).parts.reduce(
        (sum, part) => sum + (precedes(part, lasts) ? (part.quantity ?? 1) : 0),
        0,
      );
    if (lasts.size === 0 || passedOver(direct) === 0) return direct;

    const { rest } = this;
    const sheets = rest.sheets.filter(({ id }) => !job.rules.sheetsInOrder || id === pin.sheet);
    const parts = rest.parts.filter((part) => part.quantity !== null && (precedes(part, lasts) || !recipe.isSparing));
    const order: Job = { ...subJob(rest, parts, sheets), goal: "least-stock" };
    const before = (yield* this.solve(order, 2 * this.sheetSeconds)).map(unmarked);
    const isWaitedFor = ({ root }: Layout): boolean =>
      [...sequencesIn(job, [root], Math.min)].some(([stack, first]) => first < (lasts.get(stack) ?? first));
    const needed = before.findLastIndex(isWaitedFor) + 1;
    let best = direct;
    // The leftovers before the pin may take what the last of those sheets holds.
    for (let count = Math.max(1, needed - 1); count <= needed && passedOver(best) > 0; count++) {
      const layouts = yield* this.filled([...done, ...before.slice(0, count)], pin);
      if (passedOver(layouts) < passedOver(best)) best = layouts;
    }
    return best;
  }

  /** `before`, and then the pin's sheet with each of its open leftovers filled. */
  private *filled(before: readonly Layout[], pin: Pin): Pausable<Layout[]> {
    const { job } = this;
    const { fillSeconds } = this.recipe;
    let [layout] = this.waiting;
    for (const leftover of fillSeconds === null ? [] : openLeftovers(job, layout.root, pin)) {
      const region = regionAt(layout.root, pathOfPiece(layout.root, leftover)!);
      const piece = leftoverJob(job, [...before, layout, ...this.waiting.slice(1)], before.length, region);
      if (!piece) continue;
      const [filling] = yield* this.solve(this.weighed(piece), fillSeconds ?? 0);
      if (!filling || !hasParts(filling.root)) continue;
      const fuller = { ...layout, root: withPiece(layout.root, region, filling.root) };
      if (checkLayout(job, fuller).length === 0) layout = fuller;
    }
    return [...before, layout];
  }

  private weighed(job: Job): Job {
    const { power } = this.recipe;
    const awaited = sequencesIn(this.job, rootsOf(this.waiting), Math.max);
    const areaOfPart = (part: Part): number => areaOf(cutSize(part));
    const largest = job.parts.reduce((most, part) => Math.max(most, areaOfPart(part)), 0);
    const worth = (part: Part): number =>
      power === 0 ? partValue(part) : Math.ceil(1e6 * roughPower(areaOfPart(part) / largest, power));
    const valueOf = (part: Part): number => (precedes(part, awaited) ? URGENCY * (worth(part) || 1) : worth(part));
    return { ...job, parts: job.parts.map((part) => ({ ...part, value: valueOf(part) })) };
  }
}

/** In cutting order if that matters. If not, the smallest first: they have the least choice of parts. */
function openLeftovers(job: Job, root: PlanNode, { pieces }: Pin): PlanNode[] {
  const open = leavesIn(root).filter((leaf) => isLeftover(leaf) && !pieces.some((piece) => contains(piece, leaf)));
  return isOrdered(job) ? open : open.sort((a, b) => areaOf(a) - areaOf(b));
}
