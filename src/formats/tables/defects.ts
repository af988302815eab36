import { overlaps } from "../../core/geometry.ts";
import type { Defect, Job, Sheet } from "../../core/job.ts";
import { sizeValue } from "../../core/length-text.ts";
import { msg, verbatim } from "../../core/message.ts";
import { freshId } from "../../core/offcut-sheets.ts";
import { quoted } from "../field-errors.ts";
import { pickOne } from "./choosing.ts";
import type { Findings } from "./findings.ts";
import type { DefectRow } from "./reading.ts";

/** Gives the job, and how many defects went in. Replacing clears only the sheets that the table gives a defect. */
export function withDefects(
  job: Job,
  rows: readonly DefectRow[],
  replaces: boolean,
  sheetIndex: number | undefined,
  findings: Findings,
): [Job, number] {
  if (job.sheets.length === 0) {
    findings.add("fatal", msg`There is no sheet for the defects. Import the sheets first`);
    return [job, 0];
  }
  const sheetOf = sheetFinder(job, rows, sheetIndex, findings);
  const added = new Map<Sheet, Defect[]>();
  const takesEveryCopy = new Set<Sheet>();
  let count = 0;
  for (const { row, sheet: id, ...listed } of rows) {
    const sheet = sheetOf(id);
    if (!sheet) {
      findings.add("wrong", msg`There is no sheet ${quoted(id)}`, { row });
      continue;
    }
    const name = quoted(sheet.id);
    const defect = sheet.turned ? turned(listed, sheet) : listed;
    if (!overlaps(defect, { x: 0, y: 0, width: sheet.width, height: sheet.height })) {
      const size = sheet.turned ? { width: sheet.height, height: sheet.width } : sheet;
      findings.add("wrong", msg`This lies off sheet ${name}, which is ${sizeValue(size, job.unit)}`, { row });
      continue;
    }
    if (sheet.id !== id && job.sheets.length > 1) findings.add("note", msg`Put on sheet ${name}`, { row });
    if (sheet.turned) findings.add("note", msg`Sheet ${name} was turned at its import, so this turns with it`, { row });
    if ((sheet.quantity ?? Infinity) > 1 && isOnEveryCopy(sheet, row, findings)) takesEveryCopy.add(sheet);
    if (!added.has(sheet)) added.set(sheet, replaces ? [] : [...sheet.defects]);
    added.get(sheet)!.push(defect);
    count++;
  }
  const taken = new Set(job.sheets.map(({ id }) => id));
  const sheets = job.sheets.flatMap((sheet): Sheet[] => {
    const defects = added.get(sheet);
    if (!defects) return [sheet];
    if ((sheet.quantity ?? Infinity) <= 1 || takesEveryCopy.has(sheet)) return [{ ...sheet, defects }];
    const id = freshId(taken, (number) => `${sheet.id}-${number + 1}`);
    return [
      { ...sheet, quantity: 1, defects },
      { ...sheet, id, quantity: sheet.quantity && sheet.quantity - 1 },
    ];
  });
  return [{ ...job, sheets }, count];
}

function sheetFinder(
  { sheets }: Job,
  rows: readonly DefectRow[],
  sheetIndex: number | undefined,
  findings: Findings,
): (id: string) => Sheet | undefined {
  const byId = new Map([
    ...sheets.map((sheet) => [sheet.id.toLowerCase(), sheet] as const),
    ...sheets.map((sheet) => [sheet.id, sheet] as const),
  ]);
  const unnamed = rows.filter(({ sheet }) => sheet === "").map(({ row }) => row);
  let usual = sheets[sheetIndex ?? 0];
  if (sheets.length > 1 && unnamed.length > 0 && (sheetIndex === undefined || unnamed.length < rows.length)) {
    const options = sheets.map((value) => ({ word: value.id, label: verbatim(value.id), value }));
    usual = pickOne(findings, "sheet", msg`There are several sheets, and this names none`, options, unnamed) ?? usual;
  }
  return (id) => (id === "" ? usual : (byId.get(id) ?? byId.get(id.toLowerCase()) ?? byId.get(`S${id}`)));
}

/** The copies of an own offcut are one entry of the stock list, so none can be set apart. */
function isOnEveryCopy({ id, stock }: Sheet, row: number, findings: Findings): boolean {
  const answers = { ...(stock === null && { one: msg`On one copy` }), every: msg`On every copy` };
  return findings.ask("copies", msg`There is more than one copy of sheet ${quoted(id)}`, answers, { row }) === "every";
}

/** A quarter turn anticlockwise, as of the sheet, whose width was its height in the list. */
function turned({ x, y, width, height, late }: Defect, sheet: Sheet): Defect {
  return { x: sheet.width - y - height, y: x, width: height, height: width, late };
}
