import type { GridRow } from "./grid.ts";
import { sizeSides } from "./numbers.ts";
import type { Kind, Meaning } from "./reading.ts";
import { PIECES } from "./words.ts";

const SAMPLED_ROWS = 200;
const NUMERIC = /^[~\-+]? ?[\d¼-¾⅐-⅞.,][\d¼-¾⅐-⅞.,/'"′″ -]*([a-z]{1,4}\.?)?$/i;

interface Sample {
  readonly index: number;
  readonly cells: readonly string[];
}

/** For a table with no header: text is a name, the small whole numbers are the quantity, and the rest are sizes. */
export function guessMeanings(rows: readonly GridRow[], width: number, kind: Kind): Meaning[] {
  const meanings = Array.from({ length: width }, (): Meaning => "ignore");
  const sampled = rows.slice(0, SAMPLED_ROWS);
  const samples = meanings
    .map((_, index) => ({ index, cells: sampled.flatMap(({ cells }) => cells[index] || []) }))
    .filter(({ cells }) => cells.length > 0);
  const mostly = ({ cells }: Sample, test: (cell: string) => boolean): boolean =>
    cells.filter(test).length * 2 >= cells.length;
  const assign = (columns: readonly Sample[], ...names: Meaning[]): void =>
    columns.slice(0, names.length).forEach(({ index }, at) => (meanings[index] = names[at]));

  const sizes = samples.filter((sample) => mostly(sample, (cell) => /^\d/.test(cell) && sizeSides(cell).length > 1));
  const others = samples.filter((sample) => !sizes.includes(sample));
  let numbers = others.filter((sample) => mostly(sample, (cell) => NUMERIC.test(cell)));
  const texts = others.filter((sample) => !numbers.includes(sample));
  const sides: Meaning[] = sizes.length > 0 ? [] : kind === "defects" ? ["width", "height"] : ["length", "width"];
  assign(sizes, "size");
  if (kind === "defects") {
    const hasNumberedSheets = texts.length === 0 && numbers.length > sides.length + 2;
    assign(hasNumberedSheets ? numbers : texts, "sheet");
    assign(numbers.slice(hasNumberedSheets ? 1 : 0), "x", "y", ...sides);
    return meanings;
  }
  assign(texts, "name", "material");
  if (numbers.length > sides.length + 1 && numbers[0].cells.every((cell, at) => cell === String(at + 1))) {
    assign(numbers, "id");
    numbers = numbers.slice(1);
  }
  if (numbers.length > sides.length) {
    const counts = numbers.filter((sample) => mostly(sample, (cell) => /^\d+$/.test(cell.replace(PIECES, ""))));
    const [least] = counts.toReversed().toSorted((a, b) => median(a) - median(b));
    if (least) assign([least], "quantity");
    numbers = numbers.filter((sample) => sample !== least);
  }
  assign(numbers, ...sides);
  return meanings;
}

function median({ cells }: Sample): number {
  return cells.map((cell) => Number.parseFloat(cell) || 0).sort((a, b) => a - b)[cells.length >> 1];
}
