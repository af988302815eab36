import type { ReactElement } from "react";
import { partLabel, type Job } from "../../../core/job.ts";
import { lengthWithUnit } from "../../../core/length-text.ts";
import { listed, msg, say, t, type Message } from "../../../core/message.ts";
import { wordingOf } from "../../../core/rule-wording.ts";
import { RULE_LIST } from "../../../core/rules/table.ts";
import { numberText } from "../../../report/amounts.ts";
import { sizeText } from "../../../report/captions.ts";
import { partFills } from "../../../report/palette.ts";
import { usePlanner } from "../store-context.ts";

const MOST_PARTS = 200;

/** How the sheet may be cut comes first. */
const LEADING = RULE_LIST.filter(({ field }) => field === "stages" || field === "firstCut");

function rulesText(job: Job): Message {
  const words = wordingOf(job, (length) => lengthWithUnit(length, job.unit));
  const rules = [...new Set([...LEADING, ...RULE_LIST])];
  const sentences = rules.flatMap((rule) => rule.sentence?.(job.rules[rule.field], words) || []);
  if (job.parts.some(({ stack }) => stack !== null)) sentences.push(msg`Stacks come off in order.`);
  return listed(sentences, " ");
}

/** The parts and the main rules of an exercise. An edit that breaks any other rule is refused by its name. */
export function Rules({ job }: { readonly job: Job }): ReactElement {
  const theme = usePlanner((state) => state.theme);
  const colourOf = partFills(job, theme, "part");
  const hasValues = job.goal === "most-value" && job.parts.some(({ value }) => value !== null);
  return (
    <>
      <table className="coach-parts">
        <thead>
          <tr>
            <th>{t`Part`}</th>
            <th>{t`Size`}</th>
            <th>{job.goal === "most-value" ? t`At most` : t`Needed`}</th>
            {hasValues && <th>{t`Value`}</th>}
          </tr>
        </thead>
        <tbody>
          {job.parts.slice(0, MOST_PARTS).map((part) => (
            <tr key={part.id}>
              <td>
                <i style={{ background: colourOf(part.id) }} /> {partLabel(part)}
                {part.rotate && <span className="soft"> {t`may turn`}</span>}
              </td>
              <td>{sizeText(part, job.unit)}</td>
              <td>{part.quantity === null ? "∞" : numberText(part.quantity)}</td>
              {hasValues && <td>{part.value === null ? t`its area` : numberText(part.value)}</td>}
            </tr>
          ))}
        </tbody>
      </table>
      {job.parts.length > MOST_PARTS && (
        <p className="soft">{t`The tray holds all ${numberText(job.parts.length)}.`}</p>
      )}
      <p className="soft">{say(rulesText(job))}</p>
    </>
  );
}
