import type { Rect } from "../../core/geometry.ts";
import type { Length } from "../../core/length.ts";
import { saidCaption, type Caption } from "../captions.ts";
import type { PatternDrawing, SheetDrawing } from "../drawing.ts";
import { clearOf, fitLabel, type Box, type Label } from "../label-fit.ts";
import { plainLine } from "../plain-text.ts";
import { estimateWidth } from "./text-width.ts";

/** One line of text in sheet coordinates. `y` is the middle of its capitals. */
export interface PlotText {
  readonly text: string;
  readonly x: Length;
  readonly y: Length;
  readonly fontSize: Length;
  readonly align: "start" | "middle";
  readonly strong?: boolean;
  readonly quiet?: boolean;
  readonly isWarning?: boolean;
  /** Reads from bottom to top. */
  readonly turned?: boolean;
}

const SHRINK = 0.8;
/** How far a label shrinks to keep a long name whole, against the size at which it first gives a name and a size. */
const MOST_SHRINK_FOR_NAME = 0.25;

type Fitted = { readonly label: Label; readonly dot: Length } | null;

/** A drawing at true scale can be zoomed, so its text shrinks until it says all. */
function shrunkToFit(caption: Caption<string>, width: Length, height: Length, fullDot: Length): Fitted {
  let found: Fitted = null;
  for (let dot = fullDot; dot >= (found ? found.dot * MOST_SHRINK_FOR_NAME : 0.01); dot *= SHRINK) {
    const label = fitLabel(caption, width / dot, height / dot, estimateWidth);
    if (!label || label.lines.length < 2) continue;
    if (label.lines[0].text === caption.name) return { label, dot };
    found ??= { label, dot };
  }
  return found;
}

function fixedSize(caption: Caption<string>, width: Length, height: Length, dot: Length): Fitted {
  const label = fitLabel(caption, width / dot, height / dot, estimateWidth);
  return label && { label, dot };
}

const boxOf = ({ x, y, width, height }: Rect): Box => ({ left: x, right: x + width, top: -y - height, bottom: -y });

/** The labels of parts and offcuts. `dot` is the length that stands for one pixel of the page's own drawing. */
export function pieceLabels(sheet: SheetDrawing, pattern: PatternDrawing, dot: Length, mayShrink: boolean): PlotText[] {
  const fit = mayShrink ? shrunkToFit : fixedSize;
  const defects = sheet.defects.map(boxOf);
  const known = new Map<Caption, Fitted>();
  return pattern.fills.flatMap(({ kind, pieces }) =>
    (kind === "waste" ? [] : pieces).flatMap(({ node }) => {
      const caption = pattern.captionOf(node);
      const room = kind === "offcut" ? clearOf(boxOf(node), defects) : boxOf(node);
      const [width, height] = [room.right - room.left, room.bottom - room.top];
      if (!known.has(caption)) {
        const clearance = caption.finished ? 4 * bandInset(node, dot) : 0;
        const said = saidCaption(caption);
        const name = plainLine(said.name);
        known.set(caption, fit({ ...said, name }, width - clearance, height - clearance, dot));
      }
      const fitted = known.get(caption);
      return fitted ? placed(fitted.label, fitted.dot, room.left + width / 2, -room.top - height / 2) : [];
    }),
  );
}

/** How far inside a part's edge its band is drawn, clear of the cut. */
export function bandInset({ width, height }: Rect, dot: Length): Length {
  return Math.min(3.5 * dot, width / 12, height / 12);
}

function placed({ lines, turned }: Label, dot: Length, x: Length, y: Length): PlotText[] {
  return lines.map(({ text, fontSize, strong, quiet, along, across }) => ({
    ...{ text, strong, quiet, turned },
    x: x + (turned ? across : along) * dot,
    y: y + (turned ? along : -across) * dot,
    fontSize: fontSize * dot,
    align: "middle",
  }));
}
