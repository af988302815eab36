import { leavesIn, partsIn } from "../../core/cut-tree/tree.ts";
import { extentOf, overlaps, turned, type Rect } from "../../core/geometry.ts";
import { indexOf, labelOf } from "../../core/job-index.ts";
import { cutSize, PART_TEXTS, type EdgeBand, type Job, type Part } from "../../core/job.ts";
import { toUnits, type Length, type Unit } from "../../core/length.ts";
import { t } from "../../core/message.ts";
import type { Layout, Plan } from "../../core/plan.ts";
import { bandOf, directionAlong, sawPasses, type Pass } from "../../core/saw/passes.ts";
import { SIDES } from "../../core/sides.ts";
import { sheetUnder } from "../drawing.ts";
import { tabulated, type Column, type List, type ListName } from "./list.ts";

export function listOf(name: ListName, job: Job, plan: Plan): List {
  return { parts: partsList, cuts: cutsList, offcuts: offcutsList }[name](job, plan);
}

/** Makes columns of lengths, whose headers give the unit. */
function lengthsIn({ unit }: Job): <Entry>(name: string, lengthOf: (entry: Entry) => Length | null) => Column<Entry> {
  return (name, lengthOf) => [
    `${name} (${unit})`,
    (entry) => {
      const length = lengthOf(entry);
      return length === null ? null : toUnits(length);
    },
  ];
}

/** The one figure of a name such as "ABS 1 mm", where the importer takes it for the thickness. */
const THICKNESS_IN_NAME = /^\D+ ([0-2](?:\.\d+)?|3) ?mm$/;

function bandText(edge: EdgeBand | undefined, unit: Unit): string | null {
  if (!edge) return null;
  const thickness = toUnits(edge.thickness);
  const isStated = unit === "mm" && Number(THICKNESS_IN_NAME.exec(edge.band)?.[1]) === thickness;
  return isStated ? edge.band : `${edge.band} (${thickness} ${unit})`.trimStart();
}

function materialColumns<Entry>(job: Job, materialOf: (entry: Entry) => string): Column<Entry>[] {
  const thicknesses = new Map(job.materials.map(({ name, thickness }) => [name, thickness]));
  const thickness = lengthsIn(job)(t`Thickness`, (entry: Entry) => thicknesses.get(materialOf(entry)) ?? null);
  return [[t`Material`, materialOf], ...(job.materials.some((each) => each.thickness !== null) ? [thickness] : [])];
}

/** A column for each text that some part of the job has. */
function textColumns<Entry>({ parts }: Job, partOf: (entry: Entry) => Part | undefined): Column<Entry>[] {
  const headers = { order: t`Order`, cabinet: t`Cabinet`, note: t`Note` };
  const used = PART_TEXTS.filter((field) => parts.some((part) => part[field]));
  return used.map((field) => [headers[field], (entry) => partOf(entry)?.[field] ?? null]);
}

/** As in a shop's own lists, "Length" is the size along the grain. */
function partsList(job: Job, { layouts, unplaced }: Plan): List {
  const made = new Map<string, number>();
  const places = new Map<string, Set<number>>();
  layouts.forEach(({ root, count }, layout) => {
    for (const { part } of partsIn(root)) {
      made.set(part, (made.get(part) ?? 0) + count);
      places.set(part, (places.get(part) ?? new Set<number>()).add(layout + 1));
    }
  });
  const missing = new Map<string, number>();
  for (const { part, quantity } of unplaced) missing.set(part, (missing.get(part) ?? 0) + quantity);
  const parts = job.parts.filter(({ id }) => made.has(id) || missing.has(id));
  const lengths = lengthsIn(job);
  const where = (test: (part: Part) => boolean, ...columns: Column<Part>[]): Column<Part>[] =>
    parts.some(test) ? columns : [];

  const isBanded = ({ edges }: Part): boolean => SIDES.some((side) => edges[side]);
  const [yes, no] = [t`yes`, t`no`];
  const edgeHeaders = { left: t`Edge left`, right: t`Edge right`, bottom: t`Edge bottom`, top: t`Edge top` };
  return tabulated(parts, [
    [t`Id`, ({ id }) => id],
    [t`Name`, ({ name }) => name],
    lengths(t`Length`, ({ width }) => width),
    lengths(t`Width`, ({ height }) => height),
    [t`Quantity`, ({ id }) => (made.get(id) ?? 0) + (missing.get(id) ?? 0)],
    ...where(({ id }) => missing.has(id), [t`Not placed`, ({ id }) => missing.get(id) ?? 0]),
    ...materialColumns(job, ({ material }: Part) => material),
    [t`Rotate`, ({ rotate }) => (rotate ? yes : no)],
    ...where(
      (part) => isBanded(part) || part.allowance !== undefined,
      lengths(t`Cut length`, (part) => cutSize(part).width),
      lengths(t`Cut width`, (part) => cutSize(part).height),
    ),
    ...where(
      ({ allowance }) => allowance !== undefined,
      lengths(t`Length allowance`, ({ allowance }) => allowance?.width ?? 0),
      lengths(t`Width allowance`, ({ allowance }) => allowance?.height ?? 0),
    ),
    ...where(
      isBanded,
      ...SIDES.map((side): Column<Part> => [edgeHeaders[side], ({ edges }) => bandText(edges[side], job.unit)]),
    ),
    ...where(
      ({ stack }) => stack !== null,
      [t`Stack`, ({ stack }) => stack],
      [t`Sequence`, ({ stack, sequence }) => (stack === null ? null : sequence)],
    ),
    ...where(({ value }) => value !== null, [t`Value`, ({ value }) => value]),
    ...textColumns(job, (part: Part) => part),
    [t`Layouts`, ({ id }) => [...(places.get(id) ?? [])].join(", ")],
  ]);
}

