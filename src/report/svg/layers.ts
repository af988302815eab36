import { areaOf, intersection, overlaps, type Rect } from "../../core/geometry.ts";
import { MILLIONTHS, toUnits, type Length } from "../../core/length.ts";
import { inChunks, type Chunks } from "../chunks.ts";
import type { Segment } from "../drawing.ts";
import { matchStrokes, type MatchMark } from "../grain-marks.ts";
import { INKS, type LineStyle } from "../palette.ts";
import type { PlotText } from "../plot/piece-labels.ts";
import { bandLine, LAYERS, piecesOfKind, plotLayouts } from "../plot/plot.ts";
import type { Layer, Plot, PlottedLayout } from "../plot/plot.ts";
import { BASELINE, element, elementLines, svgLines, textElement, type Attributes } from "./markup.ts";
import type { Job } from "../../core/job.ts";
import type { Plan } from "../../core/plan.ts";

export const INK = INKS.light;
/** Declares the attributes that make a group a layer in an editor. */
export const LAYER_NAMESPACE = { "xmlns:inkscape": "http://www.inkscape.org/namespaces/inkscape" };
/** In dots: a smaller defect gets a ring, so that it can be found. */
const RINGED_BELOW = 6;

export function strokeOf({ width, dash }: LineStyle, stroke: string, dot: number): Attributes {
  const dashes = dash.map((length) => Number((length * dot).toPrecision(4))).join(" ");
  return { stroke, "stroke-width": width * dot, "stroke-dasharray": dashes || undefined };
}

export function matchMark(x: number, y: number, runsAlongX: boolean, reach: number, dot: number): string {
  const strokes = matchStrokes(x, y, runsAlongX, reach, 2 * dot).map(([x1, y1, x2, y2]) =>
    element("line", { x1, y1, x2, y2 }),
  );
  return element("g", { class: "match", stroke: INK.text, "stroke-width": 1.2 * dot }, strokes);
}

/** A plot as one group for each layer, holding one for each layout. `unit` is the length of an SVG user unit. */
export function svgLayers(plot: Plot, layouts: Iterable<PlottedLayout>, unit: Length): string[] {
  const dot = plot.dot / unit;
  const hatch = element(
    "pattern",
    { id: "waste", width: 6 * dot, height: 6 * dot, patternUnits: "userSpaceOnUse", patternTransform: "rotate(45)" },
    [element("rect", { width: dot, height: 6 * dot, fill: INK.hatch })],
  );
  const groups = LAYERS.map((): string[] => []);
  for (const layout of layouts) {
    const painters = paintersOf(plot, layout, unit);
    LAYERS.forEach((layer, at) => {
      const shapes = painters[layer]();
      if (shapes.length > 0) groups[at].push(element("g", { id: `${layer}-${layout.index + 1}` }, shapes));
    });
  }
  const layers = LAYERS.flatMap((layer, at) =>
    elementLines("g", { id: layer, "inkscape:groupmode": "layer", "inkscape:label": layer }, groups[at]),
  );
  return [element("defs", {}, [hatch]), ...layers];
}

