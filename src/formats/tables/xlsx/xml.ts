import { damaged } from "./archive.ts";

export interface Element {
  readonly attributes: string;
  readonly content: string;
}

const ENTITIES: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };
const openings = new Map<string, RegExp>();
const attributePatterns = new Map<string, RegExp>();

/** The elements of a name, under any prefix, in one pass. None of those read in a workbook holds its own kind. */
export function* elements(xml: string, name: string): Generator<Element> {
  let opening = openings.get(name);
  if (!opening) {
    opening = new RegExp(`<((?:\\w{1,20}:)?${name})(?=[\\s/>])((?:[^<>"]|"[^<"]*"){0,2000})>`, "g");
    openings.set(name, opening);
  }
  for (let at = 0; ;) {
    opening.lastIndex = at;
    const found = opening.exec(xml);
    if (!found) return;
    const start = opening.lastIndex;
    at = found[2].endsWith("/") ? start : xml.indexOf(`</${found[1]}>`, start);
    if (at < 0) throw damaged();
    yield { attributes: found[2], content: xml.slice(start, at) };
  }
}

export function firstElement(xml: string, name: string): Element | undefined {
  return elements(xml, name).next().value;
}

export function attribute({ attributes }: Element, name: string): string | undefined {
  let pattern = attributePatterns.get(name);
  if (!pattern) attributePatterns.set(name, (pattern = new RegExp(`[\\s:]${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)')`)));
  const found = pattern.exec(attributes);
  return found ? unescaped(found[1] ?? found[2]) : undefined;
}

/** Also undoes `_x000D_`, the workbook's own escape. */
export function unescaped(text: string): string {
  if (text.startsWith("<![CDATA[")) return text.slice(9, -3);
  return text.replace(
    /&(amp|lt|gt|quot|apos);|&#(x[\da-fA-F]{1,5}|\d{1,6});|_(x[\dA-Fa-f]{4})_/g,
    (_all, name?: string, code?: string, own?: string) =>
      name ? ENTITIES[name] : String.fromCodePoint(Number(`0${code ?? own}`)),
  );
}
