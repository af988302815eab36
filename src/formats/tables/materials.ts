import type { Job, Material } from "../../core/job.ts";
import { formatLength } from "../../core/length-text.ts";
import type { Length } from "../../core/length.ts";
import { msg } from "../../core/message.ts";
import { quoted } from "../field-errors.ts";
import type { Findings } from "./findings.ts";

interface Stock {
  readonly row: number;
  readonly material: string;
  readonly thickness: Length | null;
}

function keyOf(name: string): string {
  return name.normalize("NFKC").toLowerCase().replace(/ |\.$/g, "");
}

/** In the order of listing, then of use. */
function usedMaterials({ materials, sheets, parts }: Job): string[] {
  return [...new Set([...materials.map(({ name }) => name), ...[...sheets, ...parts].map(({ material }) => material)])];
}

/**
 * The job's material for each row. Case and spacing make no new material, but a second thickness does: 18 mm and
 * 12 mm "Birch" must not share a sheet. A row that names none takes `usual`.
 */
export function materialsFor(job: Job, rows: readonly Stock[], usual: string, findings: Findings): string[] {
  const spellings = new Map(usedMaterials(job).map((name) => [keyOf(name), name]));
  const exact = new Set(spellings.values());
  const spelt = (name: string): string => {
    if (!spellings.has(keyOf(name))) spellings.set(keyOf(name), name);
    return exact.has(name) ? name : spellings.get(keyOf(name))!;
  };
  const isNamed = rows.some(({ material }) => material !== "");
  const names = rows.map(({ material }) => spelt(material || (isNamed ? "" : usual)));
  const listed = new Map(job.materials.map(({ name, thickness }) => [name, thickness]));
  const thicknesses = new Map<string, Set<Length | null>>();
  for (const [at, name] of names.entries()) {
    if (!thicknesses.has(name)) thicknesses.set(name, new Set());
    if (rows[at].thickness !== null) thicknesses.get(name)!.add(rows[at].thickness);
  }
  return rows.map(({ row, material, thickness }, at) => {
    const name = names[at];
    const own = listed.get(name) ?? null;
    if (thickness !== null && thickness !== own) {
      const longer = `${material && name} ${formatLength(thickness, job.unit)} ${job.unit}`.trim();
      if (own !== null || thicknesses.get(name)!.size > 1 || spellings.has(keyOf(longer))) {
        findings.add("note", msg`Each thickness is a material of its own: this is ${quoted(longer)}`, { row });
        return spelt(longer);
      }
    }
    if (material === "" && name !== "")
      findings.add("note", msg`No material is given, so it is ${quoted(name)}`, { row });
    else if (material === "" && isNamed) findings.add("note", msg`No material is given`, { row });
    else if (material !== name) findings.add("note", msg`${quoted(material)} is taken to be ${quoted(name)}`, { row });
    return name;
  });
}

/** Lists the new materials, and gives a listed one the thickness that it lacked. */
export function withMaterials(job: Job, names: readonly string[], rows: readonly Stock[]): Job {
  const fixed = new Set(job.parts.filter(({ rotate }) => !rotate).map(({ material }) => material));
  const turning = new Set(job.parts.filter(({ rotate }) => rotate).map(({ material }) => material));
  const materials = new Map<string, Material>(job.materials.map((material) => [material.name, material]));
  for (const [at, name] of names.entries()) {
    const { thickness } = rows[at];
    const known = materials.get(name) ?? { name, thickness, grain: fixed.has(name) || !turning.has(name) };
    if (name !== "" || thickness !== null) materials.set(name, { ...known, thickness: known.thickness ?? thickness });
  }
  return { ...job, materials: [...materials.values()] };
}
