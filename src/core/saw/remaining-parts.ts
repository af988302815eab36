import { convertSheet } from "../convert-job.ts";
import { extraOf, withExtra } from "../extras.ts";
import { overlaps } from "../geometry.ts";
import { groupsLeft, setsIn } from "../grain-sets.ts";
import { copiesPerSet, withGroups } from "../grain.ts";
import { indexOf } from "../job-index.ts";
import { partLabel, type GrainGroup, type Job, type Part, type Sheet } from "../job.ts";
import { freshId } from "../offcut-sheets.ts";
import type { PartNode } from "../plan.ts";
import { partsMade, Tally } from "../remainder.ts";
import { sameLengthIn } from "./carry-progress.ts";
import { isSpoiled, type CopyProgress, type SawProgress } from "./progress.ts";
import { partsCut, type SawPlan } from "./saw-plan.ts";

export interface RemainingParts {
  readonly parts: readonly Part[];
  /** With the sets that are not yet cut whole and sound. */
  readonly groups: readonly GrainGroup[];
  /** The ids of the sound fronts that are cut again for the sake of their sets, once for each copy. */
  readonly rematched: readonly string[];
  /** Likewise the sound parts that the order no longer takes as they were cut. */
  readonly outdated: readonly string[];
}

/** A layout's sheet as it was planned, with what the order has since said of its material and defects. */
export function sheetNow(plan: SawPlan, layout: number, order: Job): Sheet {
  const sheet = plan.sheetOf(layout);
  const listed = indexOf(order).sheets.get(sheet.id)?.sheet;
  if (!listed || listed === sheet) return sheet;
  const { material, defects } = convertSheet(listed, order.unit, plan.job.unit);
  return { ...sheet, material, defects };
}

/** The parts that have come off a sheet, by what they are worth to the order. */
function sorted(plan: SawPlan, copy: CopyProgress, order: Job): Record<"good" | "spoiled" | "outdated", PartNode[]> {
  const { material, defects } = sheetNow(plan, copy.layout, order);
  const isSame = sameLengthIn(plan.job.unit, order.unit);
  const isOrdered = ({ part: id, rotated, width, height }: PartNode): boolean => {
    const known = indexOf(order).parts.get(id);
    if (known?.part.material !== material || (rotated && !known.part.rotate)) return false;
    return isSame(rotated ? height : width, known.size.width) && isSame(rotated ? width : height, known.size.height);
  };
  const found = { good: [] as PartNode[], spoiled: [] as PartNode[], outdated: [] as PartNode[] };
  for (const { node, path } of partsCut(plan, copy)) {
    if (node?.kind !== "part") continue;
    const isLost = isSpoiled(copy, path) || defects.some((defect) => overlaps(defect, node));
    found[isLost ? "spoiled" : isOrdered(node) ? "good" : "outdated"].push(node);
  }
  return found;
}

/** An order wants all its parts, placed or not. Under most-value, only those that the plan chose are wanted. */
function wantedOf({ layouts }: SawPlan, order: Job, grouped: Job): { parts: Tally; sets: Tally } {
  const isOrder = order.goal === "least-stock";
  const made = partsMade(layouts);
  const unplanned = new Tally(isOrder ? [] : groupsLeft(grouped, layouts).map(({ id, quantity }) => [id, quantity]));
  const wanted = ({ id, quantity }: Part): number =>
    isOrder ? (quantity ?? 0) : Math.min(made.of(id), quantity ?? Infinity);
  return {
    parts: new Tally(order.parts.map((part) => [part.id, wanted(part)])),
    sets: new Tally(order.grainGroups?.map(({ id, quantity }) => [id, quantity - unplanned.of(id)])),
  };
}

/** What the order still lacks. Fronts match only within one piece, so a set that is cut in part is cut again whole. */
export function remainingParts(plan: SawPlan, progress: SawProgress, order = plan.job): RemainingParts {
  const grouped = withGroups(plan.job, order.grainGroups ?? []);
  const { parts: lacking, sets } = wantedOf(plan, order, grouped);
  const [spoiled, outdated] = [new Tally(), [] as string[]];
  for (const copy of progress) {
    const cut = sorted(plan, copy, order);
    for (const { part } of cut.good) lacking.add(part, -1);
    for (const { part } of cut.spoiled) spoiled.add(part);
    outdated.push(...cut.outdated.map(({ part }) => part));
    for (const { group, fronts } of setsIn(grouped, plan.layouts[copy.layout].root)) {
      if (fronts.every(({ node }) => cut.good.includes(node))) sets.add(group.id, -1);
    }
  }

  const groups = (order.grainGroups ?? [])
    .map((group) => ({ ...group, quantity: sets.of(group.id) }))
    .filter(({ quantity }) => quantity > 0);
  const rematched: string[] = [];
  for (const group of groups) {
    for (const [id, copies] of copiesPerSet(group)) {
      const more = Math.min(copies * group.quantity, indexOf(order).parts.get(id)?.part.quantity ?? 0) - lacking.of(id);
      if (more <= 0) continue;
      lacking.add(id, more);
      rematched.push(...Array<string>(more).fill(id));
    }
  }
  const again = new Tally([...spoiled].map(([id, count]) => [id, Math.max(0, Math.min(count, lacking.of(id)))]));
  const uncut = new Tally([...lacking].map(([id, count]) => [id, Math.max(0, count - again.of(id))]));
  // Extras only fill the sheets of an order, so none are left once that is cut.
  const isOpen = [...lacking.values()].some((count) => count > 0);
  const parts = order.parts.map((part) =>
    withExtra(part, isOpen ? extraOf(order, part) + Math.min(0, lacking.of(part.id)) : 0),
  );
  return { parts: withRemakesFirst(parts, uncut, again), groups, rematched, outdated };
}

function withRemakesFirst(parts: readonly Part[], uncut: Tally, spoiled: Tally): Part[] {
  const leads = remakeLeads(parts, uncut, spoiled);
  const ids = new Set(parts.map(({ id }) => id));
  return parts.flatMap((part) => {
    const [left, again] = [uncut.of(part.id), spoiled.of(part.id)];
    const lead = (part.stack !== null && again > 0 && leads.get(part.stack)) || 0;
    if (lead === 0) return left + again > 0 || part.extra ? [{ ...part, quantity: left + again }] : [];
    const remake = { ...part, quantity: again, sequence: part.sequence - lead };
    if (left === 0) return [remake];
    const id = freshId(ids, (number) => `${part.id}-remake${number > 1 ? `-${number}` : ""}`);
    return [
      { ...withExtra(remake, 0), id, name: partLabel(part) },
      { ...part, quantity: left },
    ];
  });
}

/** For each stack, how far its remakes' sequences must drop to come before all its uncut parts. */
function remakeLeads(parts: readonly Part[], uncut: Tally, spoiled: Tally): Map<string, number> {
  const firstUncut = new Map<string | null, number>();
  for (const { id, stack, sequence } of parts) {
    if (uncut.of(id) > 0) firstUncut.set(stack, Math.min(sequence, firstUncut.get(stack) ?? Infinity));
  }
  const leads = new Map<string, number>();
  for (const { id, stack, sequence } of parts) {
    const first = firstUncut.get(stack) ?? Infinity;
    if (stack === null || spoiled.of(id) === 0 || sequence < first) continue;
    leads.set(stack, Math.max(sequence - first + 1, leads.get(stack) ?? 0));
  }
  return leads;
}
