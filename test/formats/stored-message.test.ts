import fc from "fast-check";
import { expect, test } from "vitest";
import { allOf, countValue, english, msg, plural, say } from "../../src/core/message.ts";
import { planFromJson, planToJson, planToRecord } from "../../src/formats/plan-file.ts";
import { STORED_MESSAGE } from "../../src/formats/stored-message.ts";

const REASON = msg`${plural(2, "# part", "# parts")} of ${allOf(["C:\\x64", "{0}"])} pass ${countValue(5000)}`;
const nested = (id, levels) => (levels === 0 ? "a" : { id, values: [nested(id, levels - 1)] });

test("a message comes back as it was, and a finished sentence as it stands", () => {
  expect(STORED_MESSAGE.parse(JSON.parse(JSON.stringify(REASON)))).toEqual(REASON);
  expect(english(STORED_MESSAGE.parse("It is {0} \\u"))).toBe("It is {0} \\u");
});

test("what is no message, or could swell, is refused", () => {
  const loop = { id: "{0}", values: [] };
  loop.values.push(loop);
  const odd = [null, 3, {}, { id: "{0}", values: [null] }, { id: "{1}", values: ["a"] }, nested("\\u{0}", 1)];
  const vast = [loop, nested("{0}", 17), nested("{0}{0}", 2), { id: "{0}", values: ["a".repeat(100_000)] }];
  expect([...odd, ...vast].filter((value) => STORED_MESSAGE.safeParse(value).success)).toEqual([]);
});

test("whatever is taken can be said", () => {
  const forms = ["{0}", "{1}", "{0, number}", "{1, number, exact}", "{0, plural, one {#} other {#}}", "{0, date}"];
  const id = fc.string({ unit: fc.constantFrom(...forms, "__proto__", "constructor", ..."{}#\\\uE000"), maxLength: 2 });
  const stored = (value) => fc.record({ id, values: fc.array(value, { maxLength: 2 }) });
  const plain = fc.oneof(id, fc.double());
  const results = fc.sample(stored(fc.oneof(plain, stored(plain))), { seed: 1, numRuns: 2000 });
  const taken = results.flatMap((value) => STORED_MESSAGE.safeParse(value).data ?? []);
  expect(taken.length).toBeGreaterThan(100);
  expect(() => taken.forEach(say)).not.toThrow();
});

test("a plan's record keeps its reasons as messages, and its file only in English", () => {
  const summary = { value: 0, cost: 0, sheets: 0, waste: 0, bound: null, seconds: 0 };
  const plan = {
    method: "auto",
    status: "partial",
    layouts: [],
    unplaced: [{ part: "A", quantity: 2, reason: REASON }],
    summary,
  };
  const [entry] = planToJson(plan).unplaced;
  expect(entry).toEqual({ part: "A", quantity: 2, reason: "2 parts of C:\\x64 and {0} pass 5,000" });
  expect(planFromJson(planToRecord(plan))).toEqual(plan);
  const damaged = planFromJson({ ...planToJson(plan), unplaced: [{ ...entry, reasonMessage: { id: 1 } }] });
  expect(english(damaged.unplaced[0].reason)).toBe(entry.reason);
});
