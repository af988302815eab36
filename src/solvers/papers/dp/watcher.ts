import type { Rect } from "../../../core/geometry.ts";
import { usableRect } from "../../../core/job.ts";
import type { Length } from "../../../core/length.ts";
import type { Tracer } from "../../../core/trace/events.ts";
import type { PlacedPart } from "../../../core/trace/placed-part.ts";
import type { RecursionState, Ruler, Rulers, TracedPiece } from "../../../core/trace/recursion-events.ts";
import { AXES, DIRECTIONS, type Axis } from "../../model/kerfless.ts";
import { placementsOf, type Pattern } from "../../single-sheet/pattern.ts";
import { DiscreteSets, IHDP, QHDP, type Variant } from "./discrete-sets.ts";
import type { Draft } from "./draft.ts";
import { UNKNOWN } from "./memo.ts";
import { gridPattern, extentOn, isRefused, startOn, type Cut, type Piece } from "./piece.ts";
import type { CallWatcher, Recursion } from "./recursion.ts";

const MOST_CALLS_SHOWN = 6;
const MOST_POSITIONS = 400;
const FEW_CUTS = 50;
/** A piece that could hold more parts than this is shown without them. */
const MOST_PARTS = 1000;

interface Call {
  readonly piece: Piece;
  readonly toBeat: number;
  best: number;
  cut: Cut | null;
  /** How many of its cuts it has tried or refused. */
  cutsSeen: number;
  rulers?: Rulers;
}

