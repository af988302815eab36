import { toLength, toUnits } from "../length.ts";
import { msg } from "../message.ts";
import { lengthProblems } from "../range-problems.ts";
import { mapSides, NO_TRIM, SIDES, type BySide, type Trim } from "../sides.ts";
import type { Kind } from "./kinds.ts";
import { rule } from "./rule.ts";

export function readTrim(entry: BySide<number | null>): Trim {
  return { ...NO_TRIM, ...mapSides(entry, toLength) };
}

/** A sheet's own trim is of this kind too. */
export const TRIM: Kind<Trim, BySide<number>> = {
  name: "sides",
  absent: NO_TRIM,
  read: readTrim,
  write: (sides) => mapSides(sides, toUnits),
  convert: (sides, { down }) => ({ ...sides, ...mapSides(sides, down) }),
  *problems(path, sides) {
    for (const side of SIDES) yield* lengthProblems([...path, side], sides[side], msg`trim`, "from-zero");
  },
  isSame: (a, b) => SIDES.every((side) => a[side] === b[side]),
};

export const trim = rule({
  kind: TRIM,
  group: "blade",
  title: msg`Trim`,
  hint: () => msg`Taken off each edge first, blade included`,
  summary(sides, words) {
    if (SIDES.some((side) => sides[side] !== sides.left)) return msg`uneven trim`;
    return sides.left !== 0 && msg`trim ${words.length(sides.left)}`;
  },
  sentence(sides, words) {
    if (SIDES.some((side) => sides[side] !== sides.left)) return msg`The sheet's edges are trimmed first.`;
    return sides.left !== 0 && msg`First, ${words.length(sides.left)} is trimmed off each edge.`;
  },
});
