import type { Job, Material } from "../core/job.ts";
import { msg } from "../core/message.ts";
import { tidyLength } from "./rounded-length.ts";

export function listedMaterial({ materials }: Job, name: string): Material | undefined {
  return materials.find((material) => material.name === name);
}

export function hasGrain(job: Job, material: string): boolean {
  return listedMaterial(job, material)?.grain ?? false;
}

export function namesMaterials({ sheets }: Job): boolean {
  return sheets.some((sheet) => sheet.material !== "");
}

/** Such as "Oak, 18 mm". A name that already gives the thickness, like "Oak 18", stands alone. */
export function materialTitle(job: Job, material: string): string {
  const name = material || msg`No material`;
  const thickness = listedMaterial(job, material)?.thickness ?? null;
  if (thickness === null) return name;
  const figure = tidyLength(thickness, job.unit);
  const figuresInName: readonly string[] = name.match(/\d+(?: \d+)?\/\d+|\d+(?:\.\d+)?/g) ?? [];
  return figuresInName.includes(figure) ? name : `${name}, ${figure} ${job.unit}`;
}
