import { overlaps, type Rect } from "../../core/geometry.ts";
import type { Job } from "../../core/job.ts";
import { EXPORT_LIMITS } from "../../core/limits.ts";
import { t } from "../../core/message.ts";
import type { Plan } from "../../core/plan.ts";
import { bandNames } from "../bands.ts";
import type { PatternDrawing } from "../drawing.ts";
import { CUT_STYLES, type LineStyle } from "../palette.ts";
import type { PlotText } from "../plot/piece-labels.ts";
import { MARGIN, plotLayouts, type Plot, type PlottedLayout } from "../plot/plot.ts";
import { estimateWidth, fittedName } from "../plot/text-width.ts";
import { refuseCrowded } from "../volumes.ts";
import { INK, matchMark, strokeOf, svgLayers } from "./layers.ts";
import { element } from "./markup.ts";
import { badge, BADGE_HEIGHT, badgeWidth, picture, words } from "./picture.ts";

/** With more cuts than this, their numbers would bury the pattern. */
const MOST_NUMBERED = 80;
/** Where along its cut a number may stand, the best first. */
const PLACES = [0.5, 0.42, 0.58, 0.35, 0.65, 0.27, 0.73, 0.2, 0.8, 0.1, 0.9];
const [KEY_FONT, KEY_ROW, KEY_LINE] = [11, 20, 24];

/** One layout with its cuts numbered, and a key to its lines. */
export function patternPicture(job: Job, plan: Plan, layout: number): string {
  const plot = plotLayouts(job, plan, { layout, isPicture: true });
  refuseCrowded(job, plan.layouts, layout, EXPORT_LIMITS.pictureCuts);
  const [drawn] = plot.layouts();
  const { bounds, dot } = plot;
  const [width, bottom] = [Math.max(bounds.width / dot, 240), plot.top / dot];
  const key = keyTo(job, drawn.pattern, bottom, width - 2 * MARGIN);
  const y = bottom - (bounds.y + bounds.height) / dot;
  const box = { x: -MARGIN, y, width, height: key.bottom + MARGIN - y };
  return picture(job.name, box, [
    ...svgLayers(plot, [drawn], dot),
    element("g", { id: "numbers" }, cutNumbers(plot, drawn)),
    element("g", { id: "key" }, key.shapes),
  ]);
}

const around = (x: number, y: number, width: number, height: number): Rect => {
  return { x: x - width / 2, y: y - height / 2, width, height };
};

/** Each takes the place on its cut that covers the least of the labels, the defects and the other numbers. */
function cutNumbers(plot: Plot, { pattern, sheet, texts }: PlottedLayout): string[] {
  const { dot } = plot;
  const lines = pattern.cuts.flatMap((group) => group.lines);
  if (lines.length > MOST_NUMBERED) return [];
  const boxOf = ({ text, strong = false, fontSize, turned, x, y }: PlotText): Rect => {
    const length = estimateWidth(text, strong) * fontSize;
    return turned ? around(x, y, fontSize, length) : around(x, y, length, fontSize);
  };
  // Where two cuts meet, a number could belong to either.
  const ends = lines.flatMap(({ x1, y1, x2, y2 }) => [around(x1, y1, dot, dot), around(x2, y2, dot, dot)]);
  const marks = pattern.matches.map(({ x, y }) => around(x, y, 8 * dot, 8 * dot));
  const taken: Rect[] = [...texts.map(boxOf), ...sheet.defects, ...ends, ...marks];
  // Short cuts have the least choice, so they choose first.
  return lines
    .toSorted((a, b) => a.cut.length - b.cut.length)
    .map(({ cut, x1, y1, x2, y2 }) => {
      const [width, height] = [(badgeWidth(cut.number) + 2) * dot, (BADGE_HEIGHT + 2) * dot];
      const [best] = PLACES.map((share) => around(x1 + (x2 - x1) * share, y1 + (y2 - y1) * share, width, height))
        .map((box) => ({ box, covered: taken.filter((other) => overlaps(box, other)).length }))
        .sort((a, b) => a.covered - b.covered);
      taken.push(best.box);
      return badge(cut.number, (best.box.x + width / 2) / dot, (plot.top - best.box.y - height / 2) / dot);
    });
}

function keyTo(job: Job, pattern: PatternDrawing, top: number, room: number): { shapes: string[]; bottom: number } {
  const { cuts, bands, matches } = pattern;
  const lineOf = (style: LineStyle, colour: string) => (x: number, y: number) =>
    element("line", { x1: x, y1: y, x2: x + KEY_LINE, y2: y, ...strokeOf(style, colour, 1) });
  const entries: (readonly [text: string, sample: (x: number, y: number) => string])[] = [
    ...cuts.toReversed().map(({ style }) => {
      const level = CUT_STYLES.indexOf(style) + 1;
      return [t`Cut level ${level}${level === CUT_STYLES.length ? "+" : ""}`, lineOf(style, INK.cut)] as const;
    }),
    ...bands.map(({ name, style }) => {
      return [t`Banding: ${fittedName(name, 14, false, bandNames(job))}`, lineOf(style, style.colour)] as const;
    }),
  ];
  if (matches.length > 0) entries.push([t`Matched grain`, (x, y) => matchMark(x + KEY_LINE / 2, y, true, 8, 1)]);
  let [x, y] = [0, top + KEY_ROW];
  const shapes = entries.flatMap(([text, sampleAt]) => {
    const width = KEY_LINE + 6 + estimateWidth(text, false) * KEY_FONT;
    if (x > 0 && x + width > room) [x, y] = [0, y + KEY_ROW];
    const sample = sampleAt(x, y);
    const name = words(text, x + KEY_LINE + 6, y, KEY_FONT, { fill: INK.quietText });
    x += width + 16;
    return [sample, name];
  });
  return { shapes, bottom: shapes.length > 0 ? y : top };
}
