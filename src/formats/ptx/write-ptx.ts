// Not translated: the records of a PTX file.

import type { Direction } from "../../core/geometry.ts";
import { InputError } from "../../core/input-error.ts";
import { indexOf } from "../../core/job-index.ts";
import { partLabel, type Job } from "../../core/job.ts";
import type { Length } from "../../core/length.ts";
import { boardOf, nameAndThickness } from "../../core/materials.ts";
import { countValue, msg, type Message } from "../../core/message.ts";
import type { Layout, Plan } from "../../core/plan.ts";
import type { Side, Trim } from "../../core/sides.ts";
import { machineLength, nestedPieces, refuseEmpty, type NestedPiece } from "../machine-layout.ts";
import { clipped, quotedText, record } from "./records.ts";

/** The format's own. docs/machine-files.md states the same figures. */
const MOST = { levels: 9, layouts: 5_000, cuts: 5_000, parts: 9_999, offcuts: 7_500, quantity: 99_999 };
const LONGEST = { mm: 9_999.9, in: 999.9 };
const CHARACTERS = { title: 25, code: 50, information: 200 };

/** Entries that the file names by their number, from 1. */
class Numbered<Entry> {
  readonly entries = new Map<string, Entry & { readonly index: number }>();

  /** Adds the entry if its key is new. */
  at(key: readonly unknown[], entry: Entry): Entry & { readonly index: number } {
    const text = JSON.stringify(key);
    if (!this.entries.has(text)) this.entries.set(text, { ...entry, index: this.entries.size + 1 });
    return this.entries.get(text)!;
  }

  map<Result>(each: (entry: Entry & { readonly index: number }) => Result): Result[] {
    return Array.from(this.entries.values(), each);
  }
}

/** What the patterns refer to. */
interface Tables {
  readonly materials: Numbered<{ readonly name: string; readonly trims: readonly Length[] }>;
  readonly boards: Numbered<{ readonly id: string; readonly material: number; used: number }>;
  readonly parts: Numbered<{ readonly id: string; readonly material: number; made: number; unplaced: number }>;
  readonly offcuts: string[];
}

/** The plan for a beam saw, with the note as a record. Throws an InputError if the format cannot hold it. */
export function writePtx(job: Job, plan: Plan, note = ""): string {
  refuseEmpty(plan);
  refusePast(MOST.layouts, plan.layouts.length, (count) => msg`The plan has ${count} layouts`);
  const tables: Tables = { materials: new Numbered(), boards: new Numbered(), parts: new Numbered(), offcuts: [] };
  const patterns = plan.layouts.flatMap((layout, index) => patternRecords(job, tables, layout, index + 1));
  addUnplaced(job, plan, tables);
  refusePast(MOST.parts, tables.parts.entries.size, (count) => msg`The plan has ${count} part types`);
  refusePast(MOST.offcuts, tables.offcuts.length, (count) => msg`The plan has ${count} offcuts`);
  const [title, units] = [quotedText(job.name, CHARACTERS.title), job.unit === "in" ? 1 : 0];
  return [
    record("HEADER", { version: 1, title, units, origin: 0, trimType: 1 }),
    record("JOBS", { name: quotedText(job.name || "JOB", CHARACTERS.code), status: 1 }),
    ...partRecords(job, tables),
    ...stockRecords(job, tables),
    ...(note ? [record("NOTES", { index: 1, text: quotedText(note, CHARACTERS.information) })] : []),
    ...tables.offcuts,
    ...patterns,
    "",
  ].join("\r\n");
}

function refusePast(limit: number, count: number, what: (count: Message) => Message): void {
  if (count > limit) throw new InputError(msg`${what(countValue(count))}, and PTX holds at most ${countValue(limit)}`);
}

/** The format gives trims by material and by kind of cut, so a material is listed once for each set of them. */
function materialAt({ materials }: Tables, name: string, trim: Trim, firstCut: Direction): number {
  const [upright, lying] = [
    [trim.left, trim.right],
    [trim.bottom, trim.top],
  ];
  const trims = firstCut === "horizontal" ? [...lying, ...upright] : [...upright, ...lying];
  return materials.at([name, trims], { name, trims }).index;
}

function patternRecords(job: Job, tables: Tables, { sheet: id, count, root }: Layout, number: number): string[] {
  const { sheet } = indexOf(job).sheets.get(id)!;
  const figure = (length: Length): number => machineLength(length, job.unit);
  refuseLong(job, Math.max(sheet.width, sheet.height), msg`Sheet "${id}"`);
  const firstCut = root.kind === "cut" ? root.direction : "horizontal";
  const material = materialAt(tables, sheet.material, sheet.trim ?? job.rules.trim, firstCut);
  const board = tables.boards.at([id, material], { id, material, used: 0 });
  board.used += count;
  const pieces = nestedPieces(job, root, { format: "PTX", number, firstCut, mostLevels: MOST.levels });
  refusePast(MOST.cuts, pieces.length, (cuts) => msg`Layout ${number} has ${cuts} pieces`);
  const sequence = sequenceOf(job, pieces);

  const cuts = pieces.map((piece, at) => {
    const { level, size, node, isLast } = piece;
    const cut = { pattern: number, index: at + 1, sequence: sequence.get(piece), size: figure(size), repeats: 1 };
    if (node.kind === "part") {
      const part = tables.parts.at([node.part, material], { id: node.part, material, made: 0, unplaced: 0 });
      part.made += count;
      return record("CUTS", { ...cut, function: level, part: part.index, made: count });
    }
    if (node.kind !== "offcut") return record("CUTS", { ...cut, function: level, part: 0, made: 0 });
    const index = tables.offcuts.length + 1;
    const [length, width] = [figure(node.width), figure(node.height)];
    tables.offcuts.push(record("OFFCUTS", { index, material, length, width, quantity: count }));
    // From 90 on, a function is what falls off at the end of its level.
    return record("CUTS", { ...cut, function: isLast ? 90 + level : level, part: `X${index}`, made: count });
  });
  const type = firstCut === "horizontal" ? 0 : 1;
  return [record("PATTERNS", { index: number, board: board.index, type, run: count, cycles: count, book: 1 }), ...cuts];
}

