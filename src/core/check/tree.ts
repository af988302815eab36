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
import { ruleBookOf, type RuleInForce } from "../rules/rule-book.ts";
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
export function checkTree(job: Job, stock: IndexedSheet, layout: Layout, options: TreeOptions, faults: Fault[]): void {
  const book = ruleBookOf(job.rules);
  const { parts } = indexOf(job);
  const path: number[] = [];

  const { root } = layout;
  const usable = usableRect(stock.sheet, job.rules);
  if (!contains(root, usable) || !contains(usable, root)) {
    fail("root", msg`${name(root)} is not the sheet less its trim, which is ${place(usable)}`);
  }
  checkNode(root, null, stock.defects);

  /** `defects` are those that overlap the node. */
  function checkNode(node: PlanNode, above: Direction | null, defects: readonly Defect[]): void {
    if (!(node.width > 0 && node.height > 0)) fail("empty-piece", msg`${name(node)} has no area`);
    else if (node.kind === "cut") checkCut(node, above, defects);
    else if (node.kind === "part") checkPart(node, defects);
    else checkLeftover(node);
  }

  function checkCut(node: CutNode, above: Direction | null, defects: readonly Defect[]): void {
    const { direction, children } = node;
    const level = path.length + 1;
    if (children.length === 0) return fail("empty-piece", msg`${name(node)} is cut into nothing`);
    if (level > LIMITS.planDepth) {
      return fail("depth", msg`${name(node)} is past the limit of ${countValue(LIMITS.planDepth)} levels of cuts`);
    }
    if (direction === above) {
      const piece = name(node);
      const message =
        direction === "vertical"
          ? msg`${piece} has vertical cuts like its parent; levels must turn`
          : msg`${piece} has horizontal cuts like its parent; levels must turn`;
      fail("direction", message);
    }
    heed(book.againstDirection(direction, level), node);

    const along = turned(direction);
    const shares = defects.length > 0 ? shareOut(node, defects) : null;
    let reached = startOf(node, direction);
    for (let index = 0; index < children.length; index++) {
      const child = children[index];
      const gap = startOf(child, direction) - reached;
      const sliver = index === 0 ? gap : gap - book.kerf;
      path.push(index);
      if (!(sliver >= 0 && sliver <= book.widestSliver)) failGap(child, gap, index);
      if (startOf(child, along) !== startOf(node, along) || extentOf(child, along) !== extentOf(node, along)) {
        fail("span", msg`${name(child)} does not span the piece it is cut from, ${place(node)}`);
      }
      if (!isLeftover(child)) heed(book.againstExtent(extentOf(child, direction), level), child);
      checkNode(child, direction, shares?.get(index) ?? NO_DEFECTS);
      path.pop();
      reached = endOf(child, direction);
    }
    const rest = endOf(node, direction) - reached;
    if (rest < 0) fail("kerf", msg`${name(node)} is overrun by its last piece, by ${length(-rest)}`);
    if (rest > book.widestSliver) fail("kerf", msg`${name(node)} has ${length(rest)} at its end that no piece fills`);
    if (book.allowsCutsOf(node, level)) return;
    const cuts = book.cutsOf(node, level);
    heed(book.againstCuts(cuts), node, cuts.count);
  }

  /** Hands each defect to the children that it overlaps, by their index, and finds those that a cut crosses. */
  function shareOut(node: CutNode, defects: readonly Defect[]): ReadonlyMap<number, Defect[]> {
    const { direction, children } = node;
    const shares = new Map<number, Defect[]>();
    for (let defect of defects) {
      const end = endOf(defect, direction);
      let index = firstEndingAfter(node, startOf(defect, direction));
      if (mustStayWhole(defect, job.rules) && !(index < children.length && contains(children[index], defect))) {
        fail("cut-through-defect", msg`${name(node)} is cut through the defect of ${place(defect)}`);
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

  function checkPart(node: PartNode, defects: readonly Defect[]): void {
    const known = parts.get(node.part);
    if (!known) return fail("unknown-part", msg`${name(node)} is not in the job`);
    const { part, size } = known;
    const width = node.rotated ? size.height : size.width;
    const height = node.rotated ? size.width : size.height;
    if (node.rotated && !part.rotate) fail("rotation", msg`${name(node)} is turned, but may not be`);
    if (node.width !== width || node.height !== height) {
      fail("part-size", msg`${name(node)} must be cut at ${sizeValue({ width, height }, job.unit)}`);
    }
    if (part.material !== stock.sheet.material) {
      const [needed, found] = [part, stock.sheet].map(materialText);
      fail("material", msg`${name(node)} is of ${needed}, but its sheet is of ${found}`);
    }
    if (defects.length > 0) fail("defect", msg`${name(node)} covers the defect of ${place(defects[0])}`);
    options.onPart?.(known, path);
  }

  function checkLeftover(node: LeftoverNode): void {
    const { offcuts } = job.rules;
    heed(book.againstLeftover(node), node);
    if (node.kind === "waste") return;
    if (offcuts === null) {
      fail("offcut", msg`${name(node)} is kept, but the rules keep no offcuts`);
    } else if (offcuts === "last-strip") {
      if (!isAtLastStrip()) fail("offcut", msg`${name(node)} is not the last strip of its material's last sheet`);
    } else if (!isLargeEnough(node, offcuts)) {
      fail("offcut", msg`${name(node)} is smaller than the least offcut, ${sizeValue(offcuts, job.unit)}`);
    }
  }

  function isAtLastStrip(): boolean {
    const { root, count } = layout;
    const isLastChild = root.kind === "cut" && path.length === 1 && path[0] === root.children.length - 1;
    return isLastChild && count === 1 && options.isLastOfMaterial;
  }

  function failGap(node: PlanNode, gap: Length, index: number): void {
    const [piece, distance] = [name(node), length(Math.abs(gap))];
    const asFirst =
      gap < 0
        ? msg`${piece} starts ${distance} outside the edge of the piece it is cut from`
        : msg`${piece} starts ${distance} inside the edge of the piece it is cut from`;
    const asLater =
      gap < 0
        ? msg`${piece} overlaps the piece before it by ${distance}`
        : msg`${piece} lies ${distance} from the piece before it, but the kerf is ${length(book.kerf)}`;
    fail("kerf", index === 0 ? asFirst : asLater);
  }

  /** `count` is of the node's own cuts. */
  function heed(broken: RuleInForce | undefined, node: PlanNode, count = 0): void {
    if (!broken) return;
    const words = { piece: name(node), level: path.length + 1, count, length };
    fail(broken.rule.fault!, broken.rule.complaint!(broken.value, words));
  }

  function fail(rule: RuleName, message: Message): void {
    if (faults.length >= LIMITS.faults) return;
    faults.push({ rule, message, layout: options.index, path: [...path] });
  }

  function name(node: PlanNode): Message {
    const at = place(node);
    if (node.kind === "cut") return msg`The piece (${at})`;
    if (node.kind !== "part") return node.kind === "waste" ? msg`The waste (${at})` : msg`The offcut (${at})`;
    return msg`Part "${labelOf(job, node.part)}" (${at})`;
  }

  function place(rect: Rect): Message {
    return msg`${sizeValue(rect, job.unit)} at ${lengthValue(rect.x, job.unit)}, ${lengthValue(rect.y, job.unit)}`;
  }

  function length(distance: Length): Message {
    return lengthWithUnit(distance, job.unit);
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
