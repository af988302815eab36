import type { Cut } from "../../core/cut-list.ts";
import { overlaps, type Rect } from "../../core/geometry.ts";
import { onceFor } from "../../core/once-for.ts";
import type { NodePath, PlanNode } from "../../core/plan.ts";
import type { Piece } from "../pieces.ts";
import { treeRows, unwrapped, type TreeRow } from "../tree-rows.ts";

/** Equal siblings that follow one another, or one sibling alone. */
export interface Run {
  readonly rows: readonly Pick<TreeRow, "piece" | "cut" | "sliver">[];
  /** The index of the first among its parent's children. A sliver is no child, and has less than zero. */
  readonly first: number;
}

/** The cut tree of one layout. */
export interface SheetTree {
  readonly root: Piece;
  readonly runsIn: (piece: Piece) => readonly Run[];
}

/** A node of the drawn tree. */
export interface Branch extends Run {
  /** Tells its place, and is the same whichever of the equal pieces above it is shown. */
  readonly id: string;
  /** The one of its equal pieces that is shown, and the cut that takes that off. */
  readonly piece: Piece;
  readonly cut: Cut | null;
  readonly sliver: boolean;
  readonly depth: number;
  /** Its place in the depth-first order. */
  readonly index: number;
  readonly parent: Branch | null;
  readonly children: readonly Branch[];
  readonly fold: "open" | "closed" | null;
  /** On the first of a run that is spread out, the number of its pieces. Otherwise 0. */
  readonly spread: number;
}

export interface Unfolding {
  readonly isOpen: (id: string, piece: Piece) => boolean;
  /** The runs whose pieces each show on their own. */
  readonly spread?: ReadonlySet<string>;
  /** A run is shown by the first of these that it holds, or else by its first piece. */
  readonly preferred?: readonly Piece[];
}

export const ROOT_ID = "";

export function branchId(parent: string, first: number): string {
  return `${parent}/${first}`;
}

/** A piece that holds a defect or breaks a rule equals no other. */
export function sheetTree(root: Piece, defects: readonly Rect[], faulty: ReadonlySet<PlanNode> = new Set()): SheetTree {
  function areEqual(a: PlanNode, b: PlanNode): boolean {
    if (a.width !== b.width || a.height !== b.height || faulty.has(a) || faulty.has(b)) return false;
    if (a.kind === "part") return b.kind === "part" && a.part === b.part && a.rotated === b.rotated;
    if (a.kind !== "cut" || b.kind !== "cut") return a.kind === b.kind;
    const isAlike = (child: PlanNode, at: number): boolean => {
      const other = b.children[at];
      return child.x - a.x === other.x - b.x && child.y - a.y === other.y - b.y && areEqual(child, other);
    };
    return a.direction === b.direction && a.children.length === b.children.length && a.children.every(isAlike);
  }

  const runsIn = onceFor((piece: Piece): Run[] => {
    const near = defects.filter((defect) => overlaps(defect, piece.node));
    const runs: { rows: TreeRow[]; first: number }[] = [];
    let index = 0;
    let before: PlanNode | null = null;
    for (const row of treeRows([piece], (other) => other !== piece).slice(1)) {
      const node = row.sliver ? null : piece.children[index++].node;
      const clean = node && !near.some((defect) => overlaps(defect, node)) ? node : null;
      if (clean && before && areEqual(before, clean)) runs[runs.length - 1].rows.push(row);
      else runs.push({ rows: [row], first: node ? index - 1 : -1 - runs.length });
      before = clean;
    }
    return runs;
  });
  return { root, runsIn };
}

/** The nodes that show, depth-first. */
export function branchesOf({ root, runsIn }: SheetTree, { isOpen, spread, preferred }: Unfolding): Branch[] {
  const branches: Branch[] = [];
  function add({ rows, first }: Run, parent: Branch | null, spreadCount: number): Branch {
    const wanted = rows.length > 1 && preferred?.find((piece) => rows.some((row) => row.piece === piece));
    const { piece, cut, sliver } = rows.find((row) => row.piece === wanted) ?? rows[0];
    const id = parent ? branchId(parent.id, first) : ROOT_ID;
    const fold = sliver || piece.node.kind !== "cut" ? null : isOpen(id, piece) ? "open" : "closed";
    const [depth, index] = [parent ? parent.depth + 1 : 0, branches.length];
    const children: Branch[] = [];
    const branch: Branch = {
      id,
      rows,
      first,
      piece,
      cut,
      sliver,
      depth,
      index,
      parent,
      children,
      fold,
      spread: spreadCount,
    };
    branches.push(branch);
    for (const run of fold === "open" ? runsIn(piece) : []) {
      const count = run.rows.length;
      if (count === 1 || !spread?.has(branchId(id, run.first))) children.push(add(run, branch, 0));
      else
        run.rows.forEach((row, at) =>
          children.push(add({ rows: [row], first: run.first + at }, branch, at ? 0 : count)),
        );
    }
    return branch;
  }
  add({ rows: [{ piece: unwrapped(root), cut: null, sliver: false }], first: 0 }, null, 0);
  return branches;
}

/** The branch that stands for a piece: its own, that of its equal, or the folded one that holds it. */
export function branchAt(top: Branch, path: NodePath): Branch {
  let branch = top;
  for (;;) {
    let level = 0;
    for (let piece = branch.piece.parent; piece; piece = piece.parent) level++;
    const index = path.at(level) ?? NaN;
    const child = branch.children.find(({ first, rows }) => index >= first && index < first + rows.length);
    if (!child) return branch;
    branch = child;
  }
}

/** A piece or a branch, and all that hold it. */
export function trailOf<Node extends { readonly parent: Node | null }>(node: Node | null): Node[] {
  const trail: Node[] = [];
  for (let at = node; at; at = at.parent) trail.push(at);
  return trail;
}

/** The number of the cut that takes a branch off; for equal pieces that come off in a row, the range. */
export function cutNumbers({ rows, cut }: Branch): string {
  const count = rows.length - (rows[rows.length - 1].cut ? 0 : 1);
  const [from, to] = [rows[0].cut?.number ?? 0, rows[count - 1]?.cut?.number ?? 0];
  return count > 1 && to - from === count - 1 ? `${from}–${to}` : String(cut?.number ?? (from || ""));
}

/** How many of a branch's pieces have come off once `done` cuts are made. */
export function freedCount({ rows, sliver, cut, parent }: Branch, done: number): number {
  if (!parent || done === Infinity) return rows.length;
  if (sliver) return cut && cut.number <= done ? 1 : 0;
  const waiting = rows.findIndex(({ piece }) => piece.freedBy > done);
  return waiting < 0 ? rows.length : waiting;
}