interface OfLayout {
  readonly layout: number;
}

/** Which layout a row belongs to. */
function layoutColumns(job: Job, layouts: readonly Layout[]): Column<OfLayout>[] {
  return [
    [t`Layout`, ({ layout }) => layout + 1],
    [t`Sheet`, ({ layout }) => layouts[layout].sheet],
    ...materialColumns(job, ({ layout }: OfLayout) => sheetUnder(job, layouts[layout]).material),
    [t`Quantity`, ({ layout }) => layouts[layout].count],
  ];
}

/** Every trip through the saw, with one layout worked out at a time. */
function* passesIn(job: Job, layouts: readonly Layout[]): Generator<Pass & OfLayout> {
  let cuts = 0;
  for (const [layout, each] of layouts.entries()) {
    for (const pass of sawPasses(job, sheetUnder(job, each), each.root, cuts)) {
      cuts = pass.number ?? cuts;
      if (pass.kind !== "whole") yield { ...pass, layout };
    }
  }
}

function cutsList(job: Job, { layouts }: Plan): List {
  const lengths = lengthsIn(job);
  const kinds = { uncut: t`piece`, part: t`part`, waste: t`waste`, offcut: t`offcut`, dust: t`dust`, trim: t`trim` };
  const directions = { vertical: t`vertical`, horizontal: t`horizontal` };
  const kerfOf = ({ board, side, fence }: Pass): Rect => bandOf(board, side, fence, fence + job.rules.kerf);
  const idOf = ({ comesOff }: Pass): string | null => (comesOff?.node?.kind === "part" ? comesOff.node.part : null);
  return tabulated(passesIn(job, layouts), [
    [t`Cut`, ({ number }) => number],
    ...layoutColumns(job, layouts),
    [t`Level`, ({ kind, board }) => (kind === "trim" ? 0 : board.path.length + 1)],
    [t`Direction`, ({ side }) => directions[directionAlong(side)]],
    lengths(t`Piece length`, ({ board }) => board.width),
    lengths(t`Piece width`, ({ board }) => board.height),
    lengths(t`Fence`, ({ comesOff, fence }) => comesOff && fence),
    lengths(t`Cut length`, ({ board, side }) => extentOf(board, turned(directionAlong(side)))),
    lengths("X", (pass) => kerfOf(pass).x),
    lengths("Y", (pass) => kerfOf(pass).y),
    [t`Frees`, ({ kind, comesOff }) => kinds[kind === "trim" ? kind : (comesOff?.kind ?? "dust")]],
    [t`Part id`, idOf],
    [t`Part`, (pass) => idOf(pass) && labelOf(job, idOf(pass)!)],
    ...textColumns(job, (pass: Pass) => indexOf(job).parts.get(idOf(pass) ?? "")?.part),
  ]);
}

function offcutsList(job: Job, { layouts }: Plan): List {
  const offcuts = layouts.flatMap(({ root }, layout) =>
    leavesIn(root).flatMap((leaf) => (leaf.kind === "offcut" ? { ...leaf, layout } : [])),
  );
  const lengths = lengthsIn(job);
  return tabulated(offcuts, [
    ...layoutColumns(job, layouts),
    lengths(t`Length`, ({ width }) => width),
    lengths(t`Width`, ({ height }) => height),
    lengths("X", ({ x }) => x),
    lengths("Y", ({ y }) => y),
    [t`Defects`, (each) => sheetUnder(job, layouts[each.layout]).defects.filter((flaw) => overlaps(flaw, each)).length],
  ]);
}
