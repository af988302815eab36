import { peerName, soundness, wasteRatio } from "../results.ts";
import { setSuite } from "../set-suite.ts";
import type { Suite } from "../suite.ts";

export const glass: Suite = setSuite("glass", (entries, scorer) => {
  const rows = scorer.score(entries, { method: "auto", time: 10, withPeer: true });
  const totals = scorer.summarise(rows);
  return [
    wasteRatio(totals.peer, 0.95, peerName(scorer, totals)),
    wasteRatio(totals.best, 1.01, "the best known"),
    ...soundness(rows),
  ];
});

export const glassLong: Suite = setSuite(
  "glass-long",
  (entries, scorer) => {
    const rows = scorer.score(entries, { method: "auto", time: 60 });
    return [wasteRatio(scorer.summarise(rows).best, 1.2, "the best known"), ...soundness(rows)];
  },
  "glass",
);
