import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

// On Linux maxRSS starts from the parent's, so the process's own high-water mark is read where there is one.
const PROBE = `
if (require("node:worker_threads").isMainThread) process.on("exit", () => {
  const fs = require("node:fs");
  const status = fs.existsSync("/proc/self/status") ? fs.readFileSync("/proc/self/status", "utf8") : "";
  const kibibytes = /VmHWM:\\s*(\\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS;
  fs.appendFileSync(require("node:path").join(__dirname, "peaks"), kibibytes + "\\n");
});
`;

/** Runs `action`, and gives the peak resident memory of any Node process that it started, with its threads. */
export function withPeakMemory<Result>(action: () => Result): { result: Result; peakBytes: number | null } {
  const folder = mkdtempSync(join(tmpdir(), "sheetwise-bench-"));
  const [probe, peaks] = [join(folder, "probe.cjs"), join(folder, "peaks")];
  const before = process.env["NODE_OPTIONS"] ?? "";
  try {
    writeFileSync(probe, PROBE);
    writeFileSync(peaks, "");
    process.env["NODE_OPTIONS"] = `${before} --require ${JSON.stringify(probe)}`;
    const result = action();
    const kibibytes = Math.max(...readFileSync(peaks, "utf8").split("\n").map(Number));
    return { result, peakBytes: kibibytes > 0 ? kibibytes * 1024 : null };
  } finally {
    process.env["NODE_OPTIONS"] = before;
    rmSync(folder, { recursive: true });
  }
}
