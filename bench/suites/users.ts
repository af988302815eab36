import { peerName, soundness } from "../results.ts";
import { setSuite } from "../set-suite.ts";
import type { Suite } from "../suite.ts";

export const users: Suite = setSuite("users", (entries, scorer) => {
  const rows = scorer.score(entries, { method: "auto", time: 10, withPeer: true });
  const totals = scorer.summarise(rows);
  const notBehind = totals.peer ? totals.peer.ahead + totals.peer.level : 0;
  return [
    {
      name: "no more waste than the peer",
      figure: `${notBehind} (mean ratio ${totals.peer?.ratio.toFixed(4) ?? "none"})`,
      target: `all ${rows.length}, against ${peerName(scorer, totals)}`,
      holds: notBehind === rows.length,
    },
    ...soundness(rows),
  ];
});
