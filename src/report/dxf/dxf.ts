import { Colors, DxfWriter, LWPolylineFlags } from "@tarikjabiri/dxf";
import { point3d, TextHorizontalAlignment, TextVerticalAlignment, Units } from "@tarikjabiri/dxf";
import type { vec3_t } from "@tarikjabiri/dxf";
import { intersection, overlaps, type Rect } from "../../core/geometry.ts";
import type { Job } from "../../core/job.ts";
import { toUnits, type Length, type Unit } from "../../core/length.ts";
import type { Layout } from "../../core/plan.ts";
import type { Segment } from "../drawing.ts";
import type { PlotText } from "../plot/piece-labels.ts";
import { bandLine, LAYERS, piecesOfKind, plotLayouts, type Layer, type PlottedLayout } from "../plot/plot.ts";

const UNITS: Readonly<Record<Unit, Units>> = { mm: Units.Millimeters, cm: Units.Centimeters, in: Units.Inches };
const [GREY, ORANGE] = [8, 30];
const COLOURS: Readonly<Record<Layer, number>> = {
  sheet: Colors.White,
  trim: GREY,
  offcuts: Colors.Green,
  parts: Colors.Blue,
  banding: ORANGE,
  cuts: Colors.Magenta,
  defects: Colors.Red,
  text: Colors.White,
};
/** The height of a DXF text is that of its capitals. */
const CAPITALS = 0.7;

/** All layouts, or the one of that index, as an AutoCAD 2007 drawing in the job's unit. It is to be saved as UTF-8. */
export function writeDxf(job: Job, layouts: readonly Layout[], layout?: number): string {
  const plot = plotLayouts(job, layouts, { layout });
  const { x, y, width, height } = plot.bounds;
  const dxf = new DxfWriter();
  dxf.setUnits(UNITS[job.unit]);
  dxf.setVariable("$MEASUREMENT", { 70: job.unit === "in" ? 0 : 1 });
  dxf.setVariable("$EXTMIN", { 10: toUnits(x), 20: toUnits(y), 30: 0 });
  dxf.setVariable("$EXTMAX", { 10: toUnits(x + width), 20: toUnits(y + height), 30: 0 });
  // The default, a font of strokes, has no Cyrillic or Chinese.
  dxf.document.styleStandard.fontFileName = "arial.ttf";
  // Not translated: programs read the names of layers and of line types.
  for (const layer of LAYERS) dxf.addLayer(layer.toUpperCase(), COLOURS[layer], "Continuous");
  for (const each of plot.layouts) addLayout(dxf, each, plot.dot);
  return `${dxf.stringify()}\n`;
}

function addLayout(dxf: DxfWriter, { sheet, pattern, texts, ...origin }: PlottedLayout, dot: Length): void {
  const point = (x: Length, y: Length): vec3_t =>
    point3d(toUnits(Math.round(origin.x + x)), toUnits(Math.round(origin.y + y)), 0);
  const on = (layer: Layer): { layerName: string } => ({ layerName: layer.toUpperCase() });
  const rect = (layer: Layer, { x, y, width, height }: Rect): void => {
    const corners = [point(x, y), point(x + width, y), point(x + width, y + height), point(x, y + height)];
    const vertices = corners.map((corner) => ({ point: corner }));
    dxf.addLWPolyline(vertices, { ...on(layer), flags: LWPolylineFlags.Closed });
  };
  const line = (layer: Layer, { x1, y1, x2, y2 }: Segment): void =>
    void dxf.addLine(point(x1, y1), point(x2, y2), on(layer));
  const write = ({ text, x, y, fontSize, turned, align }: PlotText): void =>
    void dxf.addText(point(x, y), toUnits(Math.ceil(fontSize * CAPITALS)), dxfText(text), {
      ...on("text"),
      rotation: turned ? 90 : 0,
      horizontalAlignment: align === "start" ? TextHorizontalAlignment.Left : TextHorizontalAlignment.Center,
      verticalAlignment: TextVerticalAlignment.Middle,
      secondAlignmentPoint: point(x, y),
    });

  const { outline, usable } = sheet;
  rect("sheet", outline);
  if (usable && (usable.width < outline.width || usable.height < outline.height)) rect("trim", usable);
  for (const { pieces } of piecesOfKind(pattern, "offcut")) for (const { node } of pieces) rect("offcuts", node);
  for (const { pieces } of piecesOfKind(pattern, "part")) for (const { node } of pieces) rect("parts", node);
  for (const { edges } of pattern.bands) for (const edge of edges) line("banding", bandLine(edge, dot));
  const cuts = pattern.cuts.flatMap(({ lines }) => lines).sort((a, b) => a.cut.number - b.cut.number);
  for (const cut of cuts) line("cuts", cut);
  for (const defect of sheet.defects) if (overlaps(defect, outline)) rect("defects", intersection(defect, outline));
  texts.forEach(write);
}

/** A mark that would start a control code (%%d, \P, \U+0041) is given by its number. A plain caret is "^ ". */
function dxfText(line: string): string {
  return line.replace(/%(?=[%\\])|(?<=%)%|\\/g, (mark) => `%%0${mark.charCodeAt(0)}`).replaceAll("^", "^ ");
}
