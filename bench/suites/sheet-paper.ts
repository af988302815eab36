import { allProven, countAtOptimum, secondsOf, showSeconds, soundness } from "../results.ts";
import type { Row } from "../scorer.ts";
import { setSuite } from "../set-suite.ts";
import type { Result, Suite } from "../suite.ts";

/** 0.35 s for the seven sheets together. */
const SECONDS_PER_SHEET = 0.05;

function reached(method: string, rows: readonly Row[], published: string): Result[] {
  const times = rows.map((row) => row.seconds ?? Infinity);
  return [
    {
      name: `${method} values`,
      figure: `${rows.map((row) => row.figure ?? "none").join(" ")} (${countAtOptimum(rows)} optimal)`,
      target: `published: ${rows.map((row) => row.best).join(" ")}`,
      holds: null,
    },
    {
      name: `${method} time a sheet`,
      figure: `${Math.min(...times).toFixed(3)} to ${showSeconds(Math.max(...times))}`,
      target: `published, in C: ${published}`,
      holds: null,
    },
  ];
}

export const sheetPaper: Suite = setSuite("sheet-paper", (entries, scorer) => {
  const solve = (method: string): Row[] => scorer.score(entries, { method, time: 10 });
  const [exact, qhdp, ihdp] = [solve("exact"), solve("qhdp"), solve("ihdp")];
  const [seconds, allowed] = [secondsOf(exact), SECONDS_PER_SHEET * entries.length];
  return [
    allProven(exact),
    {
      name: "solving time",
      figure: showSeconds(seconds),
      target: `at most ${showSeconds(allowed)}`,
      holds: seconds <= allowed,
    },
    ...reached("qhdp", qhdp, "0.02 to 0.16 s"),
    ...reached("ihdp", ihdp, "0.13 to 0.86 s"),
    ...soundness([...exact, ...qhdp, ...ihdp]),
  ];
});
