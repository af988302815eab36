import { withGroupsKept } from "../../core/grain.ts";
import { jobProblems } from "../../core/job-problems.ts";
import type { Defect, Job, Part, Sheet } from "../../core/job.ts";
import { msg } from "../../core/message.ts";
import { presetOf } from "../../core/presets.ts";
import { quoted } from "../field-errors.ts";
import { Findings, gravestFirst, type Finding } from "./findings.ts";
import { materialsFor, withMaterials } from "./materials.ts";
import type { Reading } from "./reading.ts";

export type Mode = "add" | "replace";

export interface Imported {
  /** Not to be used if a finding is fatal. */
  readonly job: Job;
  /** The reading's, and those of putting it into the job. */
  readonly findings: readonly Finding[];
  /** The entries that went in. */
  readonly count: number;
}

/** The reading is in the job's unit. Defects that name no sheet go on the one at `sheetIndex`. */
export function intoJob(job: Job, reading: Reading, mode: Mode, sheetIndex?: number): Imported {
  const findings = new Findings();
  const { kind } = reading;
  const [next, count] =
    kind === "defects"
      ? withDefects(job, reading, mode, sheetIndex, findings)
      : [(kind === "parts" ? withParts : withSheets)(job, reading, mode, findings), reading[kind].length];
  for (const { path, message } of jobProblems(next).slice(0, 100)) {
    const [list, index] = path;
    const isEntry = list === kind && kind !== "defects" && typeof index === "number";
    findings.add("fatal", message, {
      row: isEntry ? reading[kind][index - next[kind].length + count]?.row : undefined,
    });
  }
  return { job: next, findings: gravestFirst([...reading.findings, ...findings.list()]), count };
}

function withParts(job: Job, { parts: rows }: Reading, mode: Mode, findings: Findings): Job {
  const kept = mode === "add" ? job.parts : [];
  const usual = (kept.at(-1) ?? job.sheets.at(0))?.material ?? "";
  const materials = materialsFor(job, rows, usual, findings);
  const ids = idsFor(rows, kept, "P", findings);
  const mayTurn = new Map(job.materials.map(({ name, grain }) => [name, !grain]));
  const turnsUsually = presetOf(job)?.rotate ?? false;
  const parts = rows.map(({ row, thickness: _thickness, ...part }, at): Part => {
    const rotate = part.rotate ?? mayTurn.get(materials[at]) ?? turnsUsually;
    const note = rotate
      ? msg`No grain is given, so parts may turn`
      : msg`No grain is given, so parts keep their length along the grain`;
    if (part.rotate === null) findings.add("note", note, { row });
    return { ...part, id: ids[at], material: materials[at], rotate };
  });
  return withMaterials(withGroupsKept(job, { ...job, parts: [...kept, ...parts] }), materials, rows);
}

function withSheets(job: Job, { sheets: rows }: Reading, mode: Mode, findings: Findings): Job {
  const kept = mode === "add" ? job.sheets : [];
  const wanted = new Set(job.parts.map(({ material }) => material));
  const usual = wanted.size === 1 ? [...wanted][0] : wanted.size === 0 ? (job.sheets.at(0)?.material ?? "") : "";
  const materials = materialsFor(job, rows, usual, findings);
  const ids = idsFor(rows, kept, "S", findings);
  const added = rows.map(({ row: _row, thickness: _thickness, ...sheet }, at): Sheet => ({
    ...sheet,
    id: ids[at],
    material: materials[at],
  }));
  const sheets = [...kept, ...added];
  const stocked = new Set(sheets.map(({ material }) => material));
  let { parts } = job;
  if (wanted.size === 1 && usual === "" && stocked.size === 1 && !stocked.has("")) {
    findings.add("note", msg`The parts name no material, so they are cut from ${quoted(materials[0])}`);
    parts = parts.map((part) => ({ ...part, material: sheets[0].material }));
  }
  for (const material of new Set(parts.map((part) => part.material))) {
    if (stocked.has(material) || rows.length === 0) continue;
    findings.add(
      "note",
      material ? msg`No sheet suits the parts of ${quoted(material)}` : msg`No sheet suits the parts of no material`,
    );
  }
  return withMaterials({ ...job, sheets, parts }, materials, rows);
}

/** Replacing clears only the sheets that the table gives a defect. */
function withDefects(
  job: Job,
  { defects: rows }: Reading,
  mode: Mode,
  sheetIndex: number | undefined,
  findings: Findings,
): [Job, number] {
  const byId = new Map([
    ...job.sheets.map((sheet) => [sheet.id.toLowerCase(), sheet] as const),
    ...job.sheets.map((sheet) => [sheet.id, sheet] as const),
  ]);
  const usual = job.sheets[sheetIndex ?? (job.sheets.length === 1 ? 0 : -1)];
  const added = new Map<Sheet, Defect[]>();
  let count = 0;
  if (job.sheets.length === 0) findings.add("fatal", msg`There is no sheet for the defects. Import the sheets first`);
  for (const { row, sheet: id, ...defect } of job.sheets.length > 0 ? rows : []) {
    const sheet = id === "" ? usual : (byId.get(id) ?? byId.get(id.toLowerCase()) ?? byId.get(`S${id}`));
    if (!sheet) {
      const cause = id ? msg`There is no sheet ${quoted(id)}` : msg`There are several sheets, and this names none`;
      findings.add("wrong", cause, { row });
      continue;
    }
    if (sheet.id !== id && job.sheets.length > 1) findings.add("note", msg`Put on sheet ${quoted(sheet.id)}`, { row });
    if (sheet.quantity !== 1)
      findings.add("note", msg`Every copy of sheet ${quoted(sheet.id)} gets this defect`, { row });
    if (defect.x >= sheet.width || defect.y >= sheet.height)
      findings.add("note", msg`This lies off its sheet`, { row });
    if (!added.has(sheet)) added.set(sheet, mode === "add" ? [...sheet.defects] : []);
    added.get(sheet)!.push(defect);
    count++;
  }
  const sheets = job.sheets.map((sheet) => (added.has(sheet) ? { ...sheet, defects: added.get(sheet)! } : sheet));
  return [{ ...job, sheets }, count];
}

/** The table's own ids, where they are free. */
function idsFor(
  rows: readonly { readonly row: number; readonly id: string }[],
  kept: readonly { readonly id: string }[],
  prefix: string,
  findings: Findings,
): string[] {
  const used = new Set(kept.map(({ id }) => id));
  const asked = new Set(rows.map(({ id }) => id));
  const numbers = new Map<string, number>([[prefix, kept.length + 1]]);
  return rows.map(({ row, id: own }) => {
    let id = own;
    const stem = own ? `${own}-` : prefix;
    while (id === "" || used.has(id) || (id !== own && asked.has(id))) {
      const number = numbers.get(stem) ?? 2;
      numbers.set(stem, number + 1);
      id = stem + number;
    }
    if (own && id !== own) findings.add("note", msg`The id is taken, so a number is added to it`, { row });
    used.add(id);
    return id;
  });
}
