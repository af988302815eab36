import { partsIn } from "../../../core/cut-tree/tree.ts";
import { areaOf } from "../../../core/geometry.ts";
import type { Job } from "../../../core/job.ts";
import { toUnits } from "../../../core/length.ts";
import { yieldOf } from "../../../core/measures.ts";
import { t } from "../../../core/message.ts";
import { onceFor } from "../../../core/once-for.ts";
import type { PlanNode } from "../../../core/plan.ts";
import { EXAMPLES } from "../../examples/examples.ts";
import type { Card, PlanFigures, Sketch } from "../../storage/card.ts";
import type { Stored } from "../../storage/database.ts";
import { withCutsFollowing, type JobDocument, type Solved } from "../../storage/document.ts";
import { randomId } from "../../storage/random-id.ts";
import { toRecord } from "../../storage/record.ts";
import { rebased } from "../carried-plan.ts";
import { newJob } from "../editing/job-edits.ts";
import { sameJob } from "../same-problem.ts";
import { measuresOf } from "../selectors.ts";
import { continuationOf, isAllCut } from "../saw/cut-facts.ts";

const SKETCH_PARTS = 120;

export function nameOf({ name }: Pick<Job, "name">): string {
  return name.trim() || t`Untitled job`;
}

export function renamed(document: JobDocument, name: string): JobDocument {
  const job = { ...document.job, name };
  return withCutsFollowing({ ...document, job, solved: rebased(document.solved, job) });
}

/** Offcuts join a job from the stock list unasked, so they are no change of the user's. */
export function sameButForStock(a: Job, b: Job): boolean {
  const bare = (job: Job): Job => ({ ...job, sheets: job.sheets.filter(({ stock }) => stock === null) });
  return a === b || sameJob(bare(a), bare(b));
}

/** Whether it came from the Examples menu or New job. An equal job from a file or a link is the user's own. */
export function isStartingPoint(job: Job): boolean {
  const start = job.parts.length === 0 ? newJob(job.unit) : EXAMPLES.find((each) => each.job.parts === job.parts)?.job;
  return start !== undefined && sameButForStock(start, job);
}

/** The document under a new revision. */
export function toStored(document: JobDocument, isUntouched = false): Stored {
  const record = toRecord(document);
  return { key: [document.jobId, randomId()], record, card: cardOf(document, record.savedAt, isUntouched) };
}

export function cardOf(document: JobDocument, savedAt: number, isUntouched = false): Card {
  const { job, solved, sawing } = document;
  const ending = continuationOf(document) ? "continued" : isAllCut(document) ? "all-cut" : undefined;
  const plan = solved && figuresOf(solved, solved.job !== job);
  return { name: job.name, savedAt, isUntouched, partTypes: job.parts.length, plan, isAtSaw: Boolean(sawing), ending };
}

function figuresOf(solved: Solved, isStale: boolean): PlanFigures {
  const measures = measuresOf(solved.job, solved.plan.layouts);
  const soundness = solved.faults.length > 0 ? "broken" : solved.plan.status === "partial" ? "partial" : "valid";
  const { sheets, parts } = measures;
  return { state: isStale ? "stale" : soundness, sheets, parts, yield: yieldOf(measures), sketch: sketchOf(solved) };
}

const largestParts = onceFor((root: PlanNode) => {
  const largest = partsIn(root).toSorted((a, b) => areaOf(b) - areaOf(a));
  return largest.slice(0, SKETCH_PARTS).map(({ x, y, width, height }) => [x, y, width, height].map(toUnits));
});

function sketchOf({ job, plan }: Solved): Sketch | null {
  const layout = plan.layouts.at(0);
  const sheet = job.sheets.find(({ id }) => id === layout?.sheet);
  if (!layout || !sheet) return null;
  return { width: toUnits(sheet.width), height: toUnits(sheet.height), parts: largestParts(layout.root) };
}
