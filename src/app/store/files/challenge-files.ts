import { InputError, textOf } from "../../../core/input-error.ts";
import type { Job } from "../../../core/job.ts";
import { allOf, listed, msg, type Message } from "../../../core/message.ts";
import { readPlan } from "../../../formats/plan-file.ts";
import {
  hasPlates,
  instanceOf,
  readRoadefJob,
  readRoadefSolution,
  roadefJobName,
  roadefKindOf,
  whyNotOneInstance,
  withRoadefStock,
  type RoadefKind,
} from "../../../formats/roadef/index.ts";
import { examined, type Solved } from "../../storage/document.ts";
import { draftKey } from "../editing/draft-keys.ts";
import type { Notice } from "../notice-slice.ts";
import type { PlannerStore } from "../state.ts";
import { openedPlan, showOpened, type OpenedFile } from "./opened-file.ts";
import { suitsChallenge } from "./suits-challenge.ts";

type Files = Readonly<Partial<Record<RoadefKind, OpenedFile>>>;

/** The files of one instance, which may arrive one at a time. */
interface Gathering {
  readonly files: Files;
  /** What was made of them. Absent while the batch is still to come; `job` is absent once it has been edited. */
  readonly opened?: { readonly jobId: string; readonly job?: Job };
}

/** Sheetwise's own files, where they came in the same drop. */
interface Company {
  readonly job?: Job;
  readonly planFile?: OpenedFile;
}

const KIND_WORDS = { batch: msg`batch`, defects: msg`defects`, params: msg`params`, solution: msg`solution` };
const gatherings = new WeakMap<PlannerStore, Gathering>();

function sorted(tables: readonly OpenedFile[]): Files {
  const files: Partial<Record<RoadefKind, OpenedFile>> = {};
  for (const file of tables) {
    const kind = roadefKindOf(file.text);
    if (!kind) throw new InputError(msg`${file.name} is not a job, a plan, or a file of the ROADEF challenge.`);
    if (files[kind])
      throw new InputError(msg`${files[kind].name} and ${file.name} are both ${KIND_WORDS[kind]} files. Choose one.`);
    files[kind] = file;
  }
  return files;
}

/** The earlier files that the new ones add to. The parameters are global, so they outlast their instance. */
function earlier(store: PlannerStore, arrived: Files): Gathering {
  const { job, jobId, notices } = store.getState();
  let { files, opened }: Gathering = gatherings.get(store.own) ?? { files: {} };
  // Dismissing the notice gives up the wait.
  if (!opened && Object.keys(files).length > 0 && notices.some(({ topic }) => topic === "challenge")) return { files };
  if (opened?.jobId !== jobId) {
    // As after a reload, only the job itself tells that it came from a batch file.
    if (arrived.batch || !hasPlates(job)) return { files: {} };
    [files, opened] = [{}, { jobId }];
  }
  const ours = files.batch ? instanceOf(files.batch.name) : job.name.trim().toLowerCase();
  const theirs = instanceOf((arrived.batch ?? arrived.defects)?.name);
  const areNamed = ours !== undefined && theirs !== undefined;
  if (!arrived.batch && (!areNamed || ours === theirs)) return { files, opened };
  return { files: { params: files.params, defects: areNamed && ours === theirs ? files.defects : undefined } };
}

function jobOf(batch: OpenedFile, { defects, params }: Files): Job {
  const texts = { batch: batch.text, defects: defects?.text, params: params?.text };
  const names = { batch: batch.name, defects: defects?.name, params: params?.name };
  return readRoadefJob(texts, roadefJobName(batch.name), names);
}

function withStockOf(job: Job, { defects, params }: Files): Job {
  const names = { defects: defects?.name, params: params?.name };
  return withRoadefStock(job, { defects: defects?.text, params: params?.text }, names);
}

function solutionOf(job: Job, file: OpenedFile | undefined): Solved | undefined {
  return file && openedPlan(job, file, (text) => readRoadefSolution(job, text));
}

