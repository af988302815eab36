import { checkLayout } from "../../../core/check.ts";
import { normalForm } from "../../../core/cut-tree/normal-form.ts";
import { hasParts, mapLeaves, partsIn, wasteOf } from "../../../core/cut-tree/tree.ts";
import type { Job, Part } from "../../../core/job.ts";
import { unmarked } from "../../../core/offcuts.ts";
import type { Layout, PartNode } from "../../../core/plan.ts";
import { Tally } from "../../../core/remainder.ts";
import { hasStacks } from "../../shared/equal-sheets.ts";
import { areaOfParts } from "./regions.ts";

/** A plan sheet by sheet, with no offcut marked. It ends with the sheet that is to be emptied. */
export type Draft = readonly Layout[];

export function draftOf(job: Job, layouts: readonly Layout[]): Draft {
  // Each sheet has part nodes of its own, so that one can be told from its copies.
  const single = ({ sheet, root }: Layout): Layout =>
    unmarked({ sheet, count: 1, root: mapLeaves(root, (leaf) => ({ ...leaf })) });
  const sheets = layouts.flatMap((layout) => Array.from({ length: layout.count }, () => single(layout)));
  if (isOrdered(job) || job.rules.offcuts === "last-strip" || sheets.length === 0) return sheets;
  const free = new Set(job.sheets.filter(({ cost }) => cost === 0).map(({ id }) => id));
  const areas = sheets.map(({ sheet, root }) => (free.has(sheet) ? Infinity : areaOfParts(partsIn(root))));
  const emptiest = areas.indexOf(Math.min(...areas));
  return [...sheets.toSpliced(emptiest, 1), sheets[emptiest]];
}

export const isOrdered = (job: Job): boolean => job.rules.sheetsInOrder || hasStacks(job);

export const tallyOf = (nodes: readonly PartNode[]): Tally => Tally.from(nodes.map(({ part }) => part));

/** The job's parts with these quantities, each worth its area. */
export function partsFor({ parts }: Job, copies: Tally): Part[] {
  return parts.flatMap((part) =>
    copies.of(part.id) > 0 ? [{ ...part, quantity: copies.of(part.id), value: null }] : [],
  );
}

/** Null if the rules do not let these parts be waste. */
export function withoutParts(job: Job, layout: Layout, gone: ReadonlySet<PartNode>): Layout | null {
  if (!partsIn(layout.root).some((part) => gone.has(part))) return layout;
  const bare = mapLeaves(layout.root, (leaf) => (leaf.kind === "part" && gone.has(leaf) ? wasteOf(leaf) : leaf));
  const trees = [normalForm(bare, job.rules.kerf), normalForm(bare, job.rules.kerf, true), bare];
  return trees.map((root) => ({ ...layout, root })).find((each) => checkLayout(job, each).length === 0) ?? null;
}

export function withoutEmptySheets({ rules }: Job, draft: Draft): Draft {
  const isUsed = ({ root }: Layout): boolean => hasParts(root);
  return rules.sheetsInOrder ? draft.slice(0, draft.findLastIndex(isUsed) + 1) : draft.filter(isUsed);
}
