import { t } from "../../core/message.ts";
import { NOTE, type Flow } from "./flow.ts";
import { group, INK, lines, text, type Block, type Shape, type TextStyle } from "./page.ts";
import { wrap, type Wrapping } from "./wrap.ts";

export interface Column extends Omit<Wrapping, "size"> {
  readonly title: string;
  /** For users' text, which shares the width that the figures leave, and breaks into at most so many lines. */
  readonly mostLines?: number;
}

/** A drawn cell is laid out around the middle of its line, and is no wider than a short title. */
export type Cell = string | readonly Shape[];

export interface Table {
  readonly title: string;
  readonly note?: string;
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly Cell[])[];
  /** Set in two halves side by side, if they fit. */
  readonly mayHalve?: boolean;
}

const [FONT, LEADING, PADDING] = [8.5, 11, 2.6];
const HEAD: TextStyle = { size: 7, colour: INK.quiet };
const [TITLE_HEIGHT, HEAD_HEIGHT, GUTTER] = [28, 13, 20];
const [GAP, CLEAR_GAP, WIDEST_GAP, LEAST_TEXT, AMPLE_TEXT] = [7, 14, 48, 50, 100];

interface Grid {
  readonly widths: readonly number[];
  readonly gap: number;
}

/** A column with nothing in it is left out, and so is a table with no rows. */
export function addTable(flow: Flow, table: Table): void {
  if (table.rows.length === 0) return;
  const kept = [...table.columns.keys()].filter((at) => table.rows.some((row) => row[at].length > 0));
  const columns = kept.map((at) => table.columns[at]);
  const cells = table.rows.map((row) => kept.map((at) => row[at]));
  const wanted = columns.map(({ title, strong = false }, at) => {
    const widthOf = (cell: Cell): number => (typeof cell === "string" ? flow.measure(cell.slice(0, 200), strong) : 0);
    return cells.reduce((most, row) => Math.max(most, widthOf(row[at]) * FONT), flow.measure(title, false) * HEAD.size);
  });
  const least = sum(wanted.map((width, at) => GAP + (columns[at].mostLines ? Math.min(width, LEAST_TEXT) : width)));
  const half = (flow.width - GUTTER) / 2;
  const halves = table.mayHalve && cells.length > 1 && least - GAP <= half ? 2 : 1;
  const width = halves === 2 ? half : flow.width;
  const grid = shareWidth(columns, wanted, width);
  const rows = cells.map((row) => rowBlock(flow, columns, grid, width, row));
  const head = headBlock(columns, grid, width);

  for (let next = 0; next < rows.length;) {
    flow.need(TITLE_HEIGHT + HEAD_HEIGHT + heightOf(rows.slice(next, next + 2)));
    addTitle(flow, table.title, next === 0 ? table.note : t`continued`);
    const room = flow.room - HEAD_HEIGHT;
    const even = halves === 2 ? heightOf(rows.slice(next, next + 200)) / 2 + LEADING : Infinity;
    const shapes: Shape[] = [];
    let height = 0;
    for (let side = 0; side < halves && next < rows.length; side++) {
      const x = side * (width + GUTTER);
      const limit = side === 0 ? Math.min(room, even) : room;
      shapes.push(group(x, 0, head));
      let y = 0;
      do {
        shapes.push(group(x, HEAD_HEIGHT + y, rows[next].shapes));
        y += rows[next++].height;
      } while (next < rows.length && y + rows[next].height <= limit);
      height = Math.max(height, y);
    }
    flow.add({ height: Math.min(HEAD_HEIGHT + height, flow.room), shapes });
  }
}

export function addTitle(flow: Flow, title: string, note = ""): void {
  const style = { size: 10.5, strong: true };
  const [x, y] = [flow.measure(title, true) * style.size + 8, TITLE_HEIGHT - 5];
  const [line] = wrap(note, flow.width - x, 1, NOTE, flow.measure);
  flow.add({ height: TITLE_HEIGHT, shapes: [text(title, 0, y, style), text(line, x, y, NOTE)] });
}

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
const heightOf = (blocks: readonly Block[]): number => sum(blocks.map(({ height }) => height));

/** Figures get what they need. Short texts do too, and long ones share the rest. */
function shareWidth(columns: readonly Column[], wanted: readonly number[], width: number): Grid {
  const gaps = columns.length - 1;
  const spare = width - sum(wanted);
  // A long text wraps before a count and a size run together.
  const ample = sum(wanted.map((each, at) => (columns[at].mostLines ? Math.min(each, AMPLE_TEXT) : each)));
  const gap = Math.max(GAP, Math.min(CLEAR_GAP, (width - ample) / gaps), Math.min(WIDEST_GAP, spare / gaps));
  const widths = [...wanted];
  const texts = [...columns.keys()].filter((at) => columns[at].mostLines);
  let left = spare - gap * gaps + sum(texts.map((at) => wanted[at]));
  texts
    .toSorted((a, b) => wanted[a] - wanted[b])
    .forEach((at, done) => (left -= widths[at] = Math.min(wanted[at], left / (texts.length - done))));
  return { widths, gap };
}

function anchors(columns: readonly Column[], { widths, gap }: Grid): number[] {
  return columns.map(({ align }, at) => {
    const share = align === "right" ? 1 : align === "centre" ? 0.5 : 0;
    return sum(widths.slice(0, at)) + at * gap + share * widths[at];
  });
}

function headBlock(columns: readonly Column[], grid: Grid, width: number): Shape[] {
  const xs = anchors(columns, grid);
  return [
    ...columns.map(({ title, align }, at) => text(title, xs[at], HEAD_HEIGHT - 4, { ...HEAD, align })),
    lines([[0, HEAD_HEIGHT, width, HEAD_HEIGHT]], { stroke: INK.black, width: 0.6 }),
  ];
}

function rowBlock(flow: Flow, columns: readonly Column[], grid: Grid, width: number, row: readonly Cell[]): Block {
  const xs = anchors(columns, grid);
  let depth = 1;
  const shapes = row.flatMap((cell, at): Shape[] => {
    if (typeof cell !== "string") return [group(xs[at], (LEADING + PADDING) / 2, cell)];
    const { mostLines, strong, colour, align, rivals } = columns[at];
    const style = { size: FONT, strong, colour, align };
    const found = mostLines ? wrap(cell, grid.widths[at], mostLines, { ...style, rivals }, flow.measure) : [cell];
    depth = Math.max(depth, found.length);
    return found.map((line, index) => text(line, xs[at], (index + 1) * LEADING - 1.1, style));
  });
  const height = depth * LEADING + PADDING;
  return { height, shapes: [...shapes, lines([[0, height, width, height]], { stroke: INK.rule, width: 0.3 })] };
}