function refuseLong({ unit }: Job, length: Length, what: Message): void {
  const written = unit === "in" ? "in" : "mm";
  if (machineLength(length, unit) <= LONGEST[written]) return;
  throw new InputError(msg`${what} is longer than the ${String(LONGEST[written])} ${written} that PTX holds`);
}

/** The records stay nested, and these numbers give the order of cutting. */
function sequenceOf({ cutOrder, parts }: Job, pieces: readonly NestedPiece[]): Map<NestedPiece, number> {
  const areRipsFirst = cutOrder === "rips-first" && parts.every(({ stack }) => stack === null);
  const inOrder = areRipsFirst ? pieces.toSorted((a, b) => Number(a.level > 1) - Number(b.level > 1)) : pieces;
  return new Map(inOrder.map((piece, at) => [piece, at + 1]));
}

/** They are required, and not made. */
function addUnplaced(job: Job, { unplaced }: Plan, tables: Tables): void {
  const materials = new Map(tables.materials.map(({ name, index }) => [name, index]));
  for (const { part: id, quantity } of unplaced) {
    const { material: name } = indexOf(job).parts.get(id)!.part;
    const material = materials.get(name) ?? materialAt(tables, name, job.rules.trim, "horizontal");
    tables.parts.at([id, material], { id, material, made: 0, unplaced: 0 }).unplaced += quantity;
  }
}

function partRecords(job: Job, tables: Tables): string[] {
  const figure = (length: Length): number => machineLength(length, job.unit);
  const pairs = tables.parts.map(({ id, index, material, made, unplaced }) => {
    const { part, size } = indexOf(job).parts.get(id)!;
    const [name, quantity] = [partLabel(part), made + unplaced];
    refusePast(MOST.quantity, quantity, (count) => msg`Part "${name}" has ${count} copies`);
    refuseLong(job, Math.max(size.width, size.height), msg`Part "${name}"`);
    const band = (side: Side): string => {
      const edge = part.edges[side];
      if (!edge) return "";
      return quotedText(
        edge.band || `${figure(edge.thickness)} ${job.unit === "in" ? "in" : "mm"}`,
        CHARACTERS.information,
      );
    };
    return [
      record("PARTS_REQ", {
        ...{ index, code: quotedText(name, CHARACTERS.code), material },
        ...{ length: figure(size.width), width: figure(size.height) },
        ...{ quantity, over: 0, under: 0, grain: part.rotate ? 0 : 1, made },
      }),
      record("PARTS_INF", {
        ...{ index, description: quotedText(id, CHARACTERS.information), labels: 1 },
        ...{ length: figure(part.width), width: figure(part.height) },
        order: part.order && quotedText(part.order, CHARACTERS.information),
        ...{ bottom: band("bottom"), top: band("top"), left: band("left"), right: band("right") },
      }),
    ];
  });
  return [...pairs.map(([required]) => required), ...pairs.map(([, information]) => information)];
}

function stockRecords(job: Job, { boards, materials }: Tables): string[] {
  const figure = (length: Length): number => machineLength(length, job.unit);
  const [boardCode, materialCode] = [distinctCodes(), distinctCodes()];
  const kerf = figure(job.rules.kerf);
  return [
    ...boards.map(({ id, index, material, used }) => {
      const { sheet } = indexOf(job).sheets.get(id)!;
      refusePast(MOST.quantity, used, (count) => msg`Sheet "${id}" is used ${count} times`);
      const [length, width] = [figure(sheet.width), figure(sheet.height)];
      return record("BOARDS", { index, code: boardCode(id), material, length, width, inStock: used, used });
    }),
    ...materials.map(({ name, index, trims }) => {
      const { thickness } = nameAndThickness(boardOf(job, name));
      const [ripTrim, farRipTrim, crossTrim, farCrossTrim] = trims.map(figure);
      return record("MATERIALS", {
        ...{ index, code: materialCode(name), thickness: thickness === null ? "" : figure(thickness), book: 1 },
        ...{ ripKerf: kerf, crossKerf: kerf, ripTrim, farRipTrim, crossTrim, farCrossTrim },
        // An empty field would leave the saw its own trims, for which the plan has no room.
        ...{ headTrim: 0, recutTrim: 0, farRecutTrim: 0 },
      });
    }),
  ];
}

/** A saw reads codes in capitals and with "_" for a space. Names that would then be one get a number. */
function distinctCodes(): (name: string) => string {
  const owners = new Map<string, string>();
  return (name) => {
    for (let copy = 1; ; copy++) {
      const suffix = copy > 1 ? `-${copy}` : "";
      const code = (clipped(name, CHARACTERS.code - suffix.length) || "BOARD") + suffix;
      const asRead = code.toUpperCase().replaceAll(" ", "_");
      if (!owners.has(asRead)) owners.set(asRead, name);
      if (owners.get(asRead) === name) return quotedText(code, CHARACTERS.code);
    }
  };
}
