import type { Job } from "../src/core/job.ts";
import type { Plan } from "../src/core/plan.ts";
import { solveInThreads } from "../src/workers/node/solve.ts";
import { cabinetOrder } from "./cabinet-order.ts";
import { withModule } from "./in-chromium.ts";
import type { Result } from "./suite.ts";

const LAYOUTS = 100;
const [MOST_SECONDS, LONGEST_PAUSE_MS] = [5, 100];

interface Timing {
  readonly seconds: number;
  readonly longestPauseMs: number;
  readonly bytes: number;
}

/** From the call to the last byte, with a new worker and its fonts. Given as text, as benchmarks have no DOM types. */
const TIME_PDF = `async (job, plan) => {
  const { inWorker } = await import("./bridge.js");
  const started = performance.now();
  let [last, longestPauseMs] = [started, 0];
  const beat = () => {
    longestPauseMs = Math.max(longestPauseMs, performance.now() - last);
    last = performance.now();
  };
  const timer = setInterval(beat, 4);
  const { length } = (await inWorker("planPdf", [job, plan, "a4"])).content;
  clearInterval(timer);
  beat();
  return { seconds: (last - started) / 1000, longestPauseMs, bytes: length };
}`;

async function hundredLayouts(job: Job): Promise<Plan> {
  const { plan } = await solveInThreads({ job, method: "auto", threads: 1, seed: 1, limit: { work: 20_000 } });
  if (plan.layouts.length < LAYOUTS) throw new Error(`${job.name} gave fewer than ${LAYOUTS} layouts.`);
  return { ...plan, layouts: plan.layouts.slice(0, LAYOUTS) };
}

function timeInChromium(jobs: readonly Job[], plan: Plan): Promise<Timing[]> {
  return withModule("src/workers/browser/bridge.ts", async (browser, address) => {
    const timings: Timing[] = [];
    for (const job of jobs) {
      const page = await browser.newPage();
      await page.goto(address);
      timings.push(await page.evaluate(`(${TIME_PDF})(${JSON.stringify(job)}, ${JSON.stringify(plan)})`));
    }
    return timings;
  });
}

export async function benchDocuments(): Promise<Result[]> {
  const job = cabinetOrder(2000);
  const chinese = { ...job, parts: job.parts.map((part) => ({ ...part, name: `橱柜 ${part.name}` })) };
  const plan = await hundredLayouts(job);
  const timings = await timeInChromium([job, chinese], plan);
  return timings.flatMap(({ seconds, longestPauseMs, bytes }, index) => [
    {
      name: `a PDF of ${LAYOUTS} layouts, with ${["Latin", "Chinese"][index]} names`,
      figure: `${seconds.toFixed(2)} s (${Math.round(bytes / 1000)} kB)`,
      target: `under ${MOST_SECONDS} s`,
      holds: seconds < MOST_SECONDS,
    },
    {
      name: "the page's longest pause meanwhile",
      figure: `${longestPauseMs.toFixed(0)} ms`,
      target: `under ${LONGEST_PAUSE_MS} ms`,
      holds: longestPauseMs < LONGEST_PAUSE_MS,
    },
  ]);
}
