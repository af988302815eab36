import { cutsRipsFirst, type Cut } from "../../core/cut-list.ts";
import { askedSets, type GrainSet } from "../../core/grain-sets.ts";
import { byId, partLabel, type Job, type Part, type Sheet } from "../../core/job.ts";
import type { Layout, PlanNode } from "../../core/plan.ts";
import { groupBy } from "../collections.ts";
import { sheetUnder } from "../drawing.ts";
import { leafPieces, type Piece } from "../pieces.ts";
import { indexPlan } from "../plan-index.ts";
import type { Volume } from "../volumes.ts";

export interface KeyedPart {
  /** What the drawing, the tables and the labels call the part within one layout. */
  readonly key: string;
  readonly part: Part;
  /** On one sheet. */
  readonly count: number;
}

/** A layout with the numbers and keys that the plan's pages and its labels share. */
export interface PrintedLayout {
  /** From 1. */
  readonly number: number;
  /** From 1, counting every copy of the layouts before. */
  readonly firstSheet: number;
  readonly layout: Layout;
  readonly sheet: Sheet;
  readonly root: Piece;
  readonly cuts: readonly Cut[];
  /** By id. */
  readonly parts: ReadonlyMap<string, KeyedPart>;
  /** Each copy on one sheet, in the order that they come off. */
  readonly order: readonly KeyedPart[];
  /** Their places on the sheet, in that order. */
  readonly nodes: readonly PlanNode[];
  readonly sets: readonly GrainSet[];
}

/** With no I or O, which would pass for a cut's number. */
const LETTERS = "ABCDEFGHJKLMNPQRSTUVWXYZ";

function letterKey(index: number): string {
  const before = Math.floor(index / LETTERS.length);
  return (before > 0 ? letterKey(before - 1) : "") + LETTERS[index % LETTERS.length];
}

/** Parts that are called A, B or P1 are their own keys, as two sets of letters would be mixed up. */
function keysOf(parts: readonly Part[]): string[] {
  const names = parts.map(partLabel);
  const namesServe = new Set(names).size === names.length && names.every((name) => /^[a-z]\d{0,2}$/i.test(name));
  return namesServe ? names : names.map((_, index) => letterKey(index));
}

/** Each is worked out as it is reached. The layouts must have passed the checker. */
export function* printedLayouts(
  job: Job,
  layouts: readonly Layout[],
  { from, to }: Volume = { from: 0, to: layouts.length },
): Generator<PrintedLayout> {
  const index = indexPlan(job, layouts);
  const known = byId(job.parts);
  const ripsFirst = cutsRipsFirst(job);
  const sets = askedSets(job, layouts);
  let sheets = layouts.slice(0, from).reduce((sum, { count }) => sum + count, 0);
  for (let at = from; at < to; at++) {
    const layout = layouts[at];
    const root = index.treeOf(at);
    const pieces = leafPieces(root).filter(({ node }) => node.kind === "part");
    if (ripsFirst) pieces.sort((a, b) => a.freedBy - b.freedBy);
    const ids = pieces.flatMap(({ node }) => (node.kind === "part" ? node.part : []));
    const copies = groupBy(ids, (id) => id);
    const own = [...copies.keys()].map((id) => known.get(id)!);
    const keys = keysOf(own);
    const parts = new Map(
      own.map((part, row) => [part.id, { key: keys[row], part, count: copies.get(part.id)!.length }]),
    );
    const firstSheet = sheets + 1;
    sheets += layout.count;
    const [sheet, cuts, order] = [sheetUnder(job, layout), index.cutsOf(at), ids.map((id) => parts.get(id)!)];
    const nodes = pieces.map(({ node }) => node);
    yield { number: at + 1, firstSheet, layout, sheet, root, cuts, parts, order, nodes, sets: sets[at] };
  }
}

/** Such as "B · Shelf". */
export function keyedName({ key, part }: KeyedPart): string {
  return key === partLabel(part) ? key : `${key} · ${partLabel(part).replace(/\s+/g, " ")}`;
}
