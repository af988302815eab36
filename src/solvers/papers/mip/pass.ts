import { msg, type Message } from "../../../core/message.ts";
import type { Pausable, SearchContext } from "../../method.ts";
import type { BinModel, Blueprint } from "./bins.ts";
import { fillingOf, isSameSheet, itemsIn, layoutsOf, traceBins, type FilledSheet } from "./filling.ts";
import { formulate } from "./formulate.ts";
import type { Attempt, Solve } from "./highs.ts";
import { areaOf, firstCopy, keep, sheetAfter, type Window } from "./problem.ts";
import { valueOf } from "./programme.ts";
import { measureModel } from "./size.ts";
import { estimatedWidth, filling, headsBlueprint, utilisation, windowBlueprint, type Offer } from "./window-models.ts";
import { GAP, MOST_ESTIMATES, FIRST_SHARE, LATER_SHARE } from "./tuning.ts";

interface Setup extends Offer {
  readonly context: SearchContext;
  readonly solve: Solve;

  /** U: the utilisation that the plan is expected to reach. */
  readonly estimate: number;
  readonly isFirst: boolean;
}

/** One plan, made window by window. */
export function* runPass(setup: Setup): Pausable<{ utilisation: number; wasTooLarge: boolean }> {
  const { context, solve, problem, options, offer, estimate, isFirst } = setup;
  const { budget } = context;
  const passDeadline = budget.secondsUsed + budget.secondsLeft * (isFirst ? FIRST_SHARE : LATER_SHARE);
  const sheets: FilledSheet[] = [];
  let { stacks } = problem;
  /** What is left of the open sheet. Null once the stock has run out. */
  let open = firstCopy(problem, 0);
  let windowsFilled = 0;
  /** Whether a window up to the open sheet's far edge had no room for all its items. The rest is left to the heads. */
  let isFilledToEdge = false;
  let wasTooLarge = false;

  while (open && stacks.length > 0) {
    const found = (isFilledToEdge ? null : fillWindow(open)) ?? placeHeads(open);
    if (found) fix(found);
    else if (budget.secondsLeft === 0) break;
    else leave(open);
    if (found || !open) context.offer(layoutsOf(problem, sheets));
    if (budget.spend(1)) yield;
  }
  return { utilisation: utilisationSoFar(), wasTooLarge };

  /** Of the stock that the plan has used so far. */
  function utilisationSoFar(): number {
    const used = sheets.reduce((sum, { window, strips }, index) => {
      const { width, height } = problem.plates[window.plate];
      return sum + height * (index + 1 < sheets.length ? width : strips[strips.length - 1].end);
    }, 0);
    return used > 0 ? areaOf(itemsIn(sheets)) / used : 0;
  }

  /** The next window's share of the pass's time, were the windows to come to take as many items as those so far. */
  function secondsPerWindow(): number {
    const perWindow = (itemsIn(sheets).length + Math.min(offer, 4)) / (windowsFilled + 1);
    const windowsLeft = Math.ceil(stacks.flat().length / perWindow);
    return Math.max(0, passDeadline - budget.secondsUsed) / windowsLeft;
  }

  /** The first phase: the greatest area that fits the window, and from there the objective that was asked for. */
  function fillWindow(front: Window): FilledSheet[] | null {
    const seconds = secondsPerWindow();
    const model = build(windowBlueprint(setup, front, stacks));
    if (!model) return null;
    const { objective = "oew" } = options;
    const deadline = budget.secondsUsed + seconds;
    const start = attempted(model, msg`fills its window with the greatest area of parts`, {
      objective: filling(model),
      seconds: objective === "opi" ? seconds : seconds / 2,
      insists: true,
    });
    if (!start) return null;

    const found = fillingOf(model, start);
    const placed = itemsIn(found);
    const left = stacks.flat();
    if (placed.length === left.length) return finish(model, start, seconds / 2);
    // A narrower filling saves nothing where the rest of the sheet is too narrow to use.
    const { window, strips } = found[found.length - 1];
    const { width } = problem.plates[window.plate];
    const rest = width - strips[strips.length - 1].end;
    isFilledToEdge = window.to === width && placed.length < model.blueprint.stacks.flat().length;
    if (objective === "opi" || left.every(({ narrowest }) => narrowest > rest)) return found;
    const secondsLeft = deadline - budget.secondsUsed;
    if (secondsLeft <= 0) return found;
    if (objective === "our") return fillingOf(model, raiseUtilisation(model, start, secondsLeft, msg`its window`));

    const wanted = areaOf(left) / problem.plates[0].height;
    const purpose = msg`gives the least estimated width for all the parts, with U = ${estimate.toFixed(3)}`;
    const attempt = { objective: estimatedWidth(model, estimate, wanted), seconds: secondsLeft, start };
    return fillingOf(model, attempted(model, purpose, attempt) ?? start);
  }

  /** With every item placed, OUR and OEW are both OGW. */
  function finish({ blueprint }: BinModel, start: Float64Array, seconds: number): FilledSheet[] {
    const model = formulate({ ...blueprint, places: "all" });
    const attempt: Omit<Attempt, "gap"> = { objective: { sense: "min", sum: model.paid }, seconds, start };
    return fillingOf(model, attempted(model, msg`places the last parts in the least width`, attempt, 0.5) ?? start);
  }

  /** The second phase, for what the first has left of a sheet: the heads of the stacks, at the best utilisation. */
  function placeHeads(front: Window): FilledSheet[] | null {
    const seconds = secondsPerWindow() / 2;
    // Every head is tried before the sheet is given up.
    for (let untried = stacks; budget.secondsLeft > 0;) {
      const blueprint = headsBlueprint(setup, front, untried);
      const model = build(blueprint);
      if (!model) break;
      const purpose = msg`places heads of stacks at the best utilisation, with U = ${estimate.toFixed(3)}`;
      const start = attempted(model, purpose, { objective: utilisation(model, estimate), seconds, insists: true });
      if (start) return fillingOf(model, raiseUtilisation(model, start, seconds, msg`the heads of stacks`));
      const tried = new Set(blueprint.stacks.flat());
      untried = untried.filter(([head]) => !tried.has(head));
    }
    return null;
  }

  /** Takes the last solution's utilisation as U and solves again, until U stands still. */
  function raiseUtilisation(model: BinModel, first: Float64Array, seconds: number, subject: Message): Float64Array {
    const deadline = budget.secondsUsed + seconds;
    const ratioOf = (values: Float64Array): number => valueOf(model.covered, values) / valueOf(model.paid, values);
    let start = first;
    for (let round = 0; round < MOST_ESTIMATES && budget.secondsUsed < deadline; round++) {
      const ratio = ratioOf(start);
      const purpose = msg`seeks a better utilisation for ${subject} than U = ${ratio.toFixed(3)}`;
      const attempt = { objective: utilisation(model, ratio), seconds: (deadline - budget.secondsUsed) / 2, start };
      const next = attempted(model, purpose, attempt);
      if (!next || ratioOf(next) <= ratio + GAP) break;
      start = next;
    }
    return start;
  }

  /** Null if no item fits, or if the model is too large. */
  function build(blueprint: Blueprint): BinModel | null {
    if (blueprint.stacks.length === 0) return null;
    const isTooLarge = "refusal" in measureModel(blueprint);
    wasTooLarge ||= isTooLarge;
    return isTooLarge ? null : formulate(blueprint);
  }

  function attempted(
    model: BinModel,
    purpose: Message,
    attempt: Omit<Attempt, "gap">,
    gap?: number,
  ): Float64Array | null {
    const { values } = solve(model, { ...attempt, gap: gap ?? GAP * problem.plates[0].width });
    if (values && context.trace) traceBins(context.trace, model, purpose, fillingOf(model, values), sheets);
    return values;
  }

  function fix(found: readonly FilledSheet[]): void {
    for (const { window, strips } of found) {
      const last = sheets.at(-1);
      const before = last && isSameSheet(last.window, window) ? sheets.pop()!.strips : [];
      sheets.push({ window, strips: [...before, ...strips] });
      const [from, to] = [strips[strips.length - 1].end, problem.plates[window.plate].width];
      if (from === to) isFilledToEdge = false;
      open = from < to ? { ...window, from, to } : sheetAfter(problem, window);
    }
    const placed = itemsIn(found);
    stacks = keep(stacks, (item) => !placed.includes(item) || placed.splice(placed.indexOf(item), 1).length === 0);
    windowsFilled++;
  }

  /** Moves on from a sheet that takes no more. */
  function leave(front: Window): void {
    isFilledToEdge = false;
    if (front.from > 0) return void (open = sheetAfter(problem, front));
    // Its other copies would take nothing either.
    const next = firstCopy(problem, front.plate + 1);
    if (next) return void (open = next);
    // No sheet is left for these heads, so the items behind them have their turn.
    const heads = new Set(stacks.map(([head]) => head));
    stacks = keep(stacks, (item) => !heads.has(item));
  }
}
