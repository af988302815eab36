import { extentOf, fitsIn, type Rect, type Size } from "../core/geometry.ts";
import { groupsLeft } from "../core/grain-sets.ts";
import { blankOf, ownersOf } from "../core/grain.ts";
import { byId, cutSize, usableDefects, usableRect, type Job, type Part, type Rules, type Sheet } from "../core/job.ts";
import { lengthValue } from "../core/length-text.ts";
import type { Length } from "../core/length.ts";
import { msg, type Message } from "../core/message.ts";
import type { Layout, Unplaced } from "../core/plan.ts";
import { partsMade, sheetsUsed } from "../core/remainder.ts";
import { ruleBookOf, type RuleBook } from "../core/rules/rule-book.ts";
import { groupBy } from "./shared/group-by.ts";
import { treeAlone } from "./model/alone.ts";
import { reachableSheets } from "./model/stock.ts";

/** Past this, a sheet is taken to have a clear place: looking for one takes time for each pair of defects. */
const MOST_DEFECTS_TO_SEARCH = 64;
const RAN_OUT = msg`the sheets that could hold it ran out`;

const ENDINGS = {
  finished: msg`no place was found for it on the sheets that are left`,
  limit: msg`the search reached its limit before it placed it`,
  stopped: msg`the search was stopped before it placed it`,
};

/** How a search ended. One that is still running, or whose threads failed, counts as stopped. */
export type Ending = keyof typeof ENDINGS;

/** A material's sheets of one size after trim. */
interface Stock {
  readonly room: Size;
  readonly sheets: readonly Sheet[];
}

/** What a least-stock plan leaves out, each part with the first obstacle in its way, or else with how the search ended. */
export function listUnplaced(job: Job, layouts: readonly Layout[], ending: Ending = "finished"): Unplaced[] {
  const [placed, used] = [partsMade(layouts), sheetsUsed(layouts)];
  const parts = byId(job.parts);
  const groupsShort = new Set(groupsLeft(job, layouts).map(({ id }) => id));
  const materials = new Map<string, Obstacles>();
  return job.parts.flatMap((part) => {
    const quantity = (part.quantity ?? 0) - (placed.get(part.id) ?? 0);
    if (quantity <= 0) return [];
    const obstacles = materials.get(part.material) ?? new Obstacles(job, part.material, used);
    materials.set(part.material, obstacles);
    const group = ownersOf(job).get(part.id);
    const reason =
      group && groupsShort.has(group.id)
        ? msg`its grain group "${group.id}" is cut from one piece: ${obstacles.reasonFor(blankOf(job, group, parts), ending)}`
        : obstacles.reasonFor(part, ending);
    return [{ part: part.id, quantity, reason }];
  });
}

/** The parts of a job of one material that no plan can hold. */
export function unplaceableParts(job: Job): Part[] {
  const { parts, rules } = job;
  // A part that is thinner than waste may be could fill the gap beside another.
  const hasThin = parts.map(cutSize).some(({ width, height }) => Math.min(width, height) < rules.minWaste);
  const lenient = hasThin ? { ...job, rules: { ...rules, minWaste: 0 } } : job;
  const obstacles = new Obstacles(lenient, parts.at(0)?.material ?? "", new Map());
  return parts.filter((part) => obstacles.keepOff(part));
}

/** What keeps a part off one material's sheets. */
class Obstacles {
  private readonly job: Job;
  private readonly stock: readonly Stock[];
  private readonly reachable: ReadonlySet<Sheet>;
  private readonly used: ReadonlyMap<string, number>;

  constructor(job: Job, material: string, used: ReadonlyMap<string, number>) {
    const sheets = job.sheets.filter((sheet) => sheet.material === material);
    const roomOf = (sheet: Sheet): Size => usableRect(sheet, job.rules);
    this.job = { ...job, sheets };
    this.used = used;
    this.reachable = new Set(reachableSheets(this.job));
    this.stock = groupBy(
      sheets.filter((sheet) => sheet.quantity !== 0),
      (sheet) => `${roomOf(sheet).width} ${roomOf(sheet).height}`,
    ).map((group) => ({ room: roomOf(group[0]), sheets: group }));
  }

  keepOff(part: Part): boolean {
    const size = cutSize(part);
    const ways = part.rotate ? [size, { width: size.height, height: size.width }] : [size];
    return this.stock.length === 0 || this.firstFor(ways, false) !== null;
  }

  reasonFor(part: Part, ending: Ending): Message {
    if (this.stock.length === 0) {
      if (this.job.sheets.length > 0) return msg`every sheet that it could go on has a quantity of 0`;
      return part.material
        ? msg`there is no sheet of "${part.material}"`
        : msg`every sheet is of a named material, and the part has none`;
    }
    const size = cutSize(part);
    const turnedSize = { width: size.height, height: size.width };
    const isBanded = size.width !== part.width || size.height !== part.height;
    const obstacle = this.firstFor(part.rotate ? [size, turnedSize] : [size], isBanded);
    if (obstacle === null) return ENDINGS[ending];
    if (part.rotate) return obstacle;
    const ifTurned = this.firstFor([turnedSize], isBanded);
    // A sheet that is already in use may well have room for one more part.
    const wouldTurn = ifTurned === null || (ifTurned === RAN_OUT && obstacle !== RAN_OUT);
    return wouldTurn ? msg`${obstacle}; it fits if it may turn` : obstacle;
  }