/** Late files join the undo step that opened their batch, unless there has been other work since. */
function amend(store: PlannerStore, isUntouched: boolean, job: Job, solution: OpenedFile | undefined): void {
  const { edit, replacePlan, asOneStep, job: before, solved: shown } = store.getState();
  // A solution that came before its defects is judged again. A solver's own plan just goes out of date.
  const kept = shown?.job === before && shown.plan.method === "imported" ? examined(job, shown.plan) : undefined;
  const solved = solutionOf(job, solution) ?? kept;
  asOneStep(() => {
    edit({ job, settles: [draftKey("sheet"), draftKey("defect")] });
    if (solved) replacePlan({ ...solved, job: store.getState().job });
  }, isUntouched);
}

/** A button that opens the files all the same. */
function offer(store: PlannerStore, label: Message, open: () => void): Notice["action"] {
  const run = (): void => {
    try {
      open();
    } catch (error) {
      store.getState().notify({ topic: "file", title: msg`Nothing was opened`, detail: textOf(error) });
    }
  };
  return { label, run };
}

function hold(store: PlannerStore, files: Files): void {
  gatherings.set(store.own, { files });
  const { job, jobId, notify } = store.getState();
  const names = Object.values(files).flatMap((file) => file?.name ?? []);
  const detail = msg`Drop or open it to set up the job with ${names.length > 2 ? msg`${listed(names.slice(0, -1))}, and ${names.at(-1)!}` : allOf(names)}.`;
  const addToOpenJob = (): void => {
    if (store.getState().jobId === jobId) setUp(store, { files: {}, opened: { jobId } }, { defects: files.defects });
  };
  const action = files.defects && hasPlates(job) ? offer(store, msg`Add to the open job`, addToOpenJob) : undefined;
  notify({ topic: "challenge", isCalm: true, title: msg`Waiting for the batch file`, detail, action });
}

/** Sets up a job from the challenge's files, or shows a solution. They may come together or one by one, in any order. */
export function openChallengeFiles(store: PlannerStore, tables: readonly OpenedFile[], company: Company): void {
  const state = store.getState();
  const arrived = sorted(tables);
  const isSolutionOnly = !arrived.batch && !arrived.defects && !arrived.params;
  if (company.job && !isSolutionOnly) throw new InputError(msg`Choose a job file or the challenge’s files, not both.`);
  if (company.planFile && (arrived.solution || !arrived.batch)) {
    throw new InputError(msg`Choose one job, one plan, or one of each.`);
  }
  if (company.job) return showOpened(state, company.job, solutionOf(company.job, arrived.solution));

  const before = earlier(store, arrived);
  const files = { ...before.files, ...arrived };
  const isWaiting = !before.opened && Object.keys(before.files).length > 0;
  if (isSolutionOnly && !isWaiting && (before.opened || suitsChallenge(state.job))) {
    return showOpened(state, undefined, solutionOf(state.job, arrived.solution));
  }
  if (!files.batch && !before.opened) return hold(store, files);
  const cause = !before.opened && files.defects && whyNotOneInstance(files.batch!.name, files.defects.name);
  if (!cause) return setUp(store, before, arrived, company.planFile);
  // The right file of either kind may follow.
  gatherings.set(store.own, { files });
  state.notify({
    topic: "challenge",
    title: msg`These files may not belong together`,
    detail: msg`${cause}. Open the file that matches, or use them as they are.`,
    action: offer(store, msg`Use them together`, () => setUp(store, before, arrived, company.planFile)),
  });
}

function setUp(store: PlannerStore, before: Gathering, arrived: Files, planFile?: OpenedFile): void {
  const state = store.getState();
  const files = { ...before.files, ...arrived };
  const isUntouched = !before.opened || before.opened.job === state.job;
  if (before.opened) {
    // More plates may have defects that were passed over.
    const job = withStockOf(state.job, { params: arrived.params, defects: files.defects });
    amend(store, isUntouched, job, arrived.solution);
  } else {
    const job = jobOf(files.batch!, files);
    state.openJob(job, planFile ? openedPlan(job, planFile, readPlan) : solutionOf(job, files.solution));
  }

  const now = store.own.getState();
  gatherings.set(store.own, { files, opened: { jobId: now.jobId, job: isUntouched ? now.job : undefined } });
  if (files.defects || now.job.sheets.some(({ defects }) => defects.length > 0)) return now.dismiss("challenge");
  const detail = msg`Drop or open the defect file to add them.`;
  now.notify({
    topic: "challenge",
    isCalm: true,
    staleAfter: ["job-changed"],
    title: msg`These sheets have no defects yet`,
    detail,
  });
}
