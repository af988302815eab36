import { checkLayout } from "../../../core/check.ts";
import { regionAt, widened, type Region } from "../../../core/cut-tree/region.ts";
import { partsIn, walk } from "../../../core/cut-tree/tree.ts";
import { copiesAllowed, extraOf, withExtra, withExtrasOrdered } from "../../../core/extras.ts";
import { areaOf } from "../../../core/geometry.ts";
import { indexOf } from "../../../core/job-index.ts";
import { cutSize, type Job, type Part } from "../../../core/job.ts";
import { LIMITS } from "../../../core/limits.ts";
import { markOffcuts, unmarked } from "../../../core/offcuts.ts";
import { fitsRegion, pieceJob, withPiece } from "../../../core/piece-job.ts";
import { restAt } from "../../../core/pins/leftover.ts";
import type { Layout, PlanNode } from "../../../core/plan.ts";
import { partsMade, Tally } from "../../../core/remainder.ts";
import { searchByBeam } from "../../engines/beam/search.ts";
import { isValidOffer } from "../../runtime/incumbent.ts";
import { solveAtOnce } from "../../runtime/sub-search.ts";
import { hasStacks } from "../../shared/equal-sheets.ts";
import { LEFTOVER_WORK } from "./tuning.ts";

/** The extra copies that these layouts leave. A part that is short has none, as its ordered copies come first. */
export function extrasLeft(job: Job, layouts: readonly Layout[]): Tally {
  const made = partsMade(layouts);
  const open = job.parts.filter((part) => extraOf(job, part) > 0 && made.of(part.id) >= part.quantity!);
  return new Tally(open.map((part) => [part.id, copiesAllowed(job, part) - made.of(part.id)]));
}

/** Cuts extras from the leftovers of a job's plans, and moves no part. It counts work and reads no clock. */
export class Filler {
  /** The work allowed to all its solves so far. */
  work = 0;
  private readonly job: Job;
  /** Whether a sheet that is valid alone can still break a rule of the plan. */
  private readonly tiesSheets: boolean;
  /** One plan of a search shares most of its leftovers with the one before. */
  private readonly pieces = new Map<string, PlanNode | null>();
  private layouts: readonly Layout[] = [];
  private left = new Tally();
  private piecesLeft = 0;

  constructor(job: Job) {
    this.job = job;
    this.tiesSheets = hasStacks(job) || !!job.pins || !!job.grainGroups;
  }

  /** Yields the valid plan so far after each sheet. All waste is filled before any offcut is. */
  *fill(start: readonly Layout[]): Generator<readonly Layout[], void, void> {
    const { job } = this;
    this.layouts = start.map(unmarked);
    this.left = extrasLeft(job, start);
    this.piecesLeft = LIMITS.pieces - [...partsMade(start).values()].reduce((sum, count) => sum + count, 0);
    for (const takesOffcuts of job.rules.offcuts ? [false, true] : [true]) {
      const marked = takesOffcuts ? this.layouts : markOffcuts(job, this.layouts);
      this.layouts = marked.map(unmarked);
      let index = 0;
      for (const { root, count } of marked) {
        const regions = wasteRegions(root);
        for (let copies = count; copies > 0; index++) {
          copies -= this.fillLayout(index, regions);
          yield this.layouts;
        }
      }
    }
  }

  /** Fills as many copies of a layout alike as the extras last for. Returns how many it is done with. */
  private fillLayout(index: number, regions: readonly Region[]): number {
    const { job, layouts, left } = this;
    const layout = layouts[index];
    const used = new Tally();
    let [root, pieces] = [layout.root, 0];
    const planWith = (tree: PlanNode, count: number): Layout[] => {
      const rest = count < layout.count ? [{ ...layout, count: layout.count - count }] : [];
      return layouts.toSpliced(index, 1, { ...layout, root: tree, count }, ...rest);
    };
    for (const { path, nodes } of regions) {
      const region = regionAt(root, path, nodes.length);
      const offered = this.partsFor(layout, region, used, this.piecesLeft - pieces);
      const due = offered.some(({ stack }) => stack !== null)
        ? inTurn(job, planWith(root, 1), index, region, offered)
        : offered;
      const piece = due.length > 0 && this.pieceFor(layout, region, due);
      const added = piece ? partsIn(piece) : [];
      if (!piece || added.length === 0 || pieces + added.length > this.piecesLeft) continue;
      const tree = withPiece(root, region, piece);
      if (checkLayout(job, { ...layout, root: tree }).length > 0) continue;
      if (this.tiesSheets && !isValidOffer(job, planWith(tree, 1))) continue;
      [root, pieces] = [tree, pieces + added.length];
      for (const { part } of added) used.add(part);
    }
    if (pieces === 0) return layout.count;
    const lasting = [...used].map(([id, copies]) => left.of(id) / copies);
    const most = Math.floor(Math.min(layout.count, this.piecesLeft / pieces, ...lasting));
    const count = most > 1 && this.tiesSheets && !isValidOffer(job, planWith(root, most)) ? 1 : most;
    this.layouts = planWith(root, count);
    this.piecesLeft -= count * pieces;
    for (const [id, copies] of used) left.add(id, -count * copies);
    return count;
  }

  private partsFor({ sheet }: Layout, region: Region, used: Tally, most: number): Part[] {
    const { parts, sheets } = indexOf(this.job);
    const { material } = sheets.get(sheet)!.sheet;
    return [...this.left].flatMap(([id, left]) => {
      const { part } = parts.get(id)!;
      if (part.material !== material || !fitsRegion(this.job.rules, region, part)) return [];
      const quantity = Math.min(left - used.of(id), most, Math.ceil(areaOf(region.rect) / areaOf(cutSize(part))));
      return quantity > 0 ? [{ ...withExtra(part, 0), quantity }] : [];
    });
  }

  private pieceFor({ sheet: id }: Layout, region: Region, parts: readonly Part[]): PlanNode | null {
    const { rect, path, parent } = region;
    const offer = parts.map((part) => [part.id, part.quantity]);
    const key = JSON.stringify([id, rect.x, rect.y, rect.width, rect.height, path.length, parent?.direction, offer]);
    if (!this.pieces.has(key)) {
      // Grain groups, offcuts and the order of sheets are matters of the whole plan.
      const { grainGroups: _groups, ...job } = this.job;
      const alone = { ...job, rules: { ...job.rules, offcuts: null, sheetsInOrder: false } };
      const piece = pieceJob(alone, indexOf(this.job).sheets.get(id)!.sheet, region, parts);
      const found = piece && solveAtOnce(piece, searchByBeam, { work: LEFTOVER_WORK, overtime: 100 * LEFTOVER_WORK });
      this.work += LEFTOVER_WORK;
      this.pieces.set(key, found?.best?.layouts.at(0)?.root ?? null);
    }
    return this.pieces.get(key)!;
  }
}

/** The runs of waste, the last first, so that filling one leaves the paths of the others as they are. */
function wasteRegions(root: PlanNode): Region[] {
  const regions: Region[] = [];
  const isWaste = (node: PlanNode): boolean => node.kind === "waste";
  walk(root, (node, path) => {
    if (isWaste(node) && !regions.at(-1)?.nodes.includes(node))
      regions.push(widened(regionAt(root, [...path]), isWaste));
  });
  return regions.reverse();
}

function inTurn(job: Job, layouts: readonly Layout[], index: number, region: Region, parts: readonly Part[]): Part[] {
  const due = new Set(restAt(withExtrasOrdered(job), layouts, index, region.nodes[0]).parts.map(({ id }) => id));
  return parts.filter(({ id }) => due.has(id));
}
