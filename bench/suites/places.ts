import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pickUp } from "../../src/core/edit/hold.ts";
import { placesFor } from "../../src/core/edit/places.ts";
import { pathToRect } from "../../src/core/edit/tree.ts";
import type { Job } from "../../src/core/job.ts";
import { english } from "../../src/core/message.ts";
import type { Plan } from "../../src/core/plan.ts";
import { partsIn } from "../../src/core/cut-tree/tree.ts";
import { writeJob } from "../../src/formats/job-file.ts";
import { readPlan } from "../../src/formats/plan-file.ts";
import { builtCommand } from "../built.ts";
import { cabinetOrder } from "../cabinet-order.ts";
import type { Result, Suite } from "../suite.ts";

const PARTS = 500;
const FRAME_MS = 16;

function planFor(job: Job): Plan {
  const folder = mkdtempSync(join(tmpdir(), "sheetwise-"));
  const [jobFile, planFile] = [join(folder, "job.json"), join(folder, "plan.json")];
  try {
    writeFileSync(jobFile, writeJob(job));
    const command = [builtCommand(), "solve", jobFile, "--time", "2", "--out", planFile];
    const run = spawnSync(process.execPath, command, { encoding: "utf8" });
    if (run.status !== 0) throw new Error(`Solving ${job.name} failed: ${run.stderr || run.signal}`);
    return readPlan(readFileSync(planFile, "utf8"));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Picks up each part in turn, as the page does, and finds its places on every sheet. */
function timeLifts(job: Job, { layouts }: Plan): Result[] {
  const lifts = layouts.flatMap(({ root }, layout) =>
    partsIn(root).map((part) => {
      const source = { layout, path: pathToRect(root, part) };
      const started = performance.now();
      const held = pickUp(job, layouts, source);
      if (!held.ok) throw new Error(english(held.message));
      const found = placesFor(held, { orTurned: true }).length;
      return { ms: performance.now() - started, found };
    }),
  );
  const times = lifts.map(({ ms }) => ms).toSorted((a, b) => a - b);
  const [median, slowest] = [times[times.length >> 1], times[times.length - 1]];
  const most = Math.max(...lifts.map(({ found }) => found));
  return [
    {
      name: `Places for a part among ${PARTS}: the slowest of ${lifts.length} lifts`,
      figure: `${slowest.toFixed(1)} ms (median ${median.toFixed(1)} ms, up to ${most} places)`,
      target: `within ${FRAME_MS} ms`,
      holds: slowest <= FRAME_MS && lifts.every(({ found }) => found > 0),
    },
  ];
}

export const places: Suite = {
  name: "places",
  async run() {
    const job = cabinetOrder(PARTS);
    return timeLifts(job, planFor(job));
  },
};
