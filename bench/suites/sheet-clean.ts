import { allProven, soundness, timeAgainstBaseline } from "../results.ts";
import { setSuite } from "../set-suite.ts";
import type { Suite } from "../suite.ts";

export const sheetClean: Suite = setSuite("sheet-clean", (entries, scorer, baseline) => {
  const rows = scorer.score(entries, { method: "auto", time: 60 });
  return [allProven(rows), timeAgainstBaseline(rows, entries, baseline, 0.2), ...soundness(rows)];
});
