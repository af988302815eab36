import { partLabel, type Job } from "../core/job.ts";
import { onceFor } from "../core/once-for.ts";
import { materialText } from "./materials.ts";
import type { Rivals } from "./shorten.ts";

// Each list is made once, since `shorten` remembers by it what tells a name from the rest.

export const partNames = onceFor(({ parts }: Job): Rivals => parts.map(partLabel));

export const partIds = onceFor(({ parts }: Job): Rivals => parts.map(({ id }) => id));

export const groupIds = onceFor(({ grainGroups = [] }: Job): Rivals => grainGroups.map(({ id }) => id));

export const stackNames = onceFor(({ parts }: Job): Rivals => parts.flatMap(({ stack }) => stack ?? []));

export const sheetIds = onceFor(({ sheets }: Job): Rivals => sheets.map(({ id }) => id));

export const materialTexts = onceFor((job: Job): Rivals => {
  const materials = new Set([...job.sheets, ...job.parts].map(({ material }) => material));
  return [...materials].map((material) => materialText(job, material));
});
