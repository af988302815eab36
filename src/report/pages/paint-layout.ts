import { matchStrokes } from "../grain-marks.ts";
import type { Box } from "../label-fit.ts";
import { INKS, mix, type BandStyle } from "../palette.ts";
import { boxAround, boxes, edgeOf, INK, inset, lines, middleOf, sidesOf } from "./page.ts";
import type { Paint, Polyline, Shape } from "./page.ts";
import type { Subject, View } from "./view.ts";

const INKS_ON_PAPER = INKS.light;
/** Points for each pixel of the drawing model's lines. */
const [CUT_WEIGHT, BAND_WEIGHT] = [0.5, 0.6];
/** From a match mark's middle to each of its strokes. */
export const MATCH_ASIDE = 1.1;
const [HATCH_PITCH, BAND_INSET, LEAST_DEFECT] = [4.5, 3.2, 4.5];
/** The share of a part's colour that is printed. Paler than on the screen, it saves ink and keeps text clear in grey. */
const TINT = 0.55;

/** Rising lines on one grid, so that they run on from one piece of waste to the next. */
function hatching({ left, top, right, bottom }: Box): Polyline[] {
  const found: Polyline[] = [];
  for (let sum = Math.ceil((left + top) / HATCH_PITCH) * HATCH_PITCH; sum < right + bottom; sum += HATCH_PITCH) {
    const [from, to] = [Math.max(left, sum - bottom), Math.min(right, sum - top)];
    found.push([from, sum - from, to, sum - to]);
  }
  return found;
}

export function wasteShapes(list: readonly Box[]): Shape[] {
  return [boxes(list, { fill: INK.white }), lines(list.flatMap(hatching), { stroke: "#9a9a9a", width: 0.3 })];
}

export function offcutShapes(list: readonly Box[]): Shape[] {
  const inner = list.map((box) => inset(box, Math.min(3, Math.min(...sidesOf(box)) / 4)));
  return [boxes(list, { fill: INKS_ON_PAPER.offcut }), boxes(inner, { stroke: INKS_ON_PAPER.offcutEdge, width: 0.5 })];
}

/** Dark and crossed, which tells a defect from a part with no colour. */
export function defectShapes(list: readonly Box[]): Shape[] {
  const crosses = list.flatMap(({ left, top, right, bottom }) => [
    [left, top, right, bottom],
    [left, bottom, right, top],
  ]);
  return [
    boxes(list, { fill: INKS_ON_PAPER.defect }),
    lines(crosses, { stroke: INK.white, width: 0.4 }),
    boxes(list, { stroke: INK.black, width: 0.5 }),
  ];
}

export const MATCH_PAINT: Paint = { stroke: INK.black, width: 0.7 };

export function bandPaint({ colour, width, dash }: BandStyle): Paint {
  return { stroke: colour, width: width * BAND_WEIGHT, dash: dash.map((length) => length * BAND_WEIGHT) };
}

/** The smallest defects are drawn larger than they are, to be seen at all. */
export function defectBoxes({ sheet }: Subject, view: View): Box[] {
  return sheet.defects.flatMap((defect) => {
    const box = view.box(defect);
    if (!box) return [];
    const [width, height] = sidesOf(box).map((side) => Math.max(side, LEAST_DEFECT));
    return boxAround(...middleOf(box), width, height);
  });
}

/** Everything but the annotations. */
export function paintLayout(subject: Subject, view: View): Shape[] {
  const { sheet, pattern } = subject;
  const shapes: Shape[] = [boxes([view.frame], { fill: INKS_ON_PAPER.trim })];
  const thicknesses: number[] = [];
  for (const { kind, fill, pieces } of pattern.fills) {
    const list = pieces.flatMap(({ node }) => view.box(node) ?? []);
    if (kind === "part") for (const box of list) thicknesses.push(Math.min(...sidesOf(box)));
    if (kind === "part") shapes.push(boxes(list, { fill: mix(fill, INK.white, TINT) }));
    else shapes.push(...(kind === "waste" ? wasteShapes : offcutShapes)(list));
  }
  if (view.area === sheet.outline) {
    const grain = sheet.grain.map((line) => line.flatMap(({ x, y }) => [view.x(x), view.y(y)]));
    shapes.push(lines(grain, { stroke: INK.black, width: 0.4, opacity: 0.13 }));
  }
  // Lines thin out among small parts, which would otherwise drown in them.
  const usual = thicknesses.sort((a, b) => a - b)[thicknesses.length >> 1] ?? Infinity;
  const thinning = Math.max(0.25, Math.min(1, usual / 14));
  for (const { style, edges } of pattern.bands) {
    const list = edges.flatMap(({ piece, side }) => {
      const box = view.whole(piece.node);
      const thickness = Math.min(...sidesOf(box));
      const line = thickness > 4 && view.clip(edgeOf(inset(box, Math.min(BAND_INSET, thickness / 7)), side));
      return line ? [line] : [];
    });
    const paint = bandPaint(style);
    shapes.push(lines(list, { ...paint, width: paint.width! * thinning }));
  }
  for (const { style, lines: cuts } of pattern.cuts) {
    const weight = CUT_WEIGHT * thinning;
    const list = cuts.map((cut) => view.line(cut)).filter((line) => line !== null);
    const dash = style.dash.map((length) => length * weight);
    shapes.push(lines(list, { stroke: INK.black, width: style.width * weight, dash }));
  }
  const strokes = pattern.matches.flatMap(({ x, y, runsAlongX, room }) =>
    matchStrokes(view.x(x), view.y(y), runsAlongX, Math.min(5, (view.x(room) - view.x(0)) / 4), MATCH_ASIDE),
  );
  const matches = strokes.map((line) => view.clip(line)).filter((line) => line !== null);
  if (matches.length > 0) shapes.push(lines(matches, MATCH_PAINT));
  const usable = sheet.usable && view.box(sheet.usable);
  if (usable) shapes.push(boxes([usable], { stroke: INK.quiet, width: 0.3 }));
  return [
    ...shapes,
    boxes([view.frame], { stroke: INK.black, width: 0.6 }),
    ...defectShapes(defectBoxes(subject, view)),
  ];
}
