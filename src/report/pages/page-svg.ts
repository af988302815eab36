import type { MeasureText } from "../label-fit.ts";
import { element, SVG_NAMESPACE, textElement } from "../svg/markup.ts";
import { figure, INK, startOffset, type Page, type Path, type Shape, type Text } from "./page.ts";

// Not translated: what the page calls the PDF's fonts, when it loads them for printing.
export const PRINT_FAMILIES = { latin: "Sheetwise Print", chinese: "Sheetwise Print SC" } as const;

// Not translated: names of fonts.
const FAMILIES = `'${PRINT_FAMILIES.latin}', '${PRINT_FAMILIES.chinese}', 'Noto Sans', sans-serif`;

export interface Speller {
  readonly measure: MeasureText;
  /** A text as it is printed: with nothing in it that has no glyph. */
  spell(text: string): string;
}

/** Each text is held to its width in the PDF, so that the page keeps its shape in any font. */
export function pageToSvg({ width, height, shapes }: Page, speller: Speller): string {
  const write = (shape: Shape): string => {
    if (shape.kind === "path") return pathElement(shape);
    if (shape.kind === "text") return lineOfText(shape, speller);
    return element("g", { transform: `translate(${figure(shape.x)} ${figure(shape.y)})` }, shape.shapes.map(write));
  };
  const [across, down] = [width, height].map(figure);
  const frame = { xmlns: SVG_NAMESPACE, width: `${across}pt`, height: `${down}pt`, viewBox: `0 0 ${across} ${down}` };
  const type = { "font-family": FAMILIES, "font-weight": 400, "text-rendering": "geometricPrecision" };
  return element("svg", { ...frame, ...type }, shapes.map(write));
}

function pathElement({ boxes, lines, fill = "none", stroke, width, dash, opacity, isRound }: Path): string {
  const d = [
    ...boxes.map(({ left, top, right, bottom }) => {
      return `M${figure(left)} ${figure(top)}H${figure(right)}V${figure(bottom)}H${figure(left)}Z`;
    }),
    ...lines.map((line) => `M${line.map(figure).join(" ")}`),
  ].join("");
  const paint = {
    fill,
    stroke,
    "stroke-width": width && figure(width),
    "stroke-dasharray": dash?.map(figure).join(" ") || undefined,
    "stroke-opacity": opacity,
    "stroke-linecap": isRound && "round",
    "stroke-linejoin": isRound && "round",
  };
  return d && element("path", { d, ...paint });
}

function lineOfText(shape: Text, speller: Speller): string {
  const { text, x, y, size, strong = false, colour = INK.black, turned } = shape;
  const content = speller.spell(text);
  const values = {
    x: figure(x + startOffset(shape, speller.measure)),
    y: figure(y),
    "font-size": figure(size),
    "font-weight": strong && 600,
    fill: colour,
    textLength: figure(speller.measure(text, strong) * size),
    lengthAdjust: "spacingAndGlyphs",
    transform: turned && `rotate(-90 ${figure(x)} ${figure(y)})`,
  };
  return content && textElement("text", values, content);
}
