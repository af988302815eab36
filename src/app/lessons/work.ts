import { pickUp } from "../../core/edit/hold.ts";
import { knife } from "../../core/edit/knife.ts";
import { placeAt } from "../../core/edit/places.ts";
import { putDown } from "../../core/edit/put-down.ts";
import { reorder } from "../../core/edit/reorder.ts";
import { addSheet } from "../../core/edit/sheets.ts";
import type { EditResult, Source } from "../../core/edit/types.ts";
import type { Direction } from "../../core/geometry.ts";
import type { Job } from "../../core/job.ts";
import { toLength } from "../../core/length.ts";
import type { Message } from "../../core/message.ts";
import type { Layout, NodePath } from "../../core/plan.ts";
import { leavesOf } from "../tools/leaves.ts";

/** All that a step's check sees of the student's work. */
export interface Work {
  readonly job: Job;
  readonly layouts: readonly Layout[];
  readonly selected: NodePath | null;
  /** The cut at which the player stands. */
  readonly step: number | null;
  /** Why the latest edit was refused, if it was. */
  readonly refusal: Message | null;
}

/** One thing that a student could do on a job of one sheet. Lengths are in units. */
export type Move =
  | { readonly kind: "place" | "shift"; readonly part: string; readonly x: number; readonly y: number }
  | { readonly kind: "cut"; readonly direction: Direction; readonly at: number; readonly path: NodePath }
  | { readonly kind: "reorder"; readonly path: NodePath; readonly to: number }
  | { readonly kind: "select"; readonly path: NodePath }
  | { readonly kind: "seek"; readonly step: number };

export const place = (part: string, x: number, y: number): Move => ({ kind: "place", part, x, y });
export const shift = (part: string, x: number, y: number): Move => ({ kind: "shift", part, x, y });
export const cut = (direction: Direction, at: number, ...path: number[]): Move => ({
  kind: "cut",
  direction,
  at,
  path,
});

/** Moves go through the same edits as the hand's, and are refused by the same rules. */
export function afterMove(work: Work, move: Move): Work {
  if (move.kind === "select") return { ...work, selected: move.path };
  if (move.kind === "seek") return { ...work, step: move.step };
  const result = edited(work, move);
  return result.ok ? { ...work, layouts: result.layouts, refusal: null } : { ...work, refusal: result.message };
}

export function workFrom(job: Job, moves: readonly Move[] = []): Work {
  return moves.reduce(afterMove, { job, layouts: [], selected: null, step: null, refusal: null });
}

function edited({ job, layouts: before }: Work, move: Exclude<Move, { kind: "select" | "seek" }>): EditResult {
  const started = before.length === 0 ? addSheet(job, before, job.sheets[0].id) : null;
  const layouts = started?.ok ? started.layouts : before;
  if (move.kind === "reorder") return reorder(job, layouts, { layout: 0, path: move.path }, move.to);
  if (move.kind === "cut")
    return knife(job, layouts, { layout: 0, path: move.path }, move.direction, toLength(move.at));
  const placed = leavesOf(layouts[0].root).find(({ node }) => node.kind === "part" && node.part === move.part);
  const source: Source = move.kind === "shift" && placed ? { layout: 0, path: placed.path } : { part: move.part };
  const held = pickUp(job, layouts, source);
  if (!held.ok) return held;
  const found = placeAt(held, { layout: 0 }, { x: toLength(move.x), y: toLength(move.y) }, { snap: 0 });
  return found.ok ? putDown(held, found) : found;
}
