import { spawnSync } from "node:child_process";
import { appendFileSync, cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { hardJob } from "../e2e/large-jobs.ts";

/** `npm test` builds dist first. Runs a script beside a copy of the library, whose worker ends with `mishap`. */
function withLibrary(script: string, mishap = "", flags: string[] = []) {
  const cwd = mkdtempSync(join(tmpdir(), "sheetwise-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  cpSync(join(process.env.SHEETWISE_DIST ?? "dist", "node"), cwd, { recursive: true });
  writeFileSync(join(cwd, "package.json"), '{ "type": "module" }');
  appendFileSync(join(cwd, "worker.js"), `\n${mishap}`);
  writeFileSync(join(cwd, "use.js"), `import { solve } from "./index.js"; const job = ${hardJob()}; ${script}`);
  return spawnSync(process.execPath, [...flags, "use.js"], { cwd, encoding: "utf8", timeout: 100_000 });
}

test.each([
  ["fills its heap", "for (const all = []; ; ) all.push(Array(1e4).fill(0.5));", "There was not enough memory"],
  ["ends without a word", "process.exit(3);", "ended with code 3"],
])("a thread that %s leaves the best plan and a warning", (_, mishap, warning) => {
  const script = "console.log((await solve(job, { work: 20000, threads: 2 })).status)";
  expect(withLibrary(script, mishap, ["--max-old-space-size=100"])).toMatchObject({
    ...{ status: 0, stdout: "feasible\n" },
    stderr: expect.stringContaining(warning),
  });
});

test("every thread that a solve starts has ended after it", () => {
  const script = `
    const count = { started: 0, ended: 0 };
    process.on("worker", (worker) => (count.started++, worker.on("exit", () => count.ended++)));
    for (let round = 0; round < 4; round++) {
      const stop = new AbortController();
      await solve(job, { work: 2000, threads: 2, signal: stop.signal, onProgress: () => round % 2 && stop.abort() });
    }
    process.on("exit", () => console.log(JSON.stringify(count)));`;
  expect(withLibrary(script)).toMatchObject({ status: 0, stderr: "", stdout: '{"started":4,"ended":4}\n' });
});
