import type { Axis } from "../../model/kerfless.ts";
import type { Stock } from "../../model/problem.ts";

/*
 * A sheet's cut tree, always pushed tight, as its nodes in depth-first order.
 * A node's children lie one after another ALONG it. It is as wide ACROSS as the longest of them needs,
 * and as long as its parent is wide. What they leave of that length is its gap.
 *
 *     +---------+------+--------+
 *     |   gap   |      |        |  ^
 *     +---------+ part |  gap   |  ACROSS
 *     |  part   |      |        |  v
 *     +---------+------+--------+
 *     <----- USED ----->
 */
export const LEVEL = 0;
export const ACROSS = 1;
export const USED = 2;
/** The index of the part's kind, or `NO_PART` for a node with children. */
export const KIND = 3;
export const NODE = 4;
export const NO_PART = -1;

export class Board {
  stock: Stock;
  axis: Axis;
  /** How much of the sheet the first-level pieces may take. */
  length = 0;
  nodes = new Float64Array(16 * NODE);
  /** Where the nodes end. */
  end = NODE;
  /** These follow from the nodes; see `survey`. */
  parts = 0;
  partArea = 0;
  worth = 0;
  /** Where the first-level pieces end, once they have slipped past the defects. Infinite if they cannot. */
  reach = 0;
  /** Where parts may go, and the area of the largest such place. */
  openings = new Float64Array(0);
  openingsEnd = 0;
  roomArea = 0;

  constructor(stock: Stock, axis: Axis) {
    this.stock = stock;
    this.axis = axis;
    this.clear(stock, axis);
  }

  clear(stock: Stock, axis: Axis): void {
    this.stock = stock;
    this.axis = axis;
    this.length = stock.size[axis];
    this.empty();
  }

  empty(): void {
    this.end = NODE;
    this.write(0, 0, this.stock.size[1 - this.axis], 0, NO_PART);
  }

  /** All but what follows from the nodes. */
  copyTree(other: Board): this {
    this.reserve(other.end);
    const [to, from] = [this.nodes, other.nodes];
    for (let at = 0; at < other.end; at++) to[at] = from[at];
    this.stock = other.stock;
    this.axis = other.axis;
    this.length = other.length;
    this.end = other.end;
    return this;
  }

  copy(other: Board): this {
    this.copyTree(other);
    if (this.openings.length < other.openingsEnd) this.openings = new Float64Array(2 * other.openingsEnd);
    for (let at = 0; at < other.openingsEnd; at++) this.openings[at] = other.openings[at];
    this.openingsEnd = other.openingsEnd;
    this.reach = other.reach;
    this.parts = other.parts;
    this.partArea = other.partArea;
    this.worth = other.worth;
    this.roomArea = other.roomArea;
    return this;
  }

  /** Where the node's subtree ends. */
  endOf(node: number): number {
    const { nodes, end } = this;
    let next = node + NODE;
    while (next < end && nodes[next + LEVEL] > nodes[node + LEVEL]) next += NODE;
    return next;
  }

  parentOf(node: number): number {
    const { nodes } = this;
    let parent = node - NODE;
    while (nodes[parent + LEVEL] >= nodes[node + LEVEL]) parent -= NODE;
    return parent;
  }

  /**
   * Adds a part to a node's children, or to the part that it is, and the pieces round it grow to hold it.
   * It goes first if `place` is the node, and otherwise at `place`, where a child ends or the node does.
   */
  insert(node: number, kind: number, along: number, across: number, place: number): void {
    const isPart = this.nodes[node + KIND] !== NO_PART;
    const isFirst = place === node;
    const at = isFirst ? node + NODE : place;
    this.splice(at, at, isPart ? 2 * NODE : NODE);
    const { nodes } = this;
    const level = nodes[node + LEVEL] + 1;
    if (isPart)
      this.write(isFirst ? at + NODE : at, level, nodes[node + USED], nodes[node + ACROSS], nodes[node + KIND]);
    this.write(isPart && !isFirst ? at + NODE : at, level, along, across, kind);
    nodes[node + KIND] = NO_PART;
    this.tighten(node);
  }

  /** Takes out a subtree other than the root, and any node that this leaves with no use. */
  remove(node: number): void {
    let parent = this.parentOf(node);
    this.splice(node, this.endOf(node), 0);
    const { nodes } = this;
    if (parent > 0 && this.endOf(parent) === parent + NODE) return this.remove(parent);
    const only = parent + NODE;
    const end = this.endOf(parent);
    if (parent > 0 && this.endOf(only) === end) {
      const grandparent = this.parentOf(parent);
      if (nodes[only + KIND] === NO_PART) {
        // The only child's children lie the same way as the parent's siblings, so they join them.
        for (let at = only + NODE; at < end; at += NODE) nodes[at + LEVEL] -= 2;
        this.splice(parent, only + NODE, 0);
      } else {
        this.write(parent, nodes[parent + LEVEL], nodes[only + USED], nodes[only + ACROSS], nodes[only + KIND]);
        this.splice(only, end, 0);
      }
      parent = grandparent;
    }
    this.tighten(parent);
  }

  write(at: number, level: number, across: number, used: number, kind: number): void {
    const { nodes } = this;
    nodes[at + LEVEL] = level;
    nodes[at + ACROSS] = across;
    nodes[at + USED] = used;
    nodes[at + KIND] = kind;
  }

  /** Puts `size` unwritten fields in place of those from `start` to `stop`. */
  splice(start: number, stop: number, size: number): void {
    const shift = start + size - stop;
    this.reserve(this.end + shift);
    const { nodes, end } = this;
    if (shift < 0) for (let at = stop; at < end; at++) nodes[at + shift] = nodes[at];
    else for (let at = end - 1; at >= stop; at--) nodes[at + shift] = nodes[at];
    this.end += shift;
  }

  /** Fits a node with children, and every node above it, to what it holds. */
  tighten(start: number): void {
    const { nodes, end } = this;
    for (let node = start; ; node = this.parentOf(node)) {
      const childLevel = nodes[node + LEVEL] + 1;
      let used = 0;
      let across = 0;
      for (let at = node + NODE; at < end && nodes[at + LEVEL] >= childLevel; at += NODE) {
        if (nodes[at + LEVEL] > childLevel) continue;
        used += nodes[at + ACROSS];
        if (nodes[at + USED] > across) across = nodes[at + USED];
      }
      nodes[node + USED] = used;
      if (node === 0) return;
      nodes[node + ACROSS] = across;
    }
  }

  private reserve(size: number): void {
    if (size <= this.nodes.length) return;
    const larger = new Float64Array(2 * size);
    larger.set(this.nodes);
    this.nodes = larger;
  }
}
