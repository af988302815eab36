import type { MethodOptions } from "../../options.ts";
import { countsAsked, countsFor, withSpareStrip, type BinModel, type Blueprint } from "./bins.ts";
import { windowsFrom, fitsIn, flawsIn, type Item, type Problem, type Stacks, type Window } from "./problem.ts";
import { minus, times, type Objective } from "./programme.ts";
import { DEFAULT_WINDOW, TIE_BREAK } from "./tuning.ts";

export interface Offer {
  readonly problem: Problem;
  readonly options: MethodOptions;
  /** How many items a model is offered. */
  readonly offer: number;
}

/** OPI (2-2). */
export function filling({ covered, paid }: BinModel): Objective {
  return { sense: "max", sum: minus(covered, times(TIE_BREAK, paid)) };
}

/** OUR in its linear form (2-48). It is above 0 only for a solution whose utilisation beats the estimate. */
export function utilisation({ covered, paid }: BinModel, estimate: number): Objective {
  return { sense: "max", sum: minus(covered, times(estimate, paid)) };
}

/** OEW (2-49): the width used, and that which the items left over would take at the estimated utilisation. */
export function estimatedWidth({ covered, paid }: BinModel, estimate: number, wanted: number): Objective {
  return { sense: "min", sum: [paid, times(1 / estimate, minus(wanted, covered))] };
}

/** Up to `most` items that fit the windows: the head of each stack, largest first, then the next of each, and so on. */
function leading(problem: Problem, windows: readonly Window[], stacks: Stacks, most: number, depth: number): Stacks {
  const fits = ({ shapes }: Item): boolean => windows.some((window) => shapes.some(fitsIn(problem, window)));
  const open = stacks.filter(([head]) => fits(head)).sort((a, b) => b[0].area - a[0].area);
  const taken = open.map((): Item[] => []);
  for (let place = 0, left = most; place < depth && left > 0; place++) {
    open.forEach((stack, s) => {
      if (left === 0 || taken[s].length < place || place >= stack.length || !fits(stack[place])) return;
      taken[s].push(stack[place]);
      left--;
    });
  }
  return taken.filter((stack) => stack.length > 0);
}

function blueprintOf(problem: Problem, options: MethodOptions, windows: readonly Window[], stacks: Stacks): Blueprint {
  const [first] = windows;
  const plate = { ...problem.plates[first.plate], flaws: flawsIn(problem, first) };
  const widest = Math.max(...windows.map(({ from, to }) => to - from));
  const counts = countsAsked(options) ?? (stacks.length > 0 ? countsFor(stacks.flat(), plate, widest) : [1, 1, 1]);
  const mergesStrips = options["merge-strips"] !== "off";
  return { problem, windows, stacks, counts, levels: 4, places: "at-least-one", mergesStrips };
}

/** The window that opens at `front`, with the first `offer` items of the stacks for each sheet that it reaches. */
export function windowBlueprint({ problem, options, offer }: Offer, front: Window, stacks: Stacks): Blueprint {
  const sheets = Number(options.window ?? DEFAULT_WINDOW);
  const windows = windowsFrom(problem, front, sheets);
  const most = offer * Math.ceil(sheets);
  return blueprintOf(problem, options, windows, leading(problem, windows, stacks, most, most));
}

/** All that is left of the sheet, with the heads of up to `offer` stacks. */
export function headsBlueprint({ problem, options, offer }: Offer, front: Window, stacks: Stacks): Blueprint {
  const blueprint = blueprintOf(problem, options, [front], leading(problem, [front], stacks, offer, 1));
  const needsSpare = options.bins === undefined && flawsIn(problem, front).length > 0;
  return needsSpare ? { ...blueprint, counts: withSpareStrip(blueprint.counts) } : blueprint;
}
