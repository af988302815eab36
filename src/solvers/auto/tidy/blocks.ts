import { extentOf, turned, type Direction, type Size } from "../../../core/geometry.ts";
import { indexOf } from "../../../core/job-index.ts";
import type { Job } from "../../../core/job.ts";
import type { Length } from "../../../core/length.ts";
import type { PartNode, PlanNode } from "../../../core/plan.ts";
import { mix } from "../../shared/tree-map.ts";

/** Parts pushed together, with no place on the sheet and no waste. Its size is the least box that holds them. */
export interface Block extends Size {
  /** Null for a row. */
  readonly part: PartNode | null;
  /** Of the cuts between a row's members. */
  readonly direction: Direction;
  /** Parts, and rows of the other direction. A row has at least two. */
  readonly members: readonly Block[];
  /** The same for equal blocks, and settles their order. */
  readonly hash: number;
}

const NO_MEMBERS: readonly Block[] = [];

/** Null for a tree without parts. With `keepsOrder` the parts come off as they did. */
export function blockOf(job: Job, root: PlanNode, keepsOrder: boolean): Block | null {
  const { parts } = indexOf(job);
  const join = keepsOrder ? rowOf : staircaseOf;
  const convert = (node: PlanNode): Block | null => {
    if (node.kind === "part") {
      const { width, height } = node;
      const hash = 2 * (parts.get(node.part)?.index ?? 0) + Number(width > height);
      return { width, height, part: node, direction: "vertical", members: NO_MEMBERS, hash };
    }
    if (node.kind !== "cut") return null;
    const members = node.children.map(convert).filter((block) => block !== null);
    return members.length > 0 ? join(members, node.direction, job.rules.kerf) : null;
  };
  return convert(root);
}

export function rowOf(blocks: readonly Block[], direction: Direction, kerf: Length): Block {
  if (blocks.length === 1) return blocks[0];
  const members = flattened(blocks, direction);
  const [along, across] = [lengthOf(members, direction, kerf), depthOf(members, direction)];
  let hash = direction === "vertical" ? 1 : 2;
  for (const member of members) hash = mix(hash, member.hash);
  const [width, height] = direction === "vertical" ? [along, across] : [across, along];
  return { width, height, part: null, direction, members, hash };
}

/** A row with its deepest member first, so that the leftovers beside the members join up. */
export function staircaseOf(blocks: readonly Block[], direction: Direction, kerf: Length): Block {
  if (blocks.length === 1) return blocks[0];
  return rowOf(flattened(blocks, direction).toSorted(largestFirst(turned(direction))), direction, kerf);
}

/** Orders by the extent between cuts of this direction, then by the other, and puts equal blocks together. */
export function largestFirst(direction: Direction): (a: Block, b: Block) => number {
  return direction === "vertical" ? widestFirst : tallestFirst;
}

function widestFirst(a: Block, b: Block): number {
  return b.width - a.width || b.height - a.height || a.members.length - b.members.length || a.hash - b.hash;
}

function tallestFirst(a: Block, b: Block): number {
  return b.height - a.height || b.width - a.width || a.members.length - b.members.length || a.hash - b.hash;
}

/** What cuts of this direction divide the block into: itself, unless it is such a row. */
export function membersOf(block: Block, direction: Direction): readonly Block[] {
  return isRow(block, direction) ? block.members : [block];
}

/** Of blocks side by side, with a kerf between each two. */
export function lengthOf(blocks: readonly Block[], direction: Direction, kerf: Length): Length {
  let length = -kerf;
  for (const block of blocks) length += extentOf(block, direction) + kerf;
  return length;
}

/** How far blocks that lie side by side reach the other way. */
export function depthOf(blocks: readonly Block[], direction: Direction): Length {
  const across = turned(direction);
  let depth = 0;
  for (const block of blocks) depth = Math.max(depth, extentOf(block, across));
  return depth;
}

function isRow(block: Block, direction: Direction): boolean {
  return block.part === null && block.direction === direction;
}

function flattened(blocks: readonly Block[], direction: Direction): readonly Block[] {
  const isNested = blocks.some((block) => isRow(block, direction));
  return isNested ? blocks.flatMap((block) => membersOf(block, direction)) : blocks;
}
