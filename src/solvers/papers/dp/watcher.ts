import type { Rect } from "../../../core/geometry.ts";
import { usableRect } from "../../../core/job.ts";
import type { Length } from "../../../core/length.ts";
import type { Tracer } from "../../../core/trace/events.ts";
import type { PlacedPart } from "../../../core/trace/placed-part.ts";
import type { RecursionState, Ruler, Rulers, TracedPiece } from "../../../core/trace/recursion-events.ts";
import { DIRECTIONS, type Axis, type Pair } from "../../model/kerfless.ts";
import { placementsOf, type Pattern } from "../../single-sheet/pattern.ts";
import { DiscreteSets, IHDP, QHDP, type Variant } from "./discrete-sets.ts";
import type { Draft } from "./draft.ts";
import { gridPattern, extentOn, isRefused, startOn, type Cut, type Piece } from "./piece.ts";
import type { CallWatcher, Recursion } from "./recursion.ts";

const MOST_CALLS_SHOWN = 6;
const MOST_POSITIONS = 400;
const FEW_CUTS = 50;
/** A piece that could hold more parts than this is shown without them. */
const MOST_PARTS = 1000;

interface Call {
  readonly piece: Piece;
  best: number;
  cut: Cut | null;
  rulers?: Rulers;
}

/** Tells a tracer what the recursion does, in the job's own lengths and values. */
export class Watcher implements CallWatcher {
  private readonly trace: Tracer;
  private readonly recursion: Recursion;
  private readonly draft: Draft;
  private readonly isQhdp: boolean;
  private readonly sets: Readonly<Record<"qhdp" | "ihdp", DiscreteSets>>;
  private readonly origin: Pair;
  private readonly smallestArea: number;
  private readonly calls: Call[] = [];
  private memoSize = 0;
  private memoHits = 0;

  constructor(trace: Tracer, recursion: Recursion, draft: Draft, variant: Variant) {
    const { problem, sheet, sets } = recursion;
    const { x, y } = usableRect(problem.job.sheets[0], problem.job.rules);
    this.trace = trace;
    this.recursion = recursion;
    this.draft = draft;
    this.isQhdp = variant === QHDP;
    this.sets = this.isQhdp
      ? { qhdp: sets, ihdp: new DiscreteSets(problem, IHDP) }
      : { qhdp: new DiscreteSets(problem, QHDP), ihdp: sets };
    this.origin = [x, y];
    this.smallestArea = problem.items.reduce((least, { size }) => Math.min(least, size[0] * size[1]), Infinity);
    if (problem.items.length > 0 && trace.wants("sets", true)) {
      trace.record({ kind: "sets", piece: this.traced(sheet), rulers: this.rulersOf(sheet) });
    }
  }

  opened(piece: Piece, best: number): void {
    this.calls.push({ piece, best, cut: null });
    if (!this.trace.wants("call", this.isOnSheet)) return;
    const grid = best > 0 ? this.partsOf(piece, () => gridPattern(piece, this.recursion.problem.items)) : [];
    this.trace.record({ kind: "call", ...this.state(grid) });
  }

  trying(cut: Cut, isRefused: boolean): void {
    this.call.cut = cut;
    if (isRefused && this.trace.wants("refusal", this.isOnSheet)) {
      this.trace.record({ kind: "refusal", ...this.state([]) });
    }
  }

  lookedUp(side: Piece, value: number): void {
    this.memoHits++;
    if (!this.trace.wants("hit")) return;
    const state = this.state(this.bestParts(side));
    this.trace.record({ kind: "hit", side: this.traced(side), value: this.worth(value), ...state });
  }

  tried(first: Piece, firstValue: number, second: Piece, secondValue: number): void {
    const { call } = this;
    const isBetter = firstValue + secondValue > call.best;
    if (isBetter) call.best = firstValue + secondValue;
    if (!this.trace.wants("cut", this.isOnSheet && (isBetter || this.hasFewCuts))) return;
    const { axis } = call.cut!;
    const sides = [
      { ...this.rectOf(first), value: this.worth(firstValue) },
      { ...this.rectOf(second), value: this.worth(secondValue) },
    ];
    const isRounded = extentOn(first, axis) + extentOn(second, axis) < extentOn(call.piece, axis);
    const parts = [...this.bestParts(first), ...this.bestParts(second)];
    this.trace.record({ kind: "cut", sides, isBetter, isRounded, ...this.state(parts) });
  }

