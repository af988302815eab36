import type { TableUnit } from "../reading.ts";
import { unitNamed } from "../words.ts";
import { attribute, elements, firstElement } from "./xml.ts";

/** What a cell's look says of its value. */
export interface CellStyle {
  readonly isDate: boolean;
  readonly isFraction: boolean;
  /** A format such as `0 "cm"` is the only place where the unit stands. */
  readonly unit?: TableUnit;
  readonly isStruck: boolean;
}

/** Quoted, in brackets, or escaped. */
const LITERAL = /"([^"]*)"|\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|\\(.)|[_*].|(['′″])/g;

export function stylesOf(xml: string): CellStyle[] {
  const within = (list: string, name: string) => [...elements(firstElement(xml, list)?.content ?? "", name)];
  const codes = new Map(
    within("numFmts", "numFmt").map((format) => [attribute(format, "numFmtId"), attribute(format, "formatCode")]),
  );
  const struck = within("fonts", "font").map(({ content }) => {
    const strike = firstElement(content, "strike");
    return strike !== undefined && !/^(0|false)$/.test(attribute(strike, "val") ?? "");
  });
  const formats = new Map<string, Omit<CellStyle, "isStruck">>();
  return within("cellXfs", "xf").map((style) => {
    const id = attribute(style, "numFmtId") ?? "0";
    if (!formats.has(id)) formats.set(id, formatOf(codes.get(id)?.slice(0, 255) ?? builtIn(id)));
    return { ...formats.get(id)!, isStruck: struck[Number(attribute(style, "fontId") ?? 0)] ?? false };
  });
}

/** Only the fractions, dates and times matter, the East Asian ones among them. */
function builtIn(id: string): string {
  return /^1[23]$/.test(id) ? "?/?" : /^(1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8])$/.test(id) ? "yyyy" : "";
}

function formatOf(code: string): Omit<CellStyle, "isStruck"> {
  const [positive] = code.split(";");
  const signs = positive.replace(LITERAL, "");
  const words = Array.from(positive.matchAll(LITERAL), (found) => found.slice(1).join(""))
    .join("")
    .trim();
  return {
    isDate: /[dmyh]/i.test(signs),
    isFraction: /[?#]\/[?#\d]/.test(signs),
    unit: /^['′]$/.test(words) ? "ft" : unitNamed(words),
  };
}

/** With all its digits. A fraction stays one, as it shows a list to be in inches. */
export function numberShown(number: number, style: CellStyle | undefined): string {
  const below =
    style?.isFraction && number > 0 && [1, 2, 4, 8, 16, 32, 64].find((parts) => Number.isInteger(number * parts));
  const text =
    below && below > 1 ? `${Math.floor(number) || ""} ${(number % 1) * below}/${below}`.trim() : String(number);
  return style?.unit ? `${text} ${style.unit}` : text;
}
