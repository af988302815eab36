import { visitCuts } from "../core/cut-list.ts";
import { InputError } from "../core/input-error.ts";
import type { Job } from "../core/job.ts";
import { EXPORT_LIMITS } from "../core/limits.ts";
import { measure } from "../core/measures.ts";
import { countValue, msg } from "../core/message.ts";
import type { Layout } from "../core/plan.ts";

/** One file of a PDF that is too long for one: the indices of its layouts or labels, without `to`. */
export interface Volume {
  readonly from: number;
  readonly to: number;
}

/** The numbered cuts, which say how large a document gets. A layout counts once, whatever its count. */
export function cutsListed({ rules }: Job, layouts: readonly Layout[]): number {
  let cuts = 0;
  for (const { root } of layouts) visitCuts(root, rules.kerf, false, () => cuts++);
  return cuts;
}

/** A layout that is past the limit by itself is a volume of its own. */
export function planVolumes(job: Job, layouts: readonly Layout[]): Volume[] {
  const volumes: Volume[] = [];
  let [from, cuts] = [0, 0];
  layouts.forEach((layout, at) => {
    const own = cutsListed(job, [layout]);
    if (at > from && (cuts + own > EXPORT_LIMITS.pdf.cuts || at - from === EXPORT_LIMITS.pdf.layouts)) {
      volumes.push({ from, to: at });
      [from, cuts] = [at, 0];
    }
    cuts += own;
  });
  return [...volumes, { from, to: layouts.length }];
}

export function labelVolumes(job: Job, layouts: readonly Layout[]): Volume[] {
  const [count, most] = [measure(job, layouts).parts, EXPORT_LIMITS.labels];
  return Array.from({ length: Math.ceil(count / most) }, (_, at) => ({
    from: at * most,
    to: Math.min(count, (at + 1) * most),
  }));
}

export function chosenVolume(volumes: readonly Volume[], index: number): Volume {
  if (volumes[index]) return volumes[index];
  throw new InputError(msg`There is no volume ${index + 1}: this PDF has ${countValue(volumes.length)}`);
}

/** For a page or a picture, which is made whole in memory. */
export function refuseCrowded(job: Job, layouts: readonly Layout[], index: number, limit: number): void {
  const cuts = cutsListed(job, [layouts[index]]);
  if (cuts <= limit) return;
  throw new InputError(
    msg`Layout ${index + 1} has ${countValue(cuts)} cuts, and the limit is ${countValue(limit)}. Export it as a drawing, and its cuts as CSV`,
  );
}
