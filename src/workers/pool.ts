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
  const outcome = await new Promise<SolveOutcome>((resolve) => new Pool(platform, run, watcher, resolve).start());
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

class Pool {
  private readonly platform: Platform;
  private readonly request: Run;
  private readonly watcher: SolveWatcher;
  private readonly resolve: (outcome: SolveOutcome) => void;
  private readonly scoreboard: Scoreboard;
  private readonly startedAt = Date.now();
  private readonly members: Member[] = [];
  private readonly cancels: (() => void)[] = [];
  private failure: Message | null = null;
  private isOverdue = false;
  private isFinished = false;

  constructor(platform: Platform, request: Run, watcher: SolveWatcher, resolve: (outcome: SolveOutcome) => void) {
    this.platform = platform;
    this.request = request;
    this.watcher = watcher;
    this.resolve = resolve;
    this.scoreboard = new Scoreboard(request);
  }

  start(): void {
    const { limit, threads } = this.request;
    const { signal } = this.watcher;
    if (signal?.aborted) return this.finish();
    const finish = (): void => this.finish();
    signal?.addEventListener("abort", finish);
    this.cancels.push(() => signal?.removeEventListener("abort", finish));

    const openRest = (): void => {
      while (this.members.length < threads) this.openLane();
    };
    if ("work" in limit) return openRest();
    this.openLane();
    this.after(this.platform.headStartMs, openRest);
    this.after(limit.seconds * 1000 + graceMsFor(this.request), finish);
    this.after(limit.seconds * 1000, () => {
      this.isOverdue = true;
      this.finishIfOver();
    });
  }

  private after(ms: number, call: () => void): void {
    const timer = setTimeout(call, Math.min(ms, LONGEST_TIMER_MS));
    this.cancels.push(() => clearTimeout(timer));
  }

  private openLane(): void {
    const { job, method, options, seed, threads: lanes, isBlocking } = this.request;
    const lane = this.members.length;
    const limit: Limit = "work" in this.request.limit ? { work: this.request.limit.work / lanes } : this.request.limit;
    const member: Member = { link: NO_LINK, steps: 0, done: false, isDead: false, held: null };
    this.members.push(member);
    const setup = { job, method, options, limit, seed, lane, lanes };
    try {
      member.link = this.platform.open(lane, (message) => this.receive(member, message), isBlocking);
      member.link.send({ type: "start", setup, startedAt: this.startedAt, news: this.scoreboard.news() });
    } catch (error) {
      // Heard later, like any failure, so that the other lanes get to start.
      this.after(0, () => this.receive(member, { type: "failure", message: failureOf(error) }));
    }
  }

  private receive(member: Member, message: FromLane): void {
    if (this.isFinished || member.isDead) return;
    if (message.type === "failure") {
      this.failure ??= message.message;
      member.done = member.isDead = true;
      member.link.close();
    } else if (message.type === "report" && "work" in this.request.limit) {
      member.held = message.report;
    } else {
      this.take(member, message.report);
    }
    if ("work" in this.request.limit) this.endRoundIfFull();
    else this.finishIfOver();
  }

  private endRoundIfFull(): void {
    if (this.members.some(({ done, held }) => !done && !held)) return;
    for (const member of this.members) {
      if (member.held) this.take(member, member.held);
      member.held = null;
    }
    this.finishIfOver();
    if (!this.isFinished) for (const { link, done } of this.members) if (!done) link.send({ type: "resume" });
  }

  private take(member: Member, report: LaneReport): void {
    member.steps = report.steps;
    member.done = report.done || member.isDead;
    const news: News = this.scoreboard.record(report);
    if (!hasNews(news)) return;
    for (const other of this.members) if (other !== member && !other.done) other.link.send({ type: "news", news });
    if ((news.candidate || news.proof) && this.scoreboard.hasPlan) this.watcher.onProgress?.(this.outcome());
  }

  private finishIfOver(): void {
    const isProven = this.members[0].done && this.scoreboard.isOptimal;
    const isTimeUp = this.isOverdue && this.scoreboard.hasPlan;
    if (isProven || isTimeUp || this.members.every(({ done }) => done)) this.finish();
  }

  private finish(): void {
    if (this.isFinished) return;
    this.isFinished = true;
    for (const cancel of this.cancels) cancel();
    for (const { link } of this.members) link.close();
    this.resolve(this.outcome());
  }

  private outcome(): SolveOutcome {
    const steps = this.members.reduce((sum, member) => sum + member.steps, 0);
    const seconds = (Date.now() - this.startedAt) / 1000;
    return { ...this.scoreboard.result(seconds), work: Math.round(steps / STEPS_PER_WORK), failure: this.failure };
  }
}
