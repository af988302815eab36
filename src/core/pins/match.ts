import { isSameTree, pathOfPiece } from "../cut-tree/tree.ts";
import { contains, endOf, isSameRect, overlaps, sliceOf, startOf, type Rect } from "../geometry.ts";
import type { Job, Pin } from "../job.ts";
import type { Layout, PlanNode } from "../plan.ts";

export interface LoosePiece extends Rect {
  /** Whether the cuts that freed it may go on through it, as through the remainder of a sheet. */
  readonly isOpenEnded: boolean;
}

/** Stands for a sheet that is begun at the saw. It is made for one solve, and never stored. */
export interface BegunPin extends Pin {
  /** The pieces that lie about with cuts to come. They may be cut up anew, but keep their outlines. */
  readonly loose: readonly LoosePiece[];
  /** The sheet with the cuts that are made, and with those pieces empty. */
  readonly bare: PlanNode;
}

export function isBegun(pin: Pin): pin is BegunPin {
  return "loose" in pin;
}

/** Whether the piece comes off in one, or is what a node's first cuts leave of it. */
function frees(node: PlanNode, piece: LoosePiece): boolean {
  if (isSameRect(node, piece)) return true;
  if (node.kind !== "cut") return false;
  const { children, direction } = node;
  const around = children.find((child) => contains(child, piece));
  if (around) return frees(around, piece);
  const isTail = isSameRect(piece, sliceOf(node, direction, startOf(piece, direction), endOf(node, direction)));
  return piece.isOpenEnded && isTail && children.every((child) => contains(piece, child) || !overlaps(piece, child));
}

export function holdsPin({ sheet, root }: Pick<Layout, "sheet" | "root">, pin: Pin): boolean {
  if (sheet !== pin.sheet || !pin.pieces.every((piece) => pathOfPiece(root, piece) !== null)) return false;
  return !isBegun(pin) || pin.loose.every((piece) => frees(root, piece));
}

/**
 * For each pin, the index of the layout that keeps it, or -1. Each pin takes a physical sheet of its own.
 * Among layouts that would all do, it takes the one that it was made on, or else a single sheet, or else the first.
 */
export function layoutsOfPins({ pins = [] }: Job, layouts: readonly Layout[]): number[] {
  const choices = pins.map((pin) => {
    const rank = (index: number): number =>
      (pin.cuts && isSameTree(pin.cuts, layouts[index].root) ? 0 : 2) + Number(layouts[index].count > 1);
    const holders = layouts.flatMap((layout, index) => (holdsPin(layout, pin) ? [index] : []));
    return holders.length > 1 ? holders.sort((a, b) => rank(a) - rank(b)) : holders;
  });
  const taken = new Map<number, number[]>();
  const found = pins.map(() => -1);
  const seat = (pin: number, tried: Set<number>): boolean => {
    let layout = choices[pin].find((index) => (taken.get(index)?.length ?? 0) < layouts[index].count);
    layout ??= choices[pin].find((index) => {
      if (tried.has(index)) return false;
      tried.add(index);
      const holders = taken.get(index) ?? [];
      const moved = holders.findIndex((other) => seat(other, tried));
      return moved >= 0 && holders.splice(moved, 1).length > 0;
    });
    if (layout === undefined) return false;
    taken.set(layout, [...(taken.get(layout) ?? []), pin]);
    found[pin] = layout;
    return true;
  };
  pins.forEach((_, pin) => seat(pin, new Set()));
  return found;
}

const known = new WeakMap<readonly Layout[], { readonly pins: Job["pins"]; readonly found: number[] }>();

/** The pinned pieces of one layout. Cheap enough to ask for each frame. */
export function pinnedPieces(job: Job, layouts: readonly Layout[], layout: number): readonly PlanNode[] {
  if (!job.pins) return [];
  let entry = known.get(layouts);
  if (entry?.pins !== job.pins) known.set(layouts, (entry = { pins: job.pins, found: layoutsOfPins(job, layouts) }));
  const { found } = entry;
  return job.pins.flatMap((pin, index) => (found[index] === layout ? pin.pieces : []));
}

export function withPins(job: Job, pins: readonly Pin[]): Job {
  const { pins: _dropped, ...rest } = job;
  return pins.length > 0 ? { ...rest, pins } : rest;
}
