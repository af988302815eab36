import type { Direction } from "../geometry.ts";
import type { NodePath, PlanNode } from "../plan.ts";

/** Levels must turn, so a piece that is cut the same way as its parent gives way to its children. */
export function siblingsOf(pieces: readonly PlanNode[], direction: Direction): PlanNode[] {
  return pieces.flatMap((piece) => (piece.kind === "cut" && piece.direction === direction ? piece.children : piece));
}

/** Puts `pieces` in the place of `count` siblings, from the one at `path` on. The root gives way to one piece only. */
export function grafted(root: PlanNode, path: NodePath, pieces: readonly PlanNode[], count = 1): PlanNode {
  if (path.length === 0 || root.kind !== "cut") return pieces[0];
  const [index, ...rest] = path;
  const children =
    rest.length > 0
      ? root.children.with(index, grafted(root.children[index], rest, pieces, count))
      : root.children.toSpliced(index, count, ...siblingsOf(pieces, root.direction));
  return { ...root, children };
}
