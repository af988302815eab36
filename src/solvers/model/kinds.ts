import { groupBy } from "../shared/group-by.ts";
import { fitsIn, type Pair } from "./kerfless.ts";
import type { PartType, Problem, Stock } from "./problem.ts";

/** Parts that differ in nothing that matters to a plan, once their stacks are set aside. */
export interface Kind {
  readonly parts: readonly PartType[];
  readonly demand: number;
  readonly value: number;
  readonly area: number;
  readonly poses: readonly Pose[];
}

/** One way for a kind to lie. */
export interface Pose {
  readonly kind: number;
  readonly size: Pair;
}

/** The kinds of a problem on some of its stock. */
export interface Kinds {
  readonly problem: Problem;
  readonly kinds: readonly Kind[];
  readonly stocks: readonly Stock[];
}

/** The parts that fit some sheet. Under most-value, no more of them than the sheets' area could hold. */
export function kindsOf({ parts, goal }: Problem, stocks: readonly Stock[]): Kind[] {
  const stockArea = stocks.reduce((sum, { area, copies }) => sum + area * copies, 0);
  const entries = parts
    .filter(({ value }) => goal === "least-stock" || value > 0)
    .map((type) => ({
      type,
      sizes: type.ways
        .map((way) => way.size)
        .filter((size) => stocks.some((stock) => fitsIn(size, stock.size)))
        .sort((a, b) => a[0] - b[0]),
    }))
    .filter(({ sizes }) => sizes.length > 0);
  return groupBy(entries, ({ type, sizes }) => `${sizes[0]} ${sizes.length} ${type.value}`).map((group, kind) => {
    const [{ type, sizes }] = group;
    const area = sizes[0][0] * sizes[0][1];
    const wanted = group.reduce((sum, entry) => sum + entry.type.copies, 0);
    return {
      parts: group.map((entry) => entry.type),
      demand: goal === "most-value" ? Math.min(wanted, Math.floor((stockArea / area) * (1 + 1e-12))) : wanted,
      value: type.value,
      area,
      poses: sizes.map((size) => ({ kind, size })),
    };
  });
}
