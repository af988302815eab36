// What becomes of a job's sheets or parts of no material, once a list of the other kind names materials.

import type { Job, Sheet } from "../../core/job.ts";
import { LIMITS } from "../../core/limits.ts";
import { boardOf, nameAndThickness, statesThickness } from "../../core/materials.ts";
import { msg } from "../../core/message.ts";
import { freshId } from "../../core/offcut-sheets.ts";
import { quoted } from "../field-errors.ts";
import { pickOne } from "./choosing.ts";
import type { Findings } from "./findings.ts";
import { mayBeAsThick, titleOf } from "./materials.ts";

type List = "sheets" | "parts";

/** The materials that the entries of `list` with none could be of: those of the other list that they lack. */
function suitors(job: Job, list: List): string[] {
  const [own, others] = [list, list === "parts" ? ("sheets" as const) : ("parts" as const)].map(
    (each) => new Set(job[each].map(({ material }) => material)),
  );
  if (!own.has("") || others.has("")) return [];
  const unnamed = boardOf(job, "");
  return [...others].filter((name) => !own.has(name) && mayBeAsThick(unnamed, boardOf(job, name)));
}

function asked(job: Job, list: List, names: readonly string[], findings: Findings): string {
  const cause = list === "parts" ? msg`The job’s parts name no material` : msg`The job’s sheets name no material`;
  const options = names.map((value) => ({ word: value, label: titleOf(boardOf(job, value)), value }));
  const none = { word: "none", label: msg`None of these`, value: "" };
  return pickOne(findings, `${list}-material`, cause, [none, ...options]) ?? "";
}

/** The material takes the thickness that only the entries with none had. */
function named(job: Job, list: List, material: string): Job {
  if (material === "") return job;
  const { thickness } = boardOf(job, "");
  const materials = job.materials
    .filter(({ name }) => name !== "")
    .map((each) => (each.name === material ? { ...each, thickness: each.thickness ?? thickness } : each));
  return { ...job, materials, [list]: job[list].map((each) => (each.material === "" ? { ...each, material } : each)) };
}

/** After a list of sheets. */
export function withPartsNamed(job: Job, findings: Findings): Job {
  const names = suitors(job, "parts");
  if (names.length === 0) return job;
  const { thickness } = boardOf(job, "");
  const isAsThick = (name: string): boolean =>
    nameAndThickness(boardOf(job, name)).thickness !== null || statesThickness(name, thickness!, job.unit);
  const sure = thickness === null ? names : names.filter(isAsThick);
  if (sure.length !== 1) return named(job, "parts", asked(job, "parts", names, findings));
  findings.add("note", msg`The parts name no material, so they are cut from ${quoted(sure[0])}`);
  return named(job, "parts", sure[0]);
}

/** After a list of parts. Sheets with no limit are only a size to buy, which then holds for each material. */
export function withSheetsNamed(job: Job, findings: Findings): Job {
  const names = suitors(job, "sheets");
  const unnamed = job.sheets.filter(({ material }) => material === "");
  if (names.length === 0 || unnamed.some(({ stock }) => stock !== null)) return job;
  const areSizes = unnamed.every(({ quantity, defects }) => quantity === null && defects.length === 0);
  if (names.length > 1 && !areSizes) return named(job, "sheets", asked(job, "sheets", names, findings));
  const [first, ...others] = names.slice(0, Math.ceil(LIMITS.sheetsListed / unnamed.length));
  const taken = new Set(job.sheets.map(({ id }) => id));
  const copies = others.flatMap((material) =>
    unnamed.map((sheet): Sheet => ({ ...sheet, material, id: freshId(taken, (number) => `S${number}`) })),
  );
  findings.add(
    "note",
    others.length > 0
      ? msg`The sheets name no material, so each material gets sheets of their size`
      : msg`The sheets with no material become ${quoted(first)}`,
  );
  return named({ ...job, sheets: [...job.sheets, ...copies] }, "sheets", first);
}
