import type { ReactElement } from "react";
import { t } from "../../../core/message.ts";
import { secondsText } from "../../../report/amounts.ts";
import type { Solved } from "../../storage/document.ts";
import { aimOf, boundOnAim, type Progress } from "../../store/solving/progress.ts";
import type { Run } from "../../store/solving/solve-slice.ts";
import { usePlanner } from "../store-context.ts";
import { aimWords, stepLine } from "../chart/over-time.ts";
import { useElapsedSeconds } from "./use-elapsed-seconds.ts";
import "./ProgressChart.css";

/** A solve that is over in a blink needs no chart. */
const LEAST_SECONDS = 1;

interface Props {
  readonly solved: Solved;
  readonly partArea: number;
}

interface ChartProps extends Props {
  readonly progress: Progress;
  /** How far the line runs, and where the axis ends. */
  readonly now: number;
  readonly span: number;
}

function Chart({ solved: { job, plan }, partArea, progress: { points }, now, span }: ChartProps): ReactElement | null {
  if (now < LEAST_SECONDS) return null;
  const { isArea, text } = aimWords(job);
  const gain = isArea ? t`Part area over time` : t`Value over time`;
  const title = { waste: t`Waste over time`, cost: t`Cost over time`, value: gain }[aimOf(job)];
  const bound = boundOnAim(job, plan, partArea);
  const [first, last] = [points[0], points[points.length - 1]];

  const figures = [...points.map(({ figure }) => figure), bound ?? last.figure];
  const [low, high] = [Math.min(...figures), Math.max(...figures)];
  const x = (seconds: number): number => (span > 0 ? Math.min(100, (100 * seconds) / span) : 0);
  const y = (figure: number): number => (high > low ? 8 + (76 * (high - figure)) / (high - low) : 46);
  const line = stepLine(points, now, x, y);
  const summary = t`${title}: from ${text(first.figure)} to ${text(last.figure)}`;

  return (
    <div
      className="progress-chart"
      role="img"
      aria-label={bound === null ? summary : t`${summary}, bound ${text(bound)}`}
    >
      <p>
        <span>{title}</span>
        <span>
          {first !== last && `${text(first.figure)} → `}
          <b>{text(last.figure)}</b>
        </span>
      </p>
      <svg viewBox="0 0 100 100" preserveAspectRatio="none">
        <path className="progress-area" d={`${line}V100H${x(first.seconds)}Z`} />
        {bound !== null && <path className="progress-bound" d={`M0 ${y(bound)}H100`} />}
        <path className="progress-line" d={line} />
        <path className="progress-best" d={`M${x(last.seconds)} ${y(last.figure)}h0`} />
      </svg>
      <p>
        <span>0</span>
        {bound !== null && <span className="progress-key">{t`Bound ${text(bound)}`}</span>}
        <span>{secondsText(Number(span.toPrecision(3)))}</span>
      </p>
    </div>
  );
}

function RunningChart({ run, ...props }: Props & { readonly progress: Progress; readonly run: Run }): ReactElement {
  const now = Math.max(props.progress.seconds, run.secondsBefore + useElapsedSeconds(run));
  return <Chart {...props} now={now} span={run.secondsBefore + run.seconds} />;
}

/** How the plan in view came to be. A solve that never bettered its first plan leaves no chart. */
export function ProgressChart(props: Props): ReactElement | null {
  const progress = usePlanner((state) => state.progress);
  const run = usePlanner((state) => state.run);
  if (progress?.layouts !== props.solved.plan.layouts || progress.points.length < (run ? 1 : 2)) return null;
  if (run) return <RunningChart {...props} progress={progress} run={run} />;
  return <Chart {...props} progress={progress} now={progress.seconds} span={progress.seconds} />;
}
