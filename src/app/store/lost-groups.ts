import { withGroups, withGroupsKept } from "../../core/grain.ts";
import type { Job } from "../../core/job.ts";
import { msg, plural } from "../../core/message.ts";
import type { Notice } from "./notice-slice.ts";

/** A grain group goes with its last front but one, which whoever deletes or replaces parts may not expect. */
export function lostGroupsNotice(before: Job, after: Job): Notice | null {
  if (!before.grainGroups || before.parts === after.parts) return null;
  const spared = withGroupsKept(before, withGroups(after, before.grainGroups));
  const remaining = new Set([spared, after].flatMap(({ grainGroups = [] }) => grainGroups.map(({ id }) => id)));
  const lost = before.grainGroups.filter(({ id }) => !remaining.has(id));
  if (lost.length === 0) return null;
  const isOne = lost.length === 1;
  const title = isOne
    ? msg`The grain group “${lost[0].id}” was removed`
    : plural(lost.length, "# grain group was removed", "# grain groups were removed");
  const detail = isOne
    ? msg`A group needs two fronts or more. Undo brings it back.`
    : msg`A group needs two fronts or more. Undo brings them back.`;
  return { topic: "edit", isCalm: true, title, detail };
}
