import { expect, test } from "vitest";
import { Dice } from "../../../bench/dice.ts";
import { checkLayouts } from "../../../src/core/check.ts";
import { cutList } from "../../../src/core/cut-list.ts";
import { normalForm } from "../../../src/core/cut-tree/normal-form.ts";
import { regionAt, widened } from "../../../src/core/cut-tree/region.ts";
import {
  cutOf,
  grafted,
  mirrored,
  nodeAt,
  parentAt,
  partsIn,
  pathOfPiece,
  transposed,
  walk,
  wasteOf,
} from "../../../src/core/cut-tree/tree.ts";
import { endOf, sliceOf, startOf, turned } from "../../../src/core/geometry.ts";
import { toLength, toUnits } from "../../../src/core/length.ts";
import { isLeftover } from "../../../src/core/plan.ts";
import { horizontal, jobOf, layout, part, rect, vertical, waste } from "../build.ts";

const SHEET = [0, 0, 100, 50];

/** Valid, but with leftovers side by side, slivers, cuts that free nothing, and levels that are only passed. */
function untidyTree(dice, box, direction, kerf, depth) {
  if (depth === 0 || dice.oneIn(6)) {
    return dice.oneIn(2) ? wasteOf(box) : { kind: "part", part: `${box.width} ${box.height}`, rotated: false, ...box };
  }
  const children = [];
  const sliver = () => (dice.oneIn(4) ? toLength(dice.whole(0, toUnits(kerf))) : 0);
  const farEdge = endOf(box, direction);
  for (let start = startOf(box, direction); start < farEdge;) {
    const end = dice.oneIn(5) ? farEdge : Math.min(farEdge, start + toLength(dice.whole(1, 40)));
    children.push(untidyTree(dice, sliceOf(box, direction, start, end), turned(direction), kerf, depth - 1));
    start = end + kerf;
    if (start + kerf < farEdge) start += sliver();
  }
  return cutOf(box, direction, children);
}

const CASES = Array.from({ length: 200 }, (_, seed) => {
  const dice = new Dice(seed + 1);
  const kerf = dice.pick([0, 1, 3]);
  const root = untidyTree(dice, rect(...SHEET), dice.pick(["vertical", "horizontal"]), toLength(kerf), 3);
  const sizes = new Map(partsIn(root).map((node) => [node.part, node]));
  const parts = [...sizes].map(([id, { width, height }]) => ({
    id,
    width: toUnits(width),
    height: toUnits(height),
    quantity: null,
  }));
  return { dice, root, kerf: toLength(kerf), job: jobOf({ parts, rules: { kerf } }) };
});

function pathsIn(root) {
  const paths = [];
  walk(root, (_node, path) => paths.push([...path]));
  return paths;
}

test("the walk gives each node with its path and its parent", () => {
  for (const { root } of CASES) {
    let strays = 0;
    walk(root, (node, path, parent) => {
      const isFound = nodeAt(root, pathOfPiece(root, node)) === node;
      if (nodeAt(root, path) !== node || parentAt(root, path) !== parent || !isFound) strays++;
    });
    expect(strays).toBe(0);
  }
});

test.each([false, true])(
  "the normal form is valid, moves no part, and is its own (keeping levels: %s)",
  (keepsLevels) => {
    let shortened = 0;
    for (const { job, root, kerf } of CASES) {
      const normal = normalForm(root, kerf, keepsLevels);
      expect(checkLayouts(job, [layout(root)])).toEqual([]);
      expect(checkLayouts(job, [layout(normal)])).toEqual([]);
      expect(JSON.stringify(partsIn(normal))).toBe(JSON.stringify(partsIn(root)));
      expect(JSON.stringify(normalForm(normal, kerf, keepsLevels))).toBe(JSON.stringify(normal));
      const [before, after] = [root, normal].map((tree) => cutList(job, [layout(tree)]).length);
      expect(after).toBeLessThanOrEqual(before);
      if (after < before) shortened++;
    }
    expect(shortened).toBeGreaterThan(100);
  },
);

test("the normal form adds the waste that a tree leaves out, and keeps a passed level only if asked", () => {
  const strip = part("A", [10, 0, 40, 50]);
  const filled = vertical(SHEET, waste([0, 0, 8, 50]), strip, waste([52, 0, 48, 50]));
  const sparse = horizontal(SHEET, vertical(SHEET, horizontal([10, 0, 40, 50], strip)));
  expect(normalForm(sparse, toLength(2))).toEqual(filled);
  expect(normalForm(sparse, toLength(2), true)).toEqual(horizontal(SHEET, filled));
  expect(normalForm(vertical(SHEET, strip), toLength(50)).children).toEqual([strip]);
});

test("any tree of a region's outline can be grafted in its place, whichever way it is cut", () => {
  for (const { dice, job, root, kerf } of CASES) {
    const region = widened(regionAt(root, dice.pick(pathsIn(root))), isLeftover);
    const { width, height } = region.rect;
    const piece = untidyTree(
      dice,
      { x: region.rect.x, y: region.rect.y, width, height },
      dice.pick(["vertical", "horizontal"]),
      kerf,
      2,
    );
    const tree = grafted(root, region.path, [piece], region.nodes.length);
    expect(checkLayouts(job, [layout(tree)]).filter(({ rule }) => rule !== "unknown-part")).toEqual([]);
    const gone = new Set(region.nodes.flatMap(partsIn));
    const wanted = new Set([...partsIn(root).filter((node) => !gone.has(node)), ...partsIn(piece)]);
    expect(partsIn(tree).map((node) => wanted.has(node))).toEqual([...wanted].map(() => true));
  }
});

test("mirroring and transposing undo themselves", () => {
  for (const { root } of CASES.slice(0, 20)) {
    expect(transposed(transposed(root))).toEqual(root);
    expect(mirrored(mirrored(root, "vertical"), "vertical")).toEqual(root);
  }
});
