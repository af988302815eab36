import { isLeftover } from "../../core/plan.ts";
import { unwrapped } from "../tree-rows.ts";
import { branchesOf, branchId, ROOT_ID, type Run, type SheetTree } from "./branches.ts";
import { KNOB_ROOM, LABEL_HEIGHT, layOutTree, SIBLING_GAP, type TreeStyle } from "./layout.ts";

/** In the drawing's own units. */
interface Room {
  readonly width: number;
  readonly height: number;
}

export interface TreeFit {
  readonly style: TreeStyle;
  /** The ids of the branches that are open at first. */
  readonly open: ReadonlySet<string>;
}

/** In a room lower than this, numbers and labels stand beside the pictures. */
const LOW_ROOM = 300;
/** The least room of a node that can still be read, and the most that its picture is given. */
const NODES = {
  low: { width: 54, height: 33, highest: 54, widest: 230 },
  tall: { width: 36, height: 72, highest: 110, widest: 260 },
};
const TALL_DROP = { least: 40, most: 76 };
const ROOT_SHARE = 1.45;

/** The share of a node's room that a run needs. */
function weightOf({ rows }: Run): number {
  const [{ piece, sliver }] = rows;
  return (sliver || isLeftover(piece.node) ? 0.55 : 1) + (rows.length > 1 ? 0.5 : 0);
}

/** Opens level after level, each from the left, for as long as the nodes have room. The root is always open. */
function firstOpen({ root, runsIn }: SheetTree, mostAcross: number, mostLevels: number): Set<string> {
  const open = new Set<string>();
  const waiting = [{ id: ROOT_ID, piece: unwrapped(root), depth: 0, weight: 1 }];
  let across = 1;
  for (const { id, piece, depth, weight } of waiting) {
    if (depth > 0 && depth + 2 > mostLevels) break;
    const runs = runsIn(piece);
    const more = runs.reduce((sum, run) => sum + weightOf(run), -weight);
    if (depth > 0 && across + more > mostAcross) continue;
    open.add(id);
    across += more;
    for (const run of runs) {
      const [{ piece: child, sliver }] = run.rows;
      if (!sliver && child.node.kind === "cut")
        waiting.push({ id: branchId(id, run.first), piece: child, depth: depth + 1, weight: weightOf(run) });
    }
  }
  return open;
}

/** Chooses how much of a tree is unfolded, how large its nodes are and which have labels, so that it fills a room. */
export function fitTree(
  tree: SheetTree,
  room: Room,
  { labelWidth, isTurned }: Pick<TreeStyle, "labelWidth" | "isTurned">,
): TreeFit {
  const isLow = room.height < LOW_ROOM;
  const node = isLow ? NODES.low : NODES.tall;
  const open = firstOpen(tree, room.width / node.width, room.height / node.height);
  const branches = branchesOf(tree, { isOpen: (id) => open.has(id) });
  const weights: number[] = [];
  for (const branch of branches) weights[branch.depth] = (weights[branch.depth] ?? 0) + weightOf(branch);

  const count = weights.length;
  const endsFolded = branches.some(({ depth, fold }) => depth === count - 1 && fold);
  const free = room.height - (endsFolded ? KNOB_ROOM : 0);
  const hasLabels = isLow || free / count >= node.height + LABEL_HEIGHT;
  const drop = isLow ? Math.max(12, Math.min(30, (0.36 * free) / count)) : TALL_DROP.least;
  const forPictures = free - drop * (count - 1) - (hasLabels && !isLow ? LABEL_HEIGHT * count : 0);
  const rootShare = isLow ? 1 : ROOT_SHARE;
  const height = Math.max(16, Math.min(node.highest, forPictures / (count - 1 + rootShare)));

  for (let share = 1.2; ; share *= 0.92) {
    const levels = weights.map((weight, depth) => ({
      width: Math.min(node.widest * (depth ? 1 : rootShare), room.width, (share * room.width) / weight - SIBLING_GAP),
      height: height * (depth ? 1 : rootShare),
    }));
    const style = { isLow, isTurned, levels, drop, labelWidth: hasLabels ? labelWidth : () => 0 };
    const layout = layOutTree(branches, style);
    // A tree that cannot fit is panned, and its upper levels are not made tiny for nothing.
    const canShrink = levels.every(({ width }) => width > node.width * 0.4);
    if (layout.width > room.width && canShrink) continue;
    const spare = Math.max(0, room.height - layout.height) / Math.max(1, count - 1);
    const eased = Math.min(drop + spare, isLow ? 36 : TALL_DROP.most);
    // What is unfolded later has no room anyway, and so need not be as small as the most crowded level.
    const deeper = { width: Math.max(levels[count - 1].width, 2 * node.width), height };
    const readable =
      layout.width > room.width
        ? levels.map((level) => ({ ...level, width: Math.max(level.width, node.width) }))
        : levels;
    return { open, style: { ...style, levels: [...readable, deeper], drop: eased } };
  }
}
