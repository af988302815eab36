import type { ReactElement } from "react";
import type { JobFigures } from "../../../core/analysis.ts";
import { t } from "../../../core/message.ts";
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
      <h3>{t`Part sizes, as cut`}</h3>
      <div className="analysis-pair">
        <BubbleChart sizes={partSizes} unit={unit} />
        <Listing
          label={t`Part sizes`}
          entries={partSizes}
          columns={[
            [t`Size`, (size) => sizeText(size, unit)],
            [t`Pieces`, ({ pieces }) => countText(pieces)],
            [t`Area`, ({ area }) => totalAreaText(area, unit)],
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
      <h3>{t`Stacks`}</h3>
      <Listing
        label={t`Stacks`}
        entries={stacks}
        columns={[
          [t`Stack`, ({ stack }) => stack],
          [t`Part types`, ({ types }) => numberText(types)],
          [t`Pieces`, ({ pieces }) => countText(pieces)],
          [t`Area`, ({ area }) => totalAreaText(area, unit)],
          [t`Longest run of one size`, ({ longestRun }) => countText(longestRun)],
        ]}
      />
    </section>
  );
}

export function Sheets({ figures: { sheets, defectSizes, unit } }: Props): ReactElement | null {
  if (sheets.length === 0) return null;
  return (
    <section>
      <h3>{t`Sheets and their defects`}</h3>
      <div className={defectSizes.length > 0 ? "analysis-pair" : undefined}>
        <Listing
          label={t`Defects per sheet`}
          entries={sheets}
          columns={[
            [t`Sheet`, ({ id, material }) => (material ? `${id}, ${material}` : id)],
            [t`Size`, (sheet) => sizeText(sheet, unit)],
            [t`Quantity`, ({ quantity }) => countText(quantity)],
            [t`Defects`, ({ defects }) => numberText(defects)],
            [t`Defect area`, ({ defects, defectArea }) => (defects > 0 ? areaText(defectArea, unit) : "–")],
          ]}
        />
        {defectSizes.length > 0 && (
          <Listing
            label={t`Defect sizes`}
            entries={defectSizes}
            columns={[
              [t`Defect size`, (size) => sizeText(size, unit)],
              [t`Count`, ({ count }) => numberText(count)],
            ]}
          />
        )}
      </div>
    </section>
  );
}
