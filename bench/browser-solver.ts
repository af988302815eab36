import type { Summary } from "../src/core/plan.ts";
import type { SolveRequest } from "../src/workers/solve-request.ts";
import { withModule } from "./in-chromium.ts";

export type BrowserSolve = (request: SolveRequest) => Promise<Summary>;

/** Runs `action` with the page's own pool and worker in Chromium, built as for the site but with no page around them. */
export function withBrowserSolver<Result>(action: (solve: BrowserSolve) => Promise<Result>): Promise<Result> {
  return withModule("src/workers/browser/solve.ts", async (browser, address) => {
    const page = await browser.newPage();
    await page.goto(address);
    // Given as text, since benchmarks compile without the DOM's types.
    return action((request) =>
      page.evaluate(`import("./solve.js")
        .then(({ solveInWorkers }) => solveInWorkers(${JSON.stringify(request)}))
        .then(({ plan, failure }) => (failure === null ? plan.summary : Promise.reject(new Error(failure))))`),
    );
  });
}
