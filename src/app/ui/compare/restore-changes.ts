import { convertJob } from "../../../core/convert-job.ts";
import { isSameTree } from "../../../core/cut-tree/tree.ts";
import { byId, partLabel, type Job, type Part, type Sheet } from "../../../core/job.ts";
import { lengthWithUnit, sizeValue } from "../../../core/length-text.ts";
import { allOf, msg, plural, type Message } from "../../../core/message.ts";
import { RULE_LIST, type ListedRule } from "../../../core/rules/table.ts";
import type { JobDocument } from "../../storage/document.ts";
import { equal } from "../../store/same-problem.ts";

const FIELD_WORDS: Readonly<Partial<Record<string, Message>>> = {
  name: msg`name`,
  material: msg`material`,
  value: msg`value`,
  cost: msg`price`,
  rotate: msg`turning`,
  stack: msg`stack`,
  sequence: msg`sequence`,
  edges: msg`edge banding`,
  allowance: msg`allowance`,
  extra: msg`extra copies`,
  order: msg`order`,
  cabinet: msg`cabinet`,
  note: msg`note`,
  trim: msg`trim`,
  defects: msg`defects`,
};

/** All that is lost or undone when the open job goes back to `kept`, the pins first. The job's name stays. */
export function restoreChanges({ job, drafts }: Pick<JobDocument, "job" | "drafts">, kept: Job): Message[] {
  const earlier = convertJob(kept, job.unit);
  const differs = (field: keyof Job): boolean => !equal(job[field], earlier[field]);
  const [unpinned, repinned] = [pinnedOnlyIn(job, earlier), pinnedOnlyIn(earlier, job)];
  const changes = [
    unpinned > 0 && plural(unpinned, "# pin is removed.", "# pins are removed."),
    repinned > 0 && plural(repinned, "# earlier pin comes back.", "# earlier pins come back."),
    kept.unit !== job.unit && msg`The unit goes back to ${kept.unit}.`,
    differs("goal") &&
      (kept.goal === "most-value" ? msg`The goal goes back to most value.` : msg`The goal goes back to least stock.`),
    ...entryChanges(job, job.parts, earlier.parts, (part) => msg`Part “${partLabel(part)}”`),
    ...entryChanges(job, job.sheets, earlier.sheets, ({ id }) => msg`Sheet “${id}”`),
    hasOtherOrder(job.parts, earlier.parts) && msg`The parts go back to their earlier order.`,
    hasOtherOrder(job.sheets, earlier.sheets) && msg`The sheets go back to their earlier order.`,
    ...RULE_LIST.map((rule) => ruleChange(rule, job, earlier)),
    differs("grainGroups") && msg`The grain groups go back to what they were.`,
    differs("materials") && msg`The list of materials goes back to what it was.`,
    differs("cutOrder") && msg`The order of cuts goes back to what it was.`,
    differs("useStock") && (kept.useStock ? msg`Your offcuts are used again.` : msg`Your offcuts are not used.`),
    ...Object.values(drafts).map(({ label }) => msg`An unfinished entry is dropped: ${label}.`),
  ];
  return changes.filter((change) => change !== false);
}

function pinnedOnlyIn({ pins = [] }: Job, { pins: others = [] }: Job): number {
  return pins.flatMap(({ sheet, pieces }) => {
    const known = others.flatMap((pin) => (pin.sheet === sheet ? pin.pieces : []));
    return pieces.filter((piece) => !known.some((other) => isSameTree(piece, other)));
  }).length;
}

function entryChanges<Entry extends Part | Sheet>(
  { unit }: Job,
  entries: readonly Entry[],
  earlier: readonly Entry[],
  nameOf: (entry: Entry) => Message,
): Message[] {
  const [now, then] = [byId(entries), byId(earlier)];
  const changes = entries.flatMap((entry) => {
    const [name, was] = [nameOf(entry), then.get(entry.id)];
    if (!was) return msg`${name} is removed.`;
    const [own, old] = [entry, was].map((each) => new Map(Object.entries(each)));
    const fields = Object.keys({ ...entry, ...was }).filter((key) => !equal(own.get(key), old.get(key)));
    const words = fields.flatMap((field) => FIELD_WORDS[field] ?? []);
    return [
      (was.width !== entry.width || was.height !== entry.height) && msg`${name} goes back to ${sizeValue(was, unit)}.`,
      was.quantity !== entry.quantity && msg`${name} goes back to a quantity of ${was.quantity ?? "∞"}.`,
      words.length > 0 && msg`${name} gets back its earlier ${allOf(words)}.`,
    ].filter((change) => change !== false);
  });
  return [...changes, ...earlier.flatMap((was) => (now.has(was.id) ? [] : msg`${nameOf(was)} comes back.`))];
}

function hasOtherOrder(a: readonly (Part | Sheet)[], b: readonly (Part | Sheet)[]): boolean {
  const [inA, inB] = [byId(a), byId(b)];
  const [first, second] = [a, b].map((list) => list.flatMap(({ id }) => (inA.has(id) && inB.has(id) ? id : [])));
  return first.some((id, index) => id !== second[index]);
}

function ruleChange({ field, kind, title }: ListedRule, job: Job, earlier: Job): Message | false {
  const was = earlier.rules[field];
  if (kind.isSame(job.rules[field], was)) return false;
  if (typeof was !== "number") return msg`The rule “${title}” goes back to what it was.`;
  return msg`The rule “${title}” goes back to ${kind.name === "count" ? was : lengthWithUnit(was, job.unit)}.`;
}
