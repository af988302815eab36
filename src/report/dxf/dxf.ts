import { Colors, Dxfier, DxfWriter, LWPolylineFlags } from "@tarikjabiri/dxf";
import { point3d, TextHorizontalAlignment, TextVerticalAlignment, Units } from "@tarikjabiri/dxf";
import type { Line, LWPolyline, Text, vec3_t } from "@tarikjabiri/dxf";
import { intersection, overlaps, type Rect } from "../../core/geometry.ts";
import type { Job } from "../../core/job.ts";
import { toUnits, type Length, type Unit } from "../../core/length.ts";
import type { Plan } from "../../core/plan.ts";
import { inChunks, type Chunks } from "../chunks.ts";
import type { Segment } from "../drawing.ts";
import type { PlotText } from "../plot/piece-labels.ts";
import {
  bandLine,
  LAYERS,
  piecesOfKind,
  plotLayouts,
  type Layer,
  type Plot,
  type PlottedLayout,
} from "../plot/plot.ts";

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
// Not translated: a number past the handles of any plan. The header that gives it is written before they are known.
const HANDLE_SEED = "10000000";

/** All layouts, or the one of that index, as an AutoCAD 2007 drawing in the job's unit. It is to be saved as UTF-8. */
export function writeDxf(job: Job, plan: Plan, layout?: number): Chunks {
  const plot = plotLayouts(job, plan, { layout });
  const { x, y, width, height } = plot.bounds;
  const dxf = new DxfWriter();
  dxf.setUnits(UNITS[job.unit]);
  // From AutoCAD 2007 on a file is UTF-8 whatever this says, but readers that miss it take the file for an older one.
  dxf.setVariable("$DWGCODEPAGE", { 3: "ANSI_1252" });
  dxf.setVariable("$HANDSEED", { 5: HANDLE_SEED });
  dxf.setVariable("$MEASUREMENT", { 70: job.unit === "in" ? 0 : 1 });
  dxf.setVariable("$EXTMIN", { 10: toUnits(x), 20: toUnits(y), 30: 0 });
  dxf.setVariable("$EXTMAX", { 10: toUnits(x + width), 20: toUnits(y + height), 30: 0 });
  // The default, a font of strokes, has no Cyrillic or Chinese.
  dxf.document.styleStandard.fontFileName = "arial.ttf";
  // Not translated: programs read the names of layers and of line types.
  for (const layer of LAYERS) dxf.addLayer(layer.toUpperCase(), COLOURS[layer], "Continuous");
  dxf.document.setViewCenter(point3d(toUnits(x + width / 2), toUnits(y + height / 2), 0));
  dxf.document.activeVPort.viewHeight = toUnits(Math.max(height, width / 2));
  return inChunks(sections(dxf, plot));
}

/** The library would hold every entity until the end, so each is written and dropped as it is added. */
function* sections(dxf: DxfWriter, plot: Plot): Generator<string> {
  const { header, classes, tables, blocks, objects, modelSpace } = dxf.document;
  const written = (write: (tags: Dxfier) => void): string => {
    const tags = new Dxfier();
    write(tags);
    return `${tags.stringify()}\n`;
  };
  for (const section of [header, classes, tables, blocks]) yield written((tags) => section.dxfy(tags));
  // Not translated: the name of a section.
  yield written((tags) => tags.start("ENTITIES"));
  for (const layout of plot.layouts()) {
    for (const entity of entitiesOf(dxf, layout, plot.dot)) {
      yield written((tags) => entity.dxfy(tags));
      modelSpace.entities.pop();
    }
  }
  yield written((tags) => tags.end());
  yield written((tags) => objects.dxfy(tags));
}

function* entitiesOf(dxf: DxfWriter, layout: PlottedLayout, dot: Length): Generator<Line | LWPolyline | Text> {
  const { sheet, pattern, texts, ...origin } = layout;
  const point = (x: Length, y: Length): vec3_t =>
    point3d(toUnits(Math.round(origin.x + x)), toUnits(Math.round(origin.y + y)), 0);
  const on = (layer: Layer): { layerName: string } => ({ layerName: layer.toUpperCase() });
  const rect = (layer: Layer, { x, y, width, height }: Rect): LWPolyline => {
    const corners = [point(x, y), point(x + width, y), point(x + width, y + height), point(x, y + height)];
    const vertices = corners.map((corner) => ({ point: corner }));
    return dxf.addLWPolyline(vertices, { ...on(layer), flags: LWPolylineFlags.Closed });
  };
  const line = (layer: Layer, { x1, y1, x2, y2 }: Segment): Line =>
    dxf.addLine(point(x1, y1), point(x2, y2), on(layer));
  const write = ({ text, x, y, fontSize, turned, align, isWarning }: PlotText): Text =>
    dxf.addText(point(x, y), toUnits(Math.ceil(fontSize * CAPITALS)), dxfText(text), {
      ...on("text"),
      ...(isWarning && { colorNumber: Colors.Red }),
      rotation: turned ? 90 : 0,
      horizontalAlignment: align === "start" ? TextHorizontalAlignment.Left : TextHorizontalAlignment.Center,
      verticalAlignment: TextVerticalAlignment.Middle,
      secondAlignmentPoint: point(x, y),
    });

  const { outline, usable } = sheet;
  yield rect("sheet", outline);
  if (usable && (usable.width < outline.width || usable.height < outline.height)) yield rect("trim", usable);
  for (const { pieces } of piecesOfKind(pattern, "offcut")) for (const { node } of pieces) yield rect("offcuts", node);
  for (const { pieces } of piecesOfKind(pattern, "part")) for (const { node } of pieces) yield rect("parts", node);
  for (const { edges } of pattern.bands) for (const edge of edges) yield line("banding", bandLine(edge, dot));
  const cuts = pattern.cuts.flatMap(({ lines }) => lines).sort((a, b) => a.cut.number - b.cut.number);
  for (const cut of cuts) yield line("cuts", cut);
  for (const defect of sheet.defects)
    if (overlaps(defect, outline)) yield rect("defects", intersection(defect, outline));
  for (const text of texts) yield write(text);
}

/** A mark that would start a control code (%%d, \P, \U+0041) is given by its number. A plain caret is "^ ". */
function dxfText(line: string): string {
  return line.replace(/%(?=[%\\])|(?<=%)%|\\/g, (mark) => `%%0${mark.charCodeAt(0)}`).replaceAll("^", "^ ");
}
