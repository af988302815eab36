import { checkPlan } from "../core/check.ts";
import { InputError } from "../core/input-error.ts";
import { measure, type Measures } from "../core/measures.ts";
import type { Plan } from "../core/plan.ts";
import type { News } from "../solvers/lane.ts";
import { planOf } from "../solvers/plan-of.ts";
import { Standing } from "../solvers/standing.ts";
import type { SolveRequest } from "./solve-request.ts";

/** The best that any lane, or the plan to improve on, has reached. */
export class Scoreboard {
  private readonly request: SolveRequest;
  private readonly standing: Standing;

  constructor(request: SolveRequest) {
    const { job, start } = request;
    this.request = request;
    this.standing = new Standing(job);
    if (!start) return;
    const [fault] = checkPlan(job, start);
    if (fault) throw new InputError(`The plan to improve on does not fit this job: ${fault.message}`);
    this.standing.consider({ layouts: start.layouts, measures: measure(job, start.layouts) });
  }

  get hasPlan(): boolean {
    return this.standing.best !== null;
  }

  get isOptimal(): boolean {
    return this.standing.isOptimal;
  }

  /** All that a new lane needs to know. */
  news(): News {
    return { candidate: this.standing.best, proof: this.standing.proof, notes: [] };
  }

  /** Returns the part of the news that is still new. */
  record({ candidate, proof, notes }: News): News {
    return {
      candidate: candidate && this.standing.consider(candidate) ? candidate : null,
      proof: proof && this.standing.tighten(proof) ? proof : null,
      notes,
    };
  }

  result(seconds: number): { plan: Plan; measures: Measures } {
    const { job, method } = this.request;
    const plan = planOf(job, method, this.standing, seconds);
    return { plan: this.withEarlierBound(plan), measures: this.standing.best?.measures ?? measure(job, []) };
  }

  /**
   * An earlier bound may come from a file. It is kept while no plan passes it, but never proves a new plan: only the
   * earlier plan itself, unbeaten, keeps the status that it came with.
   */
  private withEarlierBound(plan: Plan): Plan {
    const { job, start } = this.request;
    if (start?.status === "optimal" && plan.layouts === start.layouts) {
      return { ...plan, status: "optimal", summary: { ...plan.summary, bound: start.summary.bound } };
    }
    const earlier = start?.summary.bound ?? null;
    if (earlier === null || plan.status !== "feasible") return plan;
    const sign = job.goal === "most-value" ? 1 : -1;
    const holds = sign * (earlier - this.standing.figure) >= 0;
    const isTighter = plan.summary.bound === null || sign * (plan.summary.bound - earlier) > 0;
    return holds && isTighter ? { ...plan, summary: { ...plan.summary, bound: earlier } } : plan;
  }
}
