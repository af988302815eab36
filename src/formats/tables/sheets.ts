// What a list of sheets leaves open: how many there are of each, which way they lie, and what the others cost.

import { areaOf, type Size } from "../../core/geometry.ts";
import type { Job, Sheet } from "../../core/job.ts";
import { convertLength } from "../../core/length-text.ts";
import { toUnits, type Unit } from "../../core/length.ts";
import { msg } from "../../core/message.ts";
import { COUNTS } from "./entries.ts";
import type { Findings } from "./findings.ts";
import { sizeFormOf } from "./grain.ts";
import type { Reading, SheetRow } from "./reading.ts";
import { plain } from "./words.ts";

/** Just short of the smallest usual boards, 1525 × 1525 and 2440 × 915. */
const FULL_SHEET_MM2 = 2_200_000;
// Not translated: words of lists.
const OFFCUT = /off ?cut|remnant|left ?over|scrap|\brest(e|stuck)?\d*\b|abschnitt|chute|retal|sobrante|余料|边料/;

export function isFullSheet({ width, height }: Size, unit: Unit): boolean {
  return toUnits(convertLength(width, unit, "mm")) * toUnits(convertLength(height, unit, "mm")) >= FULL_SHEET_MM2;
}

/** A size to buy has no limit. An offcut is not that, and nor need a sheet be whose like are counted. */
export function sheetCounts({ goal, unit }: Job, rows: readonly SheetRow[], findings: Findings): (number | null)[] {
  const isOffcut = (sheet: SheetRow): boolean =>
    sheet.cost === 0 || OFFCUT.test(plain(sheet.id)) || (!isFullSheet(sheet, unit) && rows.length > 1);
  const counted = rows.filter(({ quantity }) => typeof quantity === "number");
  const countsFullSheets = counted.some((sheet) => !isOffcut(sheet));
  const answers = { one: msg`One`, none: msg`None`, ...(goal === "least-stock" && { unlimited: msg`No limit` }) };
  return rows.map((sheet) => {
    const { row, quantity } = sheet;
    if (quantity !== undefined) return quantity;
    const isOpen = goal === "least-stock" ? isOffcut(sheet) || countsFullSheets : counted.length > 0;
    if (isOpen) {
      const [key, cause] = isOffcut(sheet)
        ? ["offcut-count", msg`No quantity is given for what may be an offcut`]
        : ["count", msg`The quantity is empty, though other rows have one`];
      return COUNTS[findings.ask(key, cause, answers, { row }) ?? "one"];
    }
    const isEndless = goal === "least-stock";
    const note = isEndless ? msg`No quantity is given, so there is no limit` : msg`No quantity is given, so it is 1`;
    findings.add("note", note, { row });
    return isEndless ? null : 1;
  });
}

/**
 * Whether each sheet's grain follows its second size, so that it has to be turned. That of a full sheet of 48 x 96
 * does. Under headers the user may mean what they say, and an offcut's grain can run either way.
 */
export function sheetTurns(
  { sheets: rows, columns, unit }: Reading,
  hasGrain: readonly boolean[],
  findings: Findings,
): boolean[] {
  const form = sizeFormOf(columns);
  const isOpen = (sheet: SheetRow, at: number): boolean =>
    sheet.grain === "some" || (sheet.grain === null && hasGrain[at]);
  const isTall = ({ width, height }: Size): boolean => height > width;
  const hasTallBoards = rows.some((sheet, at) => isOpen(sheet, at) && isTall(sheet) && isFullSheet(sheet, unit));
  const answers = {
    length: { first: msg`Along the length`, second: msg`Along the width` },
    upright: { first: msg`Along the width`, second: msg`Along the height` },
    pair: { first: msg`Along the first size`, second: msg`Along the second size` },
  }[form];
  return rows.map((sheet, at) => {
    const { row } = sheet;
    if (!isOpen(sheet, at) || sheet.width === sheet.height) return sheet.grain === "across";
    const isFull = isFullSheet(sheet, unit);
    if (isFull && !isTall(sheet)) return false;
    if (isFull && form === "pair") {
      findings.add("note", msg`The grain runs along the longer side, so the two sizes change places`, { row });
      return true;
    }
    if (!hasTallBoards && !(form === "pair" && isTall(sheet))) return false;
    const cause = msg`The list does not say which size of the sheet the grain follows`;
    return findings.ask("grain", cause, answers, { row }) === "second";
  });
}

/** All sheets of a material have a cost, or none. Where only the job or only the list has costs, the other follows. */
export function withCostsShared(kept: readonly Sheet[], added: readonly Sheet[], findings: Findings): Sheet[] {
  const isPriced = ({ cost, stock }: Sheet): boolean => cost !== null && stock === null;
  const [inJob, inList] = [kept, added].map(
    (sheets) => new Set(sheets.filter(isPriced).map(({ material }) => material)),
  );
  const shared = (sheets: readonly Sheet[], own: ReadonlySet<string>): string[] =>
    sheets.filter(({ cost, material }) => cost === null && !own.has(material)).map(({ material }) => material);
  const open = new Set([...shared(kept, inJob), ...shared(added, inList)]);
  const all = [...kept, ...added];
  const dearest = new Map(
    all
      .filter((sheet) => isPriced(sheet) && open.has(sheet.material))
      .toSorted((a, b) => a.cost! - b.cost!)
      .map((sheet) => [sheet.material, sheet]),
  );
  return all.map((sheet) => {
    const model = dearest.get(sheet.material);
    if (!model || sheet.stock !== null || (sheet.cost !== null) === model.cost! > 0) return sheet;
    if (model.cost === 0) {
      findings.add("note", msg`A cost of 0 is left out, as the other sheets of its material have none`);
      return { ...sheet, cost: null };
    }
    findings.add("note", msg`Sheets with no cost are priced by their area, like the others of their material`);
    return { ...sheet, cost: Number((model.cost! * (areaOf(sheet) / areaOf(model))).toPrecision(6)) };
  });
}
