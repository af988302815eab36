import { estimateWidth } from "../plot/text-width.ts";
import { INK, LAYER_NAMESPACE } from "./layers.ts";
import { BASELINE, element, svgFile, textElement, type Attributes } from "./markup.ts";

export const BADGE_HEIGHT = 16;
const BADGE_FONT = 10;

/** An SVG file for a slide, measured in pixels. It has a white ground, so that it reads on a slide of any colour. */
export function picture(title: string, box: Record<"x" | "y" | "width" | "height", number>, shapes: string[]): string {
  const [x, y, width, height] = [box.x, box.y, box.width, box.height].map(Math.round);
  const ground = element("rect", { x, y, width, height, fill: INK.sheet });
  const frame = { ...LAYER_NAMESPACE, width, height, viewBox: `${x} ${y} ${width} ${height}` };
  return svgFile(title, frame, [ground, ...shapes]);
}

/** `y` is the middle of the line. */
export function words(text: string, x: number, y: number, fontSize: number, look: Attributes = {}): string {
  return textElement("text", { x, y: y + BASELINE * fontSize, "font-size": fontSize, fill: INK.text, ...look }, text);
}

export function badgeWidth(cutNumber: number): number {
  return Math.max(BADGE_HEIGHT, estimateWidth(String(cutNumber), true) * BADGE_FONT + 7);
}

/** A cut's number, which looks the same on the pattern and in the tree. */
export function badge(cutNumber: number, x: number, y: number): string {
  const [width, height] = [badgeWidth(cutNumber), BADGE_HEIGHT];
  const pill = { x: x - width / 2, y: y - height / 2, width, height, rx: height / 2, fill: INK.cut };
  return element("g", { class: "cut-number" }, [
    element("rect", pill),
    words(String(cutNumber), x, y, BADGE_FONT, { fill: INK.sheet, "font-weight": "bold", "text-anchor": "middle" }),
  ]);
}
