import { randomJob } from "../random-job.ts";
import { bestPlan } from "./brute-force.ts";

/** Tiny jobs over all rules, each with the figures of its best plan. */
export function* solvedJobs(firstSeed, count, reshape = (job) => job) {
  for (let seed = firstSeed; seed < firstSeed + count; seed++) {
    const job = reshape(randomJob(seed, { side: 5 + (seed % 4), types: 3, copies: 2, decimals: false }));
    const best = bestPlan(job);
    if (!best) continue;
    const isForCost = job.goal === "least-stock";
    const isWhole = !isForCost || best.parts === job.parts.reduce((sum, part) => sum + part.quantity, 0);
    yield { seed, job, best, isWhole, figure: isForCost ? best.cost : best.value, sign: isForCost ? 1 : -1 };
  }
}

export function ofOneMaterial(job) {
  const own = ({ material }) => material === job.parts[0].material;
  return { ...job, parts: job.parts.filter(own), sheets: job.sheets.filter(own) };
}
