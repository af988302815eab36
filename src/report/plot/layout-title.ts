import type { Job } from "../../core/job.ts";
import { listed, msg, plural, type Message } from "../../core/message.ts";
import type { Layout } from "../../core/plan.ts";
import { sizeText } from "../captions.ts";
import { sheetUnder } from "../drawing.ts";
import { materialTitle } from "../materials.ts";

/** Such as "Layout 2 of 5 · 3 sheets · 2800 × 2070 mm · Oak, 19 mm". */
export function layoutTitle(job: Job, layouts: readonly Layout[], index: number): Message {
  const sheet = sheetUnder(job, layouts[index]);
  const { count } = layouts[index];
  const facts = [
    layouts.length > 1 && msg`Layout ${index + 1} of ${layouts.length}`,
    count > 1 && plural(count, "# sheet", "# sheets"),
    `${sizeText(sheet, job.unit)} ${job.unit}`,
    sheet.material && materialTitle(job, sheet.material),
  ].flatMap((fact) => fact || []);
  return listed(facts, " · ");
}
