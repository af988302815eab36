import { turned } from "../../../core/geometry.ts";
import { blankOf, frontsOf, groupsWithin, whyUncuttable, withGroups } from "../../../core/grain.ts";
import { byId, cutSize, usableRect, type GrainGroup, type Job } from "../../../core/job.ts";
import { LIMITS } from "../../../core/limits.ts";
import { msg, t, type Message } from "../../../core/message.ts";
import { sizeText } from "../../../report/captions.ts";
import { accept, plainDigits, refuse, type Entry } from "./entry.ts";

export function newGroup({ grainGroups = [] }: Job): GrainGroup {
  let number = grainGroups.length + 1;
  while (grainGroups.some(({ id }) => id === t`Group ${number}`)) number++;
  return { id: t`Group ${number}`, direction: "vertical", parts: [], quantity: 1 };
}

/** An index past the end adds the group, and null removes the one that is there. */
export function withGroup(job: Job, index: number, group: GrainGroup | null): Job {
  const groups = job.grainGroups ?? [];
  if (!group) return withGroups(job, groups.toSpliced(index, 1));
  // Undo may have given its name back to another while it was being made.
  const id = readGroupName(job, index, group.id).ok ? group.id : newGroup(job).id;
  return withGroups(job, groups.toSpliced(index, 1, { ...group, id }));
}

/** As many sets as the parts' quantities make up, and at least one. */
function mostSets(job: Job, group: GrainGroup): number {
  if (group.parts.length === 0) return 1;
  return groupsWithin([{ ...group, quantity: LIMITS.quantity }], job.parts).at(0)?.quantity ?? 1;
}

/** A group that took all of its parts still does. Its second front sets the direction, where only one can be cut. */
export function withFronts(job: Job, group: GrainGroup, parts: readonly string[]): GrainGroup {
  const changed = { ...group, parts };
  const quantity = group.quantity === mostSets(job, group) ? mostSets(job, changed) : group.quantity;
  if (group.parts.length >= 2 || parts.length !== 2) return { ...changed, quantity };
  const [first, second] = frontsOf(changed, byId(job.parts)).map(cutSize);
  const agree = { vertical: first?.height === second?.height, horizontal: first?.width === second?.width };
  const mustTurn = !agree[group.direction] && agree[turned(group.direction)];
  return { ...changed, quantity, direction: mustTurn ? turned(group.direction) : group.direction };
}

export function readGroupName({ grainGroups = [] }: Job, index: number, text: string): Entry<string> {
  const name = text.trim();
  if (name === "") return refuse(msg`Enter a name`);
  const isTaken = grainGroups.some(({ id }, other) => id === name && other !== index);
  return isTaken ? refuse(msg`Another group is called “${name}”`) : accept(name);
}

export function readSets(text: string): Entry<number> {
  const typed = plainDigits(text);
  return /^0*[1-9]\d{0,8}$/.test(typed) ? accept(Number(typed)) : refuse(msg`Enter a whole number from 1`);
}

/** What keeps the group from being cut, or null. */
export function groupTrouble(job: Job, group: GrainGroup, parts = byId(job.parts)): Message | null {
  if (group.parts.length === 0) return null;
  const reason = whyUncuttable(job, group, parts);
  if (reason) return reason;
  const blank = blankOf(job, group, parts);
  const rooms = job.sheets.flatMap((sheet) => (sheet.material === blank.material ? usableRect(sheet, job.rules) : []));
  const fits = (across: number, up: number): boolean => rooms.some((room) => across <= room.width && up <= room.height);
  if (fits(blank.width, blank.height) || (blank.rotate && fits(blank.height, blank.width))) return null;
  return msg`No sheet of its material has room for one piece of ${sizeText(blank, job.unit)} ${job.unit}`;
}
