import { extraOf } from "../extras.ts";
import { indexOf } from "../job-index.ts";
import { partLabel, type Job } from "../job.ts";
import { measure, type Measures } from "../measures.ts";
import { msg, type Message } from "../message.ts";
import type { Plan } from "../plan.ts";
import type { Fault } from "./fault.ts";

/** Loose enough for figures that another program summed in its own order. */
const TOLERANCE = 1e-9;

/** Checks what a plan says of itself against its trees. `made` counts each part, following the job's list. */
export function checkClaims(job: Job, plan: Plan, made: ArrayLike<number>): Fault[] {
  const measures = measure(job, plan.layouts);
  const faults = [...unplacedFaults(job, plan, made), ...statusFaults(job, plan), ...summaryFaults(plan, measures)];
  const message = boundProblem(job, plan, measures);
  return message ? [...faults, { rule: "bound", message }] : faults;
}

function* unplacedFaults(job: Job, plan: Plan, made: ArrayLike<number>): Generator<Fault> {
  const listed = new Float64Array(job.parts.length);
  for (const { part, quantity } of plan.unplaced) {
    const known = indexOf(job).parts.get(part);
    if (!known) {
      yield { rule: "unplaced", message: msg`Part "${part}" is listed as unplaced, but is not in the job` };
    } else if (!Number.isInteger(quantity) || quantity < 1) {
      const message = msg`The unplaced quantity of part "${part}" must be a whole number from 1, not ${quantity}`;
      yield { rule: "unplaced", message };
    } else {
      listed[known.index] += quantity;
    }
  }
  if (job.goal !== "least-stock") return;
  for (const [index, part] of job.parts.entries()) {
    const extras = Math.min(extraOf(job, part), Math.max(0, made[index] - (part.quantity ?? Infinity)));
    if (made[index] - extras + listed[index] === part.quantity) continue;
    const message = msg`The job needs ${part.quantity ?? "∞"} of part "${partLabel(part)}"; the plan has ${made[index]} placed and ${listed[index]} listed as unplaced`;
    yield { rule: "unplaced", message };
  }
}

function* statusFaults(job: Job, { status, unplaced }: Plan): Generator<Fault> {
  const isPartial = job.goal === "least-stock" && unplaced.length > 0;
  if (isPartial === (status === "partial")) return;
  const message = isPartial
    ? msg`The status is "${status}", but with parts unplaced it must be "partial"`
    : msg`The status is "partial", but no part that the job needs is listed as unplaced`;
  yield { rule: "status", message };
}

function* summaryFaults({ summary }: Plan, measures: Measures): Generator<Fault> {
  for (const name of ["value", "cost", "sheets", "waste"] as const) {
    if (agree(summary[name], measures[name], name === "waste" ? measures.sheetArea : measures[name])) continue;
    const message = msg`The summary gives ${name} as ${summary[name]}, but the layouts give ${tidy(measures[name])}`;
    yield { rule: "summary", message };
  }
}

function boundProblem(job: Job, { status, summary: { bound } }: Plan, { value, cost }: Measures): Message | null {
  const isValue = job.goal === "most-value";
  const reached = isValue ? value : cost;
  if (bound === null) return status === "optimal" ? msg`The plan is called optimal, but it has no bound` : null;
  if (status === "partial") return msg`A partial plan can have no bound`;
  if (agree(bound, reached, reached)) return null;
  if (!(isValue ? bound > reached : bound < reached)) {
    return isValue
      ? msg`The bound of ${bound} is beaten by the plan's own value of ${tidy(value)}`
      : msg`The bound of ${bound} is beaten by the plan's own cost of ${tidy(cost)}`;
  }
  if (status !== "optimal") return null;
  return isValue
    ? msg`The plan is called optimal, but its value of ${tidy(value)} is not its bound of ${bound}`
    : msg`The plan is called optimal, but its cost of ${tidy(cost)} is not its bound of ${bound}`;
}

function agree(a: number, b: number, scale: number): boolean {
  return Math.abs(a - b) <= TOLERANCE * Math.max(1, scale);
}

function tidy(figure: number): number {
  return Number(figure.toPrecision(13));
}
