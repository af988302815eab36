import type { Job } from "../../core/job.ts";
import type { Candidate, Proof, Search } from "../method.ts";
import { problemOf, type Problem } from "../model/problem.ts";
import { geometricBound, geometricWeights } from "./geometric.ts";
import { leastWaste } from "./last-strip.ts";
import { proveByProgramme } from "./programme.ts";
import { relaxationOf } from "./relaxation.ts";
import { tighterOf, type DualWeights } from "./weights.ts";

const QUICK_WORK = 60_000;
const THOROUGH_WORK = 3_000_000;

/**
 * For a job of one material, in near-linear time: a limit on its value from above or on a whole plan's cost
 * from below, and the least waste that goes with it where the last strip is kept. It does not rely on guillotine cuts.
 */
export function quickProof(job: Job): Proof {
  const relaxation = relaxationOf(problemOf(job));
  const bound = geometricBound(relaxation, QUICK_WORK);
  return { bound, leastWaste: leastWaste(relaxation, bound) };
}

/** Proves ever tighter bounds until the best plan meets one, time is up or it has none left. Every lane would do the same. */
export const searchForBound: Search = function* (context) {
  const { job, budget } = context;
  const relaxation = relaxationOf(withoutDearSheets(problemOf(job), context.best()));
  const prover = {
    bound: job.goal === "least-stock" ? -Infinity : Infinity,
    get isDone(): boolean {
      const reached = context.best()?.measures.cost;
      const meetsCost = job.goal === "least-stock" && reached !== undefined && reached <= this.bound * (1 + 1e-11);
      return context.isOptimal() || meetsCost || budget.secondsLeft === 0;
    },
    prove(bound: number): void {
      if (tighterOf(relaxation, bound, this.bound) === this.bound) return;
      this.bound = bound;
      context.prove({ bound, leastWaste: leastWaste(relaxation, bound) });
    },
  };
  let duals: DualWeights[] = [];
  for (const work of [QUICK_WORK, THOROUGH_WORK]) {
    duals = geometricWeights(relaxation, work);
    prover.prove(geometricBound(relaxation, work, duals));
    if (budget.spend(Math.min(work, 20_000 * relaxation.kinds.length))) yield;
    if (prover.isDone) return;
  }
  yield* proveByProgramme(relaxation, budget, prover, duals);
};

/** No best plan takes a sheet that costs more than a whole known plan, and such a sheet would blunt the weights. */
function withoutDearSheets(problem: Problem, best: Candidate | null): Problem {
  const ordered = problem.parts.reduce((sum, { copies }) => sum + copies, 0);
  if (problem.goal !== "least-stock" || problem.isInOrder || best?.measures.parts !== ordered) return problem;
  return { ...problem, stock: problem.stock.filter(({ cost }) => cost <= best.measures.cost * (1 + 1e-9)) };
}
