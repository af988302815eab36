import type { NodePath } from "../plan.ts";

/** One real sheet: a copy of a layout. Both count from 0. */
export interface SheetCopy {
  readonly layout: number;
  readonly copy: number;
}

export interface CopyProgress extends SheetCopy {
  /** How many of its passes through the saw are ticked off: first the trim cuts, then the numbered cuts in order. */
  readonly done: number;
  /** The parts that came off and cannot be used. */
  readonly spoiled: readonly NodePath[];
}

/** Plain JSON. A copy that is not listed has not been begun. The last one listed was worked on last. */
export type SawProgress = readonly CopyProgress[];

export function progressOf(progress: SawProgress, { layout, copy }: SheetCopy): CopyProgress {
  const listed = progress.find((each) => each.layout === layout && each.copy === copy);
  return listed ?? { layout, copy, done: 0, spoiled: [] };
}

export function withCopyProgress(progress: SawProgress, changed: CopyProgress): SawProgress {
  const others = progress.filter(({ layout, copy }) => layout !== changed.layout || copy !== changed.copy);
  return changed.done > 0 ? [...others, changed] : others;
}

export function isSpoiled({ spoiled }: CopyProgress, path: NodePath): boolean {
  return spoiled.some((each) => each.join() === path.join());
}

export function withSpoiled(progress: SawProgress, sheet: SheetCopy, path: NodePath, spoil: boolean): SawProgress {
  const before = progressOf(progress, sheet);
  const others = before.spoiled.filter((each) => each.join() !== path.join());
  return progress.map((each) => (each === before ? { ...each, spoiled: spoil ? [...others, path] : others } : each));
}
