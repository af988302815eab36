import { turned, endOf, startOf, type Rect } from "../../../core/geometry.ts";
import type { Tracer } from "../../../core/trace/events.ts";
import type { StripSetting, TracedNode, TracedSheet, RatedSheet } from "../../../core/trace/strip-events.ts";
import { DIRECTIONS } from "../../model/kerfless.ts";
import type { Batch } from "./batch.ts";
import type { Node } from "./node.ts";
import type { Seat } from "./placer.ts";
import { realRect, type Item, type Plate, type Problem, type Edges } from "./problem.ts";
import { compareSolutions, usageRates, type Strip, type FilledPlate, type Solution } from "./solution.ts";

const MOST_STACKS_SHOWN = 19;
const MOST_PARTS_SHOWN = 6;
/** Rounds go on for ever, so only the first few are outlined. */
export const ROUNDS_OUTLINED = 12;

/** What a node does not keep of how it came about. */
interface Origin {
  readonly item: Item;
  readonly slot: number;
  readonly seat: Seat;
  /** Where the item would lie on a sound plate. */
  readonly wantedX: number;
  /** Whether that is on top of the item before it. */
  readonly slipsOffCell: boolean;
}

/** Tells a tracer how the strips of a plate are searched for. */
export class StripWatcher {
  /** Both from 1, and kept up by the round. */
  round = 1;
  sheetNumber = 1;
  private readonly trace: Tracer;
  private readonly problem: Problem;
  private readonly origins = new Map<Node, Origin>();
  private plate!: Plate;
  private strips: readonly Strip[] = [];
  private batch!: Batch;
  private path: readonly Node[] = [];
  private stacks: StripSetting["stacks"] = [];
  private known: StripSetting | null = null;

  constructor(trace: Tracer, problem: Problem) {
    this.trace = trace;
    this.problem = problem;
  }

  /** `strips` grows as they are committed. */
  openedPlate(plate: Plate, strips: readonly Strip[]): void {
    this.plate = plate;
    this.strips = strips;
  }

  /** `path` is the search's own, by depth from the empty strip. */
  openedStrip(batch: Batch, path: readonly Node[]): void {
    this.batch = batch;
    this.path = path;
    this.known = null;
    this.stacks = Array.from({ length: Math.min(batch.size, MOST_STACKS_SHOWN) }, (_, slot) => ({
      parts: batch.front(slot, MOST_PARTS_SHOWN).map(({ part }) => part.id),
      size: batch.offered(slot),
    }));
    if (batch.size > 0 && this.trace.wants("batch")) this.trace.record({ kind: "batch", setting: this.setting });
  }

  branched(child: Node, from: Node, slot: number, seat: Seat, slipsOffCell: boolean, toBeat: number): void {
    const wantedX = seat === "stacked" || slipsOffCell ? this.path[child.depth - 1].x : from.c3cp;
    this.origins.set(child, { item: this.batch.head(slot)!, slot, seat, wantedX, slipsOffCell });
    if ((slipsOffCell || seat === "raised" || child.x > wantedX) && this.trace.wants("slip")) {
      const node = this.traced(child, toBeat);
      this.trace.record({
        kind: "slip",
        setting: this.setting,
        node: slipsOffCell ? { ...node, move: "on-top" } : node,
      });
    }
  }

  pruned(node: Node, waste: number, toBeat: number): void {
    if (!this.trace.wants("pruning")) return;
    const bound = 1 - waste / this.areaOf(node);
    this.trace.record({ kind: "pruning", setting: this.setting, node: this.traced(node, toBeat), bound });
  }

  placed(node: Node, undone: number, toBeat: number, isBest: boolean): void {
    if (!this.trace.wants("placing")) return;
    this.trace.record({ kind: "placing", setting: this.setting, node: this.traced(node, toBeat), undone, isBest });
  }

  /** Before the strip joins the plate's. */
  committed(strip: Strip, last: Node): void {
    if (!this.trace.wants("strip", this.round <= ROUNDS_OUTLINED)) return;
    const { strips, parts } = tracedSheet(this.problem, this.plate, this.sheetNumber, [strip]);
    const utilisation = last.itemArea / this.areaOf(last);
    this.trace.record({ kind: "strip", setting: this.setting, strip: strips[0], parts, utilisation });
  }

  private get setting(): StripSetting {
    const { problem, plate, round, stacks } = this;
    const [direction, { c1cpl }] = [DIRECTIONS[problem.axis], this.path[0]];
    return (this.known ??= {
      ...tracedSheet(problem, plate, this.sheetNumber, this.strips),
      ...{ round, stacks, stackCount: this.batch.size },
      direction,
      start: startOf(realRect(problem, plate, [c1cpl, 0, c1cpl, 0]), direction),
    });
  }

  private areaOf(node: Node): number {
    return (node.c1cpr - node.c1cpl) * this.plate.height;
  }

