import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { writeJob } from "../../src/formats/job-file.ts";
import { planToJson } from "../../src/formats/plan-file.ts";
import { builtCommand } from "../built.ts";
import { gridPlan } from "../grid-plan.ts";
import { withPeakMemory } from "../peak-memory.ts";
import { showSeconds } from "../results.ts";
import type { Result, Suite } from "../suite.ts";

const MOST_BYTES = 1e9;
const BAD_INPUT = 2;

interface Size {
  readonly name: string;
  readonly grid: Parameters<typeof gridPlan>;
  /** What follows `--to`. */
  readonly written: readonly string[];
  readonly refused?: readonly string[];
}

/** The largest plans, and plans just inside the limits of the formats that have one. */
const SIZES: readonly Size[] = [
  {
    name: "200,000 pieces on 10,000 sheets",
    grid: [10_000, 5, 4],
    written: ["dxf", "svg", "csv --list cuts", "pdf --volume 1", "labels --labels roll-62x29mm --volume 10"],
    refused: ["xlsx"],
  },
  { name: "200,000 pieces on one sheet", grid: [1, 500, 400], written: ["dxf", "svg"], refused: ["pdf"] },
  { name: "50,000 pieces on one sheet", grid: [1, 250, 200], written: ["xlsx", "pdf"] },
  { name: "20,000 pieces on one sheet", grid: [1, 200, 100], written: ["svg --picture tree", "svg --picture pattern"] },
];

function measured({ name, grid, written, refused = [] }: Size, folder: string): Result[] {
  const [jobPath, planPath, out] = ["job.json", "plan.json", "out"].map((file) => join(folder, file));
  const { job, plan } = gridPlan(...grid);
  writeFileSync(jobPath, writeJob(job));
  writeFileSync(planPath, JSON.stringify(planToJson(plan)));
  return [...written, ...refused].map((format) => {
    const command = [builtCommand(), "export", jobPath, planPath, "--out", out, "--to", ...format.split(" ")];
    const started = performance.now();
    const { result, peakBytes } = withPeakMemory(() =>
      spawnSync(process.execPath, [`--max-old-space-size=${MOST_BYTES / 1e6}`, ...command], { encoding: "utf8" }),
    );
    const seconds = (performance.now() - started) / 1000;
    const isRefused = result.status === BAD_INPUT && /\blimit\b/.test(result.stderr);
    const outcome =
      result.status === 0 ? `a file of ${megabytes(statSync(out).size)}` : isRefused ? "refused" : "failed";
    rmSync(out, { force: true });
    return {
      name: `${name}: ${format}`,
      figure: `${showSeconds(seconds)}, ${megabytes(peakBytes ?? NaN)}, ${outcome}`,
      target: `${refused.includes(format) ? "refused" : "written"} within ${megabytes(MOST_BYTES)}`,
      holds: (refused.includes(format) ? isRefused : result.status === 0) && (peakBytes ?? Infinity) <= MOST_BYTES,
    };
  });
}

const megabytes = (bytes: number): string => `${Math.round(bytes / 1e6)} MB`;

export const largeExports: Suite = {
  name: "exports",
  async run() {
    const folder = mkdtempSync(join(tmpdir(), "sheetwise-bench-"));
    try {
      return SIZES.flatMap((size) => measured(size, folder));
    } finally {
      rmSync(folder, { recursive: true });
    }
  },
};
