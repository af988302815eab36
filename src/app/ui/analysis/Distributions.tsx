import type { ReactElement } from "react";
import type { JobFigures } from "../../../core/analysis.ts";
import { areaText, numberText } from "../../../report/amounts.ts";
import { BubbleChart } from "./BubbleChart.tsx";
import { Listing } from "./Listing.tsx";
import { countText, sizeText, totalAreaText } from "./words.ts";

interface Props {
  readonly figures: JobFigures;
}

export function PartSizes({ figures: { partSizes, unit } }: Props): ReactElement | null {
  if (partSizes.length === 0) return null;
  return (
    <section>
      <h3>Part sizes, as cut</h3>
      <div className="analysis-pair">
        <BubbleChart sizes={partSizes} unit={unit} />
        <Listing
          label="Part sizes"
          entries={partSizes}
          columns={[
            ["Size", (size) => sizeText(size, unit)],
            ["Pieces", ({ pieces }) => countText(pieces)],
            ["Area", ({ area }) => totalAreaText(area, unit)],
          ]}
        />
      </div>
    </section>
  );
}

export function Stacks({ figures: { stacks, unit } }: Props): ReactElement | null {
  if (stacks.length === 0) return null;
  return (
    <section>
      <h3>Stacks</h3>
      <Listing
        label="Stacks"
        entries={stacks}
        columns={[
          ["Stack", ({ stack }) => stack],
          ["Part types", ({ types }) => numberText(types)],
          ["Pieces", ({ pieces }) => countText(pieces)],
          ["Area", ({ area }) => totalAreaText(area, unit)],
          ["Longest run of one size", ({ longestRun }) => countText(longestRun)],
        ]}
      />
    </section>
  );
}

export function Sheets({ figures: { sheets, defectSizes, unit } }: Props): ReactElement | null {
  if (sheets.length === 0) return null;
  return (
    <section>
      <h3>Sheets and their defects</h3>
      <div className={defectSizes.length > 0 ? "analysis-pair" : undefined}>
        <Listing
          label="Defects per sheet"
          entries={sheets}
          columns={[
            ["Sheet", ({ id, material }) => (material ? `${id}, ${material}` : id)],
            ["Size", (sheet) => sizeText(sheet, unit)],
            ["Quantity", ({ quantity }) => countText(quantity)],
            ["Defects", ({ defects }) => numberText(defects)],
            ["Defect area", ({ defects, defectArea }) => (defects > 0 ? areaText(defectArea, unit) : "–")],
          ]}
        />
        {defectSizes.length > 0 && (
          <Listing
            label="Defect sizes"
            entries={defectSizes}
            columns={[
              ["Defect size", (size) => sizeText(size, unit)],
              ["Count", ({ count }) => numberText(count)],
            ]}
          />
        )}
      </div>
    </section>
  );
}
