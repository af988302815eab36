import { statSync } from "node:fs";
import { join, resolve } from "node:path";
import { checkPlan } from "../../core/check.ts";
import type { Job } from "../../core/job.ts";
import { LIMITS } from "../../core/limits.ts";
import { compareMeasures, measure, yieldOf } from "../../core/measures.ts";
import { english } from "../../core/message.ts";
import type { Plan } from "../../core/plan.ts";
import { readPlan, writePlan } from "../../formats/plan-file.ts";
import { METHODS } from "../../solvers/solve.ts";
import { secondsForAlternatives, type Alternative } from "../../workers/alternatives.ts";
import { describeSize, modelFor } from "../../workers/model.ts";
import { settingsOf } from "../../workers/node/settings.ts";
import { findAlternatives, solveInThreads } from "../../workers/node/solve.ts";
import type { SolveRequest, SolveProgress, SolveOutcome } from "../../workers/solve-request.ts";
import { EXIT, numberOption, OUT_FILE, type Command, type ExitCode } from "../command.ts";
import { readInput, readJobAt, writeMessage } from "../files.ts";
import { table } from "../help.ts";
import { METHOD_FLAGS, methodOptionsOf } from "../method-options.ts";
import { checkOutput, makeFolder, removeOutput, writeOutput } from "../output.ts";

const REDRAW_MS = 100;
const OTHER_AIMS: readonly Alternative["aim"][] = ["simplest", "largest-offcut"];

export const solve: Command = {
  name: "solve",
  summary: "Solve a job and write its plan. Ctrl-C writes the best so far.",
  operands: ["JOB"],
  options: {
    method: { value: "NAME", help: `${METHODS.map(({ name }) => name).join(", ")} (default: auto)` },
    time: { value: "SECONDS", help: "wall-clock limit (default: 10)" },
    work: { value: "N", help: "repeatable limit, in place of --time; 100000 is roughly a second" },
    threads: { value: "N", help: "(default: the cores, at most 12; 1 with --work)" },
    seed: { value: "N", help: "seed of the search (default: 1)" },
    out: { ...OUT_FILE, value: "PLAN" },
    alternatives: { value: "FOLDER", help: "also write the best plan and those that really differ from it there" },
    ...METHOD_FLAGS,
  },
  notes: `Methods:\n${table(METHODS.map(({ name, description }) => [name, english(description)]))}`,
  async run(given) {
    const { method, out, alternatives: folder } = given.options;
    const [time, work, threads, seed] = ["time", "work", "threads", "seed"].map((name) => numberOption(given, name));
    const settings = settingsOf({ method, time, work, threads, seed }, "--");
    const options = methodOptionsOf(given, settings.method);
    const job = await readJobAt(given.operands[0]);
    if (folder !== undefined) {
      makeFolder(folder);
      for (const aim of [job.goal, ...OTHER_AIMS]) await checkOutput(fileFor(folder, aim), given.operands, "plan");
    }
    await checkOutput(out, given.operands, "plan");

    const request: SolveRequest = { job, ...settings, options };
    const model = process.stderr.isTTY ? await modelFor(request) : null;
    if (model) console.error(`Model: ${english(describeSize(model.size))}`);
    const signal = interruption();
    // The time limit covers the search for alternatives too.
    const spared = folder === undefined ? 0 : secondsForAlternatives(request);
    const limit = "seconds" in request.limit ? { seconds: request.limit.seconds - spared } : request.limit;
    const outcome = await solveWithProgress({ ...request, limit }, signal);
    const { plan: solved, failure } = outcome;
    if (failure !== null) writeMessage(`The search ended early, with its best plan so far: ${english(failure)}`);
    const kept = await planToKeep(job, outcome, out);
    if (kept) {
      writeMessage(`The search was cut short, and ${out} holds a better plan. It is left as it is`);
      return exitFor(kept);
    }
    if (!outcome.isAnswer) {
      if (out === undefined || out === "-") await writeOutput(writePlan(solved));
      else writeMessage(`The search was cut short before its first plan, so ${out} was not written`);
      return EXIT.no;
    }
    const alternatives = folder === undefined ? [] : await findAlternatives(request, solved, signal);
    const plan = alternatives[0]?.plan ?? solved;
    await writeOutput(writePlan(plan), out);
    if (folder !== undefined) await writeAlternatives(folder, alternatives, out);
    return exitFor(plan);
  },
};

const exitFor = ({ status }: Plan): ExitCode => (status === "partial" ? EXIT.no : EXIT.done);

/** The plan in the file, if it is valid for this job and beats that of a search which was stopped. */
async function planToKeep(job: Job, { ending, measures }: SolveOutcome, path?: string): Promise<Plan | null> {
  if (ending !== "stopped" || path === undefined || !statSync(path, { throwIfNoEntry: false })?.isFile()) return null;
  const plan = await readInput(path, LIMITS.planFileBytes, readPlan).catch(() => null);
  const isValid = plan && checkPlan(job, plan).length === 0;
  return isValid && compareMeasures(job.goal, measure(job, plan.layouts), measures) < 0 ? plan : null;
}

function interruption(): AbortSignal {
  const controller = new AbortController();
  const interrupt = (): void => controller.abort();
  // These stay on: under npm one Ctrl-C arrives twice, and the second must not cut the plan short.
  process.on("SIGINT", interrupt).on("SIGTERM", interrupt);
  return controller.signal;
}

function fileFor(folder: string, aim: Alternative["aim"]): string {
  return join(folder, `${aim}.json`);
}

/** An earlier run's file for an aim that has no plan now would pass for this run's, so it goes. */
async function writeAlternatives(folder: string, found: readonly Alternative[], out?: string): Promise<void> {
  for (const aim of OTHER_AIMS) {
    if (out === undefined || resolve(out) !== resolve(fileFor(folder, aim))) removeOutput(fileFor(folder, aim));
  }
  for (const { aim, plan } of found) await writeOutput(writePlan(plan), fileFor(folder, aim));
}

/** On a terminal, one line of standard error is redrawn in place, and keeps the last figures. */
async function solveWithProgress(request: SolveRequest, signal: AbortSignal): Promise<SolveOutcome> {
  const { stderr } = process;
  if (!stderr.isTTY) return solveInThreads(request, { signal });
  const started = performance.now();
  let latest: SolveProgress | null = null;
  const draw = (): void => {
    const seconds = ((performance.now() - started) / 1000).toFixed(1);
    const line = `${seconds} s  ${latest ? figures(request.job, latest) : "searching"}`;
    stderr.write(`\r${line.slice(0, (stderr.columns || 80) - 1)}`);
    stderr.clearLine(1);
  };
  const timer = setInterval(draw, REDRAW_MS);
  try {
    return (latest = await solveInThreads(request, { signal, onProgress: (progress) => (latest = progress) }));
  } finally {
    clearInterval(timer);
    if (latest) {
      draw();
      stderr.write("\n");
    }
  }
}

function figures(job: Job, { plan, measures }: SolveProgress): string {
  const name = job.goal === "most-value" ? "value" : "cost";
  const { bound, [name]: reached } = plan.summary;
  const percent = (share: number): string => `${(100 * share).toFixed(2)}%`;
  const hasGap = plan.status === "feasible" && bound !== null && bound > 0;
  const standing = hasGap ? `gap ${percent(Math.abs(bound - reached) / Math.max(bound, reached))}` : plan.status;
  return `${name} ${Number(reached.toFixed(2))}  sheets ${measures.sheets}  yield ${percent(yieldOf(measures))}  ${standing}`;
}
