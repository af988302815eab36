import { msg } from "../../core/message.ts";
import type { MeasureText } from "../label-fit.ts";
import { figure, INK, startOffset, type Page, type Path, type Shape, type Text } from "./page.ts";

/** What the page calls the PDF's fonts, when it loads them for printing. */
export const PRINT_FAMILIES = { latin: msg`Sheetwise Print`, chinese: msg`Sheetwise Print SC` } as const;

export interface Speller {
  readonly measure: MeasureText;
  /** A text as it is printed: with nothing in it that has no glyph. */
  spell(text: string): string;
}

/** Each text is held to its width in the PDF, so that the page keeps its shape in any font. */
export function pageToSvg({ width, height, shapes }: Page, speller: Speller): string {
  const write = (shape: Shape): string => {
    if (shape.kind === "path") return pathElement(shape);
    if (shape.kind === "text") return textElement(shape, speller);
    return `<g transform="translate(${figure(shape.x)} ${figure(shape.y)})">${shape.shapes.map(write).join("")}</g>`;
  };
  const [across, down] = [width, height].map(figure);
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" width="${across}pt" height="${down}pt" viewBox="0 0 ${across} ${down}" ` +
    `font-family="'${PRINT_FAMILIES.latin}', '${PRINT_FAMILIES.chinese}', 'Noto Sans', sans-serif" font-weight="400" ` +
    `text-rendering="geometricPrecision">${shapes.map(write).join("")}</svg>`
  );
}

function attributes(values: Readonly<Record<string, string | number | false | undefined>>): string {
  return Object.entries(values)
    .map(([name, value]) => (value || value === 0 ? ` ${name}="${value}"` : ""))
    .join("");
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
    "stroke-dasharray": dash?.map(figure).join(" "),
    "stroke-opacity": opacity,
    "stroke-linecap": isRound && "round",
    "stroke-linejoin": isRound && "round",
  };
  return d && `<path${attributes({ d, ...paint })}/>`;
}

function textElement(shape: Text, speller: Speller): string {
  const { text, x, y, size, strong = false, colour = INK.black, turned } = shape;
  const content = speller.spell(text).replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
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
  return content && `<text${attributes(values)}>${content}</text>`;
}
