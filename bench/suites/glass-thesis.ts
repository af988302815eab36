import { soundness, wasteRatio } from "../results.ts";
import { setSuite } from "../set-suite.ts";
import type { Suite } from "../suite.ts";

/** The waste that Huang's thesis (2019) reports for IHTS-P after 3 minutes, on the challenge's A1 to A20. */
const THESIS_WASTE: ReadonlyMap<string, number> = new Map(
  [
    425486, 14466761, 3777948, 4884435, 5043375, 4718580, 8269749, 13173089, 4280511, 7146400, 7183408, 2532868,
    19693815, 22854549, 24731090, 4789523, 3617251, 6773835, 5003858, 2318575,
  ].map((waste, index) => [`A${index + 1}`, waste]),
);

export const glassThesis: Suite = setSuite(
  "glass-thesis",
  (entries, scorer) => {
    const published = entries.filter(({ job }) => THESIS_WASTE.has(job.name));
    if (published.length === 0) return [];
    const rows = scorer.score(published, { method: "ihts-p", time: 30 });
    const { peer } = scorer.summarise(rows.map((row) => ({ ...row, peer: THESIS_WASTE.get(row.job) })));
    return [wasteRatio(peer, 1.05, "the thesis's 3-minute waste"), ...soundness(rows)];
  },
  "glass",
);
