import { LIMITS } from "../../core/limits.ts";
import { readJob } from "../../formats/job-file.ts";
import { writePlan } from "../../formats/plan-file.ts";
import { METHODS } from "../../solvers/solve.ts";
import { settingsOf } from "../../workers/node/settings.ts";
import { solveInThreads } from "../../workers/node/solve.ts";
import type { SolveOutcome, SolveRequest } from "../../workers/solve-request.ts";
import { numberOption } from "../arguments.ts";
import { EXIT, type Command } from "../command.ts";
import { checkOutput, readInput, writeOutput } from "../files.ts";
import { table } from "../help.ts";
import { startProgressLine } from "../progress.ts";

export const solve: Command = {
  name: "solve",
  summary: "Solve a job and write its plan. Ctrl-C writes the best so far.",
  operands: ["JOB"],
  options: {
    method: { value: "NAME", help: `${METHODS.map(({ name }) => name).join(", ")} (default: auto)` },
    time: { value: "SECONDS", help: "wall-clock limit (default: 10)" },
    work: { value: "N", help: "repeatable limit, in place of --time; 100000 is roughly a second" },
    threads: { value: "N", help: "(default: the cores, at most 8; 1 with --work)" },
    seed: { value: "N", help: "seed of the search (default: 1)" },
    out: { value: "PLAN", help: "the file to write (default: standard output)" },
  },
  notes: `Methods:\n${table(METHODS.map(({ name, description }) => [name, description]))}`,
  async run(given) {
    const { method, out } = given.options;
    const [time, work, threads, seed] = ["time", "work", "threads", "seed"].map((name) => numberOption(given, name));
    const settings = settingsOf({ method, time, work, threads, seed }, "--");
    const job = await readInput(given.operands[0], LIMITS.fileBytes, readJob);
    checkOutput(out, given.operands);
    const { plan, failure } = await solveUntilInterrupted({ job, ...settings });
    await writeOutput(writePlan(plan), out);
    if (failure !== null) console.error(`sheetwise: The search ended early, with its best plan so far: ${failure}`);
    return plan.status === "partial" ? EXIT.no : EXIT.done;
  },
};

async function solveUntilInterrupted(request: SolveRequest): Promise<SolveOutcome> {
  const interruption = new AbortController();
  const interrupt = (): void => interruption.abort();
  // These stay on: under npm one Ctrl-C arrives twice, and the second must not cut the plan short.
  process.on("SIGINT", interrupt).on("SIGTERM", interrupt);
  const line = startProgressLine(request.job);
  try {
    const outcome = await solveInThreads(request, { signal: interruption.signal, onProgress: line?.show });
    line?.show(outcome);
    return outcome;
  } finally {
    line?.end();
  }
}
