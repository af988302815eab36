import type { Direction, Rect } from "./geometry.ts";
import type { Message } from "./message.ts";

export interface CutNode extends Rect {
  readonly kind: "cut";
  readonly direction: Direction;
  /** Left to right or bottom to top, one kerf apart. */
  readonly children: readonly PlanNode[];
}

export interface PartNode extends Rect {
  readonly kind: "part";
  /** The part's id. */
  readonly part: string;
  readonly rotated: boolean;
}

export interface LeftoverNode extends Rect {
  readonly kind: "waste" | "offcut";
}

export type LeafNode = PartNode | LeftoverNode;
export type PlanNode = CutNode | LeafNode;

/** The child indices that lead from a layout's root to a node. */
export type NodePath = readonly number[];

export interface Layout {
  /** The sheet's id. */
  readonly sheet: string;
  readonly count: number;
  readonly root: PlanNode;
}

export interface Unplaced {
  readonly part: string;
  readonly quantity: number;
  readonly reason: Message;
}

export interface Summary {
  readonly value: number;
  readonly cost: number;
  readonly sheets: number;
  /** In square units. */
  readonly waste: number;
  /** A proven limit on the value (from above) or the cost (from below). */
  readonly bound: number | null;
  readonly seconds: number;
}

export type PlanStatus = "optimal" | "feasible" | "partial";

/** The `method` of a plan that was edited. */
export const BY_HAND = "hand";

export interface Plan {
  readonly method: string;
  readonly status: PlanStatus;
  readonly layouts: readonly Layout[];
  readonly unplaced: readonly Unplaced[];
  readonly summary: Summary;
}

export function isLeftover(node: PlanNode): node is LeftoverNode {
  return node.kind === "waste" || node.kind === "offcut";
}

export function rootsOf(sheets: readonly Pick<Layout, "root">[]): PlanNode[] {
  return sheets.map(({ root }) => root);
}

/** Counts every copy. */
export function unplacedCount(unplaced: readonly Unplaced[]): number {
  return unplaced.reduce((sum, { quantity }) => sum + quantity, 0);
}
