import { soundness } from "../results.ts";
import type { Row } from "../scorer.ts";
import { setSuite } from "../set-suite.ts";
import type { Result, Suite } from "../suite.ts";

function atLeast(name: string, rows: readonly Row[], share: number, counts: (row: Row) => boolean): Result {
  const [count, least] = [rows.filter(counts).length, Math.ceil(rows.length * share - 1e-9)];
  return { name, figure: `${count}`, target: `at least ${least} of ${rows.length}`, holds: count >= least };
}

/** The shares are those of the jobs that must reach the best known figure, and that must be proven. */
function smallJobs(set: string, bestShare: number, provenShare: number): Suite {
  return setSuite(set, (entries, scorer) => {
    const rows = scorer.score(entries, { method: "auto", time: 5 });
    const isBest = (row: Row): boolean => scorer.summarise([row]).best?.behind === 0;
    return [
      atLeast("at the best known figure", rows, bestShare, isBest),
      atLeast("proven", rows, provenShare, ({ status }) => status === "optimal"),
      ...soundness(rows),
    ];
  });
}

export const SMALL_JOBS: readonly Suite[] = [
  smallJobs("order-planted", 46 / 48, 0),
  smallJobs("order-leftover", 1, 9 / 12),
  smallJobs("sheet-capped", 1, 33 / 39),
  smallJobs("sheet-capped-defects", 15 / 16, 13 / 16),
];
