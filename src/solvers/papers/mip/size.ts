import { InputError } from "../../../core/input-error.ts";
import { toUnits } from "../../../core/length.ts";
import { countValue, msg, plural, type Message } from "../../../core/message.ts";
import type { Model, ModelSize } from "../../method.ts";
import type { BinModel, Blueprint } from "./bins.ts";
import { formulate } from "./formulate.ts";
import { Programme, collect, type Objective } from "./programme.ts";
import { fitsIn, flawsIn } from "./problem.ts";

const MOST_VARIABLES = 100_000;

function binsIn({ counts: [strips, rows, cells], levels }: Blueprint): number {
  return strips * rows * cells * (levels === 4 ? 2 : 1);
}

/** Takes time for each sheet, and none for each bin: a model has at least this many variables. */
function leastVariables(blueprint: Blueprint): number {
  const { problem, windows, stacks } = blueprint;
  const shapes = [...new Set(stacks.flat())].flatMap((item) => item.shapes);
  return windows.reduce((sum, window) => {
    const ways = shapes.filter(fitsIn(problem, window));
    return sum + binsIn(blueprint) * (ways.length + flawsIn(problem, window).length + 3);
  }, 0);
}

/** The model's size, or the words for why it is too large. */
export function measureModel(blueprint: Blueprint): ModelSize | { readonly refusal: Message } {
  const sheets = blueprint.windows.length;
  const bins = sheets * binsIn(blueprint);
  const tooLarge = (variables: Message): { refusal: Message } => ({
    refusal: msg`The model is too large to build: ${plural(blueprint.stacks.flat().length, "# part", "# parts")} in ${plural(bins, "# bin", "# bins")} on ${plural(sheets, "# sheet", "# sheets")} need ${variables} variables, and the limit is ${countValue(MOST_VARIABLES)}.`,
  });
  const least = leastVariables(blueprint);
  if (least > MOST_VARIABLES) return tooLarge(msg`at least ${countValue(least)}`);
  const { counts } = formulate(blueprint, new Programme(true)).programme;
  return counts.variables > MOST_VARIABLES ? tooLarge(countValue(counts.variables)) : { sheets, bins, ...counts };
}

/** Throws an InputError, which ends in `advice`, if the model is too large. */
export function modelOf(
  blueprint: Blueprint,
  aim: (model: BinModel) => Objective,
  title: string,
  advice: Message,
): Model {
  const size = measureModel(blueprint);
  if ("refusal" in size) throw new InputError(msg`${size.refusal} ${advice}`);
  const { problem, stacks } = blueprint;
  return {
    size,
    toLp() {
      const model = formulate(blueprint);
      const sizes = [...new Set(stacks.flat())].map(
        ({ shapes: [{ width, height }] }, i) => `i${i}: ${width} x ${height}`,
      );
      // Not translated: an LP file is for solvers.
      return writeLp(model.programme, aim(model), [
        `Sheetwise: ${title}, after Huang (2019). A constraint's name ends in its formula's number.`,
        `Lengths include one kerf, and are in steps of ${toUnits(problem.model.step)} of the job's unit.`,
        `p_g_l_m_n_i puts item i in cell n of row m of strip l of sheet g, turned if it ends in r.`,
        ...sizes,
      ]);
    },
  };
}

/** For a job of which no part fits a sheet. */
export const NO_MODEL: Model = {
  size: { sheets: 0, bins: 0, variables: 0, binaries: 0, constraints: 0, nonzeros: 0 },
  toLp() {
    throw new InputError(msg`There is no model to save, because no part fits a sheet.`);
  },
};

/** Some readers take no more than 255 characters on a line. */
const TERMS_PER_LINE = 4;

/** The programme in the CPLEX LP format. No text of the job is in it, so none needs escaping. */
function writeLp({ variables, constraints }: Programme, objective: Objective, notes: readonly string[]): string {
  const wrapped = (words: readonly string[]): string =>
    words.map((word, index) => (index > 0 && index % TERMS_PER_LINE === 0 ? `\n    ${word}` : ` ${word}`)).join("");
  const signed = (number: number): string => `${number < 0 ? "-" : "+"} ${Math.abs(number)}`;
  const written = (terms: ReadonlyMap<number, number>): string =>
    terms.size === 0
      ? ` 0 ${variables[0].name}`
      : wrapped([...terms].map(([column, factor]) => `${signed(factor)} ${variables[column].name}`));

  const { terms, constant } = collect(objective.sum);
  // Not translated: the words of the LP format.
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
