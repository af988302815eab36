import { expose } from "comlink";
import type { JobFigures } from "../../core/analysis.ts";
import { ExplainedError } from "../../core/input-error.ts";
import type { Job } from "../../core/job.ts";
import type { Message } from "../../core/message.ts";
import type { Plan } from "../../core/plan.ts";
import type { Repair, RepairRequest } from "../../core/repair.ts";
import type { LabelOptions } from "../../report/labels/formats.ts";
import type { Paper } from "../../report/pages/paper.ts";
import { writePlanFile, type FileRequest } from "../../report/plan-files.ts";
import type { TraceRequest } from "../../solvers/trace/record.ts";
import { failureOf, NOT_LOADED } from "../failure.ts";
import type { LiveSolver } from "../live.ts";
import type { ModelRequest } from "../model.ts";
import { fetchFont } from "./documents-fonts.ts";

const loaded = <Module>(loading: Promise<Module>): Promise<Module> =>
  loading.catch(() => Promise.reject(new ExplainedError(NOT_LOADED)));

const documents = () => loaded(import("../../report/pdf/documents.ts"));
const model = async (request: ModelRequest) => (await loaded(import("../model.ts"))).modelFor(request);
let liveSolver: Promise<LiveSolver> | undefined;
const live = () => (liveSolver ??= loaded(import("../live.ts")).then((module) => module.liveSolver()));

/** The work that would freeze the page. Each task loads only its own code. */
const TASKS = {
  /** As the parts of a blob. */
  async planFile(job: Job, plan: Plan, request: FileRequest): Promise<Uint8Array<ArrayBuffer>[]> {
    const content = await writePlanFile(job, plan, request);
    return content instanceof Uint8Array ? [content] : Array.from(content, (text) => new TextEncoder().encode(text));
  },
  planPdf: async (job: Job, plan: Plan, paper: Paper, volume = 0) =>
    (await documents()).planPdf(job, plan, paper, fetchFont, volume),
  printout: async (job: Job, plan: Plan, paper: Paper) => (await documents()).planPrintout(job, plan, paper, fetchFont),
  labelsPdf: async (job: Job, plan: Plan, options: LabelOptions) =>
    (await documents()).labelsPdf(job, plan, options, fetchFont),
  modelSize: async (request: ModelRequest) => (await model(request))?.size,
  modelLp: async (request: ModelRequest) => (await model(request))?.toLp(),
  trace: async (request: TraceRequest) => (await loaded(import("../../solvers/trace/record.ts"))).recordTrace(request),
  replan: async (...values: Parameters<LiveSolver["replan"]>) => (await live()).replan(...values),
  reaches: async (...values: Parameters<LiveSolver["reaches"]>) => (await live()).reaches(...values),

  async analysis(job: Job, onFigures: (figures: JobFigures) => void) {
    return (await loaded(import("../../solvers/analysis/analyze.ts"))).analyze(job, { onFigures });
  },

  /** Reports ever better repairs until there are no more. Rejects, saying why, if there is none. */
  async repair(request: RepairRequest, onRepair: (repair: Repair) => void) {
    for (const repair of (await loaded(import("../../solvers/auto/repair/repair.ts"))).repairs(request))
      onRepair(repair);
  },
};

export type Tasks = typeof TASKS;
export type RunTask = typeof run;

async function run(name: keyof Tasks, ...given: unknown[]): Promise<{ result: unknown } | { failure: Message }> {
  // Each listener has a channel of its own, so the result could overtake what it was told.
  const told: unknown[] = [];
  const values = given.map((each) => (typeof each === "function" ? (news: unknown) => told.push(each(news)) : each));
  try {
    return { result: await Reflect.apply(TASKS[name], null, values) };
  } catch (error) {
    return { failure: failureOf(error) };
  } finally {
    await Promise.allSettled(told);
  }
}

expose(run);
