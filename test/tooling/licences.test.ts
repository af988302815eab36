import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

test("the manual lists exactly the packages that the builds bundle, each under its licence", () => {
  const notices = ["site", "node"].map((build) => readFileSync(`dist/${build}/third-party-licences.txt`, "utf8"));
  const bundled = [...notices.join("\n").matchAll(/^Package: (\S+) \S+ \((.+)\)$/gm)].map(
    ([, name, licence]) => `${name}: ${licence}`,
  );
  const listed = [...readFileSync("docs/licences.md", "utf8").matchAll(/^\| (\w.*?) +\| (`.*)/gm)].flatMap(
    ([, licence, names]) => [...names.matchAll(/`(.+?)`/g)].map(([, name]) => `${name}: ${licence}`),
  );
  expect(bundled).toContain("highs: MIT");
  expect(new Set(listed)).toEqual(new Set(bundled));
});
