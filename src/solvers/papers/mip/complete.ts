import { ExplainedError } from "../../../core/input-error.ts";
import type { Job } from "../../../core/job.ts";
import { msg, plural, type Message } from "../../../core/message.ts";
import type { Model, Pausable, Search, SearchContext } from "../../method.ts";
import type { MethodOptions } from "../../options.ts";
import { countsAsked, countsFor, withSpareStrip, type BinModel, type Blueprint } from "./bins.ts";
import { fillingOf, layoutsOf, traceBins } from "./filling.ts";
import { formulate } from "./formulate.ts";
import { withHighs, type Solve } from "./highs.ts";
import { areaOf, firstCopy, problemOf, sheetAfter, windowsFrom, type Problem, type Window } from "./problem.ts";
import { minus, type Objective } from "./programme.ts";
import { measureModel, modelOf, NO_MODEL } from "./size.ts";
import { EXPECTED_UTILISATION, MOST_SHEETS_ADDED } from "./tuning.ts";

const PURPOSES: Readonly<Record<string, Message>> = {
  ogw: msg`places every part in the least width of stock`,
  opi: msg`places the greatest area of parts`,
  owg: msg`places every part with the least waste`,
};

function objectiveOf({ paid, covered }: BinModel, name: string): Objective {
  if (name === "opi") return { sense: "max", sum: covered };
  return { sense: "min", sum: name === "owg" ? minus(paid, covered) : paid };
}

function blueprintOf(problem: Problem, options: MethodOptions, sheetsAdded = 0): Blueprint {
  const { plates, stacks } = problem;
  const items = stacks.flat();
  const counts = countsAsked(options) ?? withSpareStrip(countsFor(items, plates[0], plates[0].width));
  const first = firstCopy(problem, 0)!;
  let sheets = 0;
  let [area, copies] = [areaOf(items) / EXPECTED_UTILISATION, items.length];
  for (let next: Window | null = first; next && (area > 0 || copies > 0); next = sheetAfter(problem, next), sheets++) {
    area -= next.to * plates[next.plate].height;
    copies -= counts[0] * counts[1] * counts[2];
  }
  const windows = windowsFrom(problem, first, options.sheets ? Number(options.sheets) : sheets + sheetsAdded);
  const places = options.objective === "opi" ? "any" : "all";
  return { problem, windows, stacks, counts, levels: 3, places, mergesStrips: options["merge-strips"] !== "off" };
}

export function completeModel(job: Job, options: MethodOptions): Model {
  const problem = problemOf(job);
  if (!problem) return NO_MODEL;
  const { objective = "ogw" } = options;
  // Not translated: it heads an LP file.
  const title = `the complete model with the objective ${objective.toUpperCase()}`;
  const advice = msg`Use "iterative-mip", or fewer bins or sheets.`;
  return modelOf(blueprintOf(problem, options), (model) => objectiveOf(model, objective), title, advice);
}

export const loadComplete = (options: MethodOptions): Promise<Search> =>
  withHighs((context, solve) => search(context, solve, options));

/** It proves nothing: the model is narrower than the rules, so its optimum says nothing of the job's. */
function* search(context: SearchContext, solve: Solve, options: MethodOptions): Pausable {
  const { budget } = context;
  const problem = problemOf(context.job);
  if (!problem) return context.offer([]);
  const { objective = "ogw" } = options;
  let blueprint = blueprintOf(problem, options);
  for (let added = 1; ; added++) {
    const model = formulate(blueprint);
    const take = (values: Float64Array): void => context.offer(layoutsOf(problem, fillingOf(model, values)));
    const { values, isFinal } = solve(model, {
      objective: objectiveOf(model, objective),
      seconds: budget.secondsLeft,
      gap: 1e-6,
      onSolution(found) {
        take(found);
        traceBins(context.trace, model, PURPOSES[objective], fillingOf(model, found));
      },
    });
    if (values) return take(values);
    if (!isFinal)
      throw new ExplainedError(msg`The model had no solution within the limit. Allow more, or use "iterative-mip".`);

    const larger = blueprintOf(problem, options, added);
    const canGrow = added <= MOST_SHEETS_ADDED && larger.windows.length > blueprint.windows.length;
    if (!canGrow || "refusal" in measureModel(larger)) {
      throw new ExplainedError(
        msg`The model cannot place every part in ${blueprint.counts.join("x")} bins on ${plural(blueprint.windows.length, "# sheet", "# sheets")}. Give it more bins or sheets, or use the objective OPI.`,
      );
    }
    blueprint = larger;
    if (budget.spend(0)) yield;
  }
}
