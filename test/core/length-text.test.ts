import fc from "fast-check";
import { expect, test } from "vitest";
import { convertJob } from "../../src/core/convert-job.ts";
import { convertLength, formatLength, parseLength } from "../../src/core/length-text.ts";
import { toLength, UNITS } from "../../src/core/length.ts";
import { english } from "../../src/core/message.ts";
import { jobOf } from "./build.ts";

test.each([
  [
    "mm",
    1200.5,
    ["1200.5", " 1200,5 ", "1,200.5", "1.200,5", "1 200,5", "1\u202f200.5", "120.05cm", "1.2005 m", "１２００.５"],
  ],
  ["mm", 0.125, ["0,125", ".125", "1/8", "1.25e-1"]],
  ["mm", 609.6, ['24"', "24 in", "2'", "2 ft", "609.6 MM"]],
  ["mm", -5, ["-5", "−5", "- 5."]],
  ["in", 23.9375, ["23 15/16", "23-15/16", "23 - 15 / 16", '23 15/16"', "23¹⁵⁄₁₆", "23 15/16″", "608.0125mm"]],
  ["in", 1.5, ["1½", "1 ½", "1-½", "3/2", "1.500", "1 1/2''"]],
  ["in", 30.5, [`2' 6 1/2"`, "2'-6½", "2ft 6.5in", "2’ 6.5”", "2′6.5″"]],
])("in %s, reads %d however it is typed", (unit, units, texts) => {
  for (const text of texts) expect(parseLength(text, unit), text).toEqual({ ok: true, length: toLength(units) });
});

test.each([
  ["", /Enter a length/],
  ["1,200", /could mean 1200 or 1.2/],
  ["1,200 mm", /could mean/],
  ["1'200", /under 12/],
  ["1'000", /under 12/],
  ["1/0", /0 below/],
  ["2 17/16", /less than 1/],
  ["1000001", /largest length/],
  ...["abc", "12 34", "1.2.3", "600x400", "mm", "--5", "0x10", "Infinity", "2' 5cm", "5²"].map((text) => [
    text,
    /not a length/,
  ]),
])("refuses %j with a reason", (text, reason) => {
  expect(english(parseLength(text, "mm").reason)).toMatch(reason);
});

test("inches are fractions only where that is exact", () => {
  const shown = [23.9375, 0.015625, -1.5, 24, 0.1, 0].map((units) => formatLength(toLength(units), "in"));
  expect(shown).toEqual(["23 15/16", "1/64", "-1 1/2", "24", "0.1", "0"]);
  expect(formatLength(toLength(412.5), "mm")).toBe("412.5");
});

test("what is shown reads back as the same length", () => {
  const length = fc.oneof(
    fc.integer({ min: -1e12, max: 1e12 }),
    fc.nat(1e6).map((n) => n * 15_625),
  );
  const readsBack = fc.property(length, fc.constantFrom(...UNITS), (length, unit) => {
    expect(parseLength(formatLength(length, unit), unit)).toEqual({ ok: true, length });
  });
  fc.assert(readsBack, { seed: 1, numRuns: 1000 });
});

test("lengths come back from another unit as they were", () => {
  const through = (length, from, to) => convertLength(convertLength(length, from, to), to, from);
  const comesBack = fc.property(fc.nat(1e7), (n) => {
    expect(through(n * 1000, "mm", "in")).toBe(n * 1000);
    expect(through(n * 15_625, "in", "mm")).toBe(n * 15_625);
  });
  fc.assert(comesBack, { seed: 1, numRuns: 1000 });
});

test("a converted job keeps an exact fit, and converts back", () => {
  const job = jobOf({
    sheets: [
      { id: "S", width: 603.4, height: 50, cost: 9, trim: { top: 2 }, defects: [{ x: 1, y: 2, width: 3, height: 4 }] },
    ],
    parts: [{ id: "A", width: 300.1, height: 20, edges: { top: { thickness: 0.4 } } }],
    rules: { kerf: 3.2, minStrip: 5, maxStrip: 400, minSecond: 6, minWaste: 7, offcuts: { width: 8, height: 9 } },
  });
  const inches = convertJob(job, "in");
  expect(inches.sheets[0]).toMatchObject({ width: 23_755_906, cost: 9, defects: [{ x: 39_371 }] });
  expect(2 * inches.parts[0].width + inches.rules.kerf).toBeLessThanOrEqual(inches.sheets[0].width);
  expect(convertJob(inches, "mm")).toEqual(job);
  expect(convertJob(job, "cm").rules).toMatchObject({ kerf: 320_000, maxStrip: 40e6, offcuts: { width: 800_000 } });
});
