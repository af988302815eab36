import type { Job } from "../../../core/job.ts";
import { aimWords, type AimWords } from "../chart/over-time.ts";
import { numberText } from "../text.ts";

/** Methods may differ by a few square millimetres, so areas stay in the job's own unit, which the name states. */
export function exactAimWords(job: Job): AimWords {
  const words = aimWords(job);
  if (!words.isArea) return words;
  const text = (area: number): string => numberText(area >= 10_000 ? Math.round(area) : area);
  return { ...words, name: `${words.name} (${job.unit}²)`, text };
}
