import { expect } from "vitest";

const QUARTERS = { none: 0, clockwise: 1, half: 2, anticlockwise: 3 };

/**
 * An operator who knows only what a step says: which piece, which turn, and the fence. A piece is its four corners in
 * sheet coordinates, as it lies: near left, near right, far right, far left. The fence is on the left.
 */
export function sawByHand(sheet, kerf, steps) {
  const { width, height } = sheet;
  const corners = [
    [0, 0],
    [width, 0],
    [width, height],
    [0, height],
  ];
  const pile = new Map([["sheet", corners]]);
  const labelled = new Map();
  const nameOf = (board, passes) =>
    board.madeBy === null ? "sheet" : `${board.madeBy} ${passes[board.madeBy].rest === board ? "rest" : "off"}`;
  const all = steps.flatMap(({ passes }) => passes);

  for (const { start, passes } of steps) {
    const [{ board, fence, turn, kind }] = passes;
    let name = nameOf(board, all);
    passes.forEach((pass, repeat) => {
      let piece = pile.get(name);
      expect(pile.delete(name)).toBe(true);
      expect(rectOf(piece)).toEqual(rectOf(pass.board));
      const quarters = repeat === 0 ? QUARTERS[turn] : kind === "trim" ? 1 : 0;
      for (let turns = 0; turns < quarters; turns++) piece = [...piece.slice(1), piece[0]];
      const [off, rest] =
        kind === "whole" ? [piece, null] : [slice(piece, 0, fence), slice(piece, fence + kerf, Infinity)];
      for (const [made, told, suffix] of [
        [off, pass.comesOff, "off"],
        [rest, pass.rest, "rest"],
      ]) {
        expect(made && rectOf(made)).toEqual(told && rectOf(told));
        if (!made) continue;
        pile.set(`${start + repeat} ${suffix}`, made);
        labelled.set(made, told);
      }
      name = `${start + repeat} rest`;
    });
  }
  return [...pile.values()].map((piece) => {
    const { kind, node } = labelled.get(piece);
    return { kind, part: node?.part, ...rectOf(piece) };
  });
}

function slice([nearLeft, nearRight, , farLeft], from, to) {
  const way = nearRight.map((value, axis) => value - nearLeft[axis]);
  const end = Math.min(to, Math.abs(way[0] + way[1]));
  const moved = (corner, distance) => corner.map((value, axis) => value + Math.sign(way[axis]) * distance);
  return end > from ? [moved(nearLeft, from), moved(nearLeft, end), moved(farLeft, end), moved(farLeft, from)] : null;
}

function rectOf(piece) {
  if (!Array.isArray(piece)) return { x: piece.x, y: piece.y, width: piece.width, height: piece.height };
  const [xs, ys] = [0, 1].map((axis) => piece.map((corner) => corner[axis]));
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
}
