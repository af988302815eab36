import { peerName, provenShare, soundness } from "../results.ts";
import { setSuite } from "../set-suite.ts";
import type { Suite } from "../suite.ts";

export const sheetFullSize: Suite = setSuite("sheet-full-size", (entries, scorer) => {
  const rows = scorer.score(entries, { method: "auto", time: 10, withPeer: true });
  const totals = scorer.summarise(rows);
  const { peer } = totals;
  const notBehind = peer ? peer.ahead + peer.level : 0;
  return [
    {
      name: "at or above the peer",
      figure: `${notBehind}`,
      target: `all ${rows.length}`,
      holds: notBehind === rows.length,
    },
    {
      name: "mean value over the peer's",
      figure: peer?.ratio.toFixed(4) ?? "none",
      target: `at least 1.01 of ${peerName(scorer, totals)}`,
      holds: peer !== undefined && peer.ratio >= 1.01,
    },
    provenShare(rows, 8 / 10),
    ...soundness(rows),
  ];
});
