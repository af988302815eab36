import { isSameRect } from "../geometry.ts";
import type { NodePath } from "../plan.ts";
import { boardsAfter, type Board, type Pass } from "./passes.ts";
import type { CopyProgress, SawProgress } from "./progress.ts";
import type { SawPlan } from "./saw-plan.ts";

function isOtherPart(a: Board | null, b: Board | null): boolean {
  return a?.node?.kind === "part" && b?.node?.kind === "part" && a.node.part !== b.node.part;
}

/** Whether the first `done` passes take the same pieces through the saw at the same places, and free no other parts. */
export function beginAlike(a: readonly Pass[], b: readonly Pass[], done: number): boolean {
  return a.slice(0, done).every(({ kind, board, side, fence, comesOff, rest }, index) => {
    const other = b.at(index);
    if (other?.kind !== kind || other.side !== side || other.fence !== fence) return false;
    return isSameRect(other.board, board) && !isOtherPart(comesOff, other.comesOff) && !isOtherPart(rest, other.rest);
  });
}

/** Where the spoiled parts are in a layout that begins alike. One that has become waste is no longer spoiled. */
export function spoiledIn(to: readonly Pass[], from: readonly Pass[], { done, spoiled }: CopyProgress): NodePath[] {
  if (spoiled.length === 0) return [];
  const paths = new Set(spoiled.map((path) => path.join()));
  const partsOf = (passes: readonly Pass[]): Board[] => boardsAfter(passes, done).filter(({ kind }) => kind === "part");
  const marked = partsOf(from).filter(({ path }) => paths.has(path.join()));
  return partsOf(to).flatMap((board) => (marked.some((each) => isSameRect(each, board)) ? [board.path] : []));
}

/** The same ticks on another plan. Null unless it has, for each begun sheet, one that begins with the same cuts. */
export function carryProgress(from: SawPlan, progress: SawProgress, to: SawPlan): SawProgress | null {
  const taken = new Set<number>();
  const carried: CopyProgress[] = [];
  for (const copy of progress) {
    const [own, passes] = [from.placeOf(copy), from.passesOf(copy.layout)];
    const isAlike = (place: number): boolean => {
      if (place < 0 || place >= to.sheetCount || taken.has(place)) return false;
      const { layout } = to.copyAt(place);
      const isSameMaterial = to.sheetOf(layout).material === from.sheetOf(copy.layout).material;
      return isSameMaterial && beginAlike(passes, to.passesOf(layout), copy.done);
    };
    // Sheets that were added or dropped before it have shifted it.
    const place = [own, own + to.sheetCount - from.sheetCount].find(isAlike);
    if (place === undefined) return null;
    taken.add(place);
    const sheet = to.copyAt(place);
    carried.push({ ...sheet, done: copy.done, spoiled: spoiledIn(to.passesOf(sheet.layout), passes, copy) });
  }
  return carried;
}
