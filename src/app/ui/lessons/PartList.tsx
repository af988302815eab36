import type { ReactElement } from "react";
import { cutSize, isCutOtherwise, partLabel, type Job, type Part } from "../../../core/job.ts";
import { t } from "../../../core/message.ts";
import { numberText } from "../../../report/amounts.ts";
import { sizeText } from "../../../report/captions.ts";
import { groupBy } from "../../../report/collections.ts";
import { partFills } from "../../../report/palette.ts";
import { stacksOf } from "../../../report/stacks.ts";
import { shownColouring } from "../../store/selectors.ts";
import { usePlanner } from "../store-context.ts";

const MOST_PARTS = 200;

const hasThickBand = (part: Part): boolean => Object.values(part.edges).some((band) => band.thickness > 0);

/** The parts of an exercise at the sizes that the tray shows, stack by stack in the order of coming off. */
export function PartList({ job }: { readonly job: Job }): ReactElement {
  const theme = usePlanner((state) => state.theme);
  const colourOf = partFills(job, theme, usePlanner(shownColouring));
  const { places } = stacksOf(job);
  const hasValues = job.goal === "most-value" && job.parts.some(({ value }) => value !== null);
  const hasBands = job.parts.some(hasThickBand);
  const hasAllowances = job.parts.some(({ allowance }) => allowance);
  const hasMaterials = new Set(job.parts.map(({ material }) => material)).size > 1;
  const placeOf = ({ id }: Part): number => places.get(id)?.place ?? 0;
  const stacks = groupBy(job.parts.slice(0, MOST_PARTS), ({ stack }) => stack);

  const row = (part: Part): ReactElement => (
    <tr key={part.id}>
      <td>
        <i style={{ background: colourOf(part.id) }} /> {part.stack !== null && <b>{placeOf(part)} </b>}
        {partLabel(part)}
        {part.rotate && <span className="soft"> {t`may turn`}</span>}
        {hasMaterials && <small>{part.material}</small>}
      </td>
      <td>
        {sizeText(cutSize(part), job.unit)}
        {isCutOtherwise(part) && <small>{t`finished ${sizeText(part, job.unit)}`}</small>}
      </td>
      <td>{part.quantity === null ? "∞" : numberText(part.quantity)}</td>
      {hasValues && <td>{part.value === null ? t`its area` : numberText(part.value)}</td>}
    </tr>
  );
  return (
    <>
      {hasBands && (
        <p className="soft">{t`Edge banding is glued on after the saw, so a banded part is cut smaller than its finished size by the thickness of its bands. You lay out the cut size.`}</p>
      )}
      {hasAllowances && (
        <p className="soft">{t`An allowance is ground or trimmed off after the saw, so it is added to the size that you lay out.`}</p>
      )}
      <table className="coach-parts">
        <thead>
          <tr>
            <th>{t`Part`}</th>
            <th>{hasBands || hasAllowances ? t`Cut size` : t`Length × width`}</th>
            <th>{job.goal === "most-value" ? t`At most` : t`Needed`}</th>
            {hasValues && <th>{t`Value`}</th>}
          </tr>
        </thead>
        {[...stacks].map(([stack, parts], index) => (
          <tbody key={index}>
            {places.size > 0 && (
              <tr>
                <th scope="rowgroup" colSpan={hasValues ? 4 : 3}>
                  {stack === null ? t`In no stack` : t`Stack ${stack}`}
                </th>
              </tr>
            )}
            {parts.toSorted((a, b) => placeOf(a) - placeOf(b)).map(row)}
          </tbody>
        ))}
      </table>
      {job.parts.length > MOST_PARTS && (
        <p className="soft">{t`The tray holds all ${numberText(job.parts.length)}.`}</p>
      )}
    </>
  );
}
