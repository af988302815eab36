import { grafted, movedTo, nodeAt, partsIn } from "../cut-tree/tree.ts";
import { contains, fitsIn, overlaps, rectOf, type Rect } from "../geometry.ts";
import type { Job } from "../job.ts";
import { msg } from "../message.ts";
import type { Layout, PlanNode } from "../plan.ts";
import { carve, carveAnyway } from "./carve.ts";
import { pickUp } from "./hold.ts";
import { roomsUnder, tooSmall, waysOf } from "./places.ts";
import { slidTogether } from "./reorder.ts";
import { spotsNear } from "./rooms.ts";
import { changeSheets, rearrange } from "./settle.ts";
import { without } from "./tree.ts";
import { refuse, type EditResult, type Held, type NodeRef, type Refusal } from "./types.ts";

/** Of each piece in a swap, so many of the nearest places are tried. */
const MOST_TRIES = 6;

/** Puts each of two pieces where the other lay, turned if it only fits so. `at` is where the first now is. */
export function swap(job: Job, layouts: readonly Layout[], a: NodeRef, b: NodeRef): EditResult {
  const first = pickUp(job, layouts, a);
  if (!first.ok) return first;
  const second = pickUp(job, layouts, b);
  if (!second.ok) return second;
  const isOneSheet = a.layout === b.layout;
  if (isOneSheet && overlaps(first.piece, second.piece)) {
    return refuse("selection", msg`A piece cannot change places with itself, or with a piece inside it`);
  }

  const finish = (rootA: PlanNode, rootB: PlanNode, rect: Rect): EditResult => {
    if (isOneSheet) return rearrange(job, layouts, a.layout, rootA, rect);
    const changes = new Map([
      [a.layout, { ...layouts[a.layout], root: rootA }],
      [b.layout, { ...layouts[b.layout], root: rootB }],
    ]);
    return changeSheets(job, layouts, changes, { layout: b.layout, rect });
  };
  const rootA = first.layouts[a.layout].root;
  const rootB = isOneSheet ? without(rootA, second.piece, job.rules.kerf) : null;
  const emptyB = { ...layouts[b.layout], root: rootB ?? second.layouts[b.layout].root };

  let refusal: Refusal | null = null;
  const direct = exchanged(layouts, a, b);
  if (direct) {
    const result = finish(direct[0], direct[1], rectOf(second.piece));
    if (result.ok) return result;
    refusal = result;
  }
  const slide = isOneSheet ? slidPast(layouts[a.layout].root, first.piece, second.piece) : null;
  const slid = slide && finish(slide.root, slide.root, slide.rect);
  if (slid?.ok && slide?.areNeighbours) return slid;
  let lack: Refusal | null = null;
  for (const one of landings(first, emptyB, second.piece)) {
    if (!one.ok) lack ??= one;
    else {
      const emptyA = { ...layouts[a.layout], root: isOneSheet ? one.root : rootA };
      for (const other of landings(second, emptyA, first.piece)) {
        if (!other.ok) lack ??= other;
        else {
          const result = finish(other.root, one.root, one.rect);
          if (result.ok) return result;
          refusal ??= result;
        }
      }
    }
  }
  return slid?.ok ? slid : (refusal ?? lack!);
}

interface Slide {
  readonly root: PlanNode;
  /** Where the first piece now is. */
  readonly rect: Rect;
  readonly areNeighbours: boolean;
}

/** Two pieces of one row change places with their own waste, and what lies between them slides along. */
function slidPast(node: PlanNode, one: PlanNode, other: PlanNode): Slide | null {
  if (node.kind !== "cut") return null;
  const { children: old } = node;
  const [from, to] = [one, other].map((piece) => old.findIndex((child) => contains(child, piece)));
  if (from < 0 || to < 0) return null;
  if (from === to) {
    const inner = slidPast(old[from], one, other);
    return inner && { ...inner, root: { ...node, children: old.with(from, inner.root) } };
  }
  if (partsIn(old[from]).length > partsIn(one).length || partsIn(old[to]).length > partsIn(other).length) return null;
  const children = slidTogether(node, old.with(from, old[to]).with(to, old[from]));
  const rect = { ...rectOf(one), x: one.x + children[to].x - old[from].x, y: one.y + children[to].y - old[from].y };
  return { root: { ...node, children }, rect, areNeighbours: Math.abs(from - to) === 1 };
}

/** Two parts of one size change places with no change to any cut. Gives the new roots of both. */
function exchanged(layouts: readonly Layout[], a: NodeRef, b: NodeRef): [PlanNode, PlanNode] | null {
  const [one, other] = [a, b].map(({ layout, path }) => nodeAt(layouts[layout].root, path)!);
  if (one.kind !== "part" || other.kind !== "part" || !fitsIn(one, other) || !fitsIn(other, one)) return null;
  const rootB = grafted(layouts[b.layout].root, b.path, [movedTo(one, other.x, other.y)]);
  const rootA = a.layout === b.layout ? rootB : layouts[a.layout].root;
  return [grafted(rootA, a.path, [movedTo(other, one.x, one.y)]), rootB];
}

type Landing = { readonly ok: true; readonly root: PlanNode; readonly rect: Rect } | Refusal;

/** The ways to put a piece into a hole, best first. If the rules allow none, one that shows the checker why. */
function landings(held: Held, layout: Layout, hole: Rect): Landing[] {
  const { rules } = held.job;
  const rooms = roomsUnder(held, layout, hole);
  const found: Landing[] = [];
  let faulty: Landing | null = null;
  for (const way of waysOf(held, { orTurned: true })) {
    const most = found.length + MOST_TRIES;
    for (const room of rooms.filter(({ rect }) => fitsIn(way.piece, rect))) {
      for (const { x, y } of spotsNear(rules, room, way.piece, hole, Infinity)) {
        if (found.length === most) break;
        const piece = movedTo(way.piece, x, y);
        const carving = carve(rules, room, piece);
        if (!carving && faulty) continue;
        const { nodes } = carving ?? carveAnyway(rules, room, piece);
        const landing: Landing = { ok: true, rect: rectOf(piece), root: grafted(layout.root, room.path, nodes) };
        if (carving) found.push(landing);
        else faulty = landing;
      }
    }
  }
  if (found.length > 0) return found;
  return [
    faulty ?? (rooms.length > 0 ? tooSmall(held, rooms[0].rect) : refuse("room", msg`No room is left for the piece`)),
  ];
}
