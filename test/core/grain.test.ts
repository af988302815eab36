import { expect, test } from "vitest";
import { checkLayouts } from "../../src/core/check.ts";
import { groupsLeft, setsIn } from "../../src/core/grain-sets.ts";
import { setTree } from "../../src/core/grain-tree.ts";
import { groupsWithin, withGroupsKept } from "../../src/core/grain.ts";
import { whyUnsolvable } from "../../src/core/job-problems.ts";
import { english } from "../../src/core/message.ts";
import { horizontal, jobOf, layout, part, vertical, waste } from "./build.ts";

const DOORS = { id: "Doors", direction: "vertical", parts: ["A", "B"] };
const doors = (a = {}, b = {}, groups = [DOORS]) =>
  jobOf({
    parts: [
      { id: "A", width: 20, height: 50, ...a },
      { id: "B", width: 20, height: 50, ...b },
    ],
    grainGroups: groups,
    rules: { kerf: 2 },
  });

/** Strips of 20, one kerf apart. A dash is waste. */
function row(text, count = 1) {
  const strips = [...text].map((id, at) => (id === "-" ? waste([22 * at, 0, 20, 50]) : part(id, [22 * at, 0, 20, 50])));
  const end = 22 * text.length;
  return layout(vertical([0, 0, 100, 50], ...strips, waste([end, 0, 100 - end, 50])), count);
}

test.each([
  ["AB", 1, true],
  ["-AB", 1, true],
  ["-", 1, true],
  ["BA", 1, false],
  ["A-B", 1, false],
  ["A", 1, false],
  ["A", 2, true],
  ["AAB", 2, true],
  ["A-A", 2, false],
])("the row %s, with %i of A, is valid: %s", (text, quantity, isValid) => {
  expect(checkLayouts(doors({ quantity }), [row(text)]).map(({ rule }) => rule)).toEqual(isValid ? [] : ["grain"]);
});

test("the fault leads to the front that lies alone", () => {
  const job = doors({ quantity: 2 }, { quantity: 2 }, [{ ...DOORS, quantity: 2 }]);
  expect(checkLayouts(job, [row("AB-A")])).toMatchObject([{ rule: "grain", layout: 0, path: [3] }]);
  expect(groupsLeft(job, [row("AB")])).toEqual([{ ...DOORS, quantity: 1 }]);
  expect(groupsLeft(job, [row("AB", 2)])).toEqual([]);
});

test("fronts in neighbouring strips match only if they are level", () => {
  const job = doors({ height: 24 }, { height: 24 });
  const strip = (x, id, isLow) => {
    const [low, high] = [0, 26].map((y) => [x, y, 20, 24]);
    return horizontal([x, 0, 20, 50], ...(isLow ? [part(id, low), waste(high)] : [waste(low), part(id, high)]));
  };
  const faults = (isLevel) =>
    checkLayouts(job, [
      layout(vertical([0, 0, 100, 50], strip(0, "A", true), strip(22, "B", isLevel), waste([44, 0, 56, 50]))),
    ]);
  expect([faults(true).length, faults(false).length]).toEqual([0, 1]);
});

test.each([
  ["vertical", ["A", "B"]],
  ["horizontal", ["B", "A"]],
])("a %s set that is turned anticlockwise lies as %j", (direction, order) => {
  const job = doors({}, {}, [{ ...DOORS, direction }]);
  const tree = setTree(job, job.grainGroups[0], true, 0, 0);
  expect(tree.children.map((child) => child.part)).toEqual(order);
  expect(setsIn(job, tree)[0].fronts.map(({ node }) => node.part)).toEqual(["A", "B"]);
});

test.each([
  [{ material: "Oak" }, '"B" is of "Oak", but "A" is of no material'],
  [{ height: 48 }, '"B" is cut 48 mm across the group, but "A" 50 mm'],
  [{ edges: { top: { band: "ABS", thickness: 1 } } }, '"B" is cut 49 mm'],
  [{ quantity: 0 }, 'It takes 1 of "B", but the job has 0'],
  [{ quantity: null }, '"B" needs a quantity'],
  [{ stack: "1" }, '"B" is in stack "1"'],
  [{ id: "C" }, 'There is no part with the id "B"'],
])("a front with %j stops a solve", (change, cause) => {
  expect(english(whyUnsolvable(doors({}, change)))).toContain(`"Doors" cannot be cut from one piece. ${cause}`);
});

test("a part is in one group only", () => {
  expect(whyUnsolvable(doors())).toBeNull();
  expect(english(whyUnsolvable(doors({}, {}, [DOORS, { ...DOORS, id: "More" }])))).toContain('"A" is also in "Doors"');
});

test("groups follow parts that are deleted, replaced or cut already", () => {
  const job = doors({ quantity: 6 }, { quantity: 3 }, [{ ...DOORS, parts: ["A", "B", "A"], quantity: 3 }]);
  const [a, b] = job.parts;
  const kept = (parts) => withGroupsKept(job, { ...job, parts }).grainGroups?.map((group) => group.parts);
  expect([kept([a]), kept([b]), kept([a, { ...b, name: "Shelf" }])]).toEqual([[["A", "A"]], undefined, [["A", "A"]]]);
  expect(groupsWithin(job.grainGroups, [{ ...a, quantity: 5 }, b])[0].quantity).toBe(2);
  expect(groupsWithin(job.grainGroups, [a])).toEqual([]);
});
