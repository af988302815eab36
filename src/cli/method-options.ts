import { InputError } from "../core/input-error.ts";
import { english } from "../core/message.ts";
import { groupBy } from "../solvers/shared/group-by.ts";
import { optionProblem, type MethodOptions } from "../solvers/options.ts";
import { METHODS } from "../solvers/solve.ts";
import type { Arguments, Option } from "./command.ts";

const OWNED = METHODS.flatMap((method) => (method.options ?? []).map((option) => ({ method: method.name, option })));

/** One flag for each name that any method has an option of. */
export const METHOD_FLAGS: Readonly<Record<string, Option>> = Object.fromEntries(
  groupBy(OWNED, ({ option }) => option.name).map((owners) => {
    const [{ option: first }] = owners;
    const uses = groupBy(owners, ({ option }) => option).map((same) => {
      const values = same[0].option.choices?.map(([value]) => value).join(", ");
      return `${same.map(({ method }) => method).join(", ")}${values ? `: ${values}` : ""}`;
    });
    const help = `${english(first.help)} (${uses.join("; ")})`;
    return [first.name, { value: first.entry?.value ?? "CHOICE", help }];
  }),
);

export function methodOptionsOf(given: Arguments, name: string): MethodOptions {
  const options = Object.fromEntries(
    Object.keys(METHOD_FLAGS).flatMap((flag) => {
      const text = given.options[flag];
      return text === undefined ? [] : [[flag, text.toLowerCase()]];
    }),
  );
  const method = METHODS.find((entry) => entry.name === name);
  const problem = method ? optionProblem(method, options, "--") : null;
  if (problem !== null) throw new InputError(problem);
  return options;
}
