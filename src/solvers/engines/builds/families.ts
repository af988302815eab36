import { AXES, type Box, type Pair } from "../../model/kerfless.ts";
import type { Beam } from "./beam.ts";
import { holds, largestOf, spacesBetween, type Bin } from "./bins.ts";

/** The builds that hold one set of a bin's whole defects. Those that hold none serve all bins, if no part needs a place. */
export interface Family {
  readonly bins: readonly Bin[];
  /** The box round its defects. */
  readonly waste: Box | null;
  /** Where a part may lie, clear of the defects that cuts may cross. None unless its builds start from parts. */
  readonly partSpaces: readonly Box[];
  /** Where a build may lie, clear of the whole defects that it does not hold. */
  readonly spaces: readonly Box[];
  /** The largest size of a space, and the furthest that one reaches. */
  readonly room: Pair;
  readonly spaceEnd: Pair;
  /** The size that all its bins have, or 0. */
  readonly sharedSize: Pair;
  /** Whether its builds have places, so that it matters which of two comes first. */
  readonly isPlaced: boolean;
  /** The pairs of families whose builds join into its own. */
  readonly splits: [Family, Family][];
  /** By number of parts. */
  readonly beams: Beam[];
}

export interface Families {
  /** Each comes after those that it is joined from. */
  readonly all: readonly Family[];
  /** For each bin, the one with all its whole defects. */
  readonly roots: ReadonlyMap<Bin, Family>;
}

const pairOf = (of: (axis: number) => number): Pair => [of(0), of(1)];
const wholeIn = ({ blockers }: Bin): Box[] => blockers.filter(({ whole }) => whole);
const crossableIn = ({ blockers }: Bin): Box[] => blockers.filter(({ whole }) => !whole);

export function familiesOf(listed: readonly Bin[]): Families {
  const all: Family[] = [];
  function add(bins: readonly Bin[], spaces: Box[], partSpaces: Box[], waste: Box | null): Family {
    const room = pairOf((axis) => Math.max(0, ...spaces.map(({ low, high }) => high[axis] - low[axis])));
    const spaceEnd = pairOf((axis) => Math.max(0, ...spaces.map(({ high }) => high[axis])));
    const [{ size }] = bins;
    const sharedSize = pairOf((axis) => (bins.every((bin) => bin.size[axis] === size[axis]) ? size[axis] : 0));
    const isPlaced = waste !== null || crossableIn(bins[0]).length > 0;
    const family: Family = {
      bins,
      waste,
      partSpaces,
      spaces,
      room,
      spaceEnd,
      sharedSize,
      isPlaced,
      splits: [],
      beams: [],
    };
    if (!waste) family.splits.push([family, family]);
    all.push(family);
    return family;
  }
  const clearIn = (bin: Bin): Box[] => spacesBetween(bin, wholeIn(bin));
  const bins = [...new Set(listed)];
  const plain = bins.filter((bin) => crossableIn(bin).length === 0);
  const anywhere: Box = { low: [0, 0], high: pairOf((axis) => Math.max(...plain.map(({ size }) => size[axis]))) };
  const shared = plain.length > 0 ? add(plain, largestOf(plain.flatMap(clearIn)), [anywhere], null) : null;

  function rootOf(bin: Bin): Family {
    const whole = wholeIn(bin);
    const bySet: (Family | undefined)[] = [
      plain.includes(bin) ? shared! : add([bin], clearIn(bin), spacesBetween(bin, crossableIn(bin)), null),
    ];
    for (let set = 1; set < 1 << whole.length; set++) {
      const own = whole.filter((_, at) => set & (1 << at));
      const low = pairOf((axis) => Math.min(...own.map((box) => box.low[axis])));
      const high = pairOf((axis) => Math.max(...own.map((box) => box.high[axis])));
      const others = whole.filter((box) => !own.includes(box));
      const spaces = spacesBetween(bin, others).filter((space) => holds(space, { low, high }));
      if (spaces.length === 0) continue;
      const family = (bySet[set] = add([bin], spaces, [], { low, high }));
      for (let some = set; some > (set ^ some); some = (some - 1) & set) {
        const [a, b] = [bySet[some], bySet[set ^ some]];
        if (a && b && (!a.waste || !b.waste || areApart(a.waste, b.waste))) family.splits.push([a, b]);
      }
    }
    return bySet.at(-1)!;
  }
  return { roots: new Map(bins.map((bin) => [bin, rootOf(bin)])), all };
}

const areApart = (a: Box, b: Box): boolean =>
  AXES.some((axis) => a.high[axis] <= b.low[axis] || b.high[axis] <= a.low[axis]);
