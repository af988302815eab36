import type { Job } from "../../../core/job.ts";
import type { Length } from "../../../core/length.ts";
import type { Message } from "../../../core/message.ts";
import { RULES, type RuleField } from "../../../core/rules/table.ts";
import { draftKey } from "./draft-keys.ts";
import { mapEntry, readAllowance, readLimit } from "./entry.ts";
import { lengthText, type Field } from "./fields.ts";
import { withRules } from "./job-edits.ts";

/** For a rule whose value is one length. A limit that is not set is empty. */
export function ruleField(job: Job, rule: RuleField, length: Length | null): Field {
  const { title, kind } = RULES[rule];
  const read = kind.name === "most" ? readLimit : readAllowance;
  return {
    key: draftKey("rules", rule),
    label: title,
    ...(length || kind.name === "length" ? lengthText(length ?? 0, job.unit) : { text: "" }),
    read: (text) => mapEntry(read(text, job.unit), (value) => withRules(job, { [rule]: value })),
  };
}

/** For one of the lengths of a rule that has several. */
export function ruleSideField<Side extends string>(
  job: Job,
  rule: RuleField,
  sides: Readonly<Record<Side, Length>>,
  side: Side,
  label: Message,
): Field {
  return {
    key: draftKey("rules", rule, side),
    label,
    ...lengthText(sides[side], job.unit),
    read: (text) =>
      mapEntry(readAllowance(text, job.unit), (length) => withRules(job, { [rule]: { ...sides, [side]: length } })),
  };
}
