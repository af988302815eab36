import { msg, type Message } from "../../../core/message.ts";
import type { Pausable, SearchContext } from "../../method.ts";
import type { BinModel, Blueprint } from "./bins.ts";
import { fillingOf, isSameSheet, itemsIn, layoutsOf, type FilledSheet } from "./filling.ts";
import { formulate } from "./formulate.ts";
import type { Attempt, Solver } from "./highs.ts";
import { areaOf, firstCopy, keep, sheetAfter, type Stacks, type Window } from "./problem.ts";
import { valueOf } from "./programme.ts";
import { measureModel } from "./size.ts";
import { traceBins } from "./trace.ts";
import { estimatedWidth, filling, headsBlueprint, utilisation, windowBlueprint, type Offer } from "./window-models.ts";
import { GAP, MOST_ESTIMATES, FIRST_SHARE, LATER_SHARE } from "./tuning.ts";

interface Setup extends Offer {
  readonly context: SearchContext;
  readonly solver: Solver;

  /** U: the utilisation that the plan is expected to reach. */
  readonly estimate: number;
  readonly isFirst: boolean;
}

/** One plan, made window by window. */
export class Pass {
  wasTooLarge = false;
  private readonly setup: Setup;
  private readonly sheets: FilledSheet[] = [];
  private readonly deadline: number;
  private stacks: Stacks;
  /** What is left of the open sheet. Null once the stock has run out. */
  private front: Window | null;
  private windowsFilled = 0;
  /** Whether a window up to the open sheet's far edge had no room for all its items. The rest is left to the heads. */
  private isFilledToEdge = false;

  constructor(setup: Setup) {
    const { problem, context, isFirst } = setup;
    this.setup = setup;
    this.stacks = problem.stacks;
    this.front = firstCopy(problem, 0);
    this.deadline = context.budget.secondsUsed + context.budget.secondsLeft * (isFirst ? FIRST_SHARE : LATER_SHARE);
  }

  *run(): Pausable {
    const { context, problem } = this.setup;
    while (this.front && this.stacks.length > 0) {
      const found = (this.isFilledToEdge ? null : this.fillWindow(this.front)) ?? this.placeHeads(this.front);
      if (found) this.fix(found);
      else if (context.budget.secondsLeft === 0) return;
      else this.leave(this.front);
      if (found || !this.front) context.offer(layoutsOf(problem, this.sheets));
      if (context.budget.spend(1)) yield;
    }
  }

  /** Of the stock that the plan has used so far. */
  get utilisation(): number {
    const { plates } = this.setup.problem;
    const used = this.sheets.reduce((sum, { window, strips }, index) => {
      const { width, height } = plates[window.plate];
      return sum + height * (index + 1 < this.sheets.length ? width : strips[strips.length - 1].end);
    }, 0);
    return used > 0 ? areaOf(itemsIn(this.sheets)) / used : 0;
  }

  /** The next window's share of the pass's time, were the windows to come to take as many items as those so far. */
  private get secondsPerWindow(): number {
    const { context, offer } = this.setup;
    const perWindow = (itemsIn(this.sheets).length + Math.min(offer, 4)) / (this.windowsFilled + 1);
    const windowsLeft = Math.ceil(this.stacks.flat().length / perWindow);
    return Math.max(0, this.deadline - context.budget.secondsUsed) / windowsLeft;
  }

  /** The first phase: the greatest area that fits the window, and from there the objective that was asked for. */
  private fillWindow(front: Window): FilledSheet[] | null {
    const { context, problem, options, estimate } = this.setup;
    const seconds = this.secondsPerWindow;
    const model = this.build(windowBlueprint(this.setup, front, this.stacks));
    if (!model) return null;
    const { objective = "oew" } = options;
    const deadline = context.budget.secondsUsed + seconds;
    const start = this.solve(model, msg`fills its window with the greatest area of parts`, {
      objective: filling(model),
      seconds: objective === "opi" ? seconds : seconds / 2,
      insists: true,
    });
    if (!start) return null;

    const found = fillingOf(model, start);
    const placed = itemsIn(found);
    const left = this.stacks.flat();
    if (placed.length === left.length) return this.finish(model, start, seconds / 2);
    // A narrower filling saves nothing where the rest of the sheet is too narrow to use.
    const { window, strips } = found[found.length - 1];
    const { width } = problem.plates[window.plate];
    const rest = width - strips[strips.length - 1].end;
    this.isFilledToEdge = window.to === width && placed.length < model.blueprint.stacks.flat().length;
    if (objective === "opi" || left.every(({ narrowest }) => narrowest > rest)) return found;
    const secondsLeft = deadline - context.budget.secondsUsed;
    if (secondsLeft <= 0) return found;
    if (objective === "our") return fillingOf(model, this.raiseUtilisation(model, start, secondsLeft, msg`its window`));

    const wanted = areaOf(left) / problem.plates[0].height;
    const purpose = msg`gives the least estimated width for all the parts, with U = ${estimate.toFixed(3)}`;
    const attempt = { objective: estimatedWidth(model, estimate, wanted), seconds: secondsLeft, start };
    return fillingOf(model, this.solve(model, purpose, attempt) ?? start);
  }

