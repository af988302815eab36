import type { Job } from "../../core/job.ts";
import type { Layout } from "../../core/plan.ts";
import { TreeMap } from "./tree-map.ts";

export const hasStacks = ({ parts }: Job): boolean => parts.some(({ stack }) => stack !== null);

/**
 * Equal sheets become one layout, in the place of the last of them, since a last strip must stay last.
 * Stacks fix the order, so with any of them only neighbours do.
 */
export function withEqualSheetsJoined<Each extends Layout>(job: Job, layouts: readonly Each[]): Each[] {
  if (layouts.length < 2) return [...layouts];
  const keepsOrder = hasStacks(job);
  const joined: (Each | null)[] = [...layouts];
  const seen = new TreeMap<{ place: number }>(job);
  layouts.forEach((layout, place) => {
    const equal = seen.at(layout, () => ({ place }));
    if (equal.place === place - 1 || (equal.place < place && !keepsOrder)) {
      const { root, count } = joined[equal.place]!;
      joined[place] = { ...layout, root, count: count + layout.count };
      joined[equal.place] = null;
    }
    equal.place = place;
  });
  return joined.filter((layout) => layout !== null);
}
