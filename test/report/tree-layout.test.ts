import { expect, test } from "vitest";
import { Dice } from "../../bench/dice.ts";
import { cutList } from "../../src/core/cut-list.ts";
import { pathOf, pieceTree } from "../../src/report/pieces.ts";
import { branchAt, branchesOf, cutNumbers, freedCount, sheetTree } from "../../src/report/tree/branches.ts";
import { fitTree } from "../../src/report/tree/fit.ts";
import { layOutTree } from "../../src/report/tree/layout.ts";
import { horizontal, jobOf, layout, part, rect, vertical, waste } from "../core/build.ts";

const job = jobOf({ rules: { kerf: 0 } });
const LOOK = { isTurned: false, labelWidth: ({ sliver }) => (sliver ? 0 : 60) };
const ROOMS = {
  strip: { width: 994, height: 134 },
  column: { width: 340, height: 740 },
  window: { width: 1150, height: 640 },
};
const ALL_OPEN = { isOpen: () => true };

const treeOf = (root, defects = []) => sheetTree(pieceTree(root, cutList(job, [layout(root)])), defects);

/** Siblings of one size are cut alike, so that there are equal ones. */
function randomPiece(seed, [x, y, width, height], isVertical, depth) {
  const dice = new Dice(seed);
  const box = [x, y, width, height];
  const extent = isVertical ? width : height;
  if (depth === 0 || extent < 20 || (depth < 4 && dice.oneIn(4)))
    return dice.oneIn(4) ? waste(box) : part(dice.pick(["A", "B"]), box);
  const children = [];
  for (let at = 0, size = 0; at < extent; at += size) {
    size = Math.min(
      extent - at,
      size && dice.oneIn(2) ? size : dice.whole(Math.ceil(extent / 12), Math.floor(extent / 2)),
    );
    const slice = isVertical ? [x + at, y, size, height] : [x, y + at, width, size];
    children.push(randomPiece(seed * 31 + size, slice, !isVertical, depth - 1));
  }
  return (isVertical ? vertical : horizontal)(box, ...children);
}

/** Strips of `each` tiles. */
function tiles(strips, each) {
  const strip = (x) =>
    horizontal([x, 0, 20, 20 * each], ...Array.from({ length: each }, (_, at) => part("A", [x, 20 * at, 20, 20])));
  return vertical([0, 0, 20 * strips, 20 * each], ...Array.from({ length: strips }, (_, at) => strip(20 * at)));
}

function faultsOf({ branches, places, width, height }) {
  const faults = new Set();
  const boxes = places.map(({ x, y, bounds }) => ({
    left: x + bounds.left,
    right: x + bounds.right,
    top: y + bounds.top,
    bottom: y + bounds.bottom,
  }));
  const [lastOfLevel, floors, ceilings] = [[], [], []];
  for (const { index, depth, children } of branches) {
    const box = boxes[index];
    if (!(box.left > -1e-6 && box.right < width + 1e-6 && box.top >= 0 && box.bottom < height + 1e-6))
      faults.add("outside");
    if (lastOfLevel[depth]?.right >= box.left) faults.add("not clear of the node before");
    lastOfLevel[depth] = box;
    floors[depth] = Math.max(floors[depth] ?? -Infinity, box.bottom);
    ceilings[depth] = Math.min(ceilings[depth] ?? Infinity, box.top);
    const middle = children.length > 0 && (places[children[0].index].x + places[children.at(-1).index].x) / 2;
    if (middle !== false && Math.abs(places[index].x - middle) > 1e-6) faults.add("not over its children");
  }
  if (floors.some((floor, depth) => floor >= ceilings[depth + 1])) faults.add("levels overlap");
  return [...faults];
}

test("however a random tree is folded, no nodes overlap, parents stand over their children, and numbers rise", () => {
  for (let seed = 1; seed <= 90; seed++) {
    const dice = new Dice(seed);
    const tree = treeOf(randomPiece(seed, [0, 0, 2400, 1200], dice.oneIn(2), 4));
    const { style } = fitTree(tree, Object.values(ROOMS)[seed % 3], { ...LOOK, isTurned: dice.oneIn(3) });
    const spread = new Set(branchesOf(tree, ALL_OPEN).flatMap(({ id }) => (dice.oneIn(3) ? id : [])));
    const branches = branchesOf(tree, { isOpen: (id) => id === "" || !dice.oneIn(4), spread });
    expect(faultsOf(layOutTree(branches, style)), `seed ${seed}`).toEqual([]);
    const numbers = branches.flatMap(({ cut }) => cut?.number ?? []);
    expect(numbers).toEqual([...new Set(numbers)].sort((a, b) => a - b));
    expect(branches.every((branch) => branchAt(branches[0], pathOf(branch.piece)) === branch)).toBe(true);
  }
});

test.each(Object.entries(ROOMS))("what is unfolded at first fits the %s", (_, room) => {
  for (let seed = 1; seed <= 30; seed++) {
    const tree = treeOf(randomPiece(seed, [0, 0, 2400, 1200], true, 4));
    const { style, open } = fitTree(tree, room, LOOK);
    const { width, height } = layOutTree(branchesOf(tree, { isOpen: (id) => open.has(id) }), style);
    expect([width <= room.width, height <= room.height + 1e-6], `seed ${seed}`).toEqual([true, true]);
  }
});

test("equal siblings show once, with the numbers of the one that is preferred", () => {
  const tree = treeOf(tiles(3, 4));
  const shown = (unfolding) =>
    branchesOf(tree, { ...ALL_OPEN, ...unfolding }).map((branch) => `${cutNumbers(branch)}×${branch.rows.length}`);
  expect(shown({})).toEqual(["×1", "1×3", "2–4×4"]);
  expect(shown({ preferred: [tree.root.children[1]] })).toEqual(["×1", "5×3", "6–8×4"]);
  expect(shown({ spread: new Set(["/0"]) })).toEqual(["×1", "1×1", "2–4×4", "5×1", "6–8×4", "×1", "9–11×4"]);

  const [top, strips, tile] = branchesOf(tree, ALL_OPEN);
  expect(branchAt(top, [2, 3])).toBe(tile);
  expect([0, 1, 4, 5, Infinity].map((done) => freedCount(strips, done))).toEqual([0, 1, 1, 3, 3]);
});

test("a piece with a defect in it equals no other", () => {
  const [top] = branchesOf(treeOf(tiles(5, 2), [rect(45, 5, 2, 2)]), ALL_OPEN);
  expect(top.children.map(({ rows }) => rows.length)).toEqual([2, 1, 2]);
});
