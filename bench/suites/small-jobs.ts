import { Dice } from "../dice.ts";
import { atBestKnown, provenShare, soundness } from "../results.ts";
import type { Entry } from "../scorer.ts";
import { setSuite } from "../set-suite.ts";
import type { Suite } from "../suite.ts";

const DRAWS_OF_CAPS = 3;

/** The shares are those of the jobs that must reach the best known figure, and that must be proven. */
function smallJobs(set: string, shares: { readonly best: number; readonly proven: number }): Suite {
  return setSuite(set, (entries, scorer) => {
    const rows = scorer.score(entries, { method: "auto", time: 5 });
    return [atBestKnown(rows, scorer, shares.best), provenShare(rows, shares.proven), ...soundness(rows)];
  });
}

function withCaps({ job }: Entry, dice: Dice): Entry {
  return { job: { ...job, parts: job.parts.map((part) => ({ ...part, quantity: dice.whole(1, 4) })) } };
}

const paperWithCaps: Suite = setSuite(
  "sheet-paper-capped",
  (entries, scorer) => {
    const dice = new Dice(1);
    const capped = entries.flatMap((entry) => Array.from({ length: DRAWS_OF_CAPS }, () => withCaps(entry, dice)));
    const rows = scorer.score(capped, { method: "auto", time: 1 });
    return [provenShare(rows, 1), ...soundness(rows)];
  },
  "sheet-paper",
);

export const SMALL_JOBS: readonly Suite[] = [
  smallJobs("order-planted", { best: 46 / 48, proven: 0 }),
  smallJobs("order-leftover", { best: 1, proven: 9 / 12 }),
  smallJobs("sheet-capped", { best: 1, proven: 33 / 39 }),
  smallJobs("sheet-capped-defects", { best: 15 / 16, proven: 13 / 16 }),
  paperWithCaps,
];
