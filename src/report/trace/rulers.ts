import { extentOf, startOf, endOf, type Direction, type Rect } from "../../core/geometry.ts";
import type { Length } from "../../core/length.ts";
import type { Position, Rulers, TracedCut } from "../../core/trace/recursion-events.ts";
import { inset, textWidth, type Area, type Painter } from "./painter.ts";
import { lengthText } from "./phrases.ts";
import type { SheetView } from "./sheet-view.ts";

export const SETS = ["qhdp", "ihdp"] as const;
export type SetName = (typeof SETS)[number];

const LANE = 20;
const GAP = 6;
const FIGURE_FONT = 13;
/** With less room than this for each position, dots would run together. */
const DOT_ROOM = 11;

export interface RulerLook {
  /** The set in use. The other is faint, unless the two are being compared. */
  readonly set: SetName;
  readonly compares?: boolean;
  readonly marksRefused: boolean;
  readonly cut?: TracedCut | null;
}

function positionsIn(set: SetName, positions: readonly Position[]): Position[] {
  return positions.filter(({ isInQhdp }) => isInQhdp || set === "ihdp");
}

function colourOf({ inks }: Painter, { isInQhdp, isRefused }: Position, marksRefused: boolean): string {
  return marksRefused && isRefused ? inks.defect : isInQhdp ? inks.accent : inks.guide;
}

export function roomInsideRulers({ job }: Painter, area: Area): Area {
  const figures = textWidth(lengthText(job, job.sheets[0].height), FIGURE_FONT, true) + 22;
  return inset(area, GAP + 2 * LANE + figures, 34, 16, GAP + 2 * LANE + 26);
}

/** Under and left of the sheet, a lane for each method's positions in the piece. */
export function paintRulers(view: SheetView, piece: Rect, rulers: Rulers, look: RulerLook): void {
  for (const direction of ["vertical", "horizontal"] as const) {
    const { positions } = rulers[direction];
    SETS.forEach((set, lane) => paintLane(view, piece, direction, lane, positionsIn(set, positions), look));
    paintFigures(view, piece, direction, positionsIn(look.compares ? "ihdp" : look.set, positions), look.cut);
  }
}

/** The point that lies `out` from the sheet's edge, at a length along the ruler. */
function pointOn(view: SheetView, direction: Direction, at: Length, out: number): [x: number, y: number] {
  const { x, y, height } = view.area;
  return direction === "vertical" ? [view.x(at), y + height + out] : [x - out, view.y(at)];
}

function paintLane(
  view: SheetView,
  piece: Rect,
  direction: Direction,
  lane: number,
  positions: readonly Position[],
  { set, compares, marksRefused, cut }: RulerLook,
): void {
  const { painter, usable, area } = view;
  const { inks } = painter;
  const [out, isInUse] = [GAP + (lane + 0.5) * LANE, SETS[lane] === set];
  const isStrong = isInUse || compares;
  const point = (at: Length, more = 0): [number, number] => pointOn(view, direction, at, out + more);
  const band = (rect: Rect, colour: string, opacity: number): void =>
    painter.line(...point(startOf(rect, direction)), ...point(endOf(rect, direction)), colour, LANE - 3, { opacity });
  band(usable, inks.outline, 0.12);
  if (isStrong) band(piece, inks.accent, 0.12);

  const name = { size: 12, strong: isStrong, colour: isStrong ? inks.text : inks.quietText };
  if (direction === "vertical") painter.text(SETS[lane], area.x - 6, point(0)[1], { ...name, anchor: "end" });
  else painter.text(SETS[lane], point(0)[0], area.y - 4, { ...name, turned: true });

  const isCrowded = positions.length * DOT_ROOM > extentOf(view.areaOf(piece), direction);
  for (const position of positions) {
    const [cx, cy] = point(position.at);
    const isCrossed = marksRefused && isInUse && position.isRefused;
    const [fill, opacity] = [colourOf(painter, position, isCrossed), isStrong ? 1 : 0.35];
    if (isCrowded) painter.line(...point(position.at, -6), ...point(position.at, 6), fill, 1.5, { opacity });
    else if (isCrossed) painter.cross(cx, cy, 4, fill, 2.5);
    else painter.add("circle", { cx, cy, r: 4.5, fill, opacity });
  }
  if (isInUse && cut?.direction === direction) {
    const [cx, cy] = point(cut.at);
    painter.add("circle", { cx, cy, r: 9, fill: "none", stroke: inks.text, "stroke-width": 2 });
  }
}

/** As many as have room, the cut's own first and then the piece's edges. */
function paintFigures(
  view: SheetView,
  piece: Rect,
  direction: Direction,
  positions: readonly Position[],
  cut: TracedCut | null | undefined,
): void {
  const { painter } = view;
  const isAlong = direction === "vertical";
  const current = cut?.direction === direction ? [cut.at] : [];
  const taken: { middle: number; reach: number }[] = [];
  for (const at of [...current, startOf(piece, direction), endOf(piece, direction), ...positions.map(({ at }) => at)]) {
    const text = lengthText(painter.job, at);
    const [x, y] = pointOn(view, direction, at, GAP + 2 * LANE + (isAlong ? 12 : 6));
    const [middle, reach] = isAlong ? [x, textWidth(text, FIGURE_FONT, true) / 2 + 4] : [y, 9];
    if (taken.some((other) => Math.abs(other.middle - middle) < other.reach + reach)) continue;
    taken.push({ middle, reach });
    const strong = current.includes(at);
    const colour = strong ? painter.inks.text : painter.inks.quietText;
    painter.text(text, x, y, { size: FIGURE_FONT, strong, colour, anchor: isAlong ? "middle" : "end" });
  }
}

/** The positions as lines across the piece, where they are few enough to tell apart. */
export function paintGuides(view: SheetView, piece: Rect, rulers: Rulers, look: RulerLook): void {
  for (const direction of ["vertical", "horizontal"] as const) {
    const positions = positionsIn(look.compares ? "ihdp" : look.set, rulers[direction].positions);
    const isCrowded = positions.length * DOT_ROOM > extentOf(view.areaOf(piece), direction);
    for (const position of positions) {
      const isRefused = look.marksRefused && position.isRefused;
      if (isCrowded && !isRefused) continue;
      const colour = colourOf(view.painter, position, isRefused);
      const standsOut = isRefused || (look.compares && !position.isInQhdp);
      const style = { "stroke-dasharray": "5 4", opacity: standsOut ? 0.9 : 0.45 };
      view.cut(piece, direction, position.at, colour, standsOut ? 2 : 1.25, style);
    }
  }
}
