import { soundness } from "../results.ts";
import { setSuite } from "../set-suite.ts";
import type { Result, Suite } from "../suite.ts";

/** The waste that Huang's thesis (2019) reports with Gurobi: the complete model after an hour, the other after 3 minutes. */
const RUNS = [
  { method: "complete-mip", job: "A1", thesis: 425486 },
  { method: "iterative-mip", job: "A1", thesis: 425486 },
  { method: "iterative-mip", job: "A17", thesis: 6804781 },
  { method: "iterative-mip", job: "A20", thesis: 6066892 },
];

export const mip: Suite = setSuite(
  "mip",
  (entries, scorer) => {
    const solves = RUNS.flatMap((run) => {
      const own = entries.filter(({ job }) => job.name === run.job);
      return own.length > 0 ? scorer.score(own, { method: run.method, time: 60 }).map((row) => ({ ...run, row })) : [];
    });
    const results = solves.map(({ method, job, thesis, row }): Result => ({
      name: `waste of ${method} on ${job}`,
      figure: `${row.figure === undefined ? "no plan" : row.figure.toLocaleString("en")} (the thesis: ${thesis.toLocaleString("en")})`,
      target: "a valid plan of every part",
      holds: row.faults.length === 0 && row.status === "feasible",
    }));
    return solves.length > 0 ? [...results, ...soundness(solves.map(({ row }) => row))] : [];
  },
  "glass",
);
