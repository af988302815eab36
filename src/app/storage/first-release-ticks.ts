import { cutsRipsFirst, visitCuts } from "../../core/cut-list.ts";
import { HAIR, type Length } from "../../core/length.ts";
import type { CopyProgress } from "../../core/saw/progress.ts";
import type { SawPlan } from "../../core/saw/saw-plan.ts";

/** The first release's ticks also count passes that take off only a hair. A count past the last pass stays too high. */
export function withoutHairPasses({ job, layouts, passesOf }: SawPlan, copy: CopyProgress): CopyProgress {
  function cutsOver(hair: Length): string[] {
    const cuts: string[] = [];
    const { root } = layouts[copy.layout];
    visitCuts(
      root,
      job.rules.kerf,
      cutsRipsFirst(job),
      ({ node }, at) => cuts.push([node.x, node.y, node.direction, at].join()),
      hair,
    );
    return cuts;
  }
  const [counted, real, passes] = [cutsOver(0), cutsOver(HAIR), passesOf(copy.layout)];
  const trims = passes.filter(({ kind }) => kind === "trim").length;
  if (counted.length === real.length || copy.done <= trims || copy.done > trims + counted.length) return copy;
  const made = new Set(counted.slice(0, copy.done - trims));
  const next = real.findIndex((cut) => !made.has(cut));
  return { ...copy, done: next < 0 ? passes.length : trims + next };
}
