import type { Job } from "./job.ts";
import { ruleBookOf } from "./rules/rule-book.ts";
import type { JobWording } from "./rules/rule.ts";

export function wordingOf({ rules, sheets }: Job, length: JobWording["length"]): JobWording {
  return { length, limits: ruleBookOf(rules), hasDefects: sheets.some(({ defects }) => defects.length > 0) };
}
