import { spawnSync } from "node:child_process";
import type { Entry } from "./scorer.ts";

/** The seconds that the native solver takes on these one-sheet jobs, less the time to start a process for each. */
export type Baseline = (entries: readonly Entry[]) => number;

const EMPTY_PROBLEM = "1 1 0 0\n";

/** `binary` is a build of the data folder's tools/bounded_optimum.cpp. */
export function nativeBaseline(binary: string): Baseline {
  function run(input: string): { value: number; seconds: number } {
    const started = performance.now();
    const { stdout, status, error } = spawnSync(binary, { input, encoding: "utf8" });
    if (status !== 0) throw new Error(`The baseline ${binary} failed: ${error?.message ?? `exit status ${status}`}.`);
    return { value: Number.parseInt(stdout), seconds: (performance.now() - started) / 1000 };
  }

  const startUp = Math.min(...Array.from({ length: 5 }, () => run(EMPTY_PROBLEM).seconds));
  return (entries) =>
    entries.reduce((total, entry) => {
      const { value, seconds } = run(inputOf(entry));
      if (value !== entry.optimum)
        throw new Error(`The baseline gives ${value} for ${entry.job.name}, not ${entry.optimum}.`);
      console.error(["  " + entry.job.name, "baseline", value, seconds.toFixed(3)].join("\t"));
      return total + Math.max(0, seconds - startUp);
    }, 0);
}

function inputOf({ job: { sheets, parts } }: Entry): string {
  const { width, height, defects = [] } = sheets[0]!;
  return [
    [width, height, parts.length, defects.length],
    ...parts.map((part) => [part.width, part.height, part.value ?? part.width * part.height]),
    ...defects.map((defect) => [defect.x, defect.y, defect.width, defect.height]),
  ]
    .map((line) => line.join(" ") + "\n")
    .join("");
}
