import { extentOf, turned, type Size } from "./geometry.ts";
import { byId, cutSize, materialText, PART_DEFAULTS, partLabel, partValue } from "./job.ts";
import type { GrainGroup, Job, Part } from "./job.ts";
import { lengthWithUnit } from "./length-text.ts";
import type { Length } from "./length.ts";
import { msg, type Message } from "./message.ts";
import { onceFor } from "./once-for.ts";
import { Tally } from "./remainder.ts";

export function withGroups(job: Job, grainGroups: readonly GrainGroup[]): Job {
  const { grainGroups: _dropped, ...rest } = job;
  return grainGroups.length > 0 ? { ...rest, grainGroups } : rest;
}

/** How often each part is in one set of the group. */
export function copiesPerSet({ parts }: GrainGroup): Map<string, number> {
  return Tally.from(parts);
}

/** The group's parts in order, less any that the job lacks. */
export function frontsOf(group: GrainGroup, parts: ReadonlyMap<string, Part>): Part[] {
  return group.parts.flatMap((id) => parts.get(id) ?? []);
}

/** Of the piece that one set is cut from, unturned. */
export function setSize({ direction }: GrainGroup, fronts: readonly Part[], kerf: Length): Size {
  const sizes = fronts.map(cutSize);
  const along = sizes.reduce((sum, size) => sum + extentOf(size, direction) + kerf, -kerf);
  const across = Math.max(...sizes.map((size) => extentOf(size, turned(direction))));
  return direction === "vertical" ? { width: along, height: across } : { width: across, height: along };
}

/** The part that stands for a group: the blank that one set is cut from. It turns only if all its fronts may. */
export function blankOf(job: Job, group: GrainGroup, parts: ReadonlyMap<string, Part>): Part {
  const fronts = frontsOf(group, parts);
  // Not translated: an id that no plan keeps.
  let id = `grain ${job.grainGroups?.indexOf(group)}`;
  while (parts.has(id)) id += "'";
  return {
    ...PART_DEFAULTS,
    ...setSize(group, fronts, job.rules.kerf),
    id,
    quantity: group.quantity,
    value: fronts.reduce((sum, part) => sum + partValue(part), 0),
    rotate: fronts.every(({ rotate }) => rotate),
    material: fronts.at(0)?.material ?? "",
  };
}

/** For each grouped part's id, the first group that has it. */
export const ownersOf = onceFor(
  ({ grainGroups = [] }: Job): ReadonlyMap<string, GrainGroup> =>
    new Map(grainGroups.toReversed().flatMap((group) => group.parts.map((id) => [id, group]))),
);

/** Why no plan can hold the group as the parts now are; null if one may. It is asked before a solve, and hinders no edit. */
export function whyUncuttable(job: Job, group: GrainGroup, parts = byId(job.parts)): Message | null {
  const unknown = group.parts.find((id) => !parts.has(id));
  if (unknown !== undefined) return msg`There is no part with the id "${unknown}"`;
  const fronts = frontsOf(group, parts);
  const [first] = fronts;
  const side = group.direction === "vertical" ? "height" : "width";
  const across = (part: Part): Message => lengthWithUnit(cutSize(part)[side], job.unit);
  const copies = copiesPerSet(group);
  for (const part of fronts) {
    const needed = copies.get(part.id)! * group.quantity;
    const owner = ownersOf(job).get(part.id) ?? group;
    if (owner !== group)
      return msg`"${partLabel(part)}" is also in "${owner.id}". List it as two parts to use it in both`;
    if (part.material !== first.material) {
      return msg`"${partLabel(part)}" is of ${materialText(part)}, but "${partLabel(first)}" is of ${materialText(first)}`;
    }
    if (cutSize(part)[side] !== cutSize(first)[side]) {
      return msg`"${partLabel(part)}" is cut ${across(part)} across the group, but "${partLabel(first)}" ${across(first)}`;
    }
    if (part.stack !== null) return msg`"${partLabel(part)}" is in stack "${part.stack}", which sets its own order`;
    if (part.quantity === null) return msg`"${partLabel(part)}" needs a quantity`;
    if (part.quantity < needed)
      return msg`It takes ${needed} of "${partLabel(part)}", but the job has ${part.quantity}`;
  }
  return null;
}

/** The first group that stands in the way of solving, in words fit to show; null if none does. */
export function whyGroupsUnsolvable(job: Job): Message | null {
  if (!job.grainGroups) return null;
  const parts = byId(job.parts);
  for (const group of job.grainGroups) {
    const reason = whyUncuttable(job, group, parts);
    if (reason) return msg`The grain group "${group.id}" cannot be cut from one piece. ${reason}.`;
  }
  return null;
}

/**
 * `after`, with its groups less the parts of `before` that are gone, and less those that this leaves nothing to match.
 * A list that replaces the parts may give an id to another part, so the name must agree too.
 */
export function withGroupsKept(before: Job, after: Job): Job {
  if (!after.grainGroups) return after;
  const [was, is] = [before, after].map(({ parts }) => byId(parts));
  const isKept = (id: string): boolean => is.has(id) && is.get(id)?.name === was.get(id)?.name;
  const groups = after.grainGroups.map((group) => ({ ...group, parts: group.parts.filter(isKept) }));
  return withGroups(
    after,
    groups.filter(({ parts }) => parts.length > 1),
  );
}

/** For a job of what is left to cut: each group with as many sets as these parts' quantities still make up. */
export function groupsWithin(groups: readonly GrainGroup[] | undefined, parts: readonly Part[]): GrainGroup[] {
  const known = byId(parts);
  return (groups ?? []).flatMap((group) => {
    const sets = [...copiesPerSet(group)].map(([id, copies]) => Math.floor((known.get(id)?.quantity ?? 0) / copies));
    const quantity = Math.min(group.quantity, ...sets);
    return quantity > 0 ? [{ ...group, quantity }] : [];
  });
}
