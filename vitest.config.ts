import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";
import "./tooling/build-kernels.mjs";

/** A wait ends when its condition holds, so a long limit costs a passing test nothing. */
const PATIENCE_MS = 30_000;

const everyProject = {
  testTimeout: 4 * PATIENCE_MS,
  hookTimeout: 4 * PATIENCE_MS,
  expect: { poll: { timeout: PATIENCE_MS } },
  // A worker keeps its libraries, its optimised code and its browser from one file to the next.
  isolate: false,
  // Vitest makes each use of an import a call of a getter, which slows the searches by a third. So Node loads them.
  server: { deps: { external: [/\/src\/(core|solvers)\//] } },
  execArgv: ["--enable-source-maps", "--import", new URL("tooling/typescript-hooks.mjs", import.meta.url).href],
};

/** These need the build, or run whole tools. */
const BUILT = ["test/cli", "test/tooling"];
const inNode = { ...everyProject, setupFiles: "test/between-files.ts" };

export default defineConfig({
  test: {
    maxWorkers: Math.min(availableParallelism(), 8),
    forceRerunTriggers: ["**/src/{core,solvers}/**", "**/assembly/**", "**/package.json", "**/vitest.config.ts"],
    projects: [
      {
        test: {
          ...inNode,
          name: "unit",
          include: ["test/**/*.test.{ts,tsx}"],
          exclude: [...BUILT, "test/e2e", "test/browsers"].map((folder) => `${folder}/**`),
        },
      },
      { test: { ...inNode, name: "built", include: BUILT.map((folder) => `${folder}/**/*.test.ts`) } },
      { test: { ...everyProject, name: "browser", include: ["test/e2e/**/*.test.ts"] } },
    ],
  },
});
