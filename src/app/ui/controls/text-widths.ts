/** In pixels, in the 13 px type of a list. Digits are tabular there, which a canvas cannot measure. */
const [DIGIT, MARK] = [8.5, 4.5];
export const CELL_PADDING = 7;

export function numberWidth(text: string): number {
  const marks = text.replace(/[^ ./,]/g, "").length;
  return (text.length - marks) * DIGIT + marks * MARK;
}

/** Of a column that shows each of these numbers whole. */
export function numberColumnWidth(least: number, texts: readonly string[]): number {
  const widest = [...new Set(texts)].reduce((most, text) => Math.max(most, numberWidth(text)), 0);
  return Math.max(least, Math.ceil(widest) + CELL_PADDING + 3);
}

const ruler = document.createElement("canvas").getContext("2d")!;
const known = new Map<string, number>();
document.fonts.addEventListener("loadingdone", () => known.clear());

/** Not translated: a font. */
function wordWidth(word: string): number {
  const shape = word.replace(/\d/g, "4");
  if (!known.has(shape)) {
    ruler.font = '13px "Inter Variable", system-ui, sans-serif';
    known.set(shape, ruler.measureText(shape).width);
  }
  return known.get(shape)!;
}

/** How many lines the text takes where it wraps at `room` pixels. */
export function lineCount(text: string, room: number): number {
  const space = wordWidth(" ");
  let [lines, used] = [0, Infinity];
  for (const word of text.split(" ")) {
    const width = wordWidth(word);
    if (used + space + width <= room) used += space + width;
    else [lines, used] = [lines + Math.max(1, Math.ceil(width / room)), width % room];
  }
  return lines;
}
