import { InputError } from "../core/input-error.ts";
import { counted, formatCount } from "../core/limits.ts";
import type { Model, ModelSize } from "../solvers/method.ts";
import { optionProblem } from "../solvers/options.ts";
import { methodFor } from "../solvers/solve.ts";
import type { SolveRequest } from "./solve-request.ts";

export type { ModelSize };
export type ModelRequest = Pick<SolveRequest, "job" | "method" | "options">;

/** Null for a method that has no model. Rejects with an InputError if the job, an option or the size is refused. */
export async function modelFor({ job, method: name, options = {} }: ModelRequest): Promise<Model | null> {
  const method = methodFor(job, name);
  const problem = optionProblem(method, options);
  if (problem !== null) throw new InputError(problem);
  return method.model?.(job, options) ?? null;
}

export function describeSize({ variables, binaries, constraints, bins, sheets }: ModelSize): string {
  return (
    `${formatCount(variables)} variables (${formatCount(binaries)} binary) and ${formatCount(constraints)} constraints, ` +
    `for ${counted(bins, "bin")} on ${counted(sheets, "sheet")}`
  );
}
