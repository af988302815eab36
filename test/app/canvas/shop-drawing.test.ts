import { expect, test } from "vitest";
import { placeCutNumbers } from "../../../src/app/canvas/cut-numbers.ts";
import { fitSheet } from "../../../src/app/canvas/fit-sheet.ts";
import { stripChain } from "../../../src/app/canvas/strip-chain.ts";
import { boxOf, fitView, grown } from "../../../src/app/tools/viewport.ts";
import { cutList } from "../../../src/core/cut-list.ts";
import { toUnits } from "../../../src/core/length.ts";
import { drawPattern } from "../../../src/report/drawing.ts";
import { meet } from "../../../src/report/label-fit.ts";
import { job, layout, rect, sheet } from "../../report/sample.ts";

const canvas = (right, bottom) => ({ left: 0, top: 0, right, bottom });

test.each([
  ["a laptop", canvas(1040, 410), true, [736, 368]],
  ["a phone, turned", canvas(390, 450), true, [200, 400]],
  ["a phone, in a lesson", canvas(390, 450), false, [358, 179]],
])("a full sheet fills the canvas of %s", (_, screen, mayTurn, size) => {
  const full = rect(0, 0, 2440, 1220);
  const { left, top, right, bottom } = boxOf(fitSheet(full, screen, { mayTurn, isPresenting: false }).fitted, full);
  expect([right - left, bottom - top].map(Math.round)).toEqual(size);
});

test("a chain measures the strips on an edge, and the pieces of one that is longer than the sight", () => {
  const across = (x, width, children) => ({ kind: "cut", direction: "vertical", ...rect(x, 0, width, 50), children });
  const part = (x, width) => ({ kind: "part", ...rect(x, 0, width, 50) });
  const strip = { ...across(0, 60, [across(0, 60, [part(0, 20), part(20, 40)])]), direction: "horizontal" };
  const root = across(0, 100, [strip, part(60, 40)]);
  const sizes = (sight) => stripChain(root, "vertical", sight).map(({ width }) => toUnits(width));
  expect(sizes(root)).toEqual([60, 40]);
  expect(sizes(rect(10, 0, 45, 50))).toEqual([20, 40]);
  expect(sizes(rect(30, 0, 20, 50))).toEqual([40]);
});

test.each([false, true])("numbers stand on their cuts, clear of each other and of names (turned: %s)", (isTurned) => {
  const cuts = cutList(job, [layout]);
  const pattern = drawPattern(job, layout, cuts, "light");
  const place = (side, done, obstacles) => {
    const room = canvas(side, side);
    const view = fitView(sheet, grown(room, -10), isTurned);
    const placing = placeCutNumbers({ view, room }, pattern, done, obstacles);
    for (;;) {
      const { done: isDone, value } = placing.next();
      if (isDone) return value.map((each) => ({ ...each, view }));
    }
  };
  const names = place(900, Infinity, []).map(({ box }) => box);
  const numbers = place(900, Infinity, names);
  expect(numbers.map(({ number }) => number).sort()).toEqual(cuts.map(({ number }) => number));
  for (const { number, box, view } of numbers) {
    const { x1, y1, x2, y2 } = pattern.cuts.flatMap(({ lines }) => lines).find(({ cut }) => cut.number === number);
    expect(meet(box, boxOf(view, { x: x1, y: y1, width: x2 - x1, height: y2 - y1 }))).toBe(true);
    expect([...names, ...numbers.map((each) => each.box)].filter((other) => meet(box, other))).toEqual([box]);
  }
  expect(place(90, Infinity, []).length).toBeLessThan(cuts.length);
  expect(place(900, 1, []).map(({ number }) => number)).toEqual([1]);
});
