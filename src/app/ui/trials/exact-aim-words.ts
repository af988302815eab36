import type { Job } from "../../../core/job.ts";
import { numberText } from "../../../report/amounts.ts";
import { aimWords } from "../chart/over-time.ts";

/** From here on an area's decimals are noise. */
const WHOLE_FROM = 10_000;

interface ExactWords {
  readonly name: string;
  readonly noun: string;
  /** A bound is rounded outwards, so that what is shown is still one. */
  readonly text: (figure: number, round?: (value: number) => number) => string;
}

/** Methods may differ by a few square millimetres, so areas stay in the job's own unit, which the name states. */
export function exactAimWords(job: Job): ExactWords {
  const { name, noun, isArea, text } = aimWords(job);
  return {
    name: isArea ? `${name} (${job.unit}²)` : name,
    noun: isArea ? `${noun} (${job.unit}²)` : noun,
    text(figure, round = Math.round) {
      const steps = isArea && figure >= WHOLE_FROM ? 1 : 100;
      return (isArea ? numberText : text)(round(Number((figure * steps).toFixed(4))) / steps);
    },
  };
}