  private traced(node: Node, toBeat: number): TracedNode {
    const rect = (...edges: Edges): Rect => realRect(this.problem, this.plate, edges);
    const along = DIRECTIONS[this.problem.axis];
    const [up, row] = [turned(along), rect(node.c1cpl, node.c2cpb, node.c1cpr, node.c2cpu)];
    const parent = this.path[node.depth - 1];
    const { seat, wantedX, slipsOffCell } = this.origins.get(node)!;
    const path = [...this.path.slice(1, node.depth), node].map((each) => {
      const { item, slot } = this.origins.get(each)!;
      return { part: item.part.id, slot, ...rect(each.x, each.y, each.c3cp, each.c4cp) };
    });
    const wantedY = slipsOffCell ? parent.c4cp : node.c2cpb;
    const from = rect(wantedX, wantedY, wantedX + node.c3cp - node.x, wantedY + node.c4cp - node.y);
    const way = node.x > wantedX ? up : seat === "raised" || slipsOffCell ? along : null;
    const isFirst = node.depth === 1;
    return {
      path,
      cuts: {
        ...{ c1cpl: startOf(row, along), c1cpr: endOf(row, along), c2cpb: startOf(row, up), c2cpu: endOf(row, up) },
        ...{ c3cp: endOf(path.at(-1)!, along), c4cp: endOf(path.at(-1)!, up) },
      },
      thesisCase: isFirst ? "A" : parent.c2cpb === 0 && parent.c3cp === parent.c1cpr ? "B" : "C",
      move: isFirst ? "start" : seat === "stacked" ? "on-top" : node.c2cpb > parent.c2cpb ? "new-row" : "beside",
      slip: way && { from, way },
      utilisation: node.itemArea / this.areaOf(node),
      toBeat,
    };
  }
}

export function tracedSheet(problem: Problem, plate: Plate, number: number, strips: readonly Strip[]): TracedSheet {
  const parts = strips.flatMap(({ items }) =>
    items.map(({ stack, position, shape, x, y }) => {
      const { part, shapes } = problem.stacks[stack][position];
      return { part: part.id, ...realRect(problem, plate, [x, y, x + shapes[shape].width, y + shapes[shape].height]) };
    }),
  );
  const rects = strips.map(({ left, right }) => realRect(problem, plate, [left, 0, right, plate.height]));
  return { sheet: plate.sheet.id, number, strips: rects, parts };
}

const MOST_SHEETS_SHOWN = 9;

interface RoundWatcher {
  readonly strips: StripWatcher;
  restarted(generation: number, current: Solution, from: number, freeFrom: readonly number[]): void;
  ended(solution: Solution, best: Solution): void;
}

/** Tells a tracer where each round restarts, and how it ends. */
export function roundWatcherOf(trace: Tracer, problem: Problem): RoundWatcher {
  const stripWatcher = new StripWatcher(trace, problem);
  let restartedFrom = 0;
  /** By plate, as it stood after the last restart. */
  let knownFreeFrom: readonly number[] = [];

  function restarted(generation: number, { plates }: Solution, from: number, freeFrom: readonly number[]): void {
    const round = (stripWatcher.round = generation + 1);
    const before = knownFreeFrom;
    knownFreeFrom = [...freeFrom];
    restartedFrom = from;
    if (plates.length === 0 || !trace.wants("restart", round <= ROUNDS_OUTLINED)) return;
    const rates = usageRates(problem, plates);
    const worst = rates.reduce((least, rate, index) => (rate < rates[least] ? index : least), from);
    const isTabu = (index: number): boolean => generation < (before[index] ?? 0);
    trace.record({
      ...{ kind: "restart", round, from: from + 1, sheetCount: plates.length },
      sheets: rated(plates),
      spared: isTabu(worst) && worst !== from ? worst + 1 : null,
      wasTabu: isTabu(from),
    });
  }

  function ended(solution: Solution, best: Solution): void {
    const { round } = stripWatcher;
    const order = compareSolutions(solution, best);
    if (!trace.wants("round", order < 0 || round <= ROUNDS_OUTLINED)) return;
    const outcome = order < 0 ? "better" : order > 0 ? "worse" : "equal";
    trace.record({ kind: "round", round, outcome, sheets: rated(solution.plates), sheetCount: solution.plates.length });
  }

  function rated(plates: readonly FilledPlate[]): RatedSheet[] {
    const rates = usageRates(problem, plates);
    const first = Math.max(0, Math.min(restartedFrom - (MOST_SHEETS_SHOWN >> 1), plates.length - MOST_SHEETS_SHOWN));
    return plates.slice(first, first + MOST_SHEETS_SHOWN).map(({ plate, strips }, offset) => {
      const index = first + offset;
      const freeRound = (knownFreeFrom[index] ?? 0) + 1;
      return {
        ...tracedSheet(problem, problem.plates[plate], index + 1, strips),
        utilisation: rates[index],
        tabuUntil: freeRound > stripWatcher.round ? freeRound : null,
      };
    });
  }

  return { strips: stripWatcher, restarted, ended };
}
