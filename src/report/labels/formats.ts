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
  /** What may not print at a label's left and right, and at its top and bottom. */
  readonly margin: Pair;
}

export const LABEL_SORTS = ["cut", "order"] as const;

export interface LabelOptions {
  /** A format's id. */
  readonly sheet: string;
  /** How many labels of the first sheet are already used. */
  readonly skip?: number;
  /** An index into `labelVolumes`. */
  readonly volume?: number;
  /** By `cut` if absent. */
  readonly sort?: (typeof LABEL_SORTS)[number];
}

const scaled = ([across, down]: Pair, unit: number): Pair => [across * unit, down * unit];

/** What an office printer leaves at the paper's edges: HWMargins of the generic laser printer in CUPS's sample.drv. */
const PAPER_MARGIN: Pair = [18, 12];

/** From the page's corner to the first label's. */
export function cornerOf({ page, grid, size, pitch }: Omit<LabelFormat, "margin">): Pair {
  const offset = (extent: number, axis: number): number => (extent - (grid[axis] - 1) * pitch[axis] - size[axis]) / 2;
  return [offset(page.width, 0), offset(page.height, 1)];
}

/** `margin` is the template's own, in points. The labels at the paper's edge may need more, and all are set alike. */
function onSheet(format: Omit<LabelFormat, "margin">, margin: number): LabelFormat {
  const [left, top] = cornerOf(format);
  return { ...format, margin: [Math.max(margin, PAPER_MARGIN[0] - left), Math.max(margin, PAPER_MARGIN[1] - top)] };
}

function a4(product: string, grid: Pair, size: Pair, pitch: Pair, margin: number): LabelFormat {
  const count = grid[0] * grid[1];
  const title = msg`A4, ${count} labels of ${decimalValue(size[0])} × ${decimalValue(size[1])} mm (${product})`;
  const id = `a4-${count}`;
  return onSheet({ id, title, page: PAPERS.a4, grid, size: scaled(size, MM), pitch: scaled(pitch, MM) }, margin);
}

function letter(product: string, grid: Pair, inches: string, size: Pair, pitch: Pair, margin: number): LabelFormat {
  const count = grid[0] * grid[1];
  const [id, title] = [`letter-${count}`, msg`Letter, ${count} labels of ${inches} in (${product})`];
  const page = PAPERS.letter;
  return onSheet({ id, title, page, grid, size: scaled(size, INCH), pitch: scaled(pitch, INCH) }, margin);
}

/** A driver's PaperDimension and ImageableArea, turned as the label is read. */
interface Driver {
  readonly paper: Pair;
  readonly from: Pair;
  readonly to: Pair;
}

/** "62x29" in Brother's brother_ql820nwb_printer_en.ppd. */
const BROTHER_QL: Driver = { paper: [175.68, 81.84], from: [4.32, 8.4], to: [171.36, 73.44] };
/** "99012 Large Address" in DYMO's lw400.ppd, lw450.ppd, lw550.ppd and lw5xl.ppd. */
const DYMO_99012: Driver = { paper: [251.04, 101.28], from: [4.32, 4.32], to: [234.96, 98.4] };
/** A roll of no one maker keeps Brother's margins. Those of the Zebra drivers in CUPS's sample.drv are 1 pt at most. */
const ANY_ROLL: Pair = BROTHER_QL.from;

/** Either end may be fed first, and either corner of our slightly larger page may be put on the driver's. */
function marginOf({ paper, from, to }: Driver, size: Pair): Pair {
  const along = (axis: number): number =>
    Math.max(from[axis], paper[axis] - to[axis]) + Math.max(0, size[axis] - paper[axis]);
  return [along(0), along(1)];
}

function roll(across: number, down: number, unit: "mm" | "in", product?: string, driver?: Driver): LabelFormat {
  const size = scaled([across, down], unit === "mm" ? MM : INCH);
  const title = product ? msg`Roll, ${across} × ${down} ${unit} (${product})` : msg`Roll, ${across} × ${down} ${unit}`;
  const page = { width: size[0], height: size[1] };
  const margin = driver ? marginOf(driver, size) : ANY_ROLL;
  return { id: `roll-${across}x${down}${unit}`, title, page, grid: [1, 1], size, pitch: size, margin };
}

// A sheet's margin is the Markup-margin of that product in the templates of gLabels.
// Not translated: the names of products.
export const LABEL_FORMATS: readonly LabelFormat[] = [
  a4("Avery L7160", [3, 7], [63.5, 38.1], [66.04, 38.1], 5),
  a4("Avery Zweckform 3475", [3, 8], [70, 36], [70, 36], 0),
  a4("Avery L7163", [2, 7], [99.1, 38.1], [101.6, 38.1], 5),
  letter("Avery 5160", [3, 10], "2 5/8 × 1", [2.625, 1], [2.75, 1], 4.5),
  letter("Avery 5162", [2, 7], "4 × 1 1/3", [4, 4 / 3], [4.1875, 4 / 3], 4.5),
  letter("Avery 5163", [2, 5], "4 × 2", [4, 2], [4.1875, 2], 9),
  roll(62, 29, "mm", "Brother DK-11209", BROTHER_QL),
  roll(89, 36, "mm", "Dymo 99012", DYMO_99012),
  roll(100, 50, "mm"),
  roll(4, 2, "in"),
];
