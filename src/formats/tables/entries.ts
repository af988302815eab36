import { SHEET_DEFAULTS, type Goal } from "../../core/job.ts";
import { msg } from "../../core/message.ts";
import { SIDES, type Side } from "../../core/sides.ts";
import { bandedSize, type BandedSize } from "./banding.ts";
import { grainOf, grainStyleOf, isPartAcross, type GrainStyle } from "./grain.ts";
import type { GridRow } from "./grid.ts";
import type { Column, DefectRow, PartRow, SheetRow, Target } from "./reading.ts";
import type { RowReader } from "./row-reader.ts";

export interface Style extends GrainStyle {
  readonly goal: Goal;
  /** Some row has a quantity. */
  readonly isCounted: boolean;
  /** The band columns hold no number but 0 and 1. */
  readonly areOnesTicks: boolean;
}

export const TURNED: Readonly<Record<Side, Side>> = { left: "bottom", bottom: "right", right: "top", top: "left" };

/** `isLengthUp`: the list is from a program that draws the length upright. */
export function styleOf(
  rows: readonly GridRow[],
  columns: readonly Column[],
  { goal }: Target,
  isLengthUp: boolean,
): Style {
  const holds = ({ index }: Column, pattern: RegExp): boolean =>
    rows.some(({ cells }) => pattern.test(cells[index] ?? ""));
  const bands = columns.filter(({ meaning }) => meaning.startsWith("band"));
  return {
    goal,
    ...grainStyleOf(rows, columns, isLengthUp),
    isCounted: columns.some((column) => column.meaning === "quantity" && holds(column, /./)),
    areOnesTicks: !bands.some((column) => column.unit !== undefined || holds(column, /^(?![01]$)\d/)),
  };
}

export function partOf(reader: RowReader, style: Style): PartRow {
  const size = bandedSize(reader, style.areOnesTicks);
  const grain = grainOf(reader, style, size);
  const given = reader.quantity();
  if (given === null && style.goal === "least-stock") {
    reader.refuse(msg`A part needs a quantity when the goal is the least stock`, "quantity");
  }
  reader.flag("enabled");
  return {
    row: reader.row.number,
    id: reader.text("id"),
    name: reader.text("name"),
    ...(isPartAcross(reader, grain, style, size) ? turned(size) : size),
    value: reader.amount("value"),
    rotate: reader.flag("turn") ?? (grain && grain === "none"),
    material: reader.text("material"),
    thickness: reader.thickness(size),
    stack: reader.text("stack") || null,
    sequence: reader.amount("sequence") ?? 0,
    extra: style.goal === "least-stock" ? reader.extra() : 0,
    order: reader.text("order"),
    cabinet: reader.text("cabinet"),
    note: reader.text("note"),
    quantity: given === undefined ? missingQuantity(reader, style) : given,
  };
}

export const COUNTS = { one: 1, none: 0, unlimited: null } as const;

function missingQuantity(reader: RowReader, { isCounted, goal }: Style): number | null {
  if (!isCounted) reader.note(msg`No quantity is given, so it is 1`);
  if (!isCounted || reader.isWrong) return 1;
  const answers = { one: msg`One`, none: msg`None`, ...(goal === "most-value" && { unlimited: msg`No limit` }) };
  return COUNTS[
    reader.ask("count", msg`The quantity is empty, though other rows have one`, answers, "quantity") ?? "one"
  ];
}

export function sheetOf(reader: RowReader, style: Style): SheetRow {
  const size = reader.size()!;
  const quantity = reader.quantity();
  if (quantity === null && style.goal === "most-value") {
    reader.refuse(msg`A sheet needs a quantity when the goal is the most value`, "quantity");
  }
  reader.flag("enabled");
  return {
    ...SHEET_DEFAULTS,
    row: reader.row.number,
    id: reader.text("id") || reader.text("name"),
    ...size,
    grain: grainOf(reader, style, size),
    quantity,
    cost: reader.amount("cost"),
    material: reader.text("material"),
    thickness: reader.thickness(size),
  };
}

export function defectOf(reader: RowReader): DefectRow {
  const [x, y] = [reader.length("x"), reader.length("y")];
  const late = reader.flag("late") ?? false;
  return { row: reader.row.number, sheet: reader.text("sheet"), x, y, ...reader.size()!, late };
}

function turned({ width, height, edges, allowance }: BandedSize): BandedSize {
  const moved = SIDES.filter((side) => edges[side]).map((side) => [TURNED[side], edges[side]]);
  return {
    width: height,
    height: width,
    edges: Object.fromEntries(moved),
    allowance: allowance && { width: allowance.height, height: allowance.width },
  };
}