  /** Null if a sheet is left from which the part could be cut, as far as a look at the part alone can tell. */
  private firstFor(ways: readonly Size[], isBanded: boolean): Message | null {
    const { rules } = this.job;
    const roomy = this.stock.filter(({ room }) => ways.some((way) => fitsIn(way, room)));
    if (roomy.length === 0) return this.whyTooLarge(ways, isBanded);
    const cuttable = roomy
      .map(({ room, sheets }) => ({ sheets, ways: ways.filter((way) => canBeFreed(way, room, ruleBookOf(rules))) }))
      .filter((entry) => entry.ways.length > 0);
    if (cuttable.length === 0) return this.whyNotCut(ways, roomy);
    const hasPlace = (isEligible: (sheet: Sheet) => boolean): boolean =>
      cuttable.some((entry) =>
        entry.sheets.some((sheet) => isEligible(sheet) && entry.ways.some((way) => hasClearPlace(way, sheet, rules))),
      );
    const isLeft = (sheet: Sheet): boolean => (this.used.get(sheet.id) ?? 0) < (sheet.quantity ?? Infinity);
    if (hasPlace((sheet) => isLeft(sheet) && this.reachable.has(sheet))) return null;
    if (hasPlace((sheet) => this.reachable.has(sheet))) return RAN_OUT;
    if (!hasPlace(() => true)) return msg`it covers a defect wherever it lies`;
    return rules.sheetsInOrder ? msg`sheets go in order, and those that could hold it are never reached` : null;
  }

  /** Names the side that misses by least, on the sheet that comes closest. */
  private whyTooLarge(ways: readonly Size[], isBanded: boolean): Message {
    const { stock } = this;
    let closest = { excess: Infinity, way: ways[0], entry: stock[0] };
    for (const entry of stock) {
      for (const way of ways) {
        const excess = Math.max(way.width - entry.room.width, way.height - entry.room.height);
        if (excess < closest.excess) closest = { excess, way, entry };
      }
    }
    const { excess, way, entry } = closest;
    const side = way.width - entry.room.width === excess ? "width" : "height";
    const room = this.text(Math.max(0, entry.room[side]));
    const left =
      entry.room[side] < entry.sheets[0][side] ? msg`${room} is left after trim` : msg`the sheet has ${room}`;
    // The word is for the part's own side, also where it lies turned.
    const isLength = (side === "width") === (way === ways[0]);
    const size = this.text(way[side]);
    if (isBanded) return isLength ? msg`${size} long as cut, but ${left}` : msg`${size} wide as cut, but ${left}`;
    return isLength ? msg`${size} long, but ${left}` : msg`${size} wide, but ${left}`;
  }

  /** Names a rule without which the part could be cut. */
  private whyNotCut(ways: readonly Size[], roomy: readonly Stock[]): Message {
    const { rules } = this.job;
    const { inForce, firstCuts } = ruleBookOf(rules);
    const fitting = ways.filter((way) => roomy.some(({ room }) => fitsIn(way, room)));
    const narrowestStrip = Math.min(...fitting.flatMap((way) => firstCuts.map((first) => extentOf(way, first))));
    const suspects = inForce.filter(({ rule }) => rule.obstacle);
    for (const { rule, value } of suspects.sort((a, b) => (a.rule.blameOrder ?? 0) - (b.rule.blameOrder ?? 0))) {
      const without = ruleBookOf({ ...rules, [rule.field]: rule.kind.absent });
      const isFreedWithout = roomy.some(({ room }) => fitting.some((way) => canBeFreed(way, room, without)));
      const reason = rule.obstacle?.(value, { isFreedWithout, narrowestStrip, length: this.text.bind(this) });
      if (reason) return reason;
    }
    return msg`the limits on strips, waste and stages together leave no way to cut it`;
  }

  private text(length: Length): Message {
    return lengthValue(length, this.job.unit);
  }
}

/** Whether the part alone can be cut from a clean sheet. */
function canBeFreed(part: Size, room: Size, book: RuleBook): boolean {
  const atCorner = ({ width, height }: Size): Rect => ({ x: 0, y: 0, width, height });
  return treeAlone([{ kind: "part", part: "", rotated: false, ...atCorner(part) }], atCorner(room), book) !== null;
}

/** A clear place, if there is one, can be pushed left and down until it meets an edge or a defect. */
function hasClearPlace(part: Size, sheet: Sheet, rules: Rules): boolean {
  if (sheet.defects.length === 0 || sheet.defects.length > MOST_DEFECTS_TO_SEARCH) return true;
  const room = usableRect(sheet, rules);
  const defects = usableDefects(sheet, rules).sort((a, b) => a.y - b.y);
  return [room.x, ...defects.map(({ x, width }) => x + width)].some((left) => {
    const right = left + part.width;
    if (right > room.x + room.width) return false;
    let bottom = room.y;
    for (const { x, y, width, height } of defects) {
      if (x < right && left < x + width && y < bottom + part.height) bottom = Math.max(bottom, y + height);
    }
    return bottom + part.height <= room.y + room.height;
  });
}