/** Tells a tracer what the recursion does, in the job's own lengths and values. */
export function watcherOf(trace: Tracer, recursion: Recursion, draft: Draft, variant: Variant): CallWatcher {
  const { problem, sheet } = recursion;
  const { job, step, size, items } = problem;
  const corner = usableRect(job.sheets[0], job.rules);
  const origin = [corner.x, corner.y];
  const setsOf = (own: Variant): DiscreteSets => (own === variant ? recursion.sets : new DiscreteSets(problem, own));
  const sets = { qhdp: setsOf(QHDP), ihdp: setsOf(IHDP) };
  const smallestArea = items.reduce((least, item) => Math.min(least, item.size[0] * item.size[1]), Infinity);
  const open: Call[] = [];
  let [memoSize, memoHits] = [0, 0];

  function opened(piece: Piece, best: number, toBeat: number): void {
    open.push({ piece, toBeat, best, cut: null, cutsSeen: 0 });
    if (!trace.wants("call", isOnSheet())) return;
    const grid = best > 0 ? partsOf(piece, () => gridPattern(piece, items)) : [];
    trace.record({ kind: "call", ...state(grid) });
  }

  function trying(cut: Cut): void {
    innermost().cut = cut;
    innermost().cutsSeen++;
  }

  function refused(cut: Cut): void {
    trying(cut);
    if (trace.wants("refusal", isOnSheet())) trace.record({ kind: "refusal", ...state([]) });
  }

  function lookedUp(side: Piece, value: number): void {
    memoHits++;
    if (!trace.wants("hit")) return;
    trace.record({ kind: "hit", side: traced(side), value: worth(value), ...state(bestParts(side)) });
  }

  function tried(first: Piece, firstValue: number, second: Piece, secondValue: number): void {
    const call = innermost();
    const isBetter = firstValue + secondValue > Math.max(call.best, call.toBeat);
    if (isBetter) call.best = firstValue + secondValue;
    if (!trace.wants("cut", isOnSheet() && (isBetter || hasFewCuts()))) return;
    const { axis } = call.cut!;
    const sides = [
      { ...rectOf(first), value: worth(firstValue) },
      { ...rectOf(second), value: worth(secondValue) },
    ];
    const isRounded = extentOn(first, axis) + extentOn(second, axis) < extentOn(call.piece, axis);
    const parts = [...bestParts(first), ...bestParts(second)];
    const isCeiling = [first, second].some((side) => recursion.known(side, problem.blockers) === UNKNOWN);
    trace.record({ kind: "cut", sides, isBetter, isRounded, isCeiling, ...state(parts) });
  }

  function filed(): void {
    memoSize++;
    const call = innermost();
    call.cut = null;
    if (trace.wants("filing", isOnSheet())) {
      const { piece, cutsSeen } = call;
      const listed = AXES.flatMap((axis) => recursion.sets.cuts(piece, recursion.defectsIn(piece), axis));
      trace.record({ kind: "filing", cutsSkipped: listed.length - cutsSeen, ...state(bestParts(piece)) });
    }
    open.pop();
  }

  function gaveUp(): void {
    innermost().cut = null;
    if (trace.wants("bound")) trace.record({ kind: "bound", ...state([]) });
    open.pop();
  }

  function innermost(): Call {
    return open[open.length - 1];
  }

  function isOnSheet(): boolean {
    return isSheet(innermost().piece);
  }

  function isSheet({ width, height }: Piece): boolean {
    return width === size[0] && height === size[1];
  }

  /** Else the cuts that gain nothing would use up the room for those that do. */
  function hasFewCuts(): boolean {
    const { vertical, horizontal } = (innermost().rulers ??= rulersOf(innermost().piece));
    return vertical.ihdp + horizontal.ihdp <= FEW_CUTS;
  }

  function state(parts: readonly PlacedPart[]): RecursionState {
    const calls = open.slice(-MOST_CALLS_SHOWN).map(({ piece, toBeat, best, cut }) => ({
      piece: traced(piece),
      toBeat: worth(toBeat),
      best: worth(best),
      cut: cut && { direction: DIRECTIONS[cut.axis], at: lineOf(piece, cut.axis, cut.at) },
    }));
    const rulers = (innermost().rulers ??= rulersOf(innermost().piece));
    return { calls, depth: open.length, rulers, parts, memoSize, memoHits };
  }

  function rulersOf(piece: Piece): Rulers {
    const defects = recursion.defectsIn(piece);
    const rulerOn = (axis: Axis): Ruler => {
      const ihdp = sets.ihdp.cuts(piece, defects, axis);
      const qhdp = new Set(sets.qhdp.cuts(piece, defects, axis));
      const refuses = (at: number): boolean => isRefused(piece, defects, axis, at);
      const stride = Math.ceil(ihdp.length / MOST_POSITIONS);
      const positions = ihdp
        .filter((_, index) => index % stride === 0)
        .map((at) => ({ at: lineOf(piece, axis, at), isInQhdp: qhdp.has(at), isRefused: refuses(at) }));
      const refused = (variant === QHDP ? [...qhdp] : ihdp).filter(refuses).length;
      return { positions, qhdp: qhdp.size, ihdp: ihdp.length, refused };
    };
    return { vertical: rulerOn(0), horizontal: rulerOn(1) };
  }

  function bestParts(piece: Piece): PlacedPart[] {
    return partsOf(piece, () => draft.pattern(piece));
  }

  function partsOf(piece: Piece, pattern: () => Pattern): PlacedPart[] {
    if (piece.width * piece.height > MOST_PARTS * smallestArea) return [];
    return placementsOf(pattern(), step, [piece.x * step, piece.y * step]).map(({ part, low, high }) => ({
      part,
      x: origin[0] + low[0],
      y: origin[1] + low[1],
      width: high[0] - low[0] - job.rules.kerf,
      height: high[1] - low[1] - job.rules.kerf,
    }));
  }

  function traced(piece: Piece): TracedPiece {
    const isClean = recursion.defectsIn(piece).length === 0;
    return { ...rectOf(piece), isClean, isSheet: isSheet(piece) };
  }

  function rectOf({ x, y, width, height }: Piece): Rect {
    const real = (extent: number): Length => Math.max(0, extent * step - job.rules.kerf);
    return { x: origin[0] + x * step, y: origin[1] + y * step, width: real(width), height: real(height) };
  }

  function lineOf(piece: Piece, axis: Axis, at: number): Length {
    return origin[axis] + (startOn(piece, axis) + at) * step - job.rules.kerf;
  }

  function worth(value: number): number {
    return value * problem.valueUnit;
  }

  if (items.length > 0 && trace.wants("sets", true)) {
    trace.record({ kind: "sets", piece: traced(sheet), rulers: rulersOf(sheet) });
  }
  return { opened, refused, trying, lookedUp, tried, filed, gaveUp };
}
