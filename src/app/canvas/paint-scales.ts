import { endOf, extentOf, startOf, type Direction, type Rect } from "../../core/geometry.ts";
import { formatLength } from "../../core/length-text.ts";
import { toUnits, type Length, type Unit } from "../../core/length.ts";
import type { PlanNode } from "../../core/plan.ts";
import { tidyLength } from "../../report/rounded-length.ts";
import { roundStep } from "../tools/snapping.ts";
import { boxOf, isUpright, rectUnder } from "../tools/viewport.ts";
import { font, measureText } from "./lettering.ts";
import { clipped, crisp, fillBox, isEmpty, withAlpha, type Frame, type Pen } from "./pen.ts";
import { equalRuns, stripChain } from "./strip-chain.ts";

/** In pixels: the depth of the bands along the sheet's two axes. */
export const SCALE_BAND = 18;
const [FONT, MIDDLE] = [10, SCALE_BAND / 2];
/** In pixels. Closer ticks would run together. */
const LEAST_STRIP = 4;

/** One band, as if it ran along the screen's x from `start` to `end`, with its top at 0. */
interface Band {
  readonly start: number;
  readonly end: number;
  readonly place: (length: Length) => number;
}

export interface Scales {
  readonly unit: Unit;
  readonly outline: Rect;
  /** Its strips are measured. Null gives rulers. */
  readonly root: PlanNode | null;
  /** Its extent is shaded. */
  readonly marked: Rect | null;
}

/** Chains of strip sizes or rulers, on the two edges that meet at the origin. They stay in sight as those leave it. */
export function paintScales(pen: Pen, { view, room, inks }: Frame, { unit, outline, root, marked }: Scales): void {
  const seen = clipped(boxOf(view, outline), room);
  if (isEmpty(seen)) return;
  const sight = rectUnder(view, seen);
  pen.font = font(FONT);
  pen.textAlign = "center";
  pen.textBaseline = "middle";
  for (const direction of ["vertical", "horizontal"] satisfies Direction[]) {
    const isLevel = isUpright(view, direction);
    const [origin, sign] = isLevel ? [view.offsetX, 1] : [-view.offsetY, view.isTurned ? -1 : 1];
    const [start, end] = isLevel ? [seen.left, seen.right] : [-seen.bottom, -seen.top];
    const band: Band = { start, end, place: (length) => origin + sign * toUnits(length) * view.scale };
    pen.save();
    if (isLevel) pen.translate(0, Math.round(view.isTurned ? seen.top - SCALE_BAND - 1 : seen.bottom + 1));
    else pen.transform(0, -1, 1, 0, Math.round(seen.left) - SCALE_BAND - 1, 0);
    const ground = { left: start - SCALE_BAND - 1, right: end + SCALE_BAND + 1, top: -1, bottom: SCALE_BAND };
    fillBox(pen, ground, inks.backdrop);
    if (marked) {
      const [left, right] = spanOf(band, marked, direction);
      if (right >= left) fillBox(pen, { left, right: right + 1, top: 2, bottom: SCALE_BAND - 2 }, inks.accent, 0.16);
    }
    const colours = { line: inks.outline, text: inks.quietText };
    if (root) paintChain(pen, band, colours, stripChain(root, direction, sight), direction, unit);
    else {
      const step = roundStep(view.scale, unit, 72);
      paintRuler(pen, band, colours, [startOf(sight, direction), endOf(sight, direction), step], unit);
    }
    pen.restore();
  }
}

type Colours = Readonly<Record<"line" | "text", string>>;

function spanOf({ start, end, place }: Band, rect: Rect, direction: Direction): [number, number] {
  const [a, b] = [place(startOf(rect, direction)), place(endOf(rect, direction))];
  return [Math.max(start, Math.min(a, b)), Math.min(end, Math.max(a, b))];
}

function paintTick(pen: Pen, x: number): void {
  pen.fillRect(crisp(x) - 0.5, MIDDLE - 3, 1, 7);
}

function paintChain(
  pen: Pen,
  band: Band,
  colours: Colours,
  strips: readonly PlanNode[],
  direction: Direction,
  unit: Unit,
): void {
  let lastTicks: number[] = [];
  const widthOf = (text: string): number => measureText(text, false) * FONT;
  const paintLink = (first: Rect, last: Rect, text: string): void => {
    const ticks = [startOf(first, direction), endOf(last, direction)].map(band.place);
    const [left, right] = [Math.max(band.start, Math.min(...ticks)), Math.min(band.end, Math.max(...ticks))];
    if (right - left < LEAST_STRIP) return;
    pen.fillStyle = colours.line;
    // The two sides of a thin kerf share a tick.
    const isNew = (x: number): boolean => lastTicks.every((other) => Math.abs(other - x) > 3);
    for (const x of ticks) if (x > band.start - 1 && x < band.end + 1 && isNew(x)) paintTick(pen, x);
    lastTicks = ticks;
    const fits = widthOf(text) + 4 < right - left;
    const arm = Math.max(0, (right - left - (fits ? widthOf(text) + 8 : 0)) / 2);
    withAlpha(pen, 0.5, () => [left, right - arm].forEach((x) => pen.fillRect(x, MIDDLE, arm, 1)));
    pen.fillStyle = colours.text;
    if (fits) pen.fillText(text, (left + right) / 2, MIDDLE + 1);
  };
  for (const run of equalRuns(strips, direction)) {
    const extent = extentOf(run[0], direction);
    const text = tidyLength(extent, unit);
    // Equal strips that are too thin for a figure each share one.
    const isThin = Math.abs(band.place(extent) - band.place(0)) <= widthOf(text) + 4;
    if (isThin && run.length > 1) paintLink(run[0], run[run.length - 1], `${run.length} × ${text}`);
    else for (const strip of run) paintLink(strip, strip, text);
  }
}

function paintRuler(pen: Pen, band: Band, colours: Colours, [from, to, step]: Length[], unit: Unit): void {
  for (let value = Math.ceil((from - step / 100) / step) * step + 0; value <= to; value += step) {
    const [x, text] = [band.place(value), formatLength(value, unit)];
    const half = (measureText(text, false) * FONT) / 2;
    pen.fillStyle = colours.line;
    paintTick(pen, x);
    pen.fillStyle = colours.text;
    if (x + 2 * half + 4 < band.end) pen.fillText(text, x + half + 4, MIDDLE + 1);
  }
}
