import type { Size } from "../geometry.ts";
import { resized, toLength, toUnits } from "../length.ts";
import { msg } from "../message.ts";
import { sizeProblems } from "../range-problems.ts";
import type { Kind } from "./kinds.ts";
import { rule } from "./rule.ts";

/** Which leftovers are kept, and so are not waste. */
export type Offcuts = Size | "last-strip" | null;

export function isBySize(kept: Offcuts): kept is Size {
  return kept !== null && kept !== "last-strip";
}

/** Either way round. */
export function isLargeEnough(piece: Size, least: Size): boolean {
  return (
    Math.max(piece.width, piece.height) >= Math.max(least.width, least.height) &&
    Math.min(piece.width, piece.height) >= Math.min(least.width, least.height)
  );
}

const kind: Kind<Offcuts, { width: number; height: number } | "last-strip"> = {
  name: "offcuts",
  absent: null,
  read: (entry) => (isBySize(entry) ? resized(entry, toLength) : entry),
  write: (kept) => (isBySize(kept) ? resized(kept, toUnits) : kept),
  convert: (kept, { down }) => (isBySize(kept) ? resized(kept, down) : kept),
  problems: (path, kept) => (isBySize(kept) ? sizeProblems(path, kept, "from-zero") : []),
  isSame: (a, b) => (isBySize(a) && isBySize(b) ? isLargeEnough(a, b) && isLargeEnough(b, a) : a === b),
};

export const offcuts = rule({
  kind,
  within: (kept, { level }) => (kept === "last-strip" && level > 1 ? null : kept),
  group: "stock",
  title: msg`Offcuts kept`,
  hint(kept) {
    if (kept === null) return msg`Every leftover is waste`;
    return isBySize(kept) ? msg`This big, either way round` : msg`The end of the last sheet`;
  },
  summary: (kept) => kept !== null && (isBySize(kept) ? msg`offcuts kept` : msg`last strip kept`),
  sentence: (kept) => kept === "last-strip" && msg`The end of the last sheet is kept, and is not waste.`,
});
