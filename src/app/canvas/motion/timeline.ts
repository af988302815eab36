import { isSameRect, type Rect } from "../../../core/geometry.ts";
import type { Unit } from "../../../core/length.ts";
import type { Layout } from "../../../core/plan.ts";
import { onceFor } from "../../../core/once-for.ts";
import type { CutLine, PatternDrawing, SheetDrawing } from "../../../report/drawing.ts";
import type { Piece } from "../../../report/pieces.ts";
import { BLADE_SHARE } from "../../store/view/player-slice.ts";
import { clamp } from "../../tools/viewport.ts";
import { between, flightsBetween, linesOf, spritesAt, spritesOf, steadyLines } from "./glide.ts";
import type { Flight, Sprite } from "./glide.ts";
import { movedPattern, movedSheet } from "./moved-drawing.ts";
import { spreadOf, type Moment, type Spread } from "./spread.ts";

/** What the canvas is to show, once all has come to rest. */
export interface Cue {
  readonly sheet: SheetDrawing;
  readonly pattern: PatternDrawing;
  readonly stale: boolean;
  /** The parts that have come off the saw. */
  readonly sawn: readonly Rect[];
  readonly unit: Unit;
  /** All of the plan's, which tell a new plan from another sheet of the same. */
  readonly layouts: readonly Layout[];
  readonly step: number | null;
  readonly isParted: boolean;
  readonly explosion: number;
  readonly cutMs: number;
  /** The reader has asked for reduced motion. */
  readonly isInstant: boolean;
}

/** One picture of the film. */
export interface Still {
  readonly cue: Cue;
  /** As they lie. */
  readonly sheet: SheetDrawing;
  readonly pattern: PatternDrawing;
  /** The number of the last cut that the blade has come through. */
  readonly done: number;
  readonly spread: Spread | null;
  /** From 0 to 1, as the trim gives way to loose boards. */
  readonly looseness: number;
  readonly blade: { readonly line: CutLine; readonly share: number } | null;
  readonly glide: { readonly sprites: readonly Sprite[]; readonly share: number; readonly steady: Set<number> } | null;
}

interface Tween {
  readonly from: number;
  readonly to: number;
  readonly start: number;
  readonly ms: number;
}

const [GLIDE_MS, JUMP_MS, EXPLODE_MS, LEAST_MS] = [320, 220, 800, 80];

/** The glide of more pieces than this would cost frames, and look like noise. */
const MOST_GLIDING = 2000;

const held = (value: number): Tween => ({ from: value, to: value, start: 0, ms: 0 });
const shareAt = ({ start, ms }: Tween, now: number): number => (ms > 0 ? clamp((now - start) / ms, 0, 1) : 1);
/** Sets off at full speed, so that what is redirected many times a second still gets on. */
const easedOut = (share: number): number => 1 - (1 - share) ** 3;

export const linesByNumber = onceFor(
  (pattern: PatternDrawing) => new Map(linesOf(pattern).map((line) => [line.cut.number, line])),
);

/** The cuts of a layout are those after the first number, up to the second. */
const cutRange = onceFor((root: Piece): readonly [number, number] => {
  let [first, last] = [Infinity, 0];
  const visit = ({ cuts, children }: Piece): void => {
    for (const { number } of cuts) [first, last] = [Math.min(first, number), Math.max(last, number)];
    children.forEach(visit);
  };
  visit(root);
  return [Math.min(first - 1, last), last];
});

function momentOf({ pattern, step, isParted, explosion }: Cue): Moment {
  const [before, last] = cutRange(pattern.root);
  return { made: step === null ? last : clamp(step, before, last), parted: Number(isParted), explosion };
}

/** Gets from each cue to the next over time. It knows no clock and no canvas. */
export class Timeline {
  private cue: Cue | null = null;
  private made = held(0);
  private parted = held(0);
  private explosion = held(0);
  /** The blade shows while cuts are made one by one, and not on a jump. */
  private isSawing = false;
  private glide: { readonly flights: Flight[]; readonly steady: Set<number>; readonly time: Tween } | null = null;

