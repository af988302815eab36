import { SHEET_DEFAULTS, type Goal } from "../../core/job.ts";
import { msg } from "../../core/message.ts";
import { SIDES, type Side } from "../../core/sides.ts";
import { quoted } from "../field-errors.ts";
import { bandedSize, type BandedSize } from "./banding.ts";
import type { DefectRow, PartRow, SheetRow } from "./reading.ts";
import type { RowReader } from "./row-reader.ts";
import { ACROSS, ALONG, ANY_WAY, HORIZONTAL, NO, plain, VERTICAL, YES } from "./words.ts";

export interface Style {
  readonly goal: Goal;
  /** Which way the size that is read first lies in the list's own drawing; null if nothing tells. */
  readonly firstSide: "horizontal" | "vertical" | null;
  /** The band columns hold no number but 0 and 1. */
  readonly areOnesTicks: boolean;
}

const GRAINS = { along: msg`along`, across: msg`across`, none: msg`none` };
export const TURNED: Readonly<Record<Side, Side>> = { left: "bottom", bottom: "right", right: "top", top: "left" };

export function partOf(reader: RowReader, style: Style): PartRow {
  const size = bandedSize(reader, style.areOnesTicks);
  const grain = grainOf(reader, style);
  const quantity = reader.quantity();
  if (quantity === undefined) reader.note(msg`No quantity is given, so it is 1`);
  if (quantity === null && style.goal === "least-stock") {
    reader.refuse(msg`A part needs a quantity when the goal is the least stock`, "quantity");
  }
  reader.flag("enabled");
  return {
    row: reader.row.number,
    id: reader.text("id"),
    name: reader.text("name"),
    ...(grain === "across" ? turned(size) : size),
    quantity: quantity === undefined ? 1 : quantity,
    value: reader.amount("value"),
    rotate: reader.flag("turn") ?? (grain && grain === "none"),
    material: reader.text("material"),
    thickness: reader.thickness(),
    stack: reader.text("stack") || null,
    sequence: reader.amount("sequence") ?? 0,
  };
}

export function sheetOf(reader: RowReader, style: Style): SheetRow {
  const { width, height } = reader.size()!;
  let quantity = reader.quantity();
  if (quantity === undefined) {
    quantity = style.goal === "least-stock" ? null : 1;
    reader.note(
      quantity === null ? msg`No quantity is given, so there is no limit` : msg`No quantity is given, so it is 1`,
    );
  } else if (quantity === null && style.goal === "most-value") {
    reader.refuse(msg`A sheet needs a quantity when the goal is the most value`, "quantity");
  }
  reader.flag("enabled");
  return {
    ...SHEET_DEFAULTS,
    row: reader.row.number,
    id: reader.text("id") || reader.text("name"),
    ...(grainOf(reader, style) === "across" ? { width: height, height: width } : { width, height }),
    quantity,
    cost: reader.amount("cost"),
    material: reader.text("material"),
    thickness: reader.thickness(),
  };
}

export function defectOf(reader: RowReader): DefectRow {
  const [x, y] = [reader.length("x"), reader.length("y")];
  const late = reader.flag("late") ?? false;
  return { row: reader.row.number, sheet: reader.text("sheet"), x, y, ...reader.size()!, late };
}

/** How the grain runs against the size that is read first. Null without such a column. */
function grainOf(reader: RowReader, { firstSide }: Style): keyof typeof GRAINS | null {
  if (!reader.has("grain")) return null;
  const word = plain(reader.text("grain"));
  const drawn = HORIZONTAL.test(word) ? "horizontal" : VERTICAL.test(word) ? "vertical" : null;
  const isTick = /^[✓✔√]/.test(reader.text("grain"));
  let grain: keyof typeof GRAINS = "along";
  if (drawn && !firstSide) reader.note(msg`The grain is taken to run along the length`, "grain");
  else if (drawn) grain = drawn === firstSide ? "along" : "across";
  else if (ACROSS.test(word)) grain = reader.has("height") && !reader.has("length") ? "along" : "across";
  else if ((word === "" && !isTick) || NO.test(word) || ANY_WAY.test(word)) grain = "none";
  else if (!isTick && !YES.test(word) && !ALONG.test(word)) {
    reader.refuse(msg`${quoted(reader.text("grain"))} is no grain. Write length, width or none`, "grain");
    return null;
  }
  if (grain === "across") reader.note(msg`The grain runs across, so the two sizes change places`, "grain");
  reader.show("grain", GRAINS[grain]);
  return grain;
}

function turned({ width, height, edges }: BandedSize): BandedSize {
  const moved = SIDES.filter((side) => edges[side]).map((side) => [TURNED[side], edges[side]]);
  return { width: height, height: width, edges: Object.fromEntries(moved) };
}
