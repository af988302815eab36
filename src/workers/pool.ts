import { checkLayouts } from "../core/check.ts";
import { InputError } from "../core/input-error.ts";
import { LIMITS } from "../core/limits.ts";
import { msg, type Message } from "../core/message.ts";
import { hasNews, type LaneReport, type News } from "../solvers/runtime/lane.ts";
import { STEPS_PER_WORK, type Limit } from "../solvers/runtime/budget.ts";
import { methodFor } from "../solvers/solve.ts";
import { failureOf } from "./failure.ts";
import { modelOf } from "./model.ts";
import type { FromLane, LaneLink, Platform } from "./protocol.ts";
import { Scoreboard } from "./scoreboard.ts";
import type { SolveOutcome, SolveRequest, SolveWatcher } from "./solve-request.ts";

/** A limit too short for any plan is stretched this far, rather than answered with nothing. */
const FIRST_PLAN_GRACE_MS = { fixed: 600, perPiece: 0.04 };
/** A search paces itself, and so may end a little before its limit for want of time. */
const NEARLY_ALL = 0.9;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

const NO_PINNED_PLAN = msg`No plan that keeps the pins was found. Allow more time, or unpin parts that wait for others of their stack or grain group.`;

const NO_LINK: LaneLink = { send() {}, close() {} };

type Run = SolveRequest & { readonly isBlocking?: boolean };

interface Member {
  link: LaneLink;
  steps: number;
  done: boolean;
  isDead: boolean;
  /** Under a work limit, its report for this round. */
  held: LaneReport | null;
}

/** Runs one lane per thread, and passes their news around. Rejects with an InputError if the job is refused. */
export async function solveInPool(
  platform: Platform,
  request: SolveRequest,
  watcher: SolveWatcher,
): Promise<SolveOutcome> {
  const { job } = request;
  const method = methodFor(job, request.method);
  // Counting a model refuses one that is too large.
  await modelOf(method, request);
  const run = method.isBlocking ? { ...request, threads: 1, isBlocking: true } : request;
  const outcome = await new Promise<SolveOutcome>((resolve) => runPool(platform, run, watcher, resolve));
  // The plan that cuts nothing stands in for none. No lane has checked it, and it keeps no pin.
  if (outcome.plan.layouts.length === 0 && checkLayouts(job, []).length > 0) {
    throw new InputError(outcome.failure ?? NO_PINNED_PLAN);
  }
  return outcome;
}

function graceMsFor({ job }: SolveRequest): number {
  const pieces = job.parts.reduce((sum, { quantity }) => sum + (quantity ?? 0), 0);
  return FIRST_PLAN_GRACE_MS.fixed + FIRST_PLAN_GRACE_MS.perPiece * Math.min(pieces, LIMITS.pieces);
}

function runPool(
  platform: Platform,
  request: Run,
  watcher: SolveWatcher,
  resolve: (outcome: SolveOutcome) => void,
): void {
  const scoreboard = new Scoreboard(request);
  const startedAt = Date.now();
  const members: Member[] = [];
  const cancels: (() => void)[] = [];
  let failure: Message | null = null;
  let isOverdue = false;
  let isFinished = false;

  const { limit, threads } = request;
  const { signal } = watcher;
  if (signal?.aborted) return finish();
  signal?.addEventListener("abort", finish);
  cancels.push(() => signal?.removeEventListener("abort", finish));

  const openRest = (): void => {
    while (members.length < threads) openLane();
  };
  if ("work" in limit) return openRest();
  openLane();
  after(platform.headStartMs, openRest);
  after(limit.seconds * 1000 + graceMsFor(request), finish);
  after(limit.seconds * 1000, () => {
    isOverdue = true;
    finishIfOver();
  });

  function after(ms: number, call: () => void): void {
    const timer = setTimeout(call, Math.min(ms, LONGEST_TIMER_MS));
    cancels.push(() => clearTimeout(timer));
  }

  function openLane(): void {
    const { job, method, options, seed, threads: lanes, isBlocking } = request;
    const lane = members.length;
    const share: Limit = "work" in limit ? { work: limit.work / lanes } : limit;
    const member: Member = { link: NO_LINK, steps: 0, done: false, isDead: false, held: null };
    members.push(member);
    const setup = { job, method, options, limit: share, seed, lane, lanes };
    try {
      member.link = platform.open(lane, (message) => receive(member, message), isBlocking);
      member.link.send({ type: "start", setup, startedAt, news: scoreboard.news() });
    } catch (error) {
      // Heard later, like any failure, so that the other lanes get to start.
      after(0, () => receive(member, { type: "failure", message: failureOf(error) }));
    }
  }

  function receive(member: Member, message: FromLane): void {
    if (isFinished || member.isDead) return;
    if (message.type === "failure") {
      failure ??= message.message;
      member.done = member.isDead = true;
      member.link.close();
    } else if (message.type === "report" && "work" in limit) {
      member.held = message.report;
    } else {
      take(member, message.report);
    }
    if ("work" in limit) endRoundIfFull();
    else finishIfOver();
  }

  function endRoundIfFull(): void {
    if (members.some(({ done, held }) => !done && !held)) return;
    for (const member of members) {
      if (member.held) take(member, member.held);
      member.held = null;
    }
    finishIfOver();
    if (!isFinished) for (const { link, done } of members) if (!done) link.send({ type: "resume" });
  }

  function take(member: Member, report: LaneReport): void {
    member.steps = report.steps;
    member.done = report.done || member.isDead;
    const news: News = scoreboard.record(report);
    if (!hasNews(news)) return;
    for (const other of members) if (other !== member && !other.done) other.link.send({ type: "news", news });
    if ((news.candidate || news.proof) && scoreboard.best) watcher.onProgress?.(outcomeSoFar());
  }

  function finishIfOver(): void {
    const isProven = members[0].done && scoreboard.isOptimal;
    const isTimeUp = isOverdue && scoreboard.best;
    if (isProven || isTimeUp || members.every(({ done }) => done)) finish();
  }

  function finish(): void {
    if (isFinished) return;
    isFinished = true;
    for (const cancel of cancels) cancel();
    for (const { link } of members) link.close();
    resolve(outcomeSoFar());
  }

  function outcomeSoFar(): SolveOutcome {
    const steps = members.reduce((sum, member) => sum + member.steps, 0);
    const seconds = (Date.now() - startedAt) / 1000;
    const work = Math.round(steps / STEPS_PER_WORK);
    const isSpent = ("work" in limit ? work / limit.work : seconds / limit.seconds) >= NEARLY_ALL;
    const ending = !isFinished || watcher.signal?.aborted || failure ? "stopped" : isSpent ? "limit" : "finished";
    const isAnswer = scoreboard.best !== null || ending === "finished";
    return { ...scoreboard.result(seconds, ending), work, ending, isAnswer, failure };
  }
}
