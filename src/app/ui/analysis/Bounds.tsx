import type { ReactElement } from "react";
import type { Analysis } from "../../../core/analysis.ts";
import { plural, say, t } from "../../../core/message.ts";
import { Listing } from "./Listing.tsx";
import { boundsSentence, boundText, countText, totalAreaText } from "./words.ts";

const MOST_NOTES = 8;

export function Bounds({ analysis: { bounds, materials, unit } }: { readonly analysis: Analysis }): ReactElement {
  if (materials.length === 0) return <p className="soft">{t`The job has no parts yet.`}</p>;
  const notes = materials.flatMap(({ material, note }) => (note ? { material, note: say(note) } : []));
  const sentence = boundsSentence(bounds);
  const nameOf = (material: string): string => material || (materials.length > 1 ? t`No material` : t`All parts`);
  return (
    <>
      {sentence && <p className="analysis-verdict">{sentence}</p>}
      {notes.slice(0, MOST_NOTES).map(({ material, note }) => (
        <p key={material}>{materials.length > 1 ? `${nameOf(material)}: ${note}` : note}</p>
      ))}
      {notes.length > MOST_NOTES && (
        <p>{t`A bound is missing for ${plural(notes.length - MOST_NOTES, "# more material", "# more materials")}.`}</p>
      )}
      {materials.some(({ lower }) => lower !== null) && (
        <>
          <Listing
            label={t`Bounds by material`}
            entries={materials}
            columns={[
              [t`Material`, ({ material }) => nameOf(material)],
              [t`Lower bound`, ({ lower }) => boundText(lower)],
              [t`Upper bound`, ({ upper }) => boundText(upper)],
              [t`By area`, ({ byArea }) => boundText(byArea)],
              [t`One row (estimate)`, ({ rowEstimate }) => boundText(rowEstimate)],
              [t`Pieces`, ({ pieces }) => countText(pieces)],
              [t`Part area`, ({ area }) => totalAreaText(area, unit)],
            ]}
          />
          <p className="analysis-note">{t`The lower bound is proven, and the upper bound is a checked plan. “By area” divides the parts’ area by the largest sheet’s. “One row” lays the parts along the foot of each sheet: it ignores defects and most rules, so it is no bound.`}</p>
        </>
      )}
    </>
  );
}
