import type { Job, Material } from "../core/job.ts";
import { listed, msg, say, verbatim, type Message } from "../core/message.ts";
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

/** For a document, which names no material where the job names none. */
export function materialText(job: Job, material: string): string {
  return material && say(materialTitle(job, material));
}

/** Such as "Oak, 18 mm". A name that already gives the thickness, like "Oak 18", stands alone. */
export function materialTitle(job: Job, material: string, unnamed = msg`No material`): Message {
  const name = material ? verbatim(material) : unnamed;
  const thickness = listedMaterial(job, material)?.thickness ?? null;
  if (thickness === null) return name;
  const figure = tidyLength(thickness, job.unit);
  const figuresInName: readonly string[] = material.match(/\d+(?: \d+)?\/\d+|\d+(?:\.\d+)?/g) ?? [];
  return figuresInName.includes(figure) ? name : listed([name, `${figure} ${job.unit}`]);
}
