import { jobProblems } from "../../../core/job-problems.ts";
import type { Job, Sheet } from "../../../core/job.ts";
import { sizeValue } from "../../../core/length-text.ts";
import { LIMITS } from "../../../core/limits.ts";
import { msg, type Message } from "../../../core/message.ts";
import { quoted } from "../../../formats/field-errors.ts";
import { gravestFirst, type Finding } from "../../../formats/tables/findings.ts";
import { intoJob, type Imported, type Mode } from "../../../formats/tables/into-job.ts";
import type { Kind, Reading, Target } from "../../../formats/tables/reading.ts";
import { isFullSheet } from "../../../formats/tables/sheets.ts";
import { sheetsScale, unitsInTitle } from "../../../formats/tables/units.ts";
import { draftKey } from "../editing/draft-keys.ts";
import { isBought, newJob, standardSheetSize, withNewSheet, withSheet } from "../editing/job-edits.ts";
import { isUntouchedExample } from "../editing/untouched.ts";
import type { State } from "../state.ts";
import type { Table } from "./import-slice.ts";

export interface Preview extends Imported {
  /** The list starts a job of its own, in place of an example. */
  readonly isNewJob: boolean;
}

/** A list that starts a job keeps its own unit. */
export function importTarget(job: Job): Target {
  if (!isUntouchedExample(job)) return { unit: job.unit, goal: job.goal, sheets: sheetsScale(job) };
  const fresh = newJob(job.unit);
  return { unit: null, goal: fresh.goal, sheets: sheetsScale(fresh) };
}

/** The job as it would be after the import. */
export function previewImport(
  { job: open, activeSheet }: Pick<State, "job" | "activeSheet">,
  table: Table,
  reading: Reading,
  mode: Mode,
): Preview {
  const { kind } = reading;
  // Defects that were pasted into a sheet's grid are that sheet's.
  if (kind === "defects") {
    return { ...intoJob(open, reading, mode, table.kind === kind ? activeSheet : undefined), isNewJob: false };
  }
  const isNewJob = isUntouchedExample(open);
  const job = isNewJob ? newJob(reading.unit) : open;
  const findings: Finding[] = [];
  const note = (message: Message): void => void findings.push({ level: "note", message, rows: [] });
  const base = kind === "parts" ? namedAfter(job, table, reading) : withoutStandIns(job, reading, mode, note);
  const imported = intoJob(base, reading, mode);
  if (imported.findings[0]?.level === "fatal") return { ...imported, isNewJob };
  const next = withoutIdleUnnamed(withSheetsForParts(imported.job, note));
  for (const { message } of next !== imported.job ? jobProblems(next).slice(0, 1) : []) {
    findings.push({ level: "fatal", message, rows: [] });
  }
  return { ...imported, job: next, findings: gravestFirst([...imported.findings, ...findings]), isNewJob };
}

/** A job with no name of the user's takes that of the file, or else the title above a pasted list. */
function namedAfter(job: Job, { workbook }: Table, { rows, headerRow }: Reading): Job {
  if (job.name.trim() !== "" && job.name !== newJob(job.unit).name) return job;
  const title = rows.find((row) => row.number < headerRow && unitsInTitle([row]).length === 0);
  const name = /^(.+)\.\w{2,4}$/.exec(workbook.name)?.[1] ?? title?.cells.filter(Boolean).join(" ").slice(0, 80);
  return name ? { ...job, name } : job;
}

/** Whether the sheet is still as the page made it, for want of the user's own. */
function isStandIn({ unit, goal, pins = [] }: Job, sheet: Sheet): boolean {
  const { width, height } = standardSheetSize(unit);
  const isBare = sheet.cost === null && sheet.trim === null && sheet.defects.length === 0;
  const isStandard = sheet.width === width && sheet.height === height && /^S\d+$/.test(sheet.id) && !sheet.turned;
  const isUncounted = sheet.quantity === (goal === "least-stock" ? null : 1);
  return isBare && isStandard && isUncounted && !pins.some((pin) => pin.sheet === sheet.id);
}

/** They give way to the list's own sheets to buy, and stay beside its offcuts. */
function withoutStandIns(job: Job, reading: Reading, mode: Mode, note: (message: Message) => void): Job {
  const standIns = new Set(job.sheets.filter((sheet) => isStandIn(job, sheet)));
  if (mode === "replace" || standIns.size === 0) return job;
  const others = job.sheets.filter((sheet) => !standIns.has(sheet));
  const listed = intoJob({ ...job, sheets: others }, reading, mode).job.sheets.slice(others.length);
  const toBuy = listed.filter((sheet) => sheet.quantity === null || sheet.cost || isFullSheet(sheet, job.unit));
  const stocked = new Set(toBuy.map(({ material }) => material));
  const givesWay = (sheet: Sheet): boolean =>
    standIns.has(sheet) &&
    (job.parts.length === 0 || stocked.has(sheet.material) || (sheet.material === "" && stocked.size > 0));
  const gone = job.sheets.find(givesWay);
  if (gone && job.parts.length > 0) note(msg`These take the place of the job’s sheets of ${sizeValue(gone, job.unit)}`);
  return { ...job, sheets: job.sheets.filter((sheet) => !givesWay(sheet)) };
}

/** A material with no sheet gets one, so that its parts have somewhere to go. */
function withSheetsForParts(before: Job, note: (message: Message) => void): Job {
  const stocked = new Set(before.sheets.map(({ material }) => material));
  const lacking = [...new Set(before.parts.map(({ material }) => material))].filter((name) => !stocked.has(name));
  let job = before;
  const size =
    job.sheets.find((sheet) => isBought(sheet) && isFullSheet(sheet, job.unit)) ?? standardSheetSize(job.unit);
  const quantity = job.goal === "least-stock" ? null : 1;
  for (const material of lacking.slice(0, LIMITS.sheetsListed)) {
    job = withSheet(withNewSheet(job, size), job.sheets.length, { material, quantity });
    const sheet = sizeValue(size, job.unit);
    note(material ? msg`A sheet of ${sheet} is added for ${quoted(material)}` : msg`A sheet of ${sheet} is added`);
  }
  return job;
}

/** A new job's material with no name goes with its last sheet. */
function withoutIdleUnnamed(job: Job): Job {
  const materials = job.materials.filter(({ name }) => name !== "");
  const isUsed = [...job.sheets, ...job.parts].some(({ material }) => material === "");
  return isUsed || materials.length === job.materials.length ? job : { ...job, materials };
}

/** One undo step. */
export function applyImport({ job: before, edit, openJob }: State, preview: Preview, kind: Kind, mode: Mode): void {
  const { job, isNewJob } = preview;
  if (isNewJob) return openJob(job);
  const redone = job.sheets.filter((sheet) => !before.sheets.includes(sheet));
  const replaced = {
    parts: [draftKey("part")],
    sheets: [draftKey("sheet"), draftKey("defect")],
    defects: redone.map(({ id }) => draftKey("defect", id)),
  };
  edit({ job, settles: mode === "replace" ? replaced[kind] : [] });
}
