import { indexOf } from "../job-index.ts";
import { partLabel, type Job } from "../job.ts";
import { measure, type Measures } from "../measures.ts";
import { msg } from "../message.ts";
import type { Plan } from "../plan.ts";
import type { Fault } from "./fault.ts";

/** Loose enough for figures that another program summed in its own order. */
const TOLERANCE = 1e-9;

/** Checks what a plan says of itself against its trees. `made` counts each part, following the job's list. */
export function checkClaims(job: Job, plan: Plan, made: ArrayLike<number>): Fault[] {
  const measures = measure(job, plan.layouts);
  return [
    ...unplacedFaults(job, plan, made),
    ...statusFaults(job, plan),
    ...summaryFaults(plan, measures),
    ...boundFaults(job, plan, measures),
  ];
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
    if (made[index] + listed[index] === part.quantity) continue;
    const found = msg`${made[index]} placed and ${listed[index]} listed as unplaced`;
    yield {
      rule: "unplaced",
      message: msg`The job needs ${part.quantity} of part "${partLabel(part)}"; the plan has ${found}`,
    };
  }
}

function* statusFaults(job: Job, { status, unplaced }: Plan): Generator<Fault> {
  const isPartial = job.goal === "least-stock" && unplaced.length > 0;
  if (isPartial && status !== "partial") {
    yield { rule: "status", message: msg`The status is "${status}", but with parts unplaced it must be "partial"` };
  } else if (!isPartial && status === "partial") {
    yield {
      rule: "status",
      message: msg`The status is "partial", but no part that the job needs is listed as unplaced`,
    };
  }
}

function* summaryFaults({ summary }: Plan, measures: Measures): Generator<Fault> {
  for (const name of ["value", "cost", "sheets", "waste"] as const) {
    if (agree(summary[name], measures[name], name === "waste" ? measures.sheetArea : measures[name])) continue;
    const message = msg`The summary gives ${name} as ${summary[name]}, but the layouts give ${tidy(measures[name])}`;
    yield { rule: "summary", message };
  }
}

function* boundFaults(job: Job, { status, summary: { bound } }: Plan, measures: Measures): Generator<Fault> {
  const name = job.goal === "most-value" ? "value" : "cost";
  const reached = measures[name];
  const isMet = bound !== null && agree(bound, reached, reached);
  if (status === "partial") {
    if (bound !== null) yield { rule: "bound", message: msg`A partial plan can have no bound` };
  } else if (bound !== null && !isMet && !(name === "value" ? bound > reached : bound < reached)) {
    yield {
      rule: "bound",
      message: msg`The bound of ${bound} is beaten by the plan's own ${name} of ${tidy(reached)}`,
    };
  } else if (status === "optimal" && !isMet) {
    const gap =
      bound === null ? msg`it has no bound` : msg`its ${name} of ${tidy(reached)} is not its bound of ${bound}`;
    yield { rule: "bound", message: msg`The plan is called optimal, but ${gap}` };
  }
}

function agree(a: number, b: number, scale: number): boolean {
  return Math.abs(a - b) <= TOLERANCE * Math.max(1, scale);
}

function tidy(figure: number): number {
  return Number(figure.toPrecision(13));
}
