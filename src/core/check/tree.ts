import { contains, endOf, extentOf, startOf, turned, type Direction, type Rect } from "../geometry.ts";
import { indexOf, type IndexedPart, type IndexedSheet } from "../job-index.ts";
import { mustStayWhole, partLabel, usableRect, type Defect, type Job, type Rules, type Sheet } from "../job.ts";
import { formatLength, lengthValue, sizeValue } from "../length-text.ts";
import type { Length } from "../length.ts";
import { LIMITS } from "../limits.ts";
import { countValue, msg } from "../message.ts";
import { isLeftover, type CutNode, type Layout, type LeftoverNode, type NodePath } from "../plan.ts";
import type { PartNode, PlanNode } from "../plan.ts";
import type { Fault, RuleName } from "./fault.ts";

export interface TreeOptions {
  /** The layout's index, for its faults. */
  readonly index: number;
  /** Whether no later layout is of the same material. */
  readonly isLastOfMaterial: boolean;
  /** Called in depth-first order. The path is only good during the call. */
  readonly onPart?: (part: IndexedPart, path: NodePath) => void;
}

const NO_DEFECTS: readonly Defect[] = [];

/** Checks the rules that hold within one sheet, in one walk of its tree. */
export class TreeCheck {
  private readonly job: Job;
  private readonly rules: Rules;
  private readonly parts: ReadonlyMap<string, IndexedPart>;
  private readonly sheet: Sheet;
  private readonly defects: readonly Defect[];
  private readonly layout: Layout;
  private readonly options: TreeOptions;
  private readonly faults: Fault[];
  private readonly path: number[] = [];

  constructor(job: Job, { sheet, defects }: IndexedSheet, layout: Layout, options: TreeOptions, faults: Fault[]) {
    this.job = job;
    this.rules = job.rules;
    this.parts = indexOf(job).parts;
    this.sheet = sheet;
    this.defects = defects;
    this.layout = layout;
    this.options = options;
    this.faults = faults;
  }

  run(): void {
    const { root } = this.layout;
    const usable = usableRect(this.sheet, this.rules);
    if (!contains(root, usable) || !contains(usable, root)) {
      this.fail("root", root, msg`is not the sheet less its trim, which is ${this.place(usable)}`);
    }
    this.checkNode(root, null, this.defects);
  }

  /** `defects` are those that overlap the node. */
  private checkNode(node: PlanNode, above: Direction | null, defects: readonly Defect[]): void {
    if (!(node.width > 0 && node.height > 0)) this.fail("empty-piece", node, msg`has no area`);
    else if (node.kind === "cut") this.checkCut(node, above, defects);
    else if (node.kind === "part") this.checkPart(node, defects);
    else this.checkLeftover(node);
  }

  private checkCut(node: CutNode, above: Direction | null, defects: readonly Defect[]): void {
    const { direction, children } = node;
    const { kerf, firstCut, minWaste } = this.rules;
    const level = this.path.length + 1;
    if (children.length === 0) return this.fail("empty-piece", node, msg`is cut into nothing`);
    if (level > LIMITS.planDepth) {
      return this.fail("depth", node, msg`is past the limit of ${countValue(LIMITS.planDepth)} levels of cuts`);
    }
    if (direction === above) this.fail("direction", node, msg`has ${direction} cuts like its parent; levels must turn`);
    if (level === 1 && firstCut !== "any" && direction !== firstCut) {
      this.fail("first-cut", node, msg`has ${direction} cuts, but the first cut must be ${firstCut}`);
    }

    const widestSliver = minWaste > 0 ? 0 : kerf;
    const along = turned(direction);
    const shares = defects.length > 0 ? this.shareOut(node, defects) : null;
    let cuts = children.length - 1;
    let reached = startOf(node, direction);
    for (let index = 0; index < children.length; index++) {
      const child = children[index];
      const gap = startOf(child, direction) - reached;
      const sliver = index === 0 ? gap : gap - kerf;
      if (sliver > 0) cuts++;
      this.path.push(index);
      if (!(sliver >= 0 && sliver <= widestSliver)) this.failGap(child, gap, index);
      if (startOf(child, along) !== startOf(node, along) || extentOf(child, along) !== extentOf(node, along)) {
        this.fail("span", child, msg`does not span the piece it is cut from, ${this.place(node)}`);
      }
      if (level <= 2 && !isLeftover(child)) this.checkStrip(child, extentOf(child, direction), level);
      this.checkNode(child, direction, shares?.get(index) ?? NO_DEFECTS);
      this.path.pop();
      reached = endOf(child, direction);
    }
    const rest = endOf(node, direction) - reached;
    if (rest < 0) this.fail("kerf", node, msg`is overrun by its last piece, by ${this.length(-rest)}`);
    if (rest > widestSliver) this.fail("kerf", node, msg`has ${this.length(rest)} at its end that no piece fills`);
    this.checkStages(node, level, rest > 0 ? cuts + 1 : cuts);
  }

  /** Hands each defect to the children that it overlaps, by their index, and finds those that a cut crosses. */
  private shareOut(node: CutNode, defects: readonly Defect[]): ReadonlyMap<number, Defect[]> {
    const { direction, children } = node;
    const shares = new Map<number, Defect[]>();
    for (let defect of defects) {
      const end = endOf(defect, direction);
      let index = firstEndingAfter(node, startOf(defect, direction));
      if (mustStayWhole(defect, this.rules) && !(index < children.length && contains(children[index], defect))) {
        this.fail("cut-through-defect", node, msg`is cut through the defect of ${this.place(defect)}`);
        defect = { ...defect, late: true }; // One fault is enough for it.
      }
      for (; index < children.length && startOf(children[index], direction) < end; index++) {
        if (isLeftover(children[index])) continue;
        const share = shares.get(index);
        if (share) share.push(defect);
        else shares.set(index, [defect]);
      }
    }
    return shares;
  }

