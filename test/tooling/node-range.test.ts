import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { parse } from "acorn";
import { minVersion, satisfies } from "semver";
import { expect, test } from "vitest";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const locked: Record<string, { engines?: { node?: string } }> = JSON.parse(
  readFileSync("package-lock.json", "utf8"),
).packages;
const CHECK = readFileSync("tooling/check-node.cjs", "utf8");

const VERSIONS = [0, 8, 18, 19, 20, 21, 22, 23, 24, 25, 26, 30].flatMap((major) =>
  Array.from({ length: 25 }, (_, minor) => `${major}.${minor}.0`),
);
const stated = VERSIONS.filter((version) => satisfies(version, manifest.engines.node));

/** What the check prints under that Node, and its exit code. */
function checkUnder(node: string) {
  const outcome = { text: "", code: 0 };
  runInNewContext(CHECK, {
    require: () => manifest,
    console: { error: (line: string) => (outcome.text += line) },
    process: { versions: { node }, exit: (code: number) => (outcome.code = code) },
  });
  return outcome;
}

test("the stated range of Node is the one that every locked package runs on", () => {
  const ranges = [...new Set(Object.entries(locked).map(([folder, { engines }]) => (folder && engines?.node) || "*"))];
  expect(stated).toEqual(VERSIONS.filter((version) => ranges.every((range) => satisfies(version, range))));
});

test("the README names the start of each line of Node", () => {
  const sentence = /^With Node .*/m.exec(readFileSync("README.md", "utf8"))[0];
  const starts = manifest.engines.node.split("||").map((term) => minVersion(term).version.replace(/(\.0)+$/, ""));
  expect(sentence.match(/\d+(\.\d+)?/g)).toEqual(starts);
});

test("the check lets through that range and no other, and says what is needed", () => {
  expect(VERSIONS.filter((version) => checkUnder(version).code === 0)).toEqual(stated);
  expect(checkUnder("22.11.0").text).toMatch(/needs Node .*22\.x from 22\.\d+.*This is Node 22\.11\.0/);
});

test("the check comes first, in code that any Node can parse", () => {
  expect(() => parse(CHECK, { ecmaVersion: 5 })).not.toThrow();
  for (const name of ["start", "build", "test", "test:unit", "test:browsers"]) {
    expect(manifest.scripts[name]).toMatch(/^node tooling\/check-node\.cjs && /);
  }
});
