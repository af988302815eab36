import { intersection, overlaps, type Rect } from "../../core/geometry.ts";
import type { PartNode } from "../../core/plan.ts";
import { keyRoom, annotationsOn, type Annotations } from "./annotations.ts";
import { boxes, INK, type Shape } from "./page.ts";
import { paintLayout } from "./paint-layout.ts";
import { View, type Subject } from "./view.ts";

export interface Picture {
  readonly view: View;
  readonly shapes: readonly Shape[];
}

export interface LayoutViews {
  readonly whole: Picture;
  /** Enlargements, in which the parts that were too small for the whole drawing have their keys. */
  readonly details: readonly Picture[];
  /** Some cut found no room for its number on the whole drawing. */
  readonly lacksNumbers: boolean;
}

/** More than these would be a thicket of lines. */
const MOST_CALLOUTS = 10;
const DETAIL_HEIGHT = 300;
/** In points. Neighbouring details overlap by more than a key needs, so that no part falls between them. */
const OVERLAP = 32;

/** Draws a layout within a width and a height, so that every part can be told in at least one view. */
export function layoutViews(subject: Subject, width: number, height: number): LayoutViews {
  const { outline } = subject.sheet;
  const view = new View(outline, Math.min(width / outline.width, height / outline.height));
  const annotations = annotationsOn(subject, view);
  let bare = labelPieces(subject, annotations);
  for (const node of bare) annotations.reserve(view.whole(node));
  if (bare.length <= MOST_CALLOUTS) bare = bare.filter((node) => !annotations.callOut(node, keyOf(subject, node)));
  // Where all parts are the same, the table's one row says all that pages of details would.
  const details = subject.printed.parts.size > 1 ? detailsOf(subject, bare, width, view.scale) : [];
  const frames = details.map((detail) => view.whole(detail.view.area));
  frames.forEach((frame, index) => annotations.markDetail(String(index + 1), frame));
  const lacksNumbers = annotations.numberCuts() > 0;
  const shapes = [
    ...paintLayout(subject, view),
    boxes(frames, { stroke: INK.black, width: 0.7, dash: [0.01, 1.6], isRound: true }),
    ...annotations.shapes,
  ];
  return { whole: { view, shapes }, details, lacksNumbers };
}

function keyOf({ printed }: Subject, node: PartNode): string {
  return printed.parts.get(node.part)!.key;
}

/** Returns the parts that got no label. */
function labelPieces({ pattern }: Subject, annotations: Annotations): PartNode[] {
  const bare: PartNode[] = [];
  for (const { kind, pieces } of pattern.fills) {
    if (kind === "waste") continue;
    for (const { node } of pieces) if (!annotations.label(node) && node.kind === "part") bare.push(node);
  }
  return bare;
}

function boundsOf(rects: readonly Rect[]): Rect {
  const least = (of: (rect: Rect) => number): number => rects.reduce((low, rect) => Math.min(low, of(rect)), Infinity);
  const [x, y] = [least((rect) => rect.x), least((rect) => rect.y)];
  const [right, top] = [-least((rect) => -rect.x - rect.width), -least((rect) => -rect.y - rect.height)];
  return { x, y, width: right - x, height: top - y };
}

/** Tiles the area of the bare parts at the scale that the smallest needs, and draws the tiles that hold any. */
function detailsOf(subject: Subject, parts: readonly PartNode[], width: number, wholeScale: number): Picture[] {
  const scaleFor = (node: PartNode): number => {
    const [length, depth] = keyRoom(keyOf(subject, node), subject.measure);
    return Math.max((length + 3) / Math.max(node.width, node.height), (depth + 3) / Math.min(node.width, node.height));
  };
  const details: Picture[] = [];
  const bounds = boundsOf(parts);
  let bare = parts.map((node) => ({ node, scale: scaleFor(node) })).sort((a, b) => b.scale - a.scale);
  // A small cluster is enlarged further, which leaves room for sizes and the cuts' numbers.
  const filling = Math.min((width - OVERLAP) / bounds.width, (DETAIL_HEIGHT - OVERLAP) / bounds.height);
  while (bare.length > 0) {
    const [{ node, scale: least }] = bare;
    const scale = Math.ceil(Math.max(least, Math.min(0.8 * filling, 4 * least)) / wholeScale) * wholeScale;
    const tile = (at: number, origin: number, points: number): [start: number, extent: number] => {
      const step = (points - OVERLAP) / scale;
      return [origin + Math.floor((at - origin) / step) * step - 4 / scale, points / scale];
    };
    const [[x, across], [y, up]] = [tile(node.x, bounds.x, width), tile(node.y, bounds.y, DETAIL_HEIGHT)];
    const tiled = intersection({ x, y, width: across, height: up }, subject.sheet.outline);
    const held = boundsOf(bare.flatMap((other) => (overlaps(other.node, tiled) ? other.node : [])));
    const margin = OVERLAP / scale;
    const area = intersection(tiled, {
      x: held.x - margin,
      y: held.y - margin,
      width: held.width + 2 * margin,
      height: held.height + 2 * margin,
    });
    const view = new View(area, scale);
    const annotations = annotationsOn(subject, view);
    const stillBare = new Set(labelPieces(subject, annotations));
    annotations.numberCuts();
    details.push({ view, shapes: [...paintLayout(subject, view), ...annotations.shapes] });
    bare = bare.slice(1).filter((other) => stillBare.has(other.node));
  }
  return details.sort((a, b) => a.view.area.y - b.view.area.y || a.view.area.x - b.view.area.x);
}