  follow(cue: Cue | null, now: number): void {
    const before = this.cue;
    const isOtherLayout = cue?.pattern.root.node !== before?.pattern.root.node;
    const glides = cue && before && isOtherLayout && !cue.isInstant && glidesBetween(before, cue);
    const seen = glides ? this.stillAt(now) : null;
    this.cue = cue;
    if (!cue) return void (this.glide = null);
    const goal = momentOf(cue);
    if (isOtherLayout || cue.isInstant) this.jumpTo(goal);
    if (cue.isInstant) return;

    const earlier = before?.step ?? null;
    if (cue.step !== null && (cue.step !== earlier || isOtherLayout)) this.stepTo(cue, earlier, isOtherLayout, now);
    else if (goal.made !== this.made.to) this.skipTo(goal.made, now);
    const moment = this.momentAt(now);
    if (goal.parted !== this.parted.to) this.parted = { from: moment.parted, to: goal.parted, start: now, ms: JUMP_MS };
    if (goal.explosion !== this.explosion.to) {
      const change = goal.explosion - moment.explosion;
      const ms = LEAST_MS + Math.abs(change) * (change > 0 ? EXPLODE_MS : JUMP_MS);
      this.explosion = { from: moment.explosion, to: goal.explosion, start: now, ms };
    }
    if (seen) this.glideFrom(seen, now);
    else if (this.hasTweens(now)) this.glide = null;
  }

  isMoving(now: number): boolean {
    return this.cue !== null && (this.hasTweens(now) || (this.glide !== null && shareAt(this.glide.time, now) < 1));
  }

  stillAt(now: number): Still | null {
    const { cue } = this;
    if (!cue) return null;
    const moment = this.momentAt(now);
    const [whole, share] = [Math.floor(moment.made), (moment.made % 1) / BLADE_SHARE];
    const done = share >= 1 ? whole + 1 : whole;
    const line = this.isSawing && share < 1 && whole < this.made.to && linesByNumber(cue.pattern).get(whole + 1);
    const looseness = Math.max(moment.parted, Math.min(1, 12 * moment.explosion));
    const spread = looseness > 0 ? spreadOf(cue.pattern.root, cue.sheet.outline, moment) : null;
    return {
      cue,
      sheet: spread ? movedSheet(cue.sheet, spread) : cue.sheet,
      pattern: spread ? movedPattern(cue.pattern, spread, done) : cue.pattern,
      done,
      spread,
      looseness,
      blade: line ? { line, share } : null,
      glide: this.glideAt(now),
    };
  }

  private glideAt(now: number): Still["glide"] {
    const share = this.glide ? easedOut(shareAt(this.glide.time, now)) : 1;
    if (share === 1) this.glide = null;
    return this.glide && { sprites: spritesAt(this.glide.flights, share), share, steady: this.glide.steady };
  }

  private momentAt(now: number): Moment {
    const valueOf = (tween: Tween): number => {
      const share = shareAt(tween, now);
      return share === 1 ? tween.to : between(tween.from, tween.to, share);
    };
    return { made: valueOf(this.made), parted: valueOf(this.parted), explosion: valueOf(this.explosion) };
  }

  private hasTweens(now: number): boolean {
    return [this.made, this.parted, this.explosion].some((tween) => shareAt(tween, now) < 1);
  }

  private jumpTo({ made, parted, explosion }: Moment): void {
    [this.made, this.parted, this.explosion] = [held(made), held(parted), held(explosion)];
    this.glide = null;
  }

  private stepTo(cue: Cue, earlier: number | null, isOtherLayout: boolean, now: number): void {
    const { made } = momentOf(cue);
    const [before] = cutRange(cue.pattern.root);
    const isNext = made === cue.step && (earlier === null ? made === before + 1 : made === earlier + 1);
    if (!isNext) return this.skipTo(made, now);
    // A cut that is still being made is finished at once, so the blade never falls behind.
    this.made = { from: made - 1, to: made, start: now, ms: cue.cutMs };
    this.isSawing = true;
    if (earlier === null && !isOtherLayout) this.parted = held(Number(cue.isParted));
  }

  private skipTo(made: number, now: number): void {
    this.made = { from: this.momentAt(now).made, to: made, start: now, ms: JUMP_MS };
    this.isSawing = false;
  }

  private glideFrom(seen: Still, now: number): void {
    const { pattern } = this.stillAt(now) ?? seen;
    const flights = flightsBetween(seen.glide?.sprites ?? spritesOf(seen.pattern), spritesOf(pattern));
    if (flights.every(([from, to]) => from.alpha === to.alpha && isSameRect(from, to))) return;
    const steady = steadyLines(linesOf(seen.pattern), pattern);
    this.glide = { flights, steady, time: { from: 0, to: 1, start: now, ms: GLIDE_MS } };
  }
}

function glidesBetween(before: Cue, cue: Cue): boolean {
  const isReplaced = !cue.layouts.some(({ root }) => root === before.pattern.root.node);
  const most = Math.max(before.pattern.root.parts, cue.pattern.root.parts);
  return isReplaced && cue.unit === before.unit && most <= MOST_GLIDING;
}
