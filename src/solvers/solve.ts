import { InputError } from "../core/input-error.ts";
import { firstJobProblem, whyUnsolvable } from "../core/job-problems.ts";
import type { Job } from "../core/job.ts";
import { listed, msg, type Message } from "../core/message.ts";
import { whyPinsImpossible } from "../core/pins/problems.ts";
import { ihtsP } from "./papers/ihts/method.ts";
import type { Method } from "./method.ts";
import { completeMip, iterativeMip } from "./papers/mip/methods.ts";
import { ihdp, qhdp } from "./papers/dp/methods.ts";
import { BEAM } from "./engines/beam/features.ts";
import { EXACT } from "./engines/exact/features.ts";
import { obstacleTo, type Obstacle } from "./model/features.ts";

const exact: Method = {
  name: "exact",
  title: msg`Exact`,
  description: msg`Proves the best pattern for one sheet with unlimited copies, or gives a bound when time runs out.`,
  features: EXACT,
  load: async () => (await import("./engines/exact/search.ts")).searchExactly,
};

const auto: Method = {
  name: "auto",
  title: msg`Automatic`,
  description: msg`Picks the strongest method for the job.`,
  // Steps around the engines see to these four.
  features: { ...BEAM, pins: "keeps", grainGroups: "keeps", extra: "keeps", material: "keeps" },
  load: async () => (await import("./auto/search.ts")).searchAutomatically,
};

export const METHODS: readonly Method[] = [auto, exact, qhdp, ihdp, ihtsP, completeMip, iterativeMip];

/** Why this method cannot solve this job; null if it can. */
export function refusalOf(job: Job, name: string): Message | null {
  return refusalIn(job, name, ({ cause }) => msg`The method "${name}" cannot take this job: ${cause}.`);
}

/** The same for a place that names the method already, and that spells a goal as the page does. */
export function briefRefusalOf(job: Job, name: string): Message | null {
  return refusalIn(job, name, ({ feature, cause }) => {
    if (feature !== "goal") return msg`Cannot take this job: ${cause}.`;
    return job.goal === "most-value"
      ? msg`Cannot take this job: its goal is most value, and the method takes only least stock.`
      : msg`Cannot take this job: its goal is least stock, and the method takes only most value.`;
  });
}

/** What is wrong with a job for every method. The page asks for each method, and the pool asks again. */
const verdicts = new WeakMap<Job, Message | null>();

function refusalIn(job: Job, name: string, sentenceOf: (obstacle: Obstacle) => Message): Message | null {
  const method = METHODS.find((entry) => entry.name === name);
  if (!method) return msg`There is no method "${name}". Choose from ${listed(METHODS.map((entry) => entry.name))}.`;
  if (!verdicts.has(job))
    verdicts.set(job, firstJobProblem(job)?.message ?? whyUnsolvable(job) ?? whyPinsImpossible(job));
  const problem = verdicts.get(job);
  if (problem) return problem;
  const obstacle = obstacleTo(method.features, job);
  return obstacle ? sentenceOf(obstacle) : null;
}

/** Throws an InputError unless the method exists and takes the job. */
export function methodFor(job: Job, name: string): Method {
  const refusal = refusalOf(job, name);
  if (refusal) throw new InputError(refusal);
  return methodNamed(name);
}

/** For a lane of a solve, whose job `methodFor` has passed already. */
export function methodNamed(name: string): Method {
  return METHODS.find((entry) => entry.name === name)!;
}
