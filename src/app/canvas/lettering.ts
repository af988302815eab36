import { saidCaption, type Caption } from "../../report/captions.ts";
import { fitLabel, THINNEST_LABEL, type Box, type Label, type MeasureText } from "../../report/label-fit.ts";
import { clamp, grown } from "../tools/viewport.ts";

// Not translated: names of fonts.
const FONT_FAMILY = `"Inter Variable", system-ui, sans-serif`;

export function font(size: number, strong = false): string {
  return `${strong ? 600 : 400} ${size}px ${FONT_FAMILY}`;
}

/** Unhinted text scales evenly, so one measurement serves every size. */
export const TEXT_RENDERING = "geometricPrecision";

const MEASURED_AT = 100;
const MOST_WIDTHS = 50_000;
const MOST_SIZES = 32;

/** Each weight has a canvas of its own, since setting a font costs more than measuring. */
function gauge(strong: boolean): (text: string) => number {
  const widths = new Map<string, number>();
  let pen: CanvasRenderingContext2D | null = null;
  return (text) => {
    const known = widths.get(text);
    if (known !== undefined) return known;
    if (!pen) {
      pen = document.createElement("canvas").getContext("2d");
      if (!pen) return text.length * 0.6;
      pen.textRendering = TEXT_RENDERING;
      pen.font = font(MEASURED_AT, strong);
    }
    if (widths.size >= MOST_WIDTHS) widths.clear();
    const width = pen.measureText(text).width / MEASURED_AT;
    widths.set(text, width);
    return width;
  };
}

let gauges = { plain: gauge(false), strong: gauge(true) };
let labels = new WeakMap<Caption, { readonly said: Caption<string>; readonly bySize: Map<number, Label | null> }>();

let labelScale = 1;

export const letteringScale = (): number => labelScale;

export const measureText: MeasureText = (text, strong) => (strong ? gauges.strong : gauges.plain)(text);

/** Remembered from frame to frame, since a pan leaves the size of most pieces as it was. */
export function labelFor(caption: Caption, box: Box): Label | null {
  const [width, height] = [Math.floor(box.right - box.left), Math.floor(box.bottom - box.top)];
  if (Math.min(width, height) < THINNEST_LABEL) return null;
  let entry = labels.get(caption);
  if (!entry) labels.set(caption, (entry = { said: saidCaption(caption), bySize: new Map() }));
  const { said, bySize } = entry;
  const size = width * 32768 + height;
  const known = bySize.get(size);
  if (known !== undefined) return known;
  if (bySize.size >= MOST_SIZES) bySize.clear();
  const label = enlarged(said, width, height) ?? fitLabel(said, width, height, measureText);
  bySize.set(size, label);
  return label;
}

function enlarged(caption: Caption<string>, width: number, height: number): Label | null {
  const by = labelScale;
  const label = by > 1 ? fitLabel(caption, width / by, height / by, measureText) : null;
  if (!label || label.lines.some(({ text }) => text.includes("…"))) return null;
  const lines = label.lines.map((line) => ({
    ...line,
    ...{ fontSize: line.fontSize * by, along: line.along * by, across: line.across * by },
  }));
  return { ...label, lines, length: label.length * by, depth: label.depth * by };
}

/** From the next painting on, labels are this much larger where they have the room. */
export function scaleLabels(scale: number): void {
  labelScale = scale;
  labels = new WeakMap();
}

/** A label keeps clear of a part's bands, unless the part is so thin that it would then have none. */
export function labelRoom({ finished }: Caption, box: Box): Box {
  const least = Math.min(box.right - box.left, box.bottom - box.top);
  return finished ? grown(box, -clamp((least - THINNEST_LABEL) / 4, 0, 5)) : box;
}

export function forgetWidths(): void {
  gauges = { plain: gauge(false), strong: gauge(true) };
  labels = new WeakMap();
}
