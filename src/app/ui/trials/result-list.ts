import type { Job } from "../../../core/job.ts";
import { counted } from "../../../core/limits.ts";
import { tabulated, type Column, type List } from "../../../report/lists/list.ts";
import { METHOD_LIST } from "../../../workers/methods.ts";
import type { MethodResult } from "../../store/trials/results.ts";
import { aimWords } from "../chart/over-time.ts";

export function titleOf(method: string): string {
  return METHOD_LIST.find(({ name }) => name === method)?.title ?? method;
}

/** How a method's runs ended, in a few words. */
export function outcomeOf({ runs, best, ranked, lacks }: MethodResult): string {
  const [{ state }] = runs;
  if (state === "running") return "Running…";
  const failure = runs.find((run) => run.failure !== null)?.failure;
  return [
    state === "stopped" && "Stopped",
    !best && !failure && "No plan found",
    lacks > 0 && `Lacks ${counted(lacks, "part")}`,
    best && lacks === 0 && (best.found.plan.status === "optimal" ? "Proven optimal" : "Valid plan"),
    best &&
      ranked < runs.length &&
      `${runs.length - ranked} of ${runs.length} runs fell short, and are not in the mean`,
    failure && `Failed: ${failure}`,
  ]
    .filter(Boolean)
    .join(". ");
}

/** The table for a spreadsheet, with plain numbers. */
export function resultList(job: Job, seconds: number, results: readonly MethodResult[]): List {
  const { name, isArea } = aimWords(job);
  const aim = `${name.toLowerCase()}${isArea ? ` (${job.unit}²)` : ""}`;
  const plain = (value: number | null): number | null => value && Number(value.toFixed(6));
  const columns: readonly Column<MethodResult>[] = [
    ["Method", ({ method }) => method],
    ["Outcome", outcomeOf],
    ["Runs", ({ runs }) => runs.length],
    [`Best ${aim}`, ({ figure }) => plain(figure)],
    [`Mean ${aim}`, ({ mean }) => plain(mean)],
    ["Deviation", ({ deviation }) => plain(deviation)],
    ["Sheets", ({ best }) => best && best.found.plan.summary.sheets],
    ["Best seed", ({ best }) => best && best.seed],
    ["Found after (s)", ({ best }) => best?.points.at(-1)?.seconds ?? null],
    ["Mean time (s)", (result) => plain(result.seconds)],
    ["Mean work", ({ work }) => work],
    ["Time limit (s)", () => seconds],
  ];
  return tabulated(results, columns);
}
