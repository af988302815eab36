import { splitOff } from "../edit/sheets.ts";
import { refuse, type NodeRef, type Refusal } from "../edit/types.ts";
import { contains } from "../geometry.ts";
import { askedSets } from "../grain-sets.ts";
import type { Job, Pin } from "../job.ts";
import { LIMITS } from "../limits.ts";
import { msg } from "../message.ts";
import type { Layout, PlanNode } from "../plan.ts";
import { hasParts, nodeAt } from "../cut-tree/tree.ts";
import { layoutsOfPins, pinnedPieces, withPins } from "./match.ts";

export interface Toggled {
  readonly ok: true;
  readonly job: Job;
  readonly layouts: readonly Layout[];
  /** Where the piece now is. */
  readonly at: NodeRef;
}

/** By a pin of its own, or by one on a piece around it. */
export function isPinned(job: Job, layouts: readonly Layout[], { layout, path }: NodeRef): boolean {
  const node = nodeAt(layouts[layout]?.root, path);
  return node !== undefined && pinnedPieces(job, layouts, layout).some((piece) => contains(piece, node));
}

/**
 * Pins a piece, or frees it, with the rest of each set of fronts that it touches.
 * One of several equal sheets is split off to take the pin.
 */
export function togglePin(job: Job, layouts: readonly Layout[], at: NodeRef): Toggled | Refusal {
  const node = nodeAt(layouts[at.layout]?.root, at.path);
  if (!node) return refuse("selection", msg`The plan has no such piece`);
  const nodes = [node, ...frontsBeside(job, layouts, at.layout, node)];
  if (!isPinned(job, layouts, at)) return pinned(job, layouts, at, nodes);
  const found = layoutsOfPins(job, layouts);
  const pins = (job.pins ?? []).flatMap((pin, index) => {
    const pieces = found[index] === at.layout ? nodes.reduce(without, pin.pieces) : pin.pieces;
    return pieces.length > 0 ? [{ ...pin, pieces }] : [];
  });
  return { ok: true, job: withPins(job, pins), layouts, at };
}

function pinned(job: Job, before: readonly Layout[], at: NodeRef, nodes: readonly PlanNode[]): Toggled | Refusal {
  const { sheet, count, root } = before[at.layout];
  const pins = job.pins ?? [];
  const own = layoutsOfPins(job, before).indexOf(at.layout);
  const pieces = nodes.reduce(including, pins[own]?.pieces ?? []);
  if (pieces.length > LIMITS.pinnedPieces)
    return refuse("pin", msg`This sheet can take no more pins. Pin whole strips`);
  if (own < 0 && pins.length >= LIMITS.pinnedSheets) return refuse("pin", msg`No more sheets can have pins`);

  const split = count > 1 ? splitOff(job, before, at.layout) : { ok: true as const, layouts: before };
  if (!split.ok) return split;
  const { layouts } = split;
  const pin: Pin = { sheet, pieces, cuts: root };
  const next = withPins(job, own < 0 ? [...pins, pin] : pins.with(own, pin));
  // Among single sheets that are cut alike, the pin goes to the first that has none.
  const layout = layoutsOfPins(next, layouts)[own < 0 ? pins.length : own];
  return { ok: true, job: next, layouts, at: { ...at, layout } };
}

function frontsBeside(job: Job, layouts: readonly Layout[], layout: number, node: PlanNode): PlanNode[] {
  return (job.grainGroups ? askedSets(job, layouts)[layout] : []).flatMap(({ fronts }) => {
    const outside = fronts.map((front) => front.node).filter((front) => !contains(node, front));
    return outside.length < fronts.length ? outside : [];
  });
}

function including(pieces: readonly PlanNode[], node: PlanNode): readonly PlanNode[] {
  if (pieces.some((piece) => contains(piece, node))) return pieces;
  return [...pieces.filter((piece) => !contains(node, piece)), node];
}

function without(pieces: readonly PlanNode[], node: PlanNode): readonly PlanNode[] {
  return pieces.flatMap((piece) => around(piece, node));
}

/** What stays pinned of a piece when one within it is freed: its other parts, but not its leftovers. */
function around(piece: PlanNode, freed: PlanNode): PlanNode[] {
  if (contains(freed, piece)) return [];
  if (piece.kind !== "cut" || !contains(piece, freed)) return [piece];
  return piece.children.filter(hasParts).flatMap((child) => around(child, freed));
}
