import fc from "fast-check";
import { expect, test } from "vitest";
import { cutList } from "../../src/core/cut-list.ts";
import { captioner, saidCaption } from "../../src/report/captions.ts";
import { drawPattern } from "../../src/report/drawing.ts";
import { fitLabel } from "../../src/report/label-fit.ts";
import { leafAt, pieceTree } from "../../src/report/pieces.ts";
import { heldAfter, stackArrivals } from "../../src/report/stacks.ts";
import { treeRows } from "../../src/report/tree-rows.ts";
import { cuts, job, layout, rect } from "./sample.ts";

const stacked = { ...job, parts: job.parts.map((part, index) => ({ ...part, stack: "A", sequence: 7 * index })) };

test("by stack, parts share their stack's colour and say their place in it", () => {
  const { fills, captionOf } = drawPattern(stacked, layout, cuts, "light", "stack");
  expect(fills.map(({ pieces }) => pieces.length)).toEqual([3, 1]);
  const caption = saidCaption(captionOf(fills[0].pieces[2].node));
  const lines = (width, height) =>
    fitLabel(caption, width, height, (text) => text.length / 2).lines.map(({ text }) => text);
  expect(lines(200, 100)).toEqual(["Shelf", "596 × 200", "2nd in stack A"]);
  expect(lines(36, 32)).toEqual(["Shelf", "2nd"]);
  expect(lines(24, 14)).toEqual(["2nd"]);
});

test("a repeated layout fills its stack with all its copies at once", () => {
  const layouts = [{ ...layout, count: 2 }];
  const [arrivals] = stackArrivals(stacked, layouts, [pieceTree(layout.root, cuts)]);
  expect([0, 1, 2, 3, 4].map((done) => heldAfter(arrivals, done))).toEqual([0, 0, 2, 4, 6]);
});

test("a part cut at the wrong size shows that size", () => {
  const captionOf = captioner(job);
  const sizes = [400, 390].map(
    (width) => captionOf({ kind: "part", part: "P1", rotated: false, ...rect(0, 0, width, 297) }).size,
  );
  expect(sizes).toEqual(["400 × 297", "390 × 297"]);
});

test("any tree, however broken, is drawn with each of its cuts on one row", () => {
  const side = fc.integer({ min: -5, max: 20 });
  const { node } = fc.letrec((tie) => ({
    node: fc
      .record({
        kind: fc.constantFrom("cut", "cut", "part", "waste", "offcut"),
        part: fc.constantFrom("P1", "nobody"),
        direction: fc.constantFrom("vertical", "horizontal"),
        at: fc.tuple(side, side, side, side),
        children: fc.oneof({ maxDepth: 3 }, fc.constant([]), fc.array(tie("node"), { maxLength: 4 })),
      })
      .map(({ at, ...rest }) => ({ ...rest, ...rect(...at) })),
  }));
  const property = fc.property(node, (root) => {
    const broken = { ...layout, root };
    const listed = cutList(stacked, [broken]);
    const pattern = drawPattern(stacked, broken, listed, "dark", "stack");
    leafAt(pattern.root, root.x, root.y);
    const rows = treeRows([pattern.root], () => false);
    for (const row of rows) pattern.captionOf(row.piece.node);
    expect(rows.flatMap(({ cut }) => cut?.number ?? []).sort((a, b) => a - b)).toEqual(
      listed.map(({ number }) => number),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
