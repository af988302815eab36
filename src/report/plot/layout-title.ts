import type { Job } from "../../core/job.ts";
import { listed, msg, plural, say, type Message } from "../../core/message.ts";
import type { Layout } from "../../core/plan.ts";
import { sizeText } from "../captions.ts";
import { sheetUnder } from "../drawing.ts";
import { materialText } from "../materials.ts";
import { materialTexts } from "../rivals.ts";
import { fittedName } from "./text-width.ts";

/** Such as "Layout 2 of 5 · 3 sheets · 2800 × 2070 mm · Oak, 19 mm". */
export function layoutTitle(
  job: Job,
  layouts: readonly Layout[],
  index: number,
  abridge = (material: string) => material,
): Message {
  const sheet = sheetUnder(job, layouts[index]);
  const { count } = layouts[index];
  const facts = [
    layouts.length > 1 && msg`Layout ${index + 1} of ${layouts.length}`,
    count > 1 && plural(count, "# sheet", "# sheets"),
    `${sizeText(sheet, job.unit)} ${job.unit}`,
    abridge(materialText(job, sheet.material)),
  ].flatMap((fact) => fact || []);
  return listed(facts, " · ");
}

/** In font sizes. */
const LONGEST_MATERIAL = 30;

/** Over a drawing. Only the material's name is shortened. */
export function drawnTitle(job: Job, layouts: readonly Layout[], index: number): string {
  return say(layoutTitle(job, layouts, index, (name) => fittedName(name, LONGEST_MATERIAL, true, materialTexts(job))));
}
