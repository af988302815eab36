import { expect, test } from "vitest";
import { toLength } from "../../src/core/length.ts";
import { saidCaption } from "../../src/report/captions.ts";
import { drawPattern, drawSheet } from "../../src/report/drawing.ts";
import { leafAt, pathOf, pieceAt } from "../../src/report/pieces.ts";
import { cuts, job, layout, rect, sheet } from "./sample.ts";

const pattern = drawPattern(job, layout, cuts, "light");

test("pieces are grouped by look and captioned", () => {
  const groups = pattern.fills.map(({ kind, pieces }) => [
    kind,
    pieces.length,
    saidCaption(pattern.captionOf(pieces[0].node)),
  ]);
  expect(groups).toMatchObject([
    ["part", 2, { name: "Side", size: "400 × 297" }],
    ["part", 1, { name: "Shelf", size: "596 × 200" }],
    ["waste", 1, { name: "Waste", size: "596 × 396" }],
  ]);
});

test("a cut runs down the middle of its kerf, and first cuts are painted last", () => {
  expect(pattern.cuts.at(-1).lines).toMatchObject([{ x1: toLength(402), x2: toLength(402), y1: 0, y2: toLength(600) }]);
  expect(pattern.cuts[0].lines.map(({ cut }) => cut.number)).toEqual([2, 3, 4]);
});

test("a piece is free after the last cut that bounds it", () => {
  const paths = [[], [0], [0, 0], [0, 1], [1], [1, 0], [1, 1]];
  expect(paths.map((path) => pieceAt(pattern.root, path).freedBy)).toEqual([0, 1, 2, 3, 1, 4, 4]);
});

test("a point finds its piece, also from a kerf", () => {
  const at = (x, y) => leafAt(pattern.root, toLength(x), toLength(y));
  expect([at(10, 400), at(402, 10), at(404, 10), at(900, 500)].map(pathOf)).toEqual([
    [0, 1],
    [0, 0],
    [1, 0],
    [1, 1],
  ]);
  expect(at(1001, 10)).toBeNull();
});

test("a path from another tree finds nothing", () => {
  expect(pieceAt(pattern.root, [0, 5, 1])).toBeNull();
});

test("trim leaves a smaller rectangle, or none", () => {
  const trimmed = (by) => drawSheet(job, { ...sheet, trim: { left: by, right: by, top: by, bottom: by } }).usable;
  expect(trimmed(toLength(10))).toEqual(rect(10, 10, 980, 580));
  expect(trimmed(toLength(300))).toBeNull();
});