  private checkStrip(node: PlanNode, extent: Length, level: number): void {
    const { minStrip, maxStrip, minSecond } = this.rules;
    if (level === 2) {
      if (extent < minSecond) {
        this.fail("min-second", node, msg`is under the least second-level size, ${this.length(minSecond)}`);
      }
    } else if (extent < minStrip) {
      this.fail("min-strip", node, msg`is narrower than the least strip, ${this.length(minStrip)}`);
    } else if (maxStrip !== null && extent > maxStrip) {
      this.fail("max-strip", node, msg`is wider than the widest strip, ${this.length(maxStrip)}`);
    }
  }

  private checkStages(node: CutNode, level: number, cuts: number): void {
    const { stages, extraCut } = this.rules;
    if (stages === null || level <= stages) return;
    if (level > stages + 1 || (cuts > 0 && extraCut === "none")) {
      this.fail("stages", node, msg`is cut at level ${level}, but the rules stop at level ${stages}`);
    } else if (cuts > 1) {
      this.fail("stages", node, msg`takes ${cuts} cuts at level ${level}, where the rules allow a single extra cut`);
    } else if (cuts === 1 && extraCut === "trim" && node.children.filter(({ kind }) => kind === "part").length !== 1) {
      this.fail("stages", node, msg`has an extra cut at level ${level} that does not free one part from a leftover`);
    }
  }

  private checkPart(node: PartNode, defects: readonly Defect[]): void {
    const known = this.parts.get(node.part);
    if (!known) return this.fail("unknown-part", node, msg`is not in the job`);
    const { part, size } = known;
    const width = node.rotated ? size.height : size.width;
    const height = node.rotated ? size.width : size.height;
    if (node.rotated && !part.rotate) this.fail("rotation", node, msg`is turned, but may not be`);
    if (node.width !== width || node.height !== height) {
      this.fail("part-size", node, msg`must be cut at ${sizeValue({ width, height }, this.job.unit)}`);
    }
    if (part.material !== this.sheet.material) {
      const [needed, found] = [part, this.sheet].map(({ material }) => (material ? `"${material}"` : msg`no material`));
      this.fail("material", node, msg`is of ${needed}, but its sheet is of ${found}`);
    }
    if (defects.length > 0) this.fail("defect", node, msg`covers the defect of ${this.place(defects[0])}`);
    this.options.onPart?.(known, this.path);
  }

  private checkLeftover(node: LeftoverNode): void {
    const { minWaste, offcuts } = this.rules;
    const shortSide = Math.min(node.width, node.height);
    if (shortSide < minWaste) this.fail("min-waste", node, msg`is under the least leftover, ${this.length(minWaste)}`);
    if (node.kind === "waste") return;
    if (offcuts === null) {
      this.fail("offcut", node, msg`is kept, but the rules keep no offcuts`);
    } else if (offcuts === "last-strip") {
      if (!this.isAtLastStrip()) this.fail("offcut", node, msg`is not the last strip of its material's last sheet`);
    } else if (
      shortSide < Math.min(offcuts.width, offcuts.height) ||
      Math.max(node.width, node.height) < Math.max(offcuts.width, offcuts.height)
    ) {
      this.fail("offcut", node, msg`is smaller than the least offcut, ${sizeValue(offcuts, this.job.unit)}`);
    }
  }

  private isAtLastStrip(): boolean {
    const { root, count } = this.layout;
    const isLastChild = root.kind === "cut" && this.path.length === 1 && this.path[0] === root.children.length - 1;
    return isLastChild && count === 1 && this.options.isLastOfMaterial;
  }

  private failGap(node: PlanNode, gap: Length, index: number): void {
    const distance = this.length(Math.abs(gap));
    const asFirst = msg`starts ${distance} ${gap < 0 ? "outside" : "inside"} the edge of the piece it is cut from`;
    const asLater =
      gap < 0
        ? msg`overlaps the piece before it by ${distance}`
        : msg`lies ${distance} from the piece before it, but the kerf is ${this.length(this.rules.kerf)}`;
    this.fail("kerf", node, index === 0 ? asFirst : asLater);
  }

  private fail(rule: RuleName, node: PlanNode, complaint: string): void {
    if (this.faults.length >= LIMITS.faults) return;
    const message = `${this.nameOf(node)} (${this.place(node)}) ${complaint}`;
    this.faults.push({ rule, message, layout: this.options.index, path: [...this.path] });
  }

  private nameOf(node: PlanNode): string {
    if (node.kind !== "part") return node.kind === "cut" ? msg`The piece` : msg`The ${node.kind}`;
    const known = this.parts.get(node.part);
    return msg`Part "${known ? partLabel(known.part) : node.part}"`;
  }

  private place(rect: Rect): string {
    const { unit } = this.job;
    return msg`${sizeValue(rect, unit)} at ${lengthValue(rect.x, unit)}, ${lengthValue(rect.y, unit)}`;
  }

  private length(length: Length): string {
    return `${formatLength(length, this.job.unit)} ${this.job.unit}`;
  }
}

/** Takes the children to be in order: if they are not, the kerf rule has already failed. */
function firstEndingAfter({ children, direction }: CutNode, position: Length): number {
  let low = 0;
  let high = children.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (endOf(children[middle], direction) > position) high = middle;
    else low = middle + 1;
  }
  return low;
}
