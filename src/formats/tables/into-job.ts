import { withGroupsKept } from "../../core/grain.ts";
import { jobProblems } from "../../core/job-problems.ts";
import { withoutUnset, type Job, type Part, type Sheet } from "../../core/job.ts";
import { msg } from "../../core/message.ts";
import { withDefects } from "./defects.ts";
import { Findings, gravestFirst, type Finding } from "./findings.ts";
import { usualGrain } from "./grain.ts";
import { materialsFor, withMaterials } from "./materials.ts";
import type { Reading } from "./reading.ts";
import { sheetCounts, sheetTurns, withCostsShared } from "./sheets.ts";
import { withPartsNamed, withSheetsNamed } from "./unnamed.ts";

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
  const findings = new Findings(reading.answers);
  const { kind } = reading;
  const [next, count] =
    kind === "defects"
      ? withDefects(job, reading.defects, mode === "replace", sheetIndex, findings)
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
  const materials = materialsFor({ ...job, parts: kept }, rows, findings);
  const ids = idsFor(rows, kept, "P", findings);
  const hasGrain = usualGrain(job);
  const usual = new Map(job.materials.map(({ name, allowance }) => [name, allowance]));
  const added = rows.map(({ row, thickness: _thickness, ...part }, at): Part => {
    const rotate = part.rotate ?? !hasGrain(materials[at]);
    const note = rotate
      ? msg`No grain is given, so parts may turn`
      : msg`No grain is given, so parts keep their length along the grain`;
    if (part.rotate === null) findings.add("note", note, { row });
    const allowance = part.allowance ?? usual.get(materials[at]);
    if (allowance !== part.allowance)
      findings.add("note", msg`No allowance is given, so parts get that of their material`, { row });
    return withoutUnset({ ...part, id: ids[at], material: materials[at], rotate, allowance });
  });
  const parts = [...kept, ...added];
  const fixed = new Set(parts.filter(({ rotate }) => !rotate).map(({ material }) => material));
  const next = withMaterials(withGroupsKept(job, { ...job, parts }), materials, rows, (name) => fixed.has(name));
  return withSheetsNamed(next, findings);
}

function withSheets(job: Job, reading: Reading, mode: Mode, findings: Findings): Job {
  const rows = reading.sheets;
  const kept = mode === "add" ? job.sheets : [];
  const materials = materialsFor({ ...job, sheets: kept }, rows, findings);
  const ids = idsFor(rows, kept, "S", findings);
  const usually = usualGrain(job);
  const grains = rows.map(({ grain }, at) => (grain === null ? usually(materials[at]) : grain !== "none"));
  const [quantities, turns] = [sheetCounts(job, rows, findings), sheetTurns(reading, grains, findings)];
  const added = rows.map(({ row: _row, thickness: _thickness, grain: _grain, ...sheet }, at): Sheet => ({
    ...sheet,
    id: ids[at],
    material: materials[at],
    quantity: quantities[at],
    ...(turns[at] && { width: sheet.height, height: sheet.width, turned: true }),
  }));
  const grained = new Set(materials.filter((_, at) => grains[at]));
  const sheets = withCostsShared(kept, added, findings);
  return withPartsNamed(
    withMaterials({ ...job, sheets }, materials, rows, (name) => grained.has(name)),
    findings,
  );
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
