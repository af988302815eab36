import { expect, test } from "vitest";
import { convertRules } from "../../../src/core/convert-job.ts";
import { jobProblems } from "../../../src/core/job-problems.ts";
import { DEFAULT_RULES } from "../../../src/core/job.ts";
import { lengthWithUnit } from "../../../src/core/length-text.ts";
import { toLength } from "../../../src/core/length.ts";
import { english } from "../../../src/core/message.ts";
import { wordingOf } from "../../../src/core/rule-wording.ts";
import { ruleBookOf, rulesWithin } from "../../../src/core/rules/rule-book.ts";
import { RULE_LIST } from "../../../src/core/rules/table.ts";
import { jobFromJson, jobToJson } from "../../../src/formats/job-file.ts";
import { jobOf, part, vertical, waste } from "../build.ts";

const EVERY_RULE = {
  kerf: 3,
  trim: { left: 1, right: 2, bottom: 3, top: 4 },
  stages: 3,
  extraCut: "trim",
  firstCut: "vertical",
  minStrip: 10,
  maxStrip: 70,
  minSecond: 8,
  minWaste: 5,
  maxCut: 90,
  cutThroughDefects: true,
  sheetsInOrder: true,
  offcuts: { width: 20, height: 10 },
};

const rulesOf = (rules) => jobOf({ rules }).rules;
const bookOf = (rules) => ruleBookOf(rulesOf(rules));

test("every rule comes back from a file as it went in, and a default is not written", () => {
  expect(Object.keys(EVERY_RULE)).toEqual(RULE_LIST.map(({ field }) => field));
  const job = jobOf({ rules: EVERY_RULE });
  expect(jobToJson(job).rules).toEqual(EVERY_RULE);
  expect(jobFromJson(jobToJson(job))).toEqual(job);
  expect(jobToJson(jobOf()).rules).toEqual({});
  expect(rulesOf(Object.fromEntries(RULE_LIST.map(({ field }) => [field, null])))).toEqual(DEFAULT_RULES);
});

test("in another unit an upper limit rounds up, and all other lengths down", () => {
  const inches = convertRules(rulesOf(EVERY_RULE), "mm", "in");
  expect(inches).toMatchObject({ kerf: 118_110, minStrip: 393_700, maxStrip: 2_755_906, stages: 3 });
  expect(convertRules(inches, "in", "mm")).toEqual(rulesOf(EVERY_RULE));
});

test.each(RULE_LIST.filter(({ field }) => typeof EVERY_RULE[field] === "number"))(
  "$field cannot be negative",
  ({ field }) => {
    expect(jobProblems(jobOf({ rules: { [field]: -1 } })).map(({ path }) => path)).toEqual([["rules", field]]);
  },
);

test("a rule that makes demands has a name and words for their breach", () => {
  for (const { field, demands, fault, complaint } of RULE_LIST) {
    expect([Boolean(fault), Boolean(complaint)], field).toEqual([Boolean(demands), Boolean(demands)]);
  }
});

test("the book sums up the rules in force, once for each set", () => {
  const rules = rulesOf(EVERY_RULE);
  const book = ruleBookOf(rules);
  expect(ruleBookOf(rules)).toBe(book);
  expect(book).toMatchObject({ lastFreeLevel: 3, lastLevel: 4, firstCuts: ["vertical"], countsLevels: true });
  expect(book).toMatchObject({ widestSliver: 0, leastStep: toLength(8) });
  const against = (extent, level) => book.againstExtent(toLength(extent), level)?.rule.field ?? null;
  expect([9, 10, 70, 71].map((extent) => against(extent, 1))).toEqual(["minStrip", null, null, "maxStrip"]);
  expect([against(7, 2), against(71, 2), against(1, 3)]).toEqual(["minSecond", null, null]);
  expect(ruleBookOf(DEFAULT_RULES)).toMatchObject({ inForce: [], lastLevel: Infinity, countsLevels: false });
});

test("a sliver that is turned to dust counts as a cut", () => {
  const book = bookOf({ kerf: 2, stages: 1, extraCut: "split" });
  const halves = [part("A", [0, 0, 40, 50]), waste([42, 0, 57, 50])];
  expect(book.allowsCutsOf(vertical([0, 0, 99, 50], ...halves), 2)).toBe(true);
  expect(book.allowsCutsOf(vertical([0, 0, 100, 50], ...halves), 2)).toBe(false);
});

test("past the stages, only an extra cut that splits lets a leftover become a part", () => {
  const fillings = ["none", "trim", "split"].map((extraCut) => bookOf({ stages: 2, extraCut }).fillingAt(3));
  expect(fillings).toEqual(["nothing", "nothing", "one-part"]);
  expect(bookOf({ stages: 2 }).fillingAt(2)).toBe("cuts");
});

test("within a piece, levels count from the one that made it", () => {
  const rules = { ...EVERY_RULE, offcuts: "last-strip" };
  const within = (level, direction) => rulesWithin(rulesOf(rules), level, direction);
  const deep = { ...rules, firstCut: "horizontal", maxStrip: null, minSecond: 0, offcuts: null };
  expect(within(1, "vertical")).toEqual(rulesOf(rules));
  expect(within(2, "horizontal")).toEqual(rulesOf({ ...deep, stages: 2, minStrip: 8 }));
  expect(within(4, "horizontal")).toEqual(rulesOf({ ...deep, stages: 1, minStrip: 0, extraCut: "none" }));
});

test("the rules put themselves into words", () => {
  const job = jobOf({ rules: EVERY_RULE });
  const words = wordingOf(job, (length) => lengthWithUnit(length, job.unit));
  const said = (form) => RULE_LIST.flatMap((rule) => rule[form]?.(job.rules[rule.field], words) || []).map(english);
  expect(said("sentence")).toEqual([
    "The blade takes 3 mm.",
    "The sheet's edges are trimmed first.",
    "At most 3 stages, and one extra cut.",
    "The first cut is vertical.",
    "A strip with parts is at least 10 mm across.",
    "A strip with parts is at most 70 mm across.",
    "A piece with parts that is cut from a strip is at least 8 mm across.",
    "No leftover may be thinner than 5 mm.",
    "No cut may be longer than 90 mm.",
    "Sheets are used in order, and one that is passed over is all waste.",
  ]);
  expect(said("summary").join(", ")).toBe(
    "kerf 3 mm, uneven trim, 3 stages, trim cut, vertical first, strip ≥ 10 mm, strip ≤ 70 mm, second ≥ 8 mm, " +
      "waste ≥ 5 mm, cut ≤ 90 mm, may cross defects, in order, offcuts kept",
  );
});
