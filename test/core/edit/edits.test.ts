import { expect, test } from "vitest";
import { pickUp } from "../../../src/core/edit/hold.ts";
import { placeAt } from "../../../src/core/edit/places.ts";
import { swap } from "../../../src/core/edit/swap.ts";
import { english } from "../../../src/core/message.ts";
import { horizontal, jobOf, layout, part, rect, vertical, waste } from "../build.ts";

const row = (widths) => {
  const job = jobOf({ parts: Object.entries(widths).map(([id, width]) => ({ id, width, height: 50, rotate: false })) });
  let x = 0;
  const parts = Object.entries(widths).map(([id, width]) => part(id, [(x += width) - width, 0, width, 50]));
  return { job, layouts: [layout(vertical([0, 0, 100, 50], ...parts, waste([x, 0, 100 - x, 50])))] };
};

test.each([
  ["neighbours stay side by side", { A: 40, B: 20 }, { B: 20, A: 40 }, 20],
  ["what lies between slides along", { A: 40, C: 35, B: 20 }, { B: 20, C: 35, A: 40 }, 55],
])("in a swap within a row, %s", (_, before, after, x) => {
  const { job, layouts } = row(before);
  const last = Object.keys(before).length - 1;
  const result = swap(job, layouts, { layout: 0, path: [0] }, { layout: 0, path: [last] });
  expect(result).toMatchObject({ layouts: row(after).layouts, rect: rect(x, 0, 40, 50), at: { path: [last] } });
});

test("a sliver is refused by the name of the least waste", () => {
  const job = jobOf({ rules: { kerf: 3, minWaste: 5 }, parts: [{ id: "A", width: 98, height: 20, rotate: false }] });
  const layouts = [layout(horizontal([0, 0, 100, 50], waste([0, 0, 100, 20]), waste([0, 23, 100, 27])))];
  const refusal = placeAt(pickUp(job, layouts, { part: "A" }), { layout: 0 }, { x: 0, y: 0 });
  expect(refusal.rule).toBe("min-waste");
  expect(english(refusal.message)).toContain("at least 5 mm");
});
