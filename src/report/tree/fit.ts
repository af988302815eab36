import { isLeftover } from "../../core/plan.ts";
import { unwrapped } from "../tree-rows.ts";
import { branchesOf, branchId, ROOT_ID, type Run, type SheetTree } from "./branches.ts";
import { LABEL_HEIGHT, layOutTree, type Level, type TreeStyle } from "./layout.ts";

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
/** The least room in which a node can be read, its width with a label, the most that it is given, and its drop. */
const NODES = {
  low: { width: 54, height: 32, labelled: 130, highest: 44, widest: 230, gap: 11, drop: { least: 15, most: 36 } },
  tall: { width: 36, height: 72, labelled: 76, highest: 140, widest: 320, gap: 7, drop: { least: 40, most: 72 } },
};
const LOWEST = 16;
const MOST_SQUEEZE = 3;
/** Between siblings: the widest that there is room for. */
const WIDER_GAPS = [14, 20, 28];
/** In a low room, pictures shrink to this height before any label gives way. */
const MODEST = 26;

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
  const pitch = room.height / count;
  const hasLabels = isLow || pitch >= node.height + LABEL_HEIGHT;
  const drop = isLow ? Math.max(node.drop.least, Math.min(30, 0.36 * pitch)) : node.drop.least;
  const levelsAt = (share: number, height: number): Level[] => {
    const widest = Math.min(node.widest, room.width / 2);
    let width = widest;
    return weights.map((weight) => {
      // Nodes that are wider than those above push these apart, which a tall room has no width for.
      width = Math.min(isLow ? widest : width, (share * room.width) / weight - node.gap);
      return { width, height };
    });
  };

  let [share, height] = [1.3, Math.min(node.highest, Math.max(LOWEST, 1.2 * pitch - drop))];
  let style: TreeStyle = {
    isLow,
    isTurned,
    levels: levelsAt(share, height),
    drop,
    gap: node.gap,
    labelWidth: hasLabels ? labelWidth : () => 0,
  };
  let layout = layOutTree(branches, style);
  for (;;) {
    const isHigh = layout.height > room.height && height > LOWEST;
    const isWide = layout.width > room.width && style.levels.every(({ width }) => width > 0.4 * node.width);
    if (!isHigh && !isWide) break;
    if (isWide && !(isLow && height > MODEST)) share *= 0.92;
    else height = Math.max(LOWEST, height * Math.min(0.97, room.height / layout.height));
    style = { ...style, levels: levelsAt(share, height) };
    layout = layOutTree(branches, style);
  }

  const fits = layout.width <= room.width;
  const gap =
    WIDER_GAPS.findLast((wider) => fits && layOutTree(branches, { ...style, gap: wider }).width <= room.width) ??
    node.gap;
  // Names beside the lowest pictures can leave a low room a little short, which the lines between levels make up.
  const spare = Math.max(isLow ? -MOST_SQUEEZE : 0, (room.height - layout.height) / Math.max(1, count - 1));
  // What has to be panned anyway need not be as small as a crowded level would make it.
  const roomy = (level: Level): Level => ({ ...level, width: Math.max(level.width, node.labelled) });
  const levels = [...(fits ? style.levels : style.levels.map(roomy)), roomy(style.levels[count - 1])];
  return { open, style: { ...style, levels, gap, drop: Math.min(drop + spare, node.drop.most) } };
}
