import { hasNews, Lane, type LaneReport, type LaneSetup, type News } from "../solvers/runtime/lane.ts";
import { methodNamed } from "../solvers/solve.ts";
import { failureOf } from "./failure.ts";
import type { FromLane, LaneLink, ToLane } from "./protocol.ts";

const QUIET_REPORT_MS = 250;

/** The far end of a lane's link. `defer` must let waiting messages in before it calls back. */
export function hostLane(post: (message: FromLane) => void, defer: (call: () => void) => void): LaneLink {
  let lane: Lane | null = null;
  let isLockstep = false;
  let isClosed = false;
  let reportedAt = 0;
  const early: News[] = [];

  function fail(error: unknown): void {
    if (!isClosed) post({ type: "failure", message: failureOf(error) });
  }

  function runSlice(): void {
    if (isClosed || !lane) return;
    try {
      const report = lane.advance();
      if (isLockstep || report.done || hasNews(report) || Date.now() - reportedAt >= QUIET_REPORT_MS) {
        reportedAt = Date.now();
        post({ type: "report", report });
      }
      if (!isLockstep && !report.done) defer(runSlice);
    } catch (error) {
      fail(error);
    }
  }

  async function start(setup: LaneSetup, startedAt: number): Promise<void> {
    isLockstep = "work" in setup.limit;
    const method = methodNamed(setup.method);
    const search = await method.load(setup.job, setup.options);
    const postPlan = (report: LaneReport): void => post({ type: "plan", report });
    lane = new Lane(setup, search, () => Date.now() - startedAt, method.isBlocking ? postPlan : undefined);
    for (const news of early.splice(0)) lane.hear(news);
    runSlice();
  }

  return {
    send(message: ToLane): void {
      if (message.type === "resume") return defer(runSlice);
      if (lane) lane.hear(message.news);
      else early.push(message.news);
      if (message.type === "start") start(message.setup, message.startedAt).catch(fail);
    },
    close: () => void (isClosed = true),
  };
}
