import type { Job } from "../../core/job.ts";
import { withPins } from "../../core/pins/match.ts";

/** The parts, sheets and pins of one material. It is the job itself if that has no other. */
export function jobOfMaterial(job: Job, material: string): Job {
  const parts = job.parts.filter((part) => part.material === material);
  const sheets = job.sheets.filter((sheet) => sheet.material === material);
  if (parts.length === job.parts.length && sheets.length === job.sheets.length) return job;
  const pins = job.pins?.filter((pin) => sheets.some(({ id }) => id === pin.sheet));
  return withPins({ ...job, parts, sheets }, pins ?? []);
}

/** In the order of their first parts. */
export function jobsByMaterial(job: Job): Job[] {
  return [...new Set(job.parts.map(({ material }) => material))].map((material) => jobOfMaterial(job, material));
}
