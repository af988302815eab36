import type { Rect } from "../../core/geometry.ts";
import { InputError } from "../../core/input-error.ts";
import type { Job } from "../../core/job.ts";
import type { Length } from "../../core/length.ts";
import { countValue, msg, say, t } from "../../core/message.ts";
import type { Layout, Plan } from "../../core/plan.ts";
import type { BandedEdge } from "../bands.ts";
import { drawPattern, drawSheet, sheetUnder } from "../drawing.ts";
import type { PatternDrawing, Segment, SheetDrawing } from "../drawing.ts";
import { hasGrain } from "../materials.ts";
import { indexPlan } from "../plan-index.ts";
import { shortfallOf } from "../shortfall.ts";
import { drawnTitle } from "./layout-title.ts";
import { bandInset, pieceLabels, type PlotText } from "./piece-labels.ts";
import { estimateWidth } from "./text-width.ts";

/** In painting order. */
export const LAYERS = ["sheet", "trim", "offcuts", "parts", "banding", "cuts", "defects", "text"] as const;
export type Layer = (typeof LAYERS)[number];

/** A layout's drawing, in its sheet's coordinates, and where that sheet's bottom-left corner lies in the plot. */
export interface PlottedLayout {
  readonly index: number;
  readonly x: Length;
  readonly y: Length;
  readonly sheet: SheetDrawing;
  readonly pattern: PatternDrawing;
  readonly texts: readonly PlotText[];
}

/** Layouts laid out on one plane, with y upwards and the first sheet's corner at the origin. */
export interface Plot {
  /** Each is drawn as it is reached, so that a large plan is never held whole. */
  layouts(): Generator<PlottedLayout>;
  /** Of the first sheet. */
  readonly top: Length;
  /** Holds the sheets, their titles and a margin. */
  readonly bounds: Rect;
  /** The length that stands for one pixel in sizes of text and weights of lines. */
  readonly dot: Length;
}

export interface PlotOptions {
  /** A layout's index. Without one, all are plotted. */
  readonly layout?: number;
  /** A picture is seen whole, so its text keeps a size that can be read. */
  readonly isPicture?: boolean;
}

/** In dots. The largest sheet fits `SHEET_ROOM`. */
const SHEET_ROOM = { width: 960, height: 540 };
export const MARGIN = 24;
export const WARNING_FONT = 18;
const [TITLE_FONT, TITLE_ROOM, LEAST_WIDTH] = [14, 28, 480];
const HEADING = { x: 0, strong: true, align: "start" } as const;

/** The indices of all layouts, or of the chosen one. */
export function chosenLayouts(layouts: readonly Layout[], chosen?: number): number[] {
  if (layouts.length === 0) throw new InputError(msg`The plan cuts no sheet, so there is nothing to draw`);
  if (chosen === undefined) return [...layouts.keys()];
  if (layouts[chosen]) return [chosen];
  throw new InputError(msg`There is no layout ${chosen + 1}: the plan has ${countValue(layouts.length)}`);
}

/** The layouts stand in rows, in cutting order. A plan that lacks parts says so above them. */
export function plotLayouts(job: Job, plan: Plan, { layout, isPicture }: PlotOptions = {}): Plot {
  const { layouts } = plan;
  const indices = chosenLayouts(layouts, layout);
  const sheets = indices.map((index) => sheetUnder(job, layouts[index]));
  const widest = sheets.reduce((most, { width }) => Math.max(most, width), 0);
  const tallest = sheets.reduce((most, { height }) => Math.max(most, height), 0);
  const dot = Math.max(widest / SHEET_ROOM.width, tallest / SHEET_ROOM.height);
  const width = Math.max(widest, LEAST_WIDTH * dot);
  const [across, down] = [roundedUp(width + 2 * MARGIN * dot), roundedUp(tallest + (MARGIN + TITLE_ROOM) * dot)];
  const columns = Math.ceil(Math.sqrt(indices.length));
  const lastRow = Math.ceil(indices.length / columns) - 1;
  const cornerOf = (place: number) => ({ x: (place % columns) * across, y: 0 - Math.floor(place / columns) * down });

  const titles = indices.map((index, place): PlotText => {
    const grain = hasGrain(job, sheets[place].material) ? ` · ${t`grain`} ↔` : "";
    const text = drawnTitle(job, layouts, index) + grain;
    // A title that would run into the next one is set smaller.
    const fontSize = Math.min(TITLE_FONT * dot, columns > 1 ? width / estimateWidth(text, true) : Infinity);
    return { ...HEADING, text, y: sheets[place].height + (TITLE_ROOM / 2 + 2) * dot, fontSize };
  });
  let top = Math.max(...sheets.slice(0, columns).map(({ height }) => height)) + Math.ceil(TITLE_ROOM * dot);
  const [shortfall, warnings] = [shortfallOf(job, plan), [] as PlotText[]];
  if (shortfall) {
    // It grows with the plot, to be read when all of it is in view.
    const fontSize = WARNING_FONT * dot * columns;
    warnings.push({ ...HEADING, text: say(shortfall), y: top + 0.7 * fontSize, fontSize, isWarning: true });
    top += Math.ceil(1.3 * fontSize);
  }
  const lengthOf = ({ text, fontSize }: PlotText): Length => estimateWidth(text, true) * fontSize;
  const right = titles.reduce(
    (most, title, place) => Math.max(most, cornerOf(place).x + Math.max(sheets[place].width, lengthOf(title))),
    Math.max(0, ...warnings.map(lengthOf)),
  );
  const margin = Math.ceil(MARGIN * dot);
  const bounds = {
    x: -margin,
    y: -lastRow * down - margin,
    width: Math.ceil(right) + 2 * margin,
    height: lastRow * down + top + 2 * margin,
  };

  function* plotted(): Generator<PlottedLayout> {
    const { cutsOf } = indexPlan(job, layouts);
    for (const [place, index] of indices.entries()) {
      const sheet = drawSheet(job, sheets[place]);
      const pattern = drawPattern(job, layouts[index], cutsOf(index), "light");
      const texts = [...(place === 0 ? warnings : []), titles[place], ...pieceLabels(sheet, pattern, dot, !isPicture)];
      yield { index, ...cornerOf(place), sheet, pattern, texts };
    }
  }
  return { layouts: plotted, top: sheets[0].height, bounds, dot };
}

/** To two figures, so that a sheet's corner is easy to type. */
function roundedUp(length: Length): Length {
  const step = 10 ** Math.max(0, Math.floor(Math.log10(length)) - 1);
  return Math.ceil(length / step) * step;
}

export function bandLine({ piece: { node }, side }: BandedEdge, dot: Length): Segment {
  const inset = bandInset(node, dot);
  const [left, right] = [node.x + inset, node.x + node.width - inset];
  const [bottom, top] = [node.y + inset, node.y + node.height - inset];
  return {
    x1: side === "right" ? right : left,
    y1: side === "top" ? top : bottom,
    x2: side === "left" ? left : right,
    y2: side === "bottom" ? bottom : top,
  };
}

export function piecesOfKind({ fills }: PatternDrawing, kind: "part" | "offcut" | "waste"): PatternDrawing["fills"] {
  return fills.filter((group) => group.kind === kind);
}
