import { decimalValue, msg, type Message } from "../../core/message.ts";
import { INCH, MM, PAPERS } from "../pages/paper.ts";

type Pair = readonly [across: number, down: number];

/** In points. The labels lie in the middle of their page. */
export interface LabelFormat {
  readonly id: string;
  readonly title: Message;
  readonly page: { readonly width: number; readonly height: number };
  readonly size: Pair;
  readonly grid: Pair;
  /** From one label's corner to the next one's. */
  readonly pitch: Pair;
}

export interface LabelOptions {
  /** A format's id. */
  readonly sheet: string;
  /** How many labels of the first sheet are already used. */
  readonly skip?: number;
}

const scaled = ([across, down]: Pair, unit: number): Pair => [across * unit, down * unit];

function a4(product: string, grid: Pair, size: Pair, pitch: Pair): LabelFormat {
  const count = grid[0] * grid[1];
  const title = msg`A4, ${count} labels of ${decimalValue(size[0])} × ${decimalValue(size[1])} mm (${product})`;
  return { id: `a4-${count}`, title, page: PAPERS.a4, grid, size: scaled(size, MM), pitch: scaled(pitch, MM) };
}

function letter(product: string, grid: Pair, inches: string, size: Pair, pitch: Pair): LabelFormat {
  const count = grid[0] * grid[1];
  const [id, title] = [`letter-${count}`, msg`Letter, ${count} labels of ${inches} in (${product})`];
  return { id, title, page: PAPERS.letter, grid, size: scaled(size, INCH), pitch: scaled(pitch, INCH) };
}

function roll(across: number, down: number, unit: "mm" | "in", product?: string): LabelFormat {
  const size = scaled([across, down], unit === "mm" ? MM : INCH);
  const title = product ? msg`Roll, ${across} × ${down} ${unit} (${product})` : msg`Roll, ${across} × ${down} ${unit}`;
  const page = { width: size[0], height: size[1] };
  return { id: `roll-${across}x${down}${unit}`, title, page, grid: [1, 1], size, pitch: size };
}

// Not translated: the names of products.
export const LABEL_FORMATS: readonly LabelFormat[] = [
  a4("Avery L7160", [3, 7], [63.5, 38.1], [66.04, 38.1]),
  a4("Avery Zweckform 3475", [3, 8], [70, 36], [70, 36]),
  a4("Avery L7163", [2, 7], [99.1, 38.1], [101.6, 38.1]),
  letter("Avery 5160", [3, 10], "2 5/8 × 1", [2.625, 1], [2.75, 1]),
  letter("Avery 5162", [2, 7], "4 × 1 1/3", [4, 4 / 3], [4.1875, 4 / 3]),
  letter("Avery 5163", [2, 5], "4 × 2", [4, 2], [4.1875, 2]),
  roll(62, 29, "mm", "Brother DK-11209"),
  roll(89, 36, "mm", "Dymo 99012"),
  roll(100, 50, "mm"),
  roll(4, 2, "in"),
];
