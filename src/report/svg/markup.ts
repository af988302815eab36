import { plainLine } from "../plain-text.ts";
import { FONT_FAMILY } from "../plot/text-width.ts";

export type Attributes = Readonly<Record<string, string | number | false | undefined>>;

export const SVG_NAMESPACE = "http://www.w3.org/2000/svg";
const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
/** From the middle of a line's capitals down to its baseline. Not every editor knows `dominant-baseline`. */
export const BASELINE = 0.35;

function escaped(text: string): string {
  return plainLine(text).replace(/[&<>"]/g, (mark) => ENTITIES[mark]);
}

function opening(name: string, attributes: Attributes): string {
  const words = [`<${name}`];
  for (const [key, value] of Object.entries(attributes)) {
    if (value === undefined || value === false) continue;
    words.push(`${key}="${typeof value === "number" ? Number(value.toFixed(6)) : escaped(value)}"`);
  }
  // Joined, it is one flat string, which takes far less memory than a chain of additions.
  return words.join(" ");
}

/** `children` are markup. Text goes in only through `textElement` and attributes, which escape it. */
export function element(name: string, attributes: Attributes, children: readonly string[] = []): string {
  const tag = opening(name, attributes);
  return children.length === 0 ? `${tag}/>` : `${tag}>\n${children.join("\n")}\n</${name}>`;
}

export function textElement(name: "text" | "title", attributes: Attributes, text: string): string {
  return `${opening(name, attributes)}>${escaped(text)}</${name}>`;
}

/** An element as its tags with the children between them, for one that is too large to be joined. */
export function elementLines(name: string, attributes: Attributes, children: readonly string[]): string[] {
  return [`${opening(name, attributes)}>`, ...children, `</${name}>`];
}

/** Each ends in a line break. */
export function svgLines(title: string, attributes: Attributes, children: readonly string[]): string[] {
  const root = { xmlns: SVG_NAMESPACE, ...attributes, "font-family": FONT_FAMILY };
  const svg = elementLines("svg", root, [textElement("title", {}, title), ...children]);
  return ['<?xml version="1.0" encoding="UTF-8"?>', ...svg].map((line) => `${line}\n`);
}

export function svgFile(title: string, attributes: Attributes, children: readonly string[]): string {
  return svgLines(title, attributes, children).join("");
}
