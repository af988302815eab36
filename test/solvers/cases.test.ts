import { describe, expect, test } from "vitest";
import { measure } from "../../src/core/measures.ts";
import { english } from "../../src/core/message.ts";
import { jobOf } from "../core/build.ts";
import { run } from "./run.ts";

// Small orders of the kinds that cutting programs get wrong, each with an answer that can be worked out on paper.

const sheet = (width, height, more = {}) => ({ width, height, quantity: null, ...more });
const part = (width, height, quantity = 1, more = {}) => ({ width, height, quantity, ...more });
const named = (prefix, entries) => entries.map((entry, index) => ({ id: prefix + index, ...entry }));

async function solved(sheets, parts, rules = {}, fields = {}) {
  const job = jobOf({ goal: "least-stock", sheets: named("S", sheets), parts: named("P", parts), rules, ...fields });
  const { layouts, unplaced, status } = await run(job, { work: 3000 });
  const reasons = unplaced.map(({ part: id, quantity, reason }) => `${quantity} ${id}: ${english(reason)}`);
  return { ...measure(job, layouts), used: layouts.map((layout) => layout.sheet), reasons, status };
}

/** Null if a part is left over. */
async function sheetsFor(...job) {
  const { sheets, reasons } = await solved(...job);
  return reasons.length === 0 ? sheets : null;
}

describe("the blade", () => {
  test("takes nothing at the sheet's edge", async () => {
    expect(await sheetsFor([sheet(1240, 700)], [part(410, 700, 3)], { kerf: 5 })).toBe(1);
  });

  test("of no width still leaves room for the last part", async () => {
    expect(await sheetsFor([sheet(1750, 620)], [part(250, 310, 14)])).toBe(1);
  });

  test("turns a sliver thinner than itself to dust", async () => {
    expect(await solved([sheet(1220, 610)], [part(1218.5, 607)], { kerf: 4 })).toMatchObject({ parts: 1, cuts: 2 });
  });

  test("fits between a part and a defect that it may not cross", async () => {
    const split = [sheet(900, 400, { quantity: 1, defects: [{ x: 303, y: 0, width: 30, height: 400 }] })];
    expect(await sheetsFor(split, [part(300, 400), part(564, 400)], { kerf: 3 })).toBe(1);
    expect(await sheetsFor(split, [part(300, 400), part(565, 400)], { kerf: 3 })).toBeNull();
  });
});

describe("lengths", () => {
  test("with decimals add up exactly, and a tenth too much is too much", async () => {
    expect(await sheetsFor([sheet(607.7, 450)], [part(200.7, 450, 3)], { kerf: 2.8 })).toBe(1);
    expect(await sheetsFor([sheet(607.6, 450)], [part(200.7, 450, 3)], { kerf: 2.8 })).toBe(2);
  });

  test("in thirty-seconds of an inch add up exactly", async () => {
    const inches = (width) => sheetsFor([sheet(96, 12)], [part(width, 12, 4)], { kerf: 1 / 8 }, { unit: "in" });
    expect([await inches(23 + 29 / 32), await inches(23 + 59 / 64)]).toEqual([1, 2]);
  });

  test("at the saw are the finished ones less their banding", async () => {
    const edges = { bottom: { band: "ABS", thickness: 1 }, top: { band: "ABS", thickness: 1 } };
    expect(await sheetsFor([sheet(800, 906)], [part(800, 302, 3, { edges })], { kerf: 3 })).toBe(1);
    expect(await sheetsFor([sheet(800, 906)], [part(800, 302, 3)], { kerf: 3 })).toBe(2);
  });
});

describe("a part that fits nowhere", () => {
  test("is reported, and the rest is planned", async () => {
    expect(await solved([sheet(1500, 700)], [part(1502, 80), part(350, 350, 2)])).toMatchObject({
      ...{ status: "partial", sheets: 1, parts: 2 },
      reasons: ["1 P0: 1502 long, but the sheet has 1500"],
    });
  });

  test("may be too long only after trim, and takes no sheet", async () => {
    expect(await solved([sheet(2500, 1250)], [part(2490, 90)], { trim: { left: 8, right: 8 } })).toMatchObject({
      sheets: 0,
      reasons: ["1 P0: 2490 long, but 2484 is left after trim"],
    });
  });

  test("is turned only where its grain allows", async () => {
    const { reasons } = await solved([sheet(1400, 650)], [part(420, 1100)]);
    expect(reasons).toEqual(["1 P0: 1100 wide, but the sheet has 650; it fits if it may turn"]);
    expect(await sheetsFor([sheet(1400, 650)], [part(420, 1100, 1, { rotate: true })])).toBe(1);
  });
});

describe("stock", () => {
  test("of a small size is kept for the small part", async () => {
    const sheets = [sheet(2400, 1200, { quantity: 1 }), sheet(800, 600, { quantity: 1 })];
    expect(await sheetsFor(sheets, [part(750, 550), part(2400, 1200)])).toBe(2);
  });

  test("that holds no part stays on the shelf", async () => {
    const own = { quantity: 1, cost: 2 };
    const sheets = [sheet(90, 140, own), sheet(720, 480, own), sheet(1300, 650, { cost: 30 })];
    const { cost, used } = await solved(sheets, [part(700, 450, 2)]);
    expect([cost, used.sort()]).toEqual([32, ["S1", "S2"]]);
  });

  test("of one material never takes a part of another", async () => {
    const [birch, beech] = [{ material: "Birch" }, { material: "Beech" }];
    const sheets = [sheet(1200, 800, birch), sheet(1200, 800, beech)];
    expect((await solved(sheets, [part(150, 90, 2, beech), part(150, 90, 1, birch)])).used.sort()).toEqual([
      "S0",
      "S1",
    ]);
  });

  test("that runs out is used up, and the rest is reported", async () => {
    expect(await solved([sheet(1300, 600, { quantity: 3 })], [part(640, 550, 8)])).toMatchObject({
      sheets: 3,
      reasons: ["2 P0: the sheets that could hold it ran out"],
    });
  });

  test("that is all defect gives nothing", async () => {
    const ruined = sheet(300, 200, { quantity: 1, defects: [{ x: -20, y: -1, width: 400, height: 300 }] });
    expect(await solved([ruined], [part(25, 15, null)], {}, { goal: "most-value" })).toMatchObject({ value: 0 });
  });
});

test("a pinwheel fills a sheet, but no saw can cut it", async () => {
  expect(await sheetsFor([sheet(700, 700)], [part(450, 250, 2), part(250, 450, 2), part(200, 200)])).toBe(2);
});

test("thousands of tiny parts and a hairline share one sheet", async () => {
  expect(await sheetsFor([sheet(2500, 1250)], [part(1, 1250), part(3, 2, 6000)])).toBe(1);
});
