import type { Size } from "../../../core/geometry.ts";
import type { Job, Side } from "../../../core/job.ts";
import { msg } from "../../../core/message.ts";
import { draftKey } from "./draft-keys.ts";
import { mapEntry, readAllowance, readLimit } from "./entry.ts";
import { lengthText, type Field } from "./fields.ts";
import { withRules } from "./job-edits.ts";

export function kerfField(job: Job): Field {
  return {
    key: draftKey("rules", "kerf"),
    label: msg`Kerf`,
    ...lengthText(job.rules.kerf, job.unit),
    read: (text) => mapEntry(readAllowance(text, job.unit), (kerf) => withRules(job, { kerf })),
  };
}

export function trimField(job: Job, side: Side): Field {
  const { trim } = job.rules;
  return {
    key: draftKey("rules", "trim", side),
    label: msg`Trim ${side}`,
    ...lengthText(trim[side], job.unit),
    read: (text) =>
      mapEntry(readAllowance(text, job.unit), (length) => withRules(job, { trim: { ...trim, [side]: length } })),
  };
}

export type LimitRule = "minStrip" | "maxStrip" | "minSecond" | "minWaste";

/** Empty where there is no limit. */
export function limitField(job: Job, rule: LimitRule, label: string): Field {
  const length = job.rules[rule];
  const read = rule === "maxStrip" ? readLimit : readAllowance;
  return {
    key: draftKey("rules", rule),
    label,
    ...(length ? lengthText(length, job.unit) : { text: "" }),
    read: (text) => mapEntry(read(text, job.unit), (limit) => withRules(job, { [rule]: limit })),
  };
}

export function offcutField(job: Job, least: Size, side: keyof Size): Field {
  return {
    key: draftKey("rules", "offcuts", side),
    label: msg`Least offcut ${side}`,
    ...lengthText(least[side], job.unit),
    read: (text) =>
      mapEntry(readAllowance(text, job.unit), (length) => withRules(job, { offcuts: { ...least, [side]: length } })),
  };
}
