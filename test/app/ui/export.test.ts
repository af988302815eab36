import { expect, test } from "vitest";
import { labelsToSkip, usualPaper } from "../../../src/app/ui/export/choices.ts";
import { refusalText } from "../../../src/app/ui/export/readiness.ts";
import { exportSample } from "../../report/export-sample.ts";

test.each([
  ["mm", "en-US", "a4"],
  ["in", "en-US", "letter"],
  ["mm", "fr-CA", "letter"],
  ["in", "en-GB", "a4"],
  ["in", "en", "letter"],
  ["cm", "zh-Hans-CN", "a4"],
])("a job in %s, in %s, prints on %s", (unit, locale, paper) => {
  expect(usualPaper(unit, locale)).toBe(paper);
});

test("fewer labels than a sheet holds can be skipped, and none of a roll", () => {
  const skipped = (labels) => ["", " 20 ", "21", "-1", "1.5", "x"].map((typed) => labelsToSkip({ labels }, typed));
  expect(skipped("a4-21")).toEqual([0, 20, null, null, null, null]);
  expect(skipped("roll-62x29mm")).toEqual([0, 0, 0, 0, 0, 0]);
});

test("only a settled, valid plan of the job on screen may be exported", () => {
  const { job, plan } = exportSample();
  const solved = { job, plan, faults: [] };
  const reason = (changes) => refusalText({ job, solved, run: null, drafts: {}, ...changes });
  expect(reason({})).toBeNull();
  expect(reason({ solved: null })).toContain("no plan yet");
  expect(reason({ run: {} })).toContain("still at work");
  expect(reason({ job: { ...job } })).toContain("has changed");
  expect(reason({ drafts: { a: { label: "Width of Side", reason: "Enter a length" } } })).toContain("Width of Side");
  expect(reason({ solved: { ...solved, faults: [{ rule: "kerf", message: "Too close" }] } })).toContain("Too close");
  expect(reason({ solved: { ...solved, plan: { layouts: [] } } })).toContain("cuts no sheet");
});