  filed(): void {
    this.memoSize++;
    this.call.cut = null;
    if (this.trace.wants("filing", this.isOnSheet)) {
      this.trace.record({ kind: "filing", ...this.state(this.bestParts(this.call.piece)) });
    }
    this.calls.pop();
  }

  private get call(): Call {
    return this.calls[this.calls.length - 1];
  }

  private get isOnSheet(): boolean {
    return this.isSheet(this.call.piece);
  }

  private isSheet({ width, height }: Piece): boolean {
    const { size } = this.recursion.problem;
    return width === size[0] && height === size[1];
  }

  /** Else the cuts that gain nothing would use up the room for those that do. */
  private get hasFewCuts(): boolean {
    const { vertical, horizontal } = (this.call.rulers ??= this.rulersOf(this.call.piece));
    return vertical.ihdp + horizontal.ihdp <= FEW_CUTS;
  }

  private state(parts: readonly PlacedPart[]): RecursionState {
    const calls = this.calls.slice(-MOST_CALLS_SHOWN).map(({ piece, best, cut }) => ({
      piece: this.traced(piece),
      best: this.worth(best),
      cut: cut && { direction: DIRECTIONS[cut.axis], at: this.lineOf(piece, cut.axis, cut.at) },
    }));
    const rulers = (this.call.rulers ??= this.rulersOf(this.call.piece));
    return { calls, depth: this.calls.length, rulers, parts, memoSize: this.memoSize, memoHits: this.memoHits };
  }

  private rulersOf(piece: Piece): Rulers {
    const defects = this.recursion.defectsIn(piece);
    const rulerOn = (axis: Axis): Ruler => {
      const ihdp = this.sets.ihdp.cuts(piece, defects, axis);
      const qhdp = new Set(this.sets.qhdp.cuts(piece, defects, axis));
      const refuses = (at: number): boolean => isRefused(piece, defects, axis, at);
      const stride = Math.ceil(ihdp.length / MOST_POSITIONS);
      const positions = ihdp
        .filter((_, index) => index % stride === 0)
        .map((at) => ({ at: this.lineOf(piece, axis, at), isInQhdp: qhdp.has(at), isRefused: refuses(at) }));
      const refused = (this.isQhdp ? [...qhdp] : ihdp).filter(refuses).length;
      return { positions, qhdp: qhdp.size, ihdp: ihdp.length, refused };
    };
    return { vertical: rulerOn(0), horizontal: rulerOn(1) };
  }

  private bestParts(piece: Piece): PlacedPart[] {
    return this.partsOf(piece, () => this.draft.pattern(piece));
  }

  private partsOf(piece: Piece, pattern: () => Pattern): PlacedPart[] {
    if (piece.width * piece.height > MOST_PARTS * this.smallestArea) return [];
    const { step, job } = this.recursion.problem;
    return placementsOf(pattern(), step, [piece.x * step, piece.y * step]).map(({ part, low, high }) => ({
      part,
      x: this.origin[0] + low[0],
      y: this.origin[1] + low[1],
      width: high[0] - low[0] - job.rules.kerf,
      height: high[1] - low[1] - job.rules.kerf,
    }));
  }

  private traced(piece: Piece): TracedPiece {
    const isClean = this.recursion.defectsIn(piece).length === 0;
    return { ...this.rectOf(piece), isClean, isSheet: this.isSheet(piece) };
  }

  private rectOf({ x, y, width, height }: Piece): Rect {
    const { step, job } = this.recursion.problem;
    const real = (extent: number): Length => Math.max(0, extent * step - job.rules.kerf);
    return { x: this.origin[0] + x * step, y: this.origin[1] + y * step, width: real(width), height: real(height) };
  }

  private lineOf(piece: Piece, axis: Axis, at: number): Length {
    const { step, job } = this.recursion.problem;
    return this.origin[axis] + (startOn(piece, axis) + at) * step - job.rules.kerf;
  }

  private worth(value: number): number {
    return value * this.recursion.problem.valueUnit;
  }
}