  /** With every item placed, OUR and OEW are both OGW. */
  private finish({ blueprint }: BinModel, start: Float64Array, seconds: number): FilledSheet[] {
    const model = formulate({ ...blueprint, places: "all" });
    const attempt: Omit<Attempt, "gap"> = { objective: { sense: "min", sum: model.paid }, seconds, start };
    return fillingOf(model, this.solve(model, msg`places the last parts in the least width`, attempt, 0.5) ?? start);
  }

  /** The second phase, for what the first has left of a sheet: the heads of the stacks, at the best utilisation. */
  private placeHeads(front: Window): FilledSheet[] | null {
    const { estimate, context } = this.setup;
    const seconds = this.secondsPerWindow / 2;
    // Every head is tried before the sheet is given up.
    for (let stacks = this.stacks; context.budget.secondsLeft > 0;) {
      const blueprint = headsBlueprint(this.setup, front, stacks);
      const model = this.build(blueprint);
      if (!model) break;
      const purpose = msg`places heads of stacks at the best utilisation, with U = ${estimate.toFixed(3)}`;
      const start = this.solve(model, purpose, { objective: utilisation(model, estimate), seconds, insists: true });
      if (start) return fillingOf(model, this.raiseUtilisation(model, start, seconds, msg`the heads of stacks`));
      const tried = new Set(blueprint.stacks.flat());
      stacks = stacks.filter(([head]) => !tried.has(head));
    }
    return null;
  }

  /** Takes the last solution's utilisation as U and solves again, until U stands still. */
  private raiseUtilisation(model: BinModel, first: Float64Array, seconds: number, subject: Message): Float64Array {
    const { budget } = this.setup.context;
    const deadline = budget.secondsUsed + seconds;
    const ratioOf = (values: Float64Array): number => valueOf(model.covered, values) / valueOf(model.paid, values);
    let start = first;
    for (let round = 0; round < MOST_ESTIMATES && budget.secondsUsed < deadline; round++) {
      const estimate = ratioOf(start);
      const purpose = msg`seeks a better utilisation for ${subject} than U = ${estimate.toFixed(3)}`;
      const attempt = { objective: utilisation(model, estimate), seconds: (deadline - budget.secondsUsed) / 2, start };
      const next = this.solve(model, purpose, attempt);
      if (!next || ratioOf(next) <= estimate + GAP) break;
      start = next;
    }
    return start;
  }

  /** Null if no item fits, or if the model is too large. */
  private build(blueprint: Blueprint): BinModel | null {
    if (blueprint.stacks.length === 0) return null;
    const isTooLarge = "refusal" in measureModel(blueprint);
    this.wasTooLarge ||= isTooLarge;
    return isTooLarge ? null : formulate(blueprint);
  }

  private solve(model: BinModel, purpose: Message, attempt: Omit<Attempt, "gap">, gap?: number): Float64Array | null {
    const { context, solver, problem } = this.setup;
    const { values } = solver.solve(model, { ...attempt, gap: gap ?? GAP * problem.plates[0].width });
    if (values && context.trace) traceBins(context.trace, model, purpose, fillingOf(model, values), this.sheets);
    return values;
  }

  private fix(found: readonly FilledSheet[]): void {
    const { problem } = this.setup;
    for (const { window, strips } of found) {
      const open = this.sheets.at(-1);
      const before = open && isSameSheet(open.window, window) ? this.sheets.pop()!.strips : [];
      this.sheets.push({ window, strips: [...before, ...strips] });
      const [from, to] = [strips[strips.length - 1].end, problem.plates[window.plate].width];
      if (from === to) this.isFilledToEdge = false;
      this.front = from < to ? { ...window, from, to } : sheetAfter(problem, window);
    }
    const placed = itemsIn(found);
    this.stacks = keep(
      this.stacks,
      (item) => !placed.includes(item) || placed.splice(placed.indexOf(item), 1).length === 0,
    );
    this.windowsFilled++;
  }

  /** Moves on from a sheet that takes no more. */
  private leave(front: Window): void {
    const { problem } = this.setup;
    this.isFilledToEdge = false;
    if (front.from > 0) return void (this.front = sheetAfter(problem, front));
    // Its other copies would take nothing either.
    const next = firstCopy(problem, front.plate + 1);
    if (next) return void (this.front = next);
    // No sheet is left for these heads, so the items behind them have their turn.
    const heads = new Set(this.stacks.map(([head]) => head));
    this.stacks = keep(this.stacks, (item) => !heads.has(item));
  }
}
