import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { expect, onTestFinished, test } from "vitest";

const IMPORTS = [
  ["core/a.ts", "./b.ts", "no-cycles"],
  ["core/b.ts", "./a.ts", null],
  ["core/lost.ts", "./nowhere.ts", "resolvable"],
  ["core/up.ts", "../formats/fine.ts", "core-alone"],
  ["core/node.ts", "node:fs", "node-on-the-node-side"],
  ["formats/fine.ts", "../core/a.ts", null],
  ["solvers/across.ts", "../formats/fine.ts", "only-core"],
  ["solvers/fine.ts", "./across.ts", null],
  ["solvers/engines/a/fine.ts", "../../fine.ts", null],
  ["solvers/engines/b/peek.ts", "../a/fine.ts", "solvers-apart"],
  ["solvers/bounds/peek.ts", "../engines/a/fine.ts", "solvers-apart"],
  ["app/ui/solving.ts", "../../solvers/fine.ts", "solvers-through-workers"],
  ["app/ui/drawing.ts", "konva", "konva-in-canvas"],
  ["app/canvas/fine.ts", "konva", null],
  ["app/store/hooks.ts", "react", "react-in-canvas-and-ui"],
  ["app/ui/fine.ts", "react", null],
  ["app/ui/state.ts", "zustand", "zustand-in-store"],
  ["app/store/fine.ts", "zustand", null],
  ["app/ui/command.ts", "../../cli/fine.ts", "page-without-node"],
  ["cli/fine.ts", "node:fs", null],
  ["cli/page.ts", "../app/ui/fine.ts", "page-on-top"],
  ["cli/tool.ts", "../../tooling/tool.ts", "product-alone"],
];

function runIn(files, program, ...args) {
  const cwd = mkdtempSync(join(tmpdir(), "sheetwise-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const [path, text] of files) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), text);
  }
  return spawnSync(process.execPath, [resolve("node_modules", program), ...args], { cwd, encoding: "utf8" });
}

test("each import rule catches its breach, and nothing else", () => {
  const files = [
    ...IMPORTS.map(([path, target]) => [`src/${path}`, `import type { T } from "${target}"; export type U = T;`]),
    ...["konva", "react", "zustand"].map((name) => [`node_modules/${name}/index.js`, ""]),
    ["tooling/tool.ts", ""],
  ];
  const config = resolve(".dependency-cruiser.cjs");
  const { stdout, status } = runIn(files, "dependency-cruiser/bin/dependency-cruise.mjs", "src", "--config", config);
  const found = [...stdout.matchAll(/([a-z-]+): src\/(\S+)/g)].map(([, rule, path]) => `${rule} ${path}`);
  const expected = IMPORTS.filter(([, , rule]) => rule).map(([path, , rule]) => `${rule} ${path}`);
  expect(found.sort()).toEqual(expected.sort());
  expect(status).not.toBe(0);
});

test("the linter refuses any", () => {
  const files = [["loose.ts", "export const loose: any = 1;"]];
  const { stdout, status } = runIn(files, "oxlint/bin/oxlint", "--config", resolve(".oxlintrc.json"), "loose.ts");
  expect(stdout).toContain("no-explicit-any");
  expect(status).toBe(1);
});
