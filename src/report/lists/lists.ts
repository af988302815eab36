import { cutList } from "../../core/cut-list.ts";
import { leavesIn, partsIn } from "../../core/cut-tree/tree.ts";
import { extentOf, overlaps } from "../../core/geometry.ts";
import { byId, cutSize, partLabel, type EdgeBand, type Job, type Part } from "../../core/job.ts";
import { toUnits, type Length, type Unit } from "../../core/length.ts";
import { t } from "../../core/message.ts";
import type { Layout, Plan } from "../../core/plan.ts";
import { SIDES } from "../../core/sides.ts";
import { sheetUnder } from "../drawing.ts";
import { unwrapped } from "../tree-rows.ts";
import { pieceAt, pieceTree } from "../pieces.ts";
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

function bandText(edge: EdgeBand | undefined, unit: Unit): string | null {
  return edge ? `${edge.band} (${toUnits(edge.thickness)} ${unit})`.trimStart() : null;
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

  const [yes, no] = [t`yes`, t`no`];
  const edgeHeaders = { left: t`Edge left`, right: t`Edge right`, bottom: t`Edge bottom`, top: t`Edge top` };
  return tabulated(parts, [
    [t`Id`, ({ id }) => id],
    [t`Name`, ({ name }) => name],
    lengths(t`Length`, ({ width }) => width),
    lengths(t`Width`, ({ height }) => height),
    [t`Quantity`, ({ id }) => (made.get(id) ?? 0) + (missing.get(id) ?? 0)],
    ...where(({ id }) => missing.has(id), [t`Not placed`, ({ id }) => missing.get(id) ?? 0]),
    [t`Material`, ({ material }) => material],
    [t`Rotate`, ({ rotate }) => (rotate ? yes : no)],
    ...where(
      ({ edges }) => SIDES.some((side) => edges[side]),
      lengths(t`Cut length`, (part) => cutSize(part).width),
      lengths(t`Cut width`, (part) => cutSize(part).height),
      ...SIDES.map((side): Column<Part> => [edgeHeaders[side], ({ edges }) => bandText(edges[side], job.unit)]),
    ),
    ...where(
      ({ stack }) => stack !== null,
      [t`Stack`, ({ stack }) => stack],
      [t`Sequence`, ({ stack, sequence }) => (stack === null ? null : sequence)],
    ),
    ...where(({ value }) => value !== null, [t`Value`, ({ value }) => value]),
    [t`Layouts`, ({ id }) => [...(places.get(id) ?? [])].join(", ")],
  ]);
}

/** Which layout a row belongs to. */
function layoutColumns(job: Job, layouts: readonly Layout[]): Column<{ readonly layout: number }>[] {
  return [
    [t`Layout`, ({ layout }) => layout + 1],
    [t`Sheet`, ({ layout }) => layouts[layout].sheet],
    [t`Material`, ({ layout }) => sheetUnder(job, layouts[layout]).material],
    [t`Quantity`, ({ layout }) => layouts[layout].count],
  ];
}

function cutsList(job: Job, { layouts }: Plan): List {
  const parts = byId(job.parts);
  const lengths = lengthsIn(job);
  let number = 0;
  const cuts = layouts.flatMap((each, layout) => {
    const own = cutList(job, [each]);
    const root = pieceTree(each.root, own);
    return own.map((cut) => {
      const piece = pieceAt(root, cut.frees === null ? null : [...cut.path, cut.frees]);
      const freed = piece && unwrapped(piece).node;
      return { ...cut, layout, number: ++number, freed, part: freed?.kind === "part" ? parts.get(freed.part) : null };
    });
  });
  const kinds = { cut: t`piece`, part: t`part`, waste: t`waste`, offcut: t`offcut`, dust: t`dust` };
  const directions = { vertical: t`vertical`, horizontal: t`horizontal` };
  return tabulated(cuts, [
    [t`Cut`, (cut) => cut.number],
    ...layoutColumns(job, layouts),
    [t`Level`, ({ level }) => level],
    [t`Direction`, ({ direction }) => directions[direction]],
    lengths(t`Piece length`, ({ piece }) => piece.width),
    lengths(t`Piece width`, ({ piece }) => piece.height),
    lengths(t`Fence`, ({ freed, direction }) => freed && extentOf(freed, direction)),
    lengths(t`Cut length`, ({ length }) => length),
    lengths("X", ({ direction, at, piece }) => (direction === "vertical" ? at : piece.x)),
    lengths("Y", ({ direction, at, piece }) => (direction === "vertical" ? piece.y : at)),
    [t`Frees`, ({ freed }) => kinds[freed?.kind ?? "dust"]],
    [t`Part id`, ({ part }) => part?.id ?? null],
    [t`Part`, ({ part }) => (part ? partLabel(part) : null)],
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