function paintersOf(plot: Plot, layout: PlottedLayout, unit: Length): Record<Layer, () => string[]> {
  const { sheet, pattern, texts } = layout;
  const { outline, usable } = sheet;
  const dot = plot.dot / unit;
  const across = (x: Length): number => (layout.x + x) / unit;
  // SVG's y runs downwards, from the top of the first sheet.
  const down = (y: Length): number => (plot.top - layout.y - y) / unit;
  const rect = ({ x, y, width, height }: Rect, look: Attributes): string =>
    element("rect", { x: across(x), y: down(y + height), width: width / unit, height: height / unit, ...look });
  const line = ({ x1, y1, x2, y2 }: Segment, look: Attributes): string =>
    element("line", { x1: across(x1), y1: down(y1), x2: across(x2), y2: down(y2), ...look });
  const edge = (stroke: string, width: number): Attributes => ({ stroke, "stroke-width": width * dot });
  // Heavy lines would bury small pieces, so lines thin out as pieces shrink.
  const { node: root, parts } = pattern.root;
  const pieceSide = Math.sqrt(areaOf(root) / Math.max(1, parts) / areaOf({ width: plot.dot, height: plot.dot }));
  const weight = Math.min(1, pieceSide / 60);

  const text = ({ x, y, fontSize, turned, ...each }: PlotText): string => {
    const [atX, atY] = [across(x), down(y)].map((value) => Number(value.toFixed(6)));
    const look = {
      "font-size": fontSize / unit,
      "font-weight": each.strong && "bold",
      "text-anchor": each.align,
      fill: each.isWarning ? INK.defect : INK.text,
      "fill-opacity": each.quiet && 0.75,
      transform: turned && `rotate(-90 ${atX} ${atY})`,
    };
    return textElement("text", { x: atX, y: atY + (BASELINE * fontSize) / unit, ...look }, each.text);
  };
  const match = ({ x, y, runsAlongX, room }: MatchMark): string =>
    matchMark(across(x), down(y), runsAlongX, Math.min(8 * dot, room / unit / 4), dot);
  const defect = (whole: Rect): string[] => {
    const seen = intersection(whole, outline);
    const mark = rect(seen, { fill: INK.defect, "fill-opacity": 0.45, ...edge(INK.defect, 1) });
    if (Math.max(seen.width, seen.height) >= RINGED_BELOW * plot.dot) return [mark];
    const centre = { cx: across(seen.x + seen.width / 2), cy: down(seen.y + seen.height / 2) };
    return [mark, element("circle", { ...centre, r: 8 * dot, fill: "none", ...edge(INK.defect, 1.5) })];
  };

  return {
    sheet: () => [rect(outline, { fill: INK.trim, ...edge(INK.outline, 1) })],
    trim: () => (usable ? [rect(usable, { fill: INK.sheet })] : []),
    offcuts: () => [
      ...piecesOfKind(pattern, "waste").flatMap(({ pieces }) =>
        pieces.map(({ node }) => rect(node, { class: "waste", fill: "url(#waste)" })),
      ),
      ...piecesOfKind(pattern, "offcut").flatMap(({ pieces, fill }) =>
        pieces.map(({ node }) => rect(node, { class: "offcut", fill, ...edge(INK.offcutEdge, weight) })),
      ),
    ],
    parts: () =>
      piecesOfKind(pattern, "part").flatMap(({ pieces, fill }) =>
        pieces.map(({ node }) =>
          rect(node, { fill, ...edge(INK.outline, weight / 2), "data-part": node.kind === "part" && node.part }),
        ),
      ),
    banding: () =>
      pattern.bands.flatMap(({ name, style, edges }) => {
        const look = { ...strokeOf(style, style.colour, 0.7 * weight * dot), "data-band": name };
        return edges.map((each) => line(bandLine(each, plot.dot), look));
      }),
    cuts: () =>
      pattern.cuts.flatMap(({ style, lines }) => {
        const look = strokeOf(style, INK.cut, weight * dot);
        return lines.map((each) => line(each, { ...look, "data-cut": each.cut.number }));
      }),
    defects: () => sheet.defects.filter((each) => overlaps(each, outline)).flatMap(defect),
    // The marks are no cuts, so they stay out of the layer that a machine may follow.
    text: () => [...pattern.matches.map(match), ...texts.map(text)],
  };
}

/** All layouts, or the one of that index. One user unit is one of the job's, on paper too. */
export function writeSvg(job: Job, plan: Plan, layout?: number): Chunks {
  const plot = plotLayouts(job, plan, { layout });
  const { x, y, width, height } = plot.bounds;
  const frame = {
    width: `${toUnits(width)}${job.unit}`,
    height: `${toUnits(height)}${job.unit}`,
    viewBox: [x, plot.top - y - height, width, height].map(toUnits).join(" "),
  };
  return inChunks(svgLines(job.name, { ...LAYER_NAMESPACE, ...frame }, svgLayers(plot, plot.layouts(), MILLIONTHS)));
}
