import type { ReactElement } from "react";
import type { Analysis } from "../../../core/analysis.ts";
import { counted } from "../../../core/limits.ts";
import { Listing } from "./Listing.tsx";
import { boundsSentence, boundText, countText, totalAreaText } from "./words.ts";

const MOST_NOTES = 8;

export function Bounds({ analysis: { bounds, materials, unit } }: { readonly analysis: Analysis }): ReactElement {
  if (materials.length === 0) return <p className="soft">The job has no parts yet.</p>;
  const notes = materials.filter(({ note }) => note !== null);
  const sentence = boundsSentence(bounds);
  const nameOf = (material: string): string => material || (materials.length > 1 ? "No material" : "All parts");
  return (
    <>
      {sentence && <p className="analysis-verdict">{sentence}</p>}
      {notes.slice(0, MOST_NOTES).map(({ material, note }) => (
        <p key={material}>{materials.length > 1 ? `${nameOf(material)}: ${note}` : note}</p>
      ))}
      {notes.length > MOST_NOTES && (
        <p>A bound is missing for {counted(notes.length - MOST_NOTES, "more material")}.</p>
      )}
      {materials.some(({ lower }) => lower !== null) && (
        <>
          <Listing
            label="Bounds by material"
            entries={materials}
            columns={[
              ["Material", ({ material }) => nameOf(material)],
              ["Lower bound", ({ lower }) => boundText(lower)],
              ["Upper bound", ({ upper }) => boundText(upper)],
              ["By area", ({ byArea }) => boundText(byArea)],
              ["One row (estimate)", ({ rowEstimate }) => boundText(rowEstimate)],
              ["Pieces", ({ pieces }) => countText(pieces)],
              ["Part area", ({ area }) => totalAreaText(area, unit)],
            ]}
          />
          <p className="analysis-note">
            The lower bound is proven, and the upper bound is a checked plan. “By area” divides the parts’ area by the
            largest sheet’s. “One row” lays the parts along the foot of each sheet: it ignores defects and most rules,
            so it is no bound.
          </p>
        </>
      )}
    </>
  );
}
