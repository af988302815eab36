import type { ReactElement, CSSProperties } from "react";
import type { Job } from "../../../core/job.ts";
import { t } from "../../../core/message.ts";
import { secondsText } from "../../../report/amounts.ts";
import { boundOnAim } from "../../store/solving/progress.ts";
import type { Found, MethodResult } from "../../store/trials/results.ts";
import { Axes } from "../chart/Axes.tsx";
import { stepLine } from "../chart/over-time.ts";
import { linearScale, logScale } from "../chart/scales.ts";
import { exactAimWords, titleOf } from "./result-list.ts";
import { METHOD_LIST } from "../../../workers/methods.ts";

const COLOURS = 7;
/** Methods often tie, and a line must show through those that lie on it. */
const DASHES = ["none", "9 5", "2 5", "12 4 2 4", "9 5", "2 5", "12 4 2 4"];

/** A method has the same line in every comparison. */
function lineOf(method: string): CSSProperties {
  const index = METHOD_LIST.findIndex(({ name }) => name === method);
  return { stroke: `var(--series-${index % COLOURS})`, strokeDasharray: DASHES[index % DASHES.length] };
}

export function LineKey({ method }: { readonly method: string }): ReactElement {
  return (
    <svg className="trials-key" aria-hidden>
      <line x2="100%" y1="50%" y2="50%" style={lineOf(method)} />
    </svg>
  );
}

const EARLIEST_SECONDS = 0.01;
/** A poor first plan would flatten the rest, so the axis reaches only this many times the spread of the results. */
const MOST_SPREADS = 4;
/** As shares of the figures: the spread that is assumed at least, and the room round a level line. */
const LEAST_SPREAD = 0.05;
const MARGIN = 0.002;

interface Props {
  readonly job: Job;
  readonly results: readonly MethodResult[];
}

const figureOf = ({ points }: Found): number => points[points.length - 1].figure;

/** The tightest that any run has proven. */
function boundOf(job: Job, runs: readonly Found[]): number | null {
  const bounds = runs.flatMap(({ found }) => boundOnAim(job, found.plan, found.measures.partArea) ?? []);
  return bounds.length === 0 ? null : (job.goal === "most-value" ? Math.min : Math.max)(...bounds);
}

function rangeOf(runs: readonly Found[], bound: number | null): [low: number, high: number] {
  const ends = [...runs.map(figureOf), ...(bound === null ? [] : [bound])];
  const [least, most] = [Math.min(...ends), Math.max(...ends)];
  const reach = MOST_SPREADS * Math.max(most - least, LEAST_SPREAD * most);
  const all = [...ends, ...runs.flatMap(({ points }) => points.map(({ figure }) => figure))];
  const [low, high] = [Math.max(Math.min(...all), most - reach), Math.min(Math.max(...all), least + reach)];
  const margin = Math.max(0.03 * (high - low), MARGIN * high, 0.05);
  return [Math.max(0, low - margin), high + margin];
}

/** Each method's best run. Time is on a log scale, as one method may take a thousand times as long as another. */
export function ResultChart({ job, results }: Props): ReactElement | null {
  const runs = results.flatMap(({ best, isRival }) => (best && isRival && best.points.length > 0 ? [best] : []));
  if (runs.length === 0) return null;
  const { name, text } = exactAimWords(job);
  const bound = boundOf(job, runs);
  const earliest = Math.max(EARLIEST_SECONDS, Math.min(...runs.map(({ points }) => points[0].seconds)));
  const latest = Math.max(10 * EARLIEST_SECONDS, ...runs.map(({ seconds }) => seconds));
  const x = { ...logScale(earliest, 1.1 * latest), title: t`Time on one thread, on a log scale`, text: secondsText };
  const y = { ...linearScale(...rangeOf(runs, bound)), title: name, text: (tick: number) => text(tick) };
  const down = (figure: number): number => 100 - y.at(figure);
  const ends = runs.map((run) => t`${titleOf(run.method)} ${text(figureOf(run))} after ${secondsText(run.seconds)}`);

  return (
    <figure className="trials-chart">
      <Axes summary={t`${name} over time: ${ends.join("; ")}`} {...{ x, y }}>
        <svg viewBox="0 0 100 100" preserveAspectRatio="none">
          {bound !== null && <path className="trials-bound" d={`M0 ${down(bound)}H100`} />}
          {runs.map(({ method, points, seconds }) => (
            <path
              key={method}
              className="trials-line"
              style={lineOf(method)}
              d={stepLine(points, seconds, x.at, down)}
            />
          ))}
        </svg>
        {runs.map((run, index) => (
          <circle
            key={run.method}
            cx={`${x.at(run.seconds)}%`}
            cy={`${down(figureOf(run))}%`}
            r="0.4em"
            style={{ fill: lineOf(run.method).stroke }}
          >
            <title>{ends[index]}</title>
          </circle>
        ))}
      </Axes>
      <figcaption className="trials-note">
        {t`Each line is a method’s best run, and its dot is where the run ended.`}
        {bound !== null &&
          t` The thin dashed line is the proven bound, ${text(bound, job.goal === "most-value" ? Math.ceil : Math.floor)}.`}
      </figcaption>
    </figure>
  );
}
