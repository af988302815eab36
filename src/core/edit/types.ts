import type { RuleName } from "../check.ts";
import type { Direction, Rect } from "../geometry.ts";
import type { Job } from "../job.ts";
import type { Message } from "../message.ts";
import type { Layout, NodePath, PlanNode } from "../plan.ts";

export interface NodeRef {
  /** The layout's index. */
  readonly layout: number;
  readonly path: NodePath;
}

/** A piece of the plan, or one copy of a part from the tray. */
export type Source = NodeRef | { readonly part: string };

/** A layout of the plan, or a fresh sheet from stock. */
export type Target = { readonly layout: number } | { readonly sheet: string };

/** Besides the checker's rules: another part is in the way, the room is too small, or the edit is not for this piece. */
export type EditRule = RuleName | "occupied" | "room" | "selection";

export interface Refusal {
  readonly ok: false;
  readonly rule: EditRule;
  /** In plain words and the job's unit. */
  readonly message: Message;
}

export interface Edited {
  readonly ok: true;
  readonly layouts: readonly Layout[];
  /** Where the piece now is; null if it left the plan. Of a piece that became several siblings, the first. */
  readonly at: NodeRef | null;
  readonly rect: Rect | null;
}

export type EditResult = Edited | Refusal;

/** A piece in the hand, between picking it up and putting it down. */
export interface Held {
  readonly ok: true;
  readonly job: Job;
  /** The layouts as they were. */
  readonly before: readonly Layout[];
  /** The layouts without the piece, at the same indices. */
  readonly layouts: readonly Layout[];
  /** Null for a part from the tray. */
  readonly from: NodeRef | null;
  readonly piece: PlanNode;
  /** Whether it was turned since it was picked up. */
  readonly turned: boolean;
}

/** The band that the blade takes, which has no thickness without a kerf. */
export interface GhostCut extends Rect {
  readonly direction: Direction;
}

export interface Place {
  readonly ok: true;
  readonly target: Target;
  /** The leftover that the piece goes into. */
  readonly room: Rect;
  readonly rect: Rect;
  /** The piece as it would lie. */
  readonly piece: PlanNode;
  /** Whether that is turned from how it lay when it was picked up. */
  readonly turned: boolean;
  /** The new cuts that free it, in order. */
  readonly cuts: readonly GhostCut[];
  /** Leads to the leftover, in the held piece's layouts. */
  readonly path: NodePath;
  /** What takes the leftover's place in the tree. */
  readonly nodes: readonly PlanNode[];
}

export function refuse(rule: EditRule, message: Message): Refusal {
  return { ok: false, rule, message };
}
