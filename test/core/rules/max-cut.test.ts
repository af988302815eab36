import { expect, test } from "vitest";
import { checkLayout } from "../../../src/core/check.ts";
import { pickUp } from "../../../src/core/edit/hold.ts";
import { knife } from "../../../src/core/edit/knife.ts";
import { placesFor } from "../../../src/core/edit/places.ts";
import { putDown } from "../../../src/core/edit/put-down.ts";
import { toLength } from "../../../src/core/length.ts";
import { english } from "../../../src/core/message.ts";
import { pinProblems } from "../../../src/core/pins/problems.ts";
import { Cutter } from "../../../src/solvers/auto/tidy/cutter.ts";
import { listUnplaced } from "../../../src/solvers/unplaced.ts";
import { horizontal, jobOf, layout, part, rect, vertical, waste } from "../build.ts";

// The sheet is 100 × 50: a vertical cut across it is 50 long, and a horizontal one 100.
const SHEET = [0, 0, 100, 50];
const jobWith = (rules, fields = {}) =>
  jobOf({ goal: "least-stock", parts: [{ id: "A", width: 40, height: 20 }], rules, ...fields });
const strip = horizontal([0, 0, 40, 50], part("A", [0, 0, 40, 20]), waste([0, 20, 40, 30]));
const root = vertical(SHEET, strip, waste([40, 0, 60, 50]));
const broken = (rules, tree) => checkLayout(jobWith(rules), layout(tree)).map(({ rule }) => rule);

test("a cut may be as long as the limit, and no longer", () => {
  expect(broken({ maxCut: 50 }, root)).toEqual([]);
  expect(checkLayout(jobWith({ maxCut: 49 }), layout(root)).map(({ message }) => english(message))).toEqual([
    "The piece (100 × 50 mm at 0, 0) needs a cut longer than the longest, 49 mm",
  ]);
});

test("a level that is passed is no cut, but turning a sliver to dust is one", () => {
  expect(broken({ maxCut: 50 }, horizontal(SHEET, root))).toEqual([]);
  expect(broken({ maxCut: 50, kerf: 2 }, horizontal(SHEET, waste([0, 0, 100, 49])))).toEqual(["max-cut"]);
});

test.each(["any", "vertical", "horizontal"])("places and pins keep it when the first cut is %s", (firstCut) => {
  const held = pickUp(jobWith({ maxCut: 50, firstCut }), [], { part: "A" });
  const places = placesFor(held, { firstCut: "horizontal" });
  expect(places.map((place) => putDown(held, place).ok)).toEqual([true, true, true, true]);
  expect(placesFor(pickUp(jobWith({ maxCut: 49, firstCut }), [], { part: "A" }))).toEqual([]);

  const pins = [{ sheet: "S", pieces: [{ part: "A", x: 10, y: 10 }] }];
  expect(pinProblems(jobWith({ maxCut: 50, firstCut }, { pins }))).toEqual([]);
  expect(pinProblems(jobWith({ maxCut: 49, firstCut }, { pins }))).toHaveLength(1);
});

test("the knife names it", () => {
  const cut = (way) =>
    knife(jobWith({ maxCut: 50 }), [layout(waste(SHEET))], { layout: 0, path: [] }, way, toLength(20));
  expect([cut("vertical").ok, cut("horizontal").rule]).toEqual([true, "max-cut"]);
});

test("tidying finds the cuts that keep it", () => {
  const node = part("A", [0, 0, 40, 20]);
  const block = { part: node, width: node.width, height: node.height };
  const cut = (maxCut) => new Cutter(jobWith({ maxCut }).rules, null).cut(block, rect(...SHEET), 1);
  expect([cut(50), cut(49)]).toEqual([root, null]);
});

test("it is given as the reason for a part that no cuts can free", () => {
  const reason = (maxCut) => english(listUnplaced(jobWith({ maxCut }), [])[0].reason);
  expect(reason(49)).toBe("it cannot be freed by cuts of at most 49");
  expect(reason(50)).toBe("no place was found for it on the sheets that are left");
});
