import { expect, test } from "vitest";
import { convertJob } from "../../src/core/convert-job.ts";
import { jobProblems } from "../../src/core/job-problems.ts";
import { UNITS } from "../../src/core/length.ts";
import { presetOf, PRESETS } from "../../src/core/presets.ts";
import { jobOf } from "./build.ts";

const [glass, panel] = PRESETS;

test.each(PRESETS)("$title is valid and is known again, in any unit and after a change of unit", (preset) => {
  for (const unit of UNITS) {
    const job = { ...jobOf({ unit }), rules: preset.rules(unit) };
    expect(jobProblems(job)).toEqual([]);
    for (const other of UNITS) expect(presetOf(convertJob(job, other))).toBe(preset);
  }
});

test("lengths follow the unit", () => {
  expect(glass.rules("cm")).toMatchObject({ minStrip: 10e6, maxStrip: 350e6, minWaste: 2e6 });
  expect(UNITS.map((unit) => panel.rules(unit).kerf)).toEqual([3_200_000, 320_000, 125_000]);
});

test("one changed rule makes a job its own", () => {
  const rules = panel.rules("mm");
  const changes = [{ kerf: 3e6 }, { trim: { ...rules.trim, top: 0 } }, { offcuts: null }, { stages: 3 }];
  for (const change of changes) expect(presetOf({ unit: "mm", rules: { ...rules, ...change } })).toBeNull();
});
