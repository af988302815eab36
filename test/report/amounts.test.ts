import { expect, test } from "vitest";
import { cutSentence } from "../../src/app/ui/workspace/cut-sentence.ts";
import { cutList } from "../../src/core/cut-list.ts";
import { areaGapText, areaText, percentText } from "../../src/report/amounts.ts";
import { JOB, planWith } from "../app/store/fixtures.ts";

test("a share is never rounded to none or to all", () => {
  expect([0, 0.00001, 0.5, 0.99999, 1].map(percentText)).toEqual(["0.0%", "<0.1%", "50.0%", "99.9%", "100.0%"]);
});

test("an area comes in the unit that suits its size", () => {
  expect([areaText(2_500_000, "mm"), areaText(117, "cm"), areaText(288, "in")]).toEqual(["2.5 m²", "117 cm²", "2 ft²"]);
});

test("a gap between areas keeps their unit", () => {
  const gaps = [1_845_266, 1_761_000].map((area) => areaGapText(1_760_000, area, "mm"));
  expect([...gaps, areaGapText(300, 200, "mm")]).toEqual(["0.09 m²", "<0.01 m²", "100 mm²"]);
});

test("a cut's sentence names the piece, the place and what comes off", () => {
  const { layouts } = planWith(2);
  expect(cutList(JOB, layouts).map((cut) => cutSentence(JOB, layouts[0].root, cut))).toEqual([
    "Cut the 30 × 10 mm sheet at 10 mm from its left edge, to free A.",
    "Cut the 30 × 10 mm sheet at 20 mm from its left edge (fence at 10), to free A.",
  ]);
});
