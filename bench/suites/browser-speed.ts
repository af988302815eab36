import { solveCold } from "../built.ts";
import { glassOrder } from "../glass-order.ts";
import type { Suite } from "../suite.ts";

const WORK = 500_000;
const ROUNDS = 3;
const LEAST_SHARE = 0.8;

/** Both do the same amount of work from the same seed. They take turns, and the fastest round of each counts. */
export const browserSpeed: Suite = {
  name: "browser-speed",
  async run() {
    // Loaded here, so that the other suites need no browser driver.
    const { withBrowserSolver } = await import("../browser-solver.ts");
    const job = glassOrder(300, 15);
    const settings = { method: "auto", threads: 1, seed: 1 };
    let [inNode, inChromium, wastes] = [0, 0, ""];
    await withBrowserSolver(async (solveInBrowser) => {
      for (let round = 0; round < ROUNDS; round++) {
        const node = solveCold(job, { ...settings, work: WORK }).summary;
        const chromium = await solveInBrowser({ job, ...settings, limit: { work: WORK } });
        console.error(["  " + job.name, "Node", node.seconds, "Chromium", chromium.seconds].join("\t"));
        inNode = Math.max(inNode, WORK / node.seconds);
        inChromium = Math.max(inChromium, WORK / chromium.seconds);
        wastes = `${chromium.waste} against ${node.waste}`;
      }
    });
    return [
      {
        name: "work per second in Chromium",
        figure: `${inChromium.toFixed(0)} (${(inChromium / inNode).toFixed(3)} of Node's)`,
        target: `at least ${LEAST_SHARE} of Node's ${inNode.toFixed(0)}`,
        holds: inChromium >= LEAST_SHARE * inNode,
      },
      {
        name: "waste in Chromium and in Node",
        figure: wastes,
        target: "equal if both took the same path",
        holds: null,
      },
    ];
  },
};
