import type { ReactElement } from "react";
import { byId, partLabel, type Job } from "../../../core/job.ts";
import { lengthWithUnit } from "../../../core/length-text.ts";
import { listed, msg, say, t, verbatim, type Message } from "../../../core/message.ts";
import { wordingOf } from "../../../core/rule-wording.ts";
import { RULE_LIST } from "../../../core/rules/table.ts";
import { stacksOf } from "../../../report/stacks.ts";
import { useIsTurned } from "../../canvas/turn.ts";

/** How the sheet may be cut comes first. */
const LEADING = RULE_LIST.filter(({ field }) => field === "stages" || field === "firstCut");
const TURNED = { any: "any", vertical: "horizontal", horizontal: "vertical" } as const;
const MOST_GROUPS = 20;

/** Directions are those on the screen. */
function sentencesOf(job: Job, isTurned: boolean): Message[] {
  const words = wordingOf(job, (length) => lengthWithUnit(length, job.unit));
  const values = isTurned ? { ...job.rules, firstCut: TURNED[job.rules.firstCut] } : job.rules;
  const rules = [...new Set([...LEADING, ...RULE_LIST])];
  const sentences = rules.flatMap((rule) => rule.sentence?.(values[rule.field], words) || []);
  if (stacksOf(job).names.length > 0) sentences.push(msg`The parts of a stack come off in the order of their numbers.`);
  const parts = byId(job.parts);
  for (const group of job.grainGroups?.slice(0, MOST_GROUPS) ?? []) {
    const names = group.parts.map((id) => verbatim(partLabel(parts.get(id)!)));
    sentences.push(msg`Cut side by side, so that the grain runs on: ${listed(names, ", ")}.`);
  }
  return sentences;
}

export function Rules({ job }: { readonly job: Job }): ReactElement {
  return (
    <ul className="coach-rules" aria-label={t`Rules`}>
      {sentencesOf(job, useIsTurned()).map((sentence, index) => (
        <li key={index}>{say(sentence)}</li>
      ))}
    </ul>
  );
}
