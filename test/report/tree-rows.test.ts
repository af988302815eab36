import { expect, test } from "vitest";
import { cutList } from "../../src/core/cut-list.ts";
import { pathOf, pieceAt, pieceTree } from "../../src/report/pieces.ts";
import { rowFinder, treeRows } from "../../src/report/tree-rows.ts";
import { cuts, job, layout, rect } from "./sample.ts";

const root = pieceTree(layout.root, cuts);
const outline = (rows) =>
  rows.map((row) => `${row.sliver ? "sliver" : pathOf(row.piece).join(".")}#${row.cut?.number ?? ""}`);
const rowsOf = (node) => treeRows([pieceTree(node, cutList(job, [{ ...layout, root: node }]))], () => false);

test("rows are depth-first and numbered as the cut list is", () => {
  const rows = treeRows([root], () => false);
  expect(outline(rows)).toEqual(["#", "0#1", "0.0#2", "0.1#3", "1#", "1.0#4", "1.1#"]);
  expect(rows.map((row) => row.parent)).toEqual([-1, 0, 1, 1, 0, 4, 4]);
});

test("a folded piece stands for all that it holds", () => {
  const rows = treeRows([root], (piece) => piece === root.children[0]);
  expect(outline(rows)).toEqual(["#", "0#1", "1#", "1.0#4", "1.1#"]);
  expect(rowFinder(rows)(pieceAt(root, [0, 1]))).toBe(1);
});

test("a cut that only makes dust has a row", () => {
  const children = [
    { kind: "waste", ...rect(2, 0, 50, 10) },
    { kind: "waste", ...rect(56, 0, 44, 10) },
  ];
  const rows = rowsOf({ kind: "cut", direction: "vertical", ...rect(0, 0, 100, 10), children });
  expect(outline(rows)).toEqual(["#", "sliver#1", "0#2", "1#"]);
});

test("a node that only passes a level has none", () => {
  const rows = rowsOf({ kind: "cut", direction: "horizontal", ...rect(0, 0, 1000, 600), children: [layout.root] });
  expect(rows.map((row) => row.depth)).toEqual([0, 1, 2, 2, 1, 2, 2]);
});
