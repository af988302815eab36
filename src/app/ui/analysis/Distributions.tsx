import type { ReactElement } from "react";
import type { JobFigures, SizeFigures } from "../../../core/analysis.ts";
import { t, plural, say } from "../../../core/message.ts";
import { areaText, numberText } from "../../../report/amounts.ts";
import { Listing } from "./Listing.tsx";
import { countText, sizeText, totalAreaText } from "./words.ts";
import type { Unit } from "../../../core/length.ts";
import { Axes, type Axis } from "../chart/Axes.tsx";
import { linearScale } from "../chart/scales.ts";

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

/** Radii, in em. The largest shrinks as the chart fills, and a lone piece is never drawn large. */
const RADIUS = { least: 0.2, ofOnePiece: 0.6, most: 1.9, ofNoLimit: 0.6 };
const ROOMY_UP_TO = 30;
const TICK = new Intl.NumberFormat("en", { maximumSignificantDigits: 6 });

interface BubbleChartProps {
  /** At least one, the most numerous first, so that small bubbles lie on top. */
  readonly sizes: readonly SizeFigures[];
  readonly unit: Unit;
}

const piecesText = ({ pieces }: SizeFigures): string =>
  pieces === null ? t`no limit` : say(plural(pieces, "# piece", "# pieces"));

/** A bubble for each size, whose area stands for its pieces. */
function BubbleChart({ sizes, unit }: BubbleChartProps): ReactElement {
  const axis = (title: string, side: "width" | "height"): Axis => ({
    ...linearScale(0, 1.05 * Math.max(...sizes.map((size) => size[side]))),
    title: `${title} (${unit})`,
    text: TICK.format,
  });
  const [x, y] = [axis(t`Width`, "width"), axis(t`Height`, "height")];
  const mostPieces = Math.max(1, ...sizes.map(({ pieces }) => pieces ?? 0));
  const shrink = Math.min(1, (ROOMY_UP_TO / sizes.length) ** 0.3);
  const ofOnePiece = shrink * Math.min(RADIUS.ofOnePiece, RADIUS.most / Math.sqrt(mostPieces));
  const radiusOf = ({ pieces }: SizeFigures): number =>
    Math.max(RADIUS.least, pieces === null ? shrink * RADIUS.ofNoLimit : ofOnePiece * Math.sqrt(pieces));
  const summary = t`${plural(sizes.length, "# size", "# sizes")} of parts, by width and height`;
  return (
    <figure className="analysis-bubbles">
      <Axes {...{ summary, x, y }}>
        {sizes.map((size, index) => (
          <circle
            key={index}
            cx={`${x.at(size.width)}%`}
            cy={`${100 - y.at(size.height)}%`}
            r={`${radiusOf(size)}em`}
            data-unlimited={size.pieces === null || undefined}
          >
            <title>{`${sizeText(size, unit)}: ${piecesText(size)}`}</title>
          </circle>
        ))}
      </Axes>
      <figcaption className="analysis-note">
        {sizes.some(({ pieces }) => pieces !== null) && t`A bubble’s area stands for its number of pieces. `}
        {sizes[0].pieces === null && t`A ring is a size with no limit on its quantity.`}
      </figcaption>
    </figure>
  );
}
