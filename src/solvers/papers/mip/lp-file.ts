// Not translated: the words of the LP format.
import { collect, type Objective, type Programme } from "./programme.ts";

/** Some readers take no more than 255 characters on a line. */
const TERMS_PER_LINE = 4;

/** The programme in the CPLEX LP format. No text of the job is in it, so none needs escaping. */
export function writeLp({ variables, constraints }: Programme, objective: Objective, notes: readonly string[]): string {
  const wrapped = (words: readonly string[]): string =>
    words.map((word, index) => (index > 0 && index % TERMS_PER_LINE === 0 ? `\n    ${word}` : ` ${word}`)).join("");
  const signed = (number: number): string => `${number < 0 ? "-" : "+"} ${Math.abs(number)}`;
  const written = (terms: ReadonlyMap<number, number>): string =>
    terms.size === 0
      ? ` 0 ${variables[0].name}`
      : wrapped([...terms].map(([column, factor]) => `${signed(factor)} ${variables[column].name}`));

  const { terms, constant } = collect(objective.sum);
  return [
    ...notes.map((note) => `\\ ${note}`),
    objective.sense === "min" ? "Minimize" : "Maximize",
    ` objective:${written(terms)}${constant === 0 ? "" : ` ${signed(constant)}`}`,
    "Subject To",
    ...constraints.map((row, index) => ` c${index}_${row.formula}:${written(row.terms)} ${row.relation} ${row.bound}`),
    "Bounds",
    ...variables.filter(({ isBinary }) => !isBinary).map(({ name, most }) => ` 0 <= ${name} <= ${most}`),
    "Binaries",
    wrapped(variables.filter(({ isBinary }) => isBinary).map(({ name }) => name)),
    "End",
    "",
  ].join("\n");
}
