import { areaOf, endOf, extentOf, startOf, turned } from "./geometry.ts";
import { byId, partValue, sheetCost, type Goal, type Job } from "./job.ts";
import { toUnits, type Length } from "./length.ts";
import { visitNodes, type CutNode, type Layout } from "./plan.ts";

/** A plan's figures, worked out from its trees alone. Areas are in square units, lengths in units. */
export interface Measures {
  readonly value: number;
  readonly cost: number;
  readonly sheets: number;
  readonly waste: number;
  readonly sheetArea: number;
  readonly partArea: number;
  readonly parts: number;
  readonly offcuts: number;
  readonly offcutArea: number;
  readonly largestOffcut: number;
  readonly cuts: number;
  readonly cutLength: number;
}

/**
 * Where the blade's near side lies for each cut of a node, in rising order and in sheet coordinates.
 * A sliver beside a child takes a cut of its own, whose blade may overhang the piece.
 */
export function cutPositions(node: CutNode, kerf: Length): Length[] {
  const { direction } = node;
  const positions: Length[] = [];
  let reached = startOf(node, direction);
  for (const child of node.children) {
    if (startOf(child, direction) > reached) positions.push(startOf(child, direction) - kerf);
    const end = endOf(child, direction);
    if (end < endOf(node, direction)) positions.push(end);
    reached = end + kerf;
  }
  return positions;
}

/** Layouts and parts that the job does not know add nothing; the checker reports them. */
export function measure(job: Job, layouts: readonly Layout[]): Measures {
  const parts = byId(job.parts);
  const sheets = byId(job.sheets);
  const sum = {
    ...{ value: 0, cost: 0, sheets: 0, sheetArea: 0, partArea: 0, parts: 0 },
    ...{ offcuts: 0, offcutArea: 0, largestOffcut: 0, cuts: 0, cutLength: 0 },
  };
  for (const { sheet: sheetId, count, root } of layouts) {
    const sheet = sheets.get(sheetId);
    if (!sheet) continue;
    sum.sheets += count;
    sum.cost += count * sheetCost(sheet);
    sum.sheetArea += count * areaOf(sheet);
    visitNodes(root, (node) => {
      if (node.kind === "cut") {
        const cuts = count * cutPositions(node, job.rules.kerf).length;
        sum.cuts += cuts;
        sum.cutLength += cuts * toUnits(extentOf(node, turned(node.direction)));
      } else if (node.kind === "part") {
        const part = parts.get(node.part);
        sum.parts += count;
        sum.partArea += count * areaOf(node);
        sum.value += part ? count * partValue(part) : 0;
      } else if (node.kind === "offcut") {
        sum.offcuts += count;
        sum.offcutArea += count * areaOf(node);
        sum.largestOffcut = Math.max(sum.largestOffcut, areaOf(node));
      }
    });
  }
  return { ...sum, waste: Math.max(0, sum.sheetArea - sum.partArea - sum.offcutArea) };
}

/** The share of the sheets' area, offcuts aside, that became parts. */
export function yieldOf(measures: Measures): number {
  const spent = measures.sheetArea - measures.offcutArea;
  return spent > 0 ? measures.partArea / spent : 0;
}

/** Sums of the same areas in another order differ in their last digits. */
export function nearlyEqual(a: number, b: number, scale = Math.max(Math.abs(a), Math.abs(b))): boolean {
  return Math.abs(a - b) <= 1e-11 * scale;
}

/** Negative when plan `a` is the better one for the goal, zero when they tie. */
export function compareMeasures(goal: Goal, a: Measures, b: Measures): number {
  const lower = (x: number, y: number, scale?: number): number => (nearlyEqual(x, y, scale) ? 0 : x - y);
  return (
    lower(b.value, a.value) ||
    (goal === "least-stock" ? b.parts - a.parts || lower(a.cost, b.cost) : 0) ||
    lower(a.waste, b.waste, a.sheetArea) ||
    a.offcuts - b.offcuts ||
    lower(b.largestOffcut, a.largestOffcut) ||
    a.cuts - b.cuts
  );
}
