import { withGroupsKept } from "../../../core/grain.ts";
import { partLabel, withoutUnset, type Job, type Part } from "../../../core/job.ts";
import { msg } from "../../../core/message.ts";
import type { DocumentSlice, Edit } from "../document-slice.ts";
import { draftKey } from "./draft-keys.ts";
import { accept, refuse, type Entry } from "./entry.ts";
import { partField, type PartColumn } from "./fields.ts";
import { pageProblem } from "./page-problem.ts";

type Ids = ReadonlySet<string>;

/** All of the edit or none of it. A refusal names the part that stands in the way. */
function ifSound(edit: Edit & { readonly job: Job }): Entry<Edit> {
  const problem = pageProblem(edit.job);
  if (!problem) return accept(edit);
  const [list, index] = problem.path;
  const isOfPart = list === "parts" && typeof index === "number";
  return refuse(isOfPart ? msg`${partLabel(edit.job.parts[index])}: ${problem.message}` : problem.message);
}

/** `field` is the one whose drafts the change overwrites. */
export function partsChanged(job: Job, ids: Ids, field: string, change: (part: Part) => Partial<Part>): Entry<Edit> {
  return ifSound({
    job: {
      ...job,
      parts: job.parts.map((part) => (ids.has(part.id) ? withoutUnset({ ...part, ...change(part) }) : part)),
    },
    settles: [...ids].map((id) => draftKey("part", id, field)),
  });
}

/** As if the text were typed in that column of each part. */
export function partsTyped(job: Job, ids: Ids, column: PartColumn, text: string): Entry<Edit> {
  const first = job.parts.findIndex(({ id }) => ids.has(id));
  const entry = partField(job, first, column).read(text);
  if (!entry.ok) return entry;
  const model = entry.value.parts[first];
  if (column !== "stack") return partsChanged(job, ids, column, () => ({ [column]: model[column] }));
  const { stack } = model;
  let last = Math.floor(job.parts.reduce((most, part) => Math.max(most, part.stack === stack ? part.sequence : 0), 0));
  return partsChanged(job, ids, column, (part) => ({
    stack,
    sequence: stack === null ? 0 : part.stack === stack ? part.sequence : ++last,
  }));
}

/** Lays the grain the other way. Each band stays on its edge, and the allowance on its side. */
export function partsSwapped({ job, drafts }: DocumentSlice, ids: Ids): Entry<Edit> {
  const unfinished = [...ids].flatMap((id) =>
    ["width", "height", "allowance"].flatMap((side) => drafts[draftKey("part", id, side)] ?? []),
  );
  if (unfinished.length > 0) return refuse(msg`${unfinished[0].label}: ${unfinished[0].reason}`);
  return partsChanged(job, ids, "edges", ({ width, height, edges, allowance }) => {
    const turned = { left: edges.top, right: edges.bottom, bottom: edges.left, top: edges.right };
    return {
      width: height,
      height: width,
      allowance: allowance && { width: allowance.height, height: allowance.width },
      edges: Object.fromEntries(Object.entries(turned).filter(([, band]) => band)),
    };
  });
}

/** Each copy follows its original, with any text of it that could not be read. */
export function partsCopied({ job, drafts }: DocumentSlice, ids: Ids): Entry<Edit> {
  const used = new Set(job.parts.map(({ id }) => id));
  const copies = new Map<string, string>();
  let number = job.parts.length;
  const parts = job.parts.flatMap((part) => {
    if (!ids.has(part.id)) return [part];
    while (used.has(`P${++number}`));
    copies.set(draftKey("part", part.id), draftKey("part", `P${number}`));
    return [part, { ...part, id: `P${number}` }];
  });
  const copiedDrafts = Object.entries(drafts).flatMap(([key, draft]) =>
    [...copies].flatMap(([from, to]) => (key.startsWith(from) ? [[to + key.slice(from.length), draft] as const] : [])),
  );
  return ifSound({
    job: { ...job, parts },
    ...(copiedDrafts.length > 0 && { drafts: Object.fromEntries(copiedDrafts) }),
  });
}

export function removeParts({ job, edit }: DocumentSlice, ids: Ids): void {
  edit({
    job: withGroupsKept(job, { ...job, parts: job.parts.filter(({ id }) => !ids.has(id)) }),
    settles: [...ids].map((id) => draftKey("part", id)),
  });
}
