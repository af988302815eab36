import { checkLayout } from "../../../core/check.ts";
import { normalForm } from "../../../core/cut-tree/normal-form.ts";
import { cutOf, mapLeaves, wasteOf } from "../../../core/cut-tree/tree.ts";
import { endOf, extentOf, sliceOf, startOf, turned, type Direction, type Rect } from "../../../core/geometry.ts";
import { setTree } from "../../../core/grain-tree.ts";
import type { Job } from "../../../core/job.ts";
import { isLeftover, type CutNode, type Layout, type PlanNode } from "../../../core/plan.ts";
import { ruleBookOf } from "../../../core/rules/rule-book.ts";
import type { BlankJob } from "./blanks.ts";

type Groups = BlankJob["groups"];

/** The layout with each blank cut into its fronts; null if the rules allow no such cuts. */
export function expanded(job: Job, groups: Groups, layout: Layout): Layout | null {
  const root = withFronts(job, groups, layout.root);
  if (root === layout.root) return layout;
  return checkLayout(job, { ...layout, root, count: 1 }).length === 0 ? { ...layout, root } : null;
}

/** The layout with its blanks as waste; null if the rules do not allow that either. */
export function withoutBlanks(job: Job, groups: Groups, layout: Layout): Layout | null {
  const bare = mapLeaves(layout.root, (leaf) =>
    leaf.kind === "part" && !groups.has(leaf.part) ? leaf : wasteOf(leaf),
  );
  const root = [normalForm(bare, job.rules.kerf), bare].find(
    (each) => checkLayout(job, { ...layout, root: each }).length === 0,
  );
  return root ? { ...layout, root } : null;
}

function passed(node: PlanNode, direction: Direction): CutNode {
  return cutOf(node, direction, [node]);
}

function withFronts(job: Job, groups: Groups, root: PlanNode): PlanNode {
  const book = ruleBookOf(job.rules);
  const whole = setOf(root);
  if (!whole) return root.kind === "cut" ? ofCut(root, 1) : root;
  return ofCut(passed(root, book.givenFirstCut ?? whole.direction), 1);

  function setOf(node: PlanNode): CutNode | null {
    if (node.kind !== "part") return null;
    const group = groups.get(node.part);
    return group ? setTree(job, group, node.rotated, node.x, node.y) : null;
  }

  function ofCut(node: CutNode, level: number): CutNode {
    const children = node.children.flatMap((child) => piecesFor(child, node.direction, level));
    const isSame = children.length === node.children.length && children.every((each, at) => each === node.children[at]);
    return isSame ? node : { ...node, children };
  }

  /** What takes the place of a piece that cuts of this direction and level have made. */
  function piecesFor(piece: PlanNode, direction: Direction, level: number): readonly PlanNode[] {
    if (piece.kind === "cut") return trimmedOneByOne(piece, level + 1) ?? [ofCut(piece, level + 1)];
    const set = setOf(piece);
    if (!set) return [piece];
    // Levels must turn, so fronts in line with the cuts around them join those cuts. Fronts that are too narrow for
    // their level wait two levels more.
    if (set.direction === direction) {
      return suitsLevel(set, level) ? set.children : [passed(set, turned(direction))];
    }
    return [suitsLevel(set, level + 1) ? set : passed(passed(set, direction), set.direction)];
  }

  function suitsLevel({ children, direction }: CutNode, level: number): boolean {
    const least = book.leastPiece(level);
    return children.every((front) => extentOf(front, direction) >= least);
  }

  /**
   * A blank that is trimmed at the last level has no level left for cuts across that trim. Those cuts then come first,
   * and each front is trimmed by itself.
   */
  function trimmedOneByOne(piece: CutNode, level: number): PlanNode[] | null {
    const used = piece.children.filter((child) => !isLeftover(child));
    const set = level >= book.lastFreeLevel && used.length === 1 ? setOf(used[0]) : null;
    if (!set || set.direction === piece.direction) return null;
    const { direction } = set;
    return set.children.map((front) => {
      const slice = (node: Rect): Rect => sliceOf(node, direction, startOf(front, direction), endOf(front, direction));
      const children = piece.children.map((child) => (child === used[0] ? front : wasteOf(slice(child))));
      return cutOf(slice(piece), piece.direction, children);
    });
  }
}
