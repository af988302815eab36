import { isSameTree, pathOfPiece } from "../cut-tree/tree.ts";
import type { Job, Pin } from "../job.ts";
import type { Layout, PlanNode } from "../plan.ts";

export function holdsPin({ sheet, root }: Pick<Layout, "sheet" | "root">, pin: Pin): boolean {
  return sheet === pin.sheet && pin.pieces.every((piece) => pathOfPiece(root, piece) !== null);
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
