import type { Baseline } from "./baseline.ts";
import type { Entry, Scorer } from "./scorer.ts";
import type { Result, Suite } from "./suite.ts";

type Measure = (entries: readonly Entry[], scorer: Scorer, baseline: Baseline | null) => Result[];

/** A suite over a set, by default that of the same name. It has no results when none of its jobs is chosen. */
export function setSuite(name: string, measure: Measure, set = name): Suite {
  return {
    name,
    async run(bench) {
      const scorer = await bench.scorer();
      const entries = scorer.entries(set);
      return entries.length > 0 ? measure(entries, scorer, bench.baseline) : [];
    },
  };
}
