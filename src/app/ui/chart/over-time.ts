import type { Job } from "../../../core/job.ts";
import { t } from "../../../core/message.ts";
import { areaText, moneyText, numberText } from "../../../report/amounts.ts";
import { aimOf, type ProgressPoint } from "../../store/solving/progress.ts";

export interface AimWords {
  readonly name: string;
  /** The name within a sentence. */
  readonly noun: string;
  readonly isArea: boolean;
  readonly text: (figure: number) => string;
}

/** How to name and write the figure that a solve of this job improves. */
export function aimWords(job: Job): AimWords {
  const aim = aimOf(job);
  const isArea = aim === "waste" || (aim === "value" && job.parts.every((part) => part.value === null));
  return {
    name: { waste: t`Waste`, cost: t`Cost`, value: isArea ? t`Part area` : t`Value` }[aim],
    noun: { waste: t`waste`, cost: t`cost`, value: isArea ? t`part area` : t`value` }[aim],
    isArea,
    text: isArea ? (figure) => areaText(figure, job.unit) : aim === "cost" ? moneyText : numberText,
  };
}

/** An SVG path that holds each figure until the next, and the last until `now`. */
export function stepLine(
  points: readonly ProgressPoint[],
  now: number,
  x: (seconds: number) => number,
  y: (figure: number) => number,
): string {
  const steps = points.map(({ seconds, figure }) => `H${x(seconds)}V${y(figure)}`).join("");
  return `M${x(points[0].seconds)} ${y(points[0].figure)}${steps}H${x(now)}`;
}
