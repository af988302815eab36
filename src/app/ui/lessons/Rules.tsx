import type { ReactElement } from "react";
import { partLabel, type Job } from "../../../core/job.ts";
import { lengthValue } from "../../../core/length-text.ts";
import { plural, t } from "../../../core/message.ts";
import { numberText } from "../../../report/amounts.ts";
import { sizeText } from "../../../report/captions.ts";
import { partFills } from "../../../report/palette.ts";
import { usePlanner } from "../store-context.ts";

const MOST_PARTS = 200;

function rulesText({ rules, unit, sheets, parts }: Job): string {
  const hasDefects = sheets.some(({ defects }) => defects.length > 0);
  const stages =
    rules.stages === null ? t`Any number of stages.` : t`At most ${plural(rules.stages, "# stage", "# stages")}`;
  return [
    stages + (rules.stages === null ? "" : rules.extraCut === "none" ? "." : t`, and one extra cut.`),
    rules.firstCut !== "any" && t`The first cut is ${rules.firstCut}.`,
    rules.kerf > 0 && t`The blade takes ${lengthValue(rules.kerf, unit)} ${unit}.`,
    hasDefects && (rules.cutThroughDefects ? t`Cuts may cross defects.` : t`No cut may cross a defect.`),
    parts.some(({ stack }) => stack !== null) && t`Stacks come off in order.`,
  ]
    .filter(Boolean)
    .join(" ");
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
      <p className="soft">{rulesText(job)}</p>
    </>
  );
}
