import { leavesIn } from "./cut-tree/tree.ts";
import { areaOf, type Size } from "./geometry.ts";
import { byId, type EdgeBand, type Job } from "./job.ts";
import { toUnits } from "./length.ts";
import type { Layout } from "./plan.ts";
import { partsMade, type Tally } from "./remainder.ts";
import { SIDES } from "./sides.ts";

export interface StockLine extends Size {
  /** Empty for none. */
  readonly material: string;
  readonly count: number;
}

export interface PurchaseLine extends StockLine {
  /** Of all `count` sheets. Null when they have no price. */
  readonly cost: number | null;
}

export interface OwnLine extends StockLine {
  /** The sheets' ids. That of an offcut from the stock list is the number on the wood. */
  readonly ids: readonly string[];
}

export interface BandLine extends EdgeBand {
  /** In units, along the finished edges and with nothing added for overhang. */
  readonly length: number;
}

/** Sheets and offcuts are listed by material, in the job's order, and then from the largest down. */
export interface Shopping {
  readonly toBuy: readonly PurchaseLine[];
  /** Sheets that cost nothing: the shop's own offcuts. */
  readonly fromStock: readonly OwnLine[];
  /** Of the sheets to buy that have a price. Null when there are some to buy and none has one. */
  readonly cost: number | null;
  /** For the parts that the plan cuts, by name and then by thickness. */
  readonly bands: readonly BandLine[];
  /** The offcuts that the plan keeps. */
  readonly offcuts: readonly StockLine[];
}

/** What a plan takes and what it leaves. Layouts and parts that the job does not know add nothing. */
export function shoppingOf(job: Job, layouts: readonly Layout[]): Shopping {
  const sheets = byId(job.sheets);
  const [toBuy, fromStock, offcuts] = [tally(job), tally(job), tally(job)];
  const ownIds = new Map<string, Set<string>>();
  for (const { sheet: sheetId, count, root } of layouts) {
    const sheet = sheets.get(sheetId);
    if (!sheet) continue;
    (sheet.cost === 0 ? fromStock : toBuy).add(sheet.material, sheet, count, sheet.cost);
    if (sheet.cost === 0) ownIds.set(keyOf(sheet), (ownIds.get(keyOf(sheet)) ?? new Set<string>()).add(sheetId));
    for (const leaf of leavesIn(root)) if (leaf.kind === "offcut") offcuts.add(sheet.material, leaf, count, null);
  }
  const purchases = toBuy.lines();
  const hasNoPrice = purchases.length > 0 && purchases.every(({ cost }) => cost === null);
  return {
    toBuy: purchases,
    fromStock: fromStock.lines().map((line) => ({ ...withoutCost(line), ids: [...ownIds.get(keyOf(line))!] })),
    cost: hasNoPrice ? null : purchases.reduce((sum, { cost }) => sum + (cost ?? 0), 0),
    bands: bandsOf(job, partsMade(layouts.filter(({ sheet }) => sheets.has(sheet)))),
    offcuts: offcuts.lines().map(withoutCost),
  };
}

function keyOf({ material, width, height }: Omit<StockLine, "count">): string {
  return `${width} ${height} ${material}`;
}

function withoutCost({ material, width, height, count }: StockLine): StockLine {
  return { material, width, height, count };
}

/** Joins sheets of one material and size, however many entries of the job they come from. */
function tally({ sheets }: Job) {
  const known = new Map<string, PurchaseLine>();
  const ranks = new Map(sheets.map(({ material }, rank) => [material, rank] as const).reverse());
  const rankOf = ({ material }: StockLine): number => ranks.get(material) ?? 0;
  return {
    add(material: string, { width, height }: Size, count: number, price: number | null): void {
      const key = keyOf({ material, width, height });
      const before = known.get(key);
      const cost = price === null ? null : (before?.cost ?? 0) + count * price;
      known.set(key, { material, width, height, count: (before?.count ?? 0) + count, cost });
    },
    lines: () =>
      [...known.values()].sort((a, b) => rankOf(a) - rankOf(b) || areaOf(b) - areaOf(a) || b.width - a.width),
  };
}

function bandsOf(job: Job, made: Tally): BandLine[] {
  const lines = new Map<string, BandLine>();
  for (const part of job.parts) {
    const copies = made.of(part.id);
    for (const side of SIDES) {
      const edge = part.edges[side];
      if (!edge || copies === 0) continue;
      const key = `${edge.thickness} ${edge.band}`;
      const length = copies * (side === "left" || side === "right" ? part.height : part.width);
      lines.set(key, { ...edge, length: (lines.get(key)?.length ?? 0) + length });
    }
  }
  return [...lines.values()]
    .map((line) => ({ ...line, length: toUnits(line.length) }))
    .sort((a, b) => a.band.localeCompare(b.band, "en") || a.thickness - b.thickness);
}
