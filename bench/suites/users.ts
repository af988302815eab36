import { neverBehindPeer, soundness } from "../results.ts";
import { setSuite } from "../set-suite.ts";
import type { Suite } from "../suite.ts";

export const users: Suite = setSuite("users", (entries, scorer) => {
  const rows = scorer.score(entries, { method: "auto", time: 10, withPeer: true });
  return [neverBehindPeer(rows, scorer), ...soundness(rows)];
});
