import { cutsRipsFirst } from "../cut-list.ts";
import { cutOf, mapLeaves, partsIn, wasteOf } from "../cut-tree/tree.ts";
import { contains, endOf, isSameRect, overlaps, rectOf, sliceOf, startOf, turned } from "../geometry.ts";
import type { Direction, Rect } from "../geometry.ts";
import { setsIn } from "../grain-sets.ts";
import { indexOf } from "../job-index.ts";
import type { Job, Part } from "../job.ts";
import { withoutOffcuts } from "../offcuts.ts";
import { withPins, type BegunPin, type LoosePiece } from "../pins/match.ts";
import type { PlanNode } from "../plan.ts";
import { Tally } from "../remainder.ts";
import { copiesOfPins } from "../repair-marking.ts";
import { ruleBookOf } from "../rules/rule-book.ts";
import { boardsAfter, type Board, type Pass } from "./passes.ts";
import type { CopyProgress, SawProgress } from "./progress.ts";
import { partsCut, type SawPlan } from "./saw-plan.ts";

/** The job with a pin for each begun sheet, so that a solve plans only what is uncut. Its own pins are among them. */
export function withCutsPinned(job: Job, plan: SawPlan, progress: SawProgress): Job {
  const places = copiesOfPins(job, plan.layouts).map((copy) => (copy.layout < 0 ? -1 : plan.placeOf(copy)));
  const own = job.pins ?? [];
  const begun = progress.toSorted((a, b) => plan.placeOf(a) - plan.placeOf(b));
  const pins = begun.map((copy) => pinOf(job, plan, copy, own[places.indexOf(plan.placeOf(copy))]?.pieces ?? []));
  const taken = new Set(begun.map(plan.placeOf));
  return withPins(job, [...pins, ...own.filter((_, index) => !taken.has(places[index]))]);
}

/** A part that the plan lacks, though a later one of its stack is cut. A solve would put it before cuts that are made. */
export function overtakenPart(job: Job, plan: SawPlan, progress: SawProgress): Part | undefined {
  const { parts, sheets } = indexOf(job);
  const reached = new Map<string | null, number>();
  for (const { node } of progress.flatMap((copy) => partsCut(plan, copy))) {
    const part = node?.kind === "part" ? parts.get(node.part)?.part : undefined;
    if (!part || part.stack === null) continue;
    reached.set(part.stack, Math.max(part.sequence, reached.get(part.stack) ?? -Infinity));
  }
  const sound = new Tally();
  for (const { sheet, count, root } of reached.size > 0 ? plan.layouts : []) {
    const defects = sheets.get(sheet)?.defects ?? [];
    for (const node of partsIn(root))
      if (!defects.some((defect) => overlaps(defect, node))) sound.add(node.part, count);
  }
  return job.parts.find(
    ({ id, stack, sequence, quantity }) =>
      sequence < (reached.get(stack) ?? -Infinity) && sound.of(id) < (quantity ?? 0),
  );
}

function pinOf(job: Job, plan: SawPlan, { layout, done: ticked }: CopyProgress, pinned: readonly Rect[]): BegunPin {
  const { sheet, root } = plan.layouts[layout];
  const passes = plan.passesOf(layout);
  // The order of the trims follows from the first cut, so that stays with them.
  const done = Math.max(ticked, passes.findIndex(({ kind }) => kind === "cut") + 1 || passes.length);
  const boards = boardsAfter(passes, done);
  // With rips first, a further cut of a piece whose cuts are all made would come out of turn.
  const open = boards
    .filter((board) => isOpen(job, board, passes.at(done)))
    .map((board) => ({ ...board, isOpenEnded: board.node === null || !cutsRipsFirst(job) }));
  const isCut = (node: Rect): boolean => !open.some((board) => contains(board, node));

  const defects = indexOf(job).sheets.get(sheet)?.defects ?? [];
  const isHit = (node: Rect): boolean => defects.some((defect) => overlaps(defect, node));
  const sets = setsIn(job, root).map(({ fronts }) => fronts.map(({ node }) => node));
  const lost = new Set<PlanNode>([...partsIn(root).filter(isHit), ...sets.filter((set) => set.some(isHit)).flat()]);
  const { lastFreeLevel } = ruleBookOf(job.rules);
  // Fronts match only those that lay beside them, and no solver fills a piece that has only the extra cut to come.
  const held = [
    ...sets.filter((set) => set.some(isCut)).flat(),
    ...open.flatMap(({ node, path }) => (node && path.length >= lastFreeLevel ? partsIn(node) : [])),
  ].filter((node) => !lost.has(node));

  const sound = withoutOffcuts(mapLeaves(root, (leaf) => (lost.has(leaf) ? wasteOf(leaf) : leaf)));
  const stays = (piece: Rect): boolean => [...pinned, ...held].some((each) => overlaps(each, piece));
  const { tree: bare, kept: pieces } = emptied(sound, null, { open, stays });
  const loose = open.map((board) => ({ ...rectOf(board), isOpenEnded: board.isOpenEnded }));
  return { sheet, pieces, cuts: sound, bare, loose };
}

/** An offcut can still take parts if their cuts would come after the one that is due. */
function isOpen(job: Job, { kind, path }: Board, due: Pass | undefined): boolean {
  if (kind !== "offcut" || !due) return kind === "uncut";
  const other = due.board.path;
  const fork = path.findIndex((index, level) => index !== other[level]);
  return fork < other.length && path[fork] > other[fork] && (fork === 0 || !cutsRipsFirst(job));
}

interface Emptying {
  /** The pieces that are free to be planned anew. */
  readonly open: readonly LoosePiece[];
  readonly stays: (piece: Rect) => boolean;
}

/** The tree with the open pieces as waste, and the largest pieces of it that stay as they are. */
function emptied(node: PlanNode, above: Direction | null, how: Emptying): { tree: PlanNode; kept: PlanNode[] } {
  const { open, stays } = how;
  if (above && open.some((piece) => isSameRect(piece, node)) && !stays(node)) {
    // A filling's first cuts join those of its parent. The level that is passed keeps them within the piece.
    return { tree: cutOf(node, turned(above), [wasteOf(node)]), kept: [] };
  }
  if (node.kind !== "cut" || !open.some((piece) => overlaps(piece, node))) return { tree: node, kept: [node] };

  const { children, direction } = node;
  const reachesEnd = (piece: Rect): boolean => endOf(piece, direction) === endOf(node, direction);
  const rest = open.find((piece) => contains(node, piece) && contains(piece, children.at(-1)!) && reachesEnd(piece));
  const from = rest?.isOpenEnded
    ? children.findLastIndex((child) => !contains(rest, child) || stays(child)) + 1
    : Infinity;
  const done = children.slice(0, from).map((child) => {
    const isFixed = rest?.isOpenEnded && contains(rest, child) && !isSameRect(rest, child);
    return isFixed ? { tree: child, kept: [child] } : emptied(child, direction, how);
  });
  const tail = children.slice(from, from + 1).map((first) => {
    const start = from > 0 && contains(rest!, children[from - 1]) ? first : rest!;
    return wasteOf(sliceOf(node, direction, startOf(start, direction), endOf(node, direction)));
  });
  const tree = { ...node, children: [...done.map((each) => each.tree), ...tail] };
  return { tree, kept: done.flatMap(({ kept }) => kept) };
}
