import { turned } from "../../../core/geometry.ts";
import type { Job, Part } from "../../../core/job.ts";
import { ruleBookOf } from "../../../core/rules/rule-book.ts";
import type { BlankJob } from "./blanks.ts";

/**
 * Stricter jobs whose plans leave the cuts that a blank still needs. The first stops a level early, and so suits every
 * group. The others keep all levels, but make the last one run as the cuts between a group's fronts do.
 */
export function narrowings({ job, groups }: BlankJob): Job[] {
  const { lastFreeLevel: stages, lastLevel, firstCuts: allowed } = ruleBookOf(job.rules);
  if (stages === Infinity) return [];
  const upright = job.parts.map((part): Part => (groups.has(part.id) ? { ...part, rotate: false } : part));
  const early: Job = { ...job, rules: { ...job.rules, stages: stages - 1, extraCut: "trim" } };
  const shallow = stages > 1 ? [early] : [];
  // A front may be too narrow for one level and not for the next, so each way of cutting first gets its try.
  const hasLeastPiece = job.rules.minStrip > 0 || job.rules.minSecond > 0;
  const forced = (stages > 1 && hasLeastPiece ? allowed : []).map((firstCut): Job => ({
    ...early,
    parts: upright,
    rules: { ...early.rules, firstCut },
  }));
  const firstCuts = new Set([...groups.values()].map(({ direction }) => (stages % 2 ? direction : turned(direction))));
  const aligned = [...firstCuts]
    .filter((direction) => allowed.includes(direction))
    .map((direction): Job => ({
      ...job,
      parts: upright,
      rules: { ...job.rules, firstCut: direction, extraCut: lastLevel > stages ? "trim" : "none" },
    }));
  return [...shallow, ...forced, ...aligned];
}
