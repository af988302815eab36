import { checkPlan } from "../core/check.ts";
import { InputError } from "../core/input-error.ts";
import { measure, type Measures } from "../core/measures.ts";
import { msg } from "../core/message.ts";
import type { Plan } from "../core/plan.ts";
import type { News } from "../solvers/runtime/lane.ts";
import { planOf } from "../solvers/runtime/plan-of.ts";
import { Incumbent } from "../solvers/runtime/incumbent.ts";
import type { Ending } from "../solvers/unplaced.ts";
import type { SolveRequest } from "./solve-request.ts";

/** The best that any lane, or the plan to improve on, has reached. */
export class Scoreboard extends Incumbent {
  private readonly request: SolveRequest;

  constructor(request: SolveRequest) {
    const { job, start } = request;
    super(job);
    this.request = request;
    if (!start) return;
    const [fault] = checkPlan(job, start);
    if (fault) throw new InputError(msg`The plan to improve on does not fit this job: ${fault.message}`);
    this.consider({ layouts: start.layouts, measures: measure(job, start.layouts) });
  }

  /** All that a new lane needs to know. */
  news(): News {
    return { candidate: this.best, proof: this.proof, notes: [] };
  }

  /** Returns the part of the news that is still new. */
  record({ candidate, proof, notes }: News): News {
    return {
      candidate: candidate && this.consider(candidate) ? candidate : null,
      proof: proof && this.tighten(proof) ? proof : null,
      notes,
    };
  }

  result(seconds: number, ending: Ending): { plan: Plan; measures: Measures } {
    const { job, method } = this.request;
    const plan = planOf(job, method, this, seconds, ending);
    return { plan: this.withEarlierBound(plan), measures: this.best?.measures ?? measure(job, []) };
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
    const holds = sign * (earlier - this.figure) >= 0;
    const isTighter = plan.summary.bound === null || sign * (plan.summary.bound - earlier) > 0;
    return holds && isTighter ? { ...plan, summary: { ...plan.summary, bound: earlier } } : plan;
  }
}
