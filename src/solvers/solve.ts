import { InputError } from "../core/input-error.ts";
import { firstJobProblem, whyUnsolvable } from "../core/job-problems.ts";
import type { Job } from "../core/job.ts";
import { msg } from "../core/message.ts";
import { whyPinsImpossible } from "../core/pins/problems.ts";
import { ihtsP } from "./papers/ihts/method.ts";
import type { Method } from "./method.ts";
import { completeMip, iterativeMip } from "./papers/mip/methods.ts";
import { ihdp, qhdp } from "./papers/dp/methods.ts";
import { singleSheetRefusal } from "./single-sheet/refusal.ts";

const exact: Method = {
  name: "exact",
  title: msg`Exact`,
  description: msg`Proves the best pattern for one sheet with unlimited copies, or gives a bound when time runs out.`,
  refusal: singleSheetRefusal,
  load: async () => (await import("./engines/exact/search.ts")).searchExactly,
};

const auto: Method = {
  name: "auto",
  title: msg`Automatic`,
  description: msg`Picks the strongest method for the job.`,
  refusal: () => null,
  load: async () => (await import("./auto/search.ts")).searchAutomatically,
};

export const METHODS: readonly Method[] = [auto, exact, qhdp, ihdp, ihtsP, completeMip, iterativeMip];

/** Why this method cannot solve this job, in words fit to show; null if it can. */
export function refusalOf(job: Job, name: string): string | null {
  const method = METHODS.find((entry) => entry.name === name);
  if (!method) return msg`There is no method "${name}". Choose from ${METHODS.map((entry) => entry.name).join(", ")}.`;
  const problem = firstJobProblem(job)?.message ?? whyUnsolvable(job) ?? whyPinsImpossible(job);
  if (problem) return problem;
  const refusal = (method !== auto && onlyAutoKeeps(job)) || method.refusal(job);
  return refusal === null ? null : msg`The method "${name}" cannot take this job: ${refusal}.`;
}

function onlyAutoKeeps({ pins, grainGroups }: Job): string | null {
  return pins ? msg`it has pins, which only "auto" keeps` : grainGroups ? msg`it has grain groups` : null;
}

/** Throws an InputError unless the method exists and takes the job. */
export function methodFor(job: Job, name: string): Method {
  const refusal = refusalOf(job, name);
  const method = METHODS.find((entry) => entry.name === name);
  if (refusal !== null || !method) throw new InputError(refusal ?? name);
  return method;
}
