import type { Highs, InterruptCallbackEvent, ModelData } from "highs";
import type { BinModel } from "./bins.ts";
import { collect, type Objective, type Programme } from "./programme.ts";
import { STEPS_PER_NONZERO_READ, STEPS_PER_ROW_AND_ITERATION } from "./tuning.ts";
import { STEPS_PER_ROW_AND_LOOK, LEAST_ITERATIONS } from "./tuning.ts";
import type { Pausable, Search, SearchContext } from "../../method.ts";

/** These models have weak bounds, so time goes further in branching than in preparing to. */
const EAGER = {
  presolve: "off",
  mip_allow_restart: false,
  mip_detect_symmetry: false,
  mip_pscost_minreliable: 0,
  mip_pool_soft_limit: 1,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_root_reduced_cost: false,
  mip_allow_cut_separation_at_nodes: false,
};

export interface Attempt {
  readonly objective: Objective;
  /** On the budget's clock. */
  readonly seconds: number;
  /** It goes on past that until it has a solution and has made some effort, or the whole limit is spent. */
  readonly insists?: boolean;
  /** It ends once no solution can be better by more than this. */
  readonly gap: number;
  /** The values of a solution to improve on. */
  readonly start?: Float64Array;
  readonly onSolution?: (values: Float64Array) => void;
}

export interface Answer {
  readonly values: Float64Array | null;
  /** Whether those values are the model's optimum or, if there are none, the model has no solution. */
  readonly isFinal: boolean;
}

/** Runs HiGHS on the budget. It cannot pause, so its caller yields afterwards. */
export type Solve = (model: BinModel, attempt: Attempt) => Answer;

let loading: Promise<Highs> | null = null;

export async function withHighs(search: (context: SearchContext, solve: Solve) => Pausable): Promise<Search> {
  const highs = await (loading ??= import("highs").then(({ default: load }) => load()));
  return (context) => search(context, (model, attempt) => solve(highs, context, model, attempt));
}

function solve(highs: Highs, { budget, seed }: SearchContext, model: BinModel, attempt: Attempt): Answer {
  const { objective, seconds, insists = false, gap, start, onSolution } = attempt;
  const { callbackType, modelStatus } = highs.constants;
  const { counts } = model.programme;
  const { plates } = model.blueprint.problem;
  const longest = Math.max(...plates.flatMap(({ width, height }) => [width, height]));
  const deadline = budget.secondsUsed + seconds;
  let values = start ?? null;
  let iterations = 0;
  const count = (total: number): void => {
    const looked = STEPS_PER_ROW_AND_LOOK + STEPS_PER_ROW_AND_ITERATION * Math.max(0, total - iterations);
    budget.spend(counts.constraints * looked);
    iterations = Math.max(iterations, total);
  };
  budget.spend(counts.nonzeros * STEPS_PER_NONZERO_READ);

  return highs.withModel(dataOf(highs, model.programme, objective), (instance) => {
    instance.options.set({
      ...EAGER,
      output_flag: false,
      random_seed: seed % 2 ** 31,
      mip_rel_gap: 0,
      mip_abs_gap: gap,
      mip_feasibility_tolerance: Math.min(1e-6, 0.01 / longest),
    });
    // Its inner searches do not call back, so only its own clock stops those on time.
    if (budget.isTimed)
      instance.options.set("time_limit", Math.max(0.01, insists && !start ? budget.secondsLeft : seconds));
    if (start) instance.setSolution({ colValue: start });
    instance.run({
      [callbackType.mipInterrupt]: (event: InterruptCallbackEvent): undefined => {
        count(Number(event.data.mip_total_lp_iterations ?? 0));
        const isDue =
          budget.secondsUsed >= deadline && (!insists || (values !== null && iterations >= LEAST_ITERATIONS));
        if (isDue || budget.secondsLeft === 0) event.interrupt();
      },
      [callbackType.mipImprovingSolution]: ({ data }): undefined => {
        if (!data.mip_solution) return;
        values = data.mip_solution;
        onSolution?.(values);
      },
    });
    count(Number(instance.info.get("simplex_iteration_count")));
    const status = instance.getModelStatus();
    if (status === modelStatus.optimal) values = instance.getSolution().colValue;
    return { values, isFinal: status === modelStatus.optimal || status === modelStatus.infeasible };
  });
}

function dataOf({ infinity, constants }: Highs, programme: Programme, { sense, sum }: Objective): ModelData {
  const { variables, constraints } = programme;
  const { terms: costs, constant } = collect(sum);
  const [numCols, numRows] = [variables.length, constraints.length];
  const starts = [0];
  for (const { terms } of constraints) starts.push(starts[starts.length - 1] + terms.size);
  return {
    numCols,
    numRows,
    sense: sense === "min" ? constants.objectiveSense.minimize : constants.objectiveSense.maximize,
    offset: constant,
    colCost: variables.map((_, column) => costs.get(column) ?? 0),
    colLower: new Float64Array(numCols),
    colUpper: variables.map(({ most }) => most),
    integrality: variables.map(({ isBinary }) => constants.variableType[isBinary ? "integer" : "continuous"]),
    rowLower: constraints.map(({ relation, bound }) => (relation === "=" ? bound : -infinity)),
    rowUpper: constraints.map(({ bound }) => bound),
    matrix: {
      ...{ format: "csr", numRows, numCols, starts },
      indices: constraints.flatMap(({ terms }) => [...terms.keys()]),
      values: constraints.flatMap(({ terms }) => [...terms.values()]),
    },
  };
}
