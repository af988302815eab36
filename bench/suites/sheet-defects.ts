import { allProven, countAtOptimum, soundness, timeAgainstBaseline } from "../results.ts";
import { setSuite } from "../set-suite.ts";
import type { Suite } from "../suite.ts";

export const sheetDefects: Suite = setSuite("sheet-defects", (entries, scorer, baseline) => {
  const patient = scorer.score(entries, { method: "auto", time: 60 });
  const hurried = scorer.score(entries, { method: "auto", time: 1 });
  const [found, wanted] = [countAtOptimum(hurried), Math.ceil((entries.length * 342) / 360)];
  return [
    allProven(patient),
    timeAgainstBaseline(patient, entries, baseline, 0.5),
    {
      name: "at the optimum in 1 s",
      figure: `${found}`,
      target: `at least ${wanted} of ${entries.length}`,
      holds: found >= wanted,
    },
    ...soundness([...patient, ...hurried]),
  ];
});
