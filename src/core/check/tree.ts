import { contains, endOf, extentOf, startOf, turned, type Direction, type Rect } from "../geometry.ts";
import { indexOf, labelOf, type IndexedPart, type IndexedSheet } from "../job-index.ts";
import { materialText, mustStayWhole, usableRect, type Defect, type Job } from "../job.ts";
import { lengthValue, lengthWithUnit, sizeValue } from "../length-text.ts";
import type { Length } from "../length.ts";
import { LIMITS } from "../limits.ts";
import { countValue, msg, type Message } from "../message.ts";
import { isLeftover, type CutNode, type Layout, type LeftoverNode, type NodePath } from "../plan.ts";
import type { PartNode, PlanNode } from "../plan.ts";
import { isLargeEnough } from "../rules/offcuts.ts";
import { ruleBookOf, type RuleBook, type RuleInForce } from "../rules/rule-book.ts";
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
  private readonly book: RuleBook;
  private readonly parts: ReadonlyMap<string, IndexedPart>;
  private readonly stock: IndexedSheet;
  private readonly layout: Layout;
  private readonly options: TreeOptions;
  private readonly faults: Fault[];
  private readonly path: number[] = [];

  constructor(job: Job, stock: IndexedSheet, layout: Layout, options: TreeOptions, faults: Fault[]) {
    this.job = job;
    this.book = ruleBookOf(job.rules);
    this.parts = indexOf(job).parts;
    this.stock = stock;
    this.layout = layout;
    this.options = options;
    this.faults = faults;
  }

  run(): void {
    const { root } = this.layout;
    const usable = usableRect(this.stock.sheet, this.job.rules);
    if (!contains(root, usable) || !contains(usable, root)) {
      this.fail("root", msg`${this.name(root)} is not the sheet less its trim, which is ${this.place(usable)}`);
    }
    this.checkNode(root, null, this.stock.defects);
  }

  /** `defects` are those that overlap the node. */
  private checkNode(node: PlanNode, above: Direction | null, defects: readonly Defect[]): void {
    if (!(node.width > 0 && node.height > 0)) this.fail("empty-piece", msg`${this.name(node)} has no area`);
    else if (node.kind === "cut") this.checkCut(node, above, defects);
    else if (node.kind === "part") this.checkPart(node, defects);
    else this.checkLeftover(node);
  }

  private checkCut(node: CutNode, above: Direction | null, defects: readonly Defect[]): void {
    const { direction, children } = node;
    const { book } = this;
    const level = this.path.length + 1;
    if (children.length === 0) return this.fail("empty-piece", msg`${this.name(node)} is cut into nothing`);
    if (level > LIMITS.planDepth) {
      return this.fail(
        "depth",
        msg`${this.name(node)} is past the limit of ${countValue(LIMITS.planDepth)} levels of cuts`,
      );
    }
    if (direction === above) {
      const piece = this.name(node);
      const message =
        direction === "vertical"
          ? msg`${piece} has vertical cuts like its parent; levels must turn`
          : msg`${piece} has horizontal cuts like its parent; levels must turn`;
      this.fail("direction", message);
    }
    this.heed(book.againstDirection(direction, level), node);

    const along = turned(direction);
    const shares = defects.length > 0 ? this.shareOut(node, defects) : null;
    let reached = startOf(node, direction);
    for (let index = 0; index < children.length; index++) {
      const child = children[index];
      const gap = startOf(child, direction) - reached;
      const sliver = index === 0 ? gap : gap - book.kerf;
      this.path.push(index);
      if (!(sliver >= 0 && sliver <= book.widestSliver)) this.failGap(child, gap, index);
      if (startOf(child, along) !== startOf(node, along) || extentOf(child, along) !== extentOf(node, along)) {
        this.fail("span", msg`${this.name(child)} does not span the piece it is cut from, ${this.place(node)}`);
      }
      if (!isLeftover(child)) this.heed(book.againstExtent(extentOf(child, direction), level), child);
      this.checkNode(child, direction, shares?.get(index) ?? NO_DEFECTS);
      this.path.pop();
      reached = endOf(child, direction);
    }
    const rest = endOf(node, direction) - reached;
    if (rest < 0) this.fail("kerf", msg`${this.name(node)} is overrun by its last piece, by ${this.length(-rest)}`);
    if (rest > book.widestSliver)
      this.fail("kerf", msg`${this.name(node)} has ${this.length(rest)} at its end that no piece fills`);
    if (book.allowsCutsOf(node, level)) return;
    const cuts = book.cutsOf(node, level);
    this.heed(book.againstCuts(cuts), node, cuts.count);
  }

  /** Hands each defect to the children that it overlaps, by their index, and finds those that a cut crosses. */
  private shareOut(node: CutNode, defects: readonly Defect[]): ReadonlyMap<number, Defect[]> {
    const { direction, children } = node;
    const shares = new Map<number, Defect[]>();
    for (let defect of defects) {
      const end = endOf(defect, direction);
      let index = firstEndingAfter(node, startOf(defect, direction));
      if (mustStayWhole(defect, this.job.rules) && !(index < children.length && contains(children[index], defect))) {
        this.fail("cut-through-defect", msg`${this.name(node)} is cut through the defect of ${this.place(defect)}`);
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

  private checkPart(node: PartNode, defects: readonly Defect[]): void {
    const known = this.parts.get(node.part);
    if (!known) return this.fail("unknown-part", msg`${this.name(node)} is not in the job`);
    const { part, size } = known;
    const width = node.rotated ? size.height : size.width;
    const height = node.rotated ? size.width : size.height;
    if (node.rotated && !part.rotate) this.fail("rotation", msg`${this.name(node)} is turned, but may not be`);
    if (node.width !== width || node.height !== height) {
      this.fail("part-size", msg`${this.name(node)} must be cut at ${sizeValue({ width, height }, this.job.unit)}`);
    }
    if (part.material !== this.stock.sheet.material) {
      const [needed, found] = [part, this.stock.sheet].map(materialText);
      this.fail("material", msg`${this.name(node)} is of ${needed}, but its sheet is of ${found}`);
    }
    if (defects.length > 0) this.fail("defect", msg`${this.name(node)} covers the defect of ${this.place(defects[0])}`);
    this.options.onPart?.(known, this.path);
  }

  private checkLeftover(node: LeftoverNode): void {
    const { offcuts } = this.job.rules;
    this.heed(this.book.againstLeftover(node), node);
    if (node.kind === "waste") return;
    if (offcuts === null) {
      this.fail("offcut", msg`${this.name(node)} is kept, but the rules keep no offcuts`);
    } else if (offcuts === "last-strip") {
      if (!this.isAtLastStrip())
        this.fail("offcut", msg`${this.name(node)} is not the last strip of its material's last sheet`);
    } else if (!isLargeEnough(node, offcuts)) {
      this.fail(
        "offcut",
        msg`${this.name(node)} is smaller than the least offcut, ${sizeValue(offcuts, this.job.unit)}`,
      );
    }
  }

  private isAtLastStrip(): boolean {
    const { root, count } = this.layout;
    const isLastChild = root.kind === "cut" && this.path.length === 1 && this.path[0] === root.children.length - 1;
    return isLastChild && count === 1 && this.options.isLastOfMaterial;
  }

  private failGap(node: PlanNode, gap: Length, index: number): void {
    const [piece, distance] = [this.name(node), this.length(Math.abs(gap))];
    const asFirst =
      gap < 0
        ? msg`${piece} starts ${distance} outside the edge of the piece it is cut from`
        : msg`${piece} starts ${distance} inside the edge of the piece it is cut from`;
    const asLater =
      gap < 0
        ? msg`${piece} overlaps the piece before it by ${distance}`
        : msg`${piece} lies ${distance} from the piece before it, but the kerf is ${this.length(this.book.kerf)}`;
    this.fail("kerf", index === 0 ? asFirst : asLater);
  }

  /** `count` is of the node's own cuts. */
  private heed(broken: RuleInForce | undefined, node: PlanNode, count = 0): void {
    if (!broken) return;
    const words = { piece: this.name(node), level: this.path.length + 1, count, length: this.length.bind(this) };
    this.fail(broken.rule.fault!, broken.rule.complaint!(broken.value, words));
  }

  private fail(rule: RuleName, message: Message): void {
    if (this.faults.length >= LIMITS.faults) return;
    this.faults.push({ rule, message, layout: this.options.index, path: [...this.path] });
  }

  private name(node: PlanNode): Message {
    const place = this.place(node);
    if (node.kind === "cut") return msg`The piece (${place})`;
    if (node.kind !== "part") return node.kind === "waste" ? msg`The waste (${place})` : msg`The offcut (${place})`;
    return msg`Part "${labelOf(this.job, node.part)}" (${place})`;
  }

  private place(rect: Rect): Message {
    const { unit } = this.job;
    return msg`${sizeValue(rect, unit)} at ${lengthValue(rect.x, unit)}, ${lengthValue(rect.y, unit)}`;
  }

  private length(length: Length): Message {
    return lengthWithUnit(length, this.job.unit);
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
