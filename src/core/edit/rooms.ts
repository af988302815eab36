import { walk } from "../cut-tree/tree.ts";
import { endOf, extentOf, overlaps, rectOf, startOf, type Direction, type Rect, type Size } from "../geometry.ts";
import { indexOf } from "../job-index.ts";
import { mustStayWhole, type Defect, type Job, type Rules } from "../job.ts";
import type { Length } from "../length.ts";
import { isLeftover, type CutNode, type Layout, type NodePath } from "../plan.ts";
import { ruleBookOf } from "../rules/rule-book.ts";
import { spanOf } from "./tree.ts";

/** A leftover, as a place to put a piece. */
export interface Room {
  /** With the slivers beside it. */
  readonly rect: Rect;
  readonly path: NodePath;
  readonly parent: CutNode | null;
  readonly defects: readonly Defect[];
  /** How many of its layout's parts come off before it. */
  readonly partsBefore: number;
}

export function roomsOf(job: Job, { sheet, root }: Layout, isWanted: (rect: Rect) => boolean): Room[] {
  const defects = indexOf(job).sheets.get(sheet)?.defects ?? [];
  const rooms: Room[] = [];
  let partsBefore = 0;
  walk(root, (node, path, parent) => {
    if (node.kind === "part") partsBefore++;
    if (!isLeftover(node)) return;
    const index = path[path.length - 1];
    const rect = parent ? spanOf(parent, index, index, job.rules.kerf) : rectOf(node);
    if (!isWanted(rect)) return;
    rooms.push({ rect, path: [...path], parent, defects: defects.filter((at) => overlaps(at, rect)), partsBefore });
  });
  return rooms;
}

export interface Point {
  readonly x: Length;
  readonly y: Length;
}

/** Each defect adds a row and a column of spots on either side, so only so many are stood against. */
const MOST_DEFECTS = 6;

/** Where a piece's bottom-left corner may stand in a room: in its corners, and against its defects. */
export function spotsIn(rules: Rules, room: Room, size: Size): Point[] {
  const ys = stops(rules, room, size, "horizontal", null);
  return stops(rules, room, size, "vertical", null).flatMap((x) => ys.map((y) => ({ x, y })));
}

/** The same, nearest to the wish first. On an axis with no stop within `snap`, the wish itself comes before them. */
export function spotsNear(rules: Rules, room: Room, size: Size, wish: Point, snap: Length): Point[] {
  const along = (direction: Direction, wished: Length): Length[] => {
    const low = startOf(room.rect, direction);
    const at = Math.max(low, Math.min(Math.round(wished), endOf(room.rect, direction) - extentOf(size, direction)));
    const found = stops(rules, room, size, direction, wish);
    return found.some((stop) => Math.abs(stop - at) <= snap) ? found : [at, ...found];
  };
  const ys = along("horizontal", wish.y);
  const distance = ({ x, y }: Point): number => Math.hypot(x - wish.x, y - wish.y);
  return along("vertical", wish.x)
    .flatMap((x) => ys.map((y) => ({ x, y })))
    .sort((a, b) => distance(a) - distance(b));
}

function stops(rules: Rules, { rect, defects }: Room, size: Size, direction: Direction, near: Point | null): Length[] {
  const extent = extentOf(size, direction);
  const [low, high] = [startOf(rect, direction), endOf(rect, direction) - extent];
  if (low === high) return [low];
  if (defects.length === 0) return [low, high];

  const distance = ({ x, y }: Point): number =>
    near ? Math.hypot(x - near.x - size.width / 2, y - near.y - size.height / 2) : 0;
  const { leastStep } = ruleBookOf(rules);
  const found = new Set([low, high]);
  for (const defect of defects.toSorted((a, b) => distance(a) - distance(b)).slice(0, MOST_DEFECTS)) {
    const blade = mustStayWhole(defect, rules) ? rules.kerf : 0;
    const after = Math.max(endOf(defect, direction) + blade, low + leastStep);
    const before = Math.min(startOf(defect, direction) - blade - extent, high - leastStep);
    for (const stop of [after, before]) if (stop > low && stop < high) found.add(stop);
  }
  return [...found];
}
