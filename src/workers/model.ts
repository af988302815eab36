import { InputError } from "../core/input-error.ts";
import { countValue, msg, plural, type Message } from "../core/message.ts";
import type { Method, Model, ModelSize } from "../solvers/method.ts";
import { optionProblem } from "../solvers/options.ts";
import { methodFor } from "../solvers/solve.ts";
import type { SolveRequest } from "./solve-request.ts";

export type { ModelSize };
export type ModelRequest = Pick<SolveRequest, "job" | "method" | "options">;

/** Null for a method that has no model. Rejects with an InputError if the job, an option or the size is refused. */
export async function modelFor(request: ModelRequest): Promise<Model | null> {
  return modelOf(methodFor(request.job, request.method), request);
}

export async function modelOf(method: Method, { job, options = {} }: ModelRequest): Promise<Model | null> {
  const problem = optionProblem(method, options);
  if (problem !== null) throw new InputError(problem);
  return method.model?.(job, options) ?? null;
}

export function describeSize({ variables, binaries, constraints, bins, sheets }: ModelSize): Message {
  const [all, binary, rows] = [variables, binaries, constraints].map(countValue);
  return msg`${all} variables (${binary} binary) and ${rows} constraints, for ${plural(bins, "# bin", "# bins")} on ${plural(sheets, "# sheet", "# sheets")}`;
}
