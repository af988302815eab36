import { expect, test } from "vitest";
import { cutList } from "../../src/core/cut-list.ts";
import { toUnits } from "../../src/core/length.ts";
import { measure } from "../../src/core/measures.ts";
import { horizontal, jobOf, layout, part, rect, vertical, waste } from "./build.ts";

test("three parts of 101 with a kerf of 3.2 are cut at 101, 205.2 and 309.4", () => {
  const pieces = [10, 114.2, 218.4].map((x) => part("A", [x, 0, 101, 50]));
  const root = vertical([10, 0, 400, 50], ...pieces, waste([322.6, 0, 87.4, 50]));
  const cuts = cutList(jobOf({ rules: { kerf: 3.2 } }), [layout(root)]);
  expect(cuts.map(({ position }) => toUnits(position))).toEqual([101, 205.2, 309.4]);
  expect(cuts.map(({ at }) => toUnits(at))).toEqual([111, 215.2, 319.4]);
  expect(cuts[2]).toMatchObject({ number: 3, level: 1, piece: rect(10, 0, 400, 50), length: 50e6, frees: 2 });
});

test("a piece is cut up wholly before the next is cut off, and numbers run on across layouts", () => {
  const strip = (x) => horizontal([x, 0, 30, 50], waste([x, 0, 30, 20]), waste([x, 20, 30, 30]));
  const root = vertical([0, 0, 90, 50], strip(0), strip(30), strip(60));
  const cuts = cutList(jobOf(), [layout(root), layout(waste([0, 0, 90, 50])), layout(strip(0), 5)]);
  expect(cuts.map((cut) => [cut.number, cut.layout, cut.path, cut.level, toUnits(cut.length)])).toEqual([
    [1, 0, [], 1, 50],
    [2, 0, [0], 2, 30],
    [3, 0, [], 1, 50],
    [4, 0, [1], 2, 30],
    [5, 0, [2], 2, 30],
    [6, 2, [], 1, 30],
  ]);
});

test("a sliver takes a cut that frees nothing, and a passed level takes none", () => {
  const root = horizontal([0, 0, 100, 50], vertical([0, 0, 100, 50], waste([1, 0, 39, 50]), waste([45, 0, 53, 50])));
  const cuts = cutList(jobOf({ rules: { kerf: 3 } }), [layout(root)]);
  expect(cuts.map(({ position }) => toUnits(position))).toEqual([-2, 40, 42, 98]);
  expect(cuts.map(({ frees }) => frees)).toEqual([null, 0, null, 1]);
});

const cell = (x, y) => vertical([x, y, 40, 20], waste([x, y, 10, 20]), waste([x + 10, y, 30, 20]));
const column = (x) => horizontal([x, 0, 40, 50], cell(x, 0), cell(x, 20), waste([x, 40, 40, 10]));
const TWO_STRIPS = vertical([0, 0, 100, 50], column(0), column(40), waste([80, 0, 20, 50]));
const pathsOf = (job, root) => cutList(job, [layout(root)]).map(({ path }) => path.join(""));

test("with rips first, all strips come off, and then each is cut up level by level", () => {
  const job = jobOf({ rules: { cutOrder: "rips-first" } });
  expect(pathsOf(job, TWO_STRIPS)).toEqual(["", "", "0", "0", "00", "01", "1", "1", "10", "11"]);
  expect(cutList(job, [layout(TWO_STRIPS), layout(TWO_STRIPS)]).map(({ number }) => number)).toEqual(
    Array.from({ length: 20 }, (_, index) => index + 1),
  );
  const passed = horizontal([0, 0, 100, 50], TWO_STRIPS);
  expect(pathsOf(job, passed)).toEqual(pathsOf(job, TWO_STRIPS).map((path) => `0${path}`));
});

test("a job with stacks is cut depth-first, whatever order it asks for", () => {
  const job = jobOf({ parts: [{ id: "A", width: 1, height: 1, stack: "a" }], rules: { cutOrder: "rips-first" } });
  expect(pathsOf(job, TWO_STRIPS)).toEqual(["", "0", "00", "0", "01", "", "1", "10", "1", "11"]);
});

test("turns and fence settings follow the cuts, for every copy of a sheet", () => {
  const layouts = [layout(TWO_STRIPS, 3)];
  expect(measure(jobOf(), layouts)).toMatchObject({ cuts: 30, turns: 18, settings: 30 });
  expect(measure(jobOf({ rules: { cutOrder: "rips-first" } }), layouts)).toMatchObject({ turns: 18, settings: 15 });
  expect(measure(jobOf(), [layout(horizontal([0, 0, 100, 50], TWO_STRIPS))])).toMatchObject({ cuts: 10, turns: 6 });
});
