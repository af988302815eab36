import { jobProblems } from "../../../core/job-problems.ts";
import type { Job } from "../../../core/job.ts";
import { sizeValue } from "../../../core/length-text.ts";
import { LIMITS } from "../../../core/limits.ts";
import { msg, type Message } from "../../../core/message.ts";
import { quoted } from "../../../formats/field-errors.ts";
import { gravestFirst, type Finding } from "../../../formats/tables/findings.ts";
import { intoJob, type Imported, type Mode } from "../../../formats/tables/into-job.ts";
import type { Kind, Reading } from "../../../formats/tables/reading.ts";
import { draftKey } from "../editing/draft-keys.ts";
import { isBought, standardSheetSize, withNewSheet, withSheet } from "../editing/job-edits.ts";
import type { State } from "../state.ts";

/** The job as it would be after the import. */
export function previewImport(job: Job, reading: Reading, mode: Mode, activeSheet: number): Imported {
  const imported = intoJob(job, reading, mode, activeSheet);
  if (reading.kind !== "parts" || imported.findings[0]?.level === "fatal") return imported;
  const findings: Finding[] = [];
  const next = withSheetsForParts(imported.job, (message) => findings.push({ level: "note", message, rows: [] }));
  for (const { message } of findings.length > 0 ? jobProblems(next).slice(0, 1) : []) {
    findings.push({ level: "fatal", message, rows: [] });
  }
  return { ...imported, job: next, findings: gravestFirst([...imported.findings, ...findings]) };
}

/** A new material gets a sheet, so that its parts have somewhere to go. The first takes over sheets with no material. */
function withSheetsForParts(before: Job, note: (message: Message) => void): Job {
  const stocked = new Set(before.sheets.map(({ material }) => material));
  const wanted = new Set(before.parts.map(({ material }) => material));
  const lacking = [...wanted].filter((material) => !stocked.has(material));
  let job = before;
  if (lacking.length > 0 && stocked.has("") && !wanted.has("") && job.sheets.every(isBought)) {
    const material = lacking.shift()!;
    const sheets = job.sheets.map((sheet) => (sheet.material === "" ? { ...sheet, material } : sheet));
    job = { ...job, sheets, materials: job.materials.filter(({ name }) => name !== "") };
    note(msg`The sheets with no material become ${quoted(material)}`);
  }
  const size = job.sheets.find(isBought) ?? standardSheetSize(job.unit);
  const quantity = job.goal === "least-stock" ? null : 1;
  for (const material of lacking.slice(0, LIMITS.sheetsListed)) {
    job = withSheet(withNewSheet(job, size), job.sheets.length, { material, quantity });
    const sheet = sizeValue(size, job.unit);
    note(material ? msg`A sheet of ${sheet} is added for ${quoted(material)}` : msg`A sheet of ${sheet} is added`);
  }
  return job;
}

/** One undo step. */
export function applyImport({ job: before, edit }: State, job: Job, kind: Kind, mode: Mode): void {
  const redone = job.sheets.filter((sheet) => !before.sheets.includes(sheet));
  const replaced = {
    parts: [draftKey("part")],
    sheets: [draftKey("sheet"), draftKey("defect")],
    defects: redone.map(({ id }) => draftKey("defect", id)),
  };
  edit({ job, settles: mode === "replace" ? replaced[kind] : [] });
}
