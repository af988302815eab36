import type { Rect } from "../geometry.ts";
import { setsIn } from "../grain-sets.ts";
import { indexOf } from "../job-index.ts";
import { convertLength } from "../length-text.ts";
import { toLength, type Length, type Unit } from "../length.ts";
import type { NodePath } from "../plan.ts";
import { boardsAfter, type Board, type Pass } from "./passes.ts";
import type { CopyProgress, SawProgress } from "./progress.ts";
import { isHit, type SawPlan } from "./saw-plan.ts";

/** A change of unit rounds each length by far less than this, and no saw cuts so finely. */
const ROUNDING_MM = 0.02;

type IsSameLength = (a: Length, b: Length) => boolean;

const isEqual: IsSameLength = (a, b) => a === b;

/** Compares a length in one unit with a length in the other. */
export function sameLengthIn(first: Unit, second: Unit): IsSameLength {
  if (first === second) return isEqual;
  const slack = convertLength(toLength(ROUNDING_MM), "mm", second);
  return (a, b) => Math.abs(convertLength(a, first, second) - b) <= slack;
}

function liesAlike(a: Rect, b: Rect, isSame: IsSameLength): boolean {
  return isSame(a.x, b.x) && isSame(a.y, b.y) && isSame(a.width, b.width) && isSame(a.height, b.height);
}

function isOtherPart(a: Board | null, b: Board | null): boolean {
  const [was, is] = [a?.node, b?.node];
  return was?.kind === "part" && is?.kind === "part" && (was.part !== is.part || was.rotated !== is.rotated);
}

/** Whether the first `done` passes take the same pieces through the saw at the same places, and free no other parts. */
export function beginAlike(a: readonly Pass[], b: readonly Pass[], done: number, isSame = isEqual): boolean {
  return a.slice(0, done).every(({ kind, board, side, fence, comesOff, rest }, index) => {
    const other = b.at(index);
    if (other?.kind !== kind || other.side !== side || !isSame(fence, other.fence)) return false;
    const freesOthers = isOtherPart(comesOff, other.comesOff) || isOtherPart(rest, other.rest);
    return liesAlike(board, other.board, isSame) && !freesOthers;
  });
}

/** Where the spoiled parts are in a layout that begins alike. One that has become waste is no longer spoiled. */
export function spoiledIn(to: readonly Pass[], from: readonly Pass[], { done, spoiled }: CopyProgress): NodePath[] {
  if (spoiled.length === 0) return [];
  const paths = new Set(spoiled.map((path) => path.join()));
  return from.slice(0, done).flatMap((pass, index) =>
    (["comesOff", "rest"] as const).flatMap((side) => {
      const [was, is] = [pass[side], to[index][side]];
      return was?.kind === "part" && paths.has(was.path.join()) && is?.kind === "part" ? [is.path] : [];
    }),
  );
}

/** Marking a defect gives one of several equal sheets an id of its own, and undo takes that away again. */
function isSameSheet(from: SawPlan, layout: number, to: SawPlan, other: number): boolean {
  const [was, is] = [from.sheetOf(layout), to.sheetOf(other)];
  if (was.id === is.id) return true;
  const isRenamed = !indexOf(from.job).sheets.has(is.id) || !indexOf(to.job).sheets.has(was.id);
  return isRenamed && was.material === is.material;
}

/** Whether a layout of `to` has all that this copy has given so far. Only a defect takes a cut part away, with its set. */
function keepsCuts(from: SawPlan, { layout, done }: CopyProgress, to: SawPlan, other: number): boolean {
  if (!isSameSheet(from, layout, to, other)) return false;
  const isSame = sameLengthIn(from.job.unit, to.job.unit);
  const [before, after] = [from.passesOf(layout), to.passesOf(other)];
  if (!beginAlike(before, after, done, isSame)) return false;
  const isLost = (part: Board): boolean => {
    const sets = setsIn(from.job, from.layouts[layout].root).map(({ fronts }) => fronts.map(({ node }) => node));
    const set: readonly Rect[] = sets.find((fronts) => fronts.some((front) => front === part.node)) ?? [part];
    return set.some((piece) => isHit(to, other, piece));
  };
  const [was, is] = [boardsAfter(before, done), boardsAfter(after, done)];
  return (
    was.length === is.length &&
    was.every(
      (board, at) =>
        liesAlike(board, is[at], isSame) && (board.kind !== "part" || is[at].kind === "part" || isLost(board)),
    )
  );
}

/**
 * The same ticks on another plan, in the same order. Null unless it has, for each begun sheet, one that keeps its cuts.
 * A sheet that is `closed` must take no further cut either.
 */
export function carryProgress(
  from: SawPlan,
  progress: SawProgress,
  to: SawPlan,
  closed: readonly boolean[] = [],
): SawProgress | null {
  const taken = new Set<number>();
  const carried: CopyProgress[] = [];
  // The further a sheet is cut, the fewer will do for it.
  for (const [index, copy] of [...progress.entries()].sort(([, a], [, b]) => b.done - a.done)) {
    const verdicts: boolean[] = [];
    const willDo = (layout: number): boolean =>
      (verdicts[layout] ??=
        keepsCuts(from, copy, to, layout) && !(closed[index] && to.passesOf(layout).length > copy.done));
    const isOpen = (place: number): boolean =>
      place >= 0 && place < to.sheetCount && !taken.has(place) && willDo(to.copyAt(place).layout);
    const anywhere = (): number | undefined => Array.from({ length: to.sheetCount }, (_, at) => at).find(isOpen);
    const own = from.placeOf(copy);
    // Sheets that were added or dropped before it have shifted it.
    const place = [own, own + to.sheetCount - from.sheetCount].find(isOpen) ?? anywhere();
    if (place === undefined) return null;
    taken.add(place);
    const sheet = to.copyAt(place);
    const spoiled = spoiledIn(to.passesOf(sheet.layout), from.passesOf(copy.layout), copy);
    carried[index] = { ...sheet, done: copy.done, spoiled };
  }
  return carried;
}
