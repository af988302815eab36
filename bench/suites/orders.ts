import { meanRatio, neverBehindPeer, peerName, soundness, wasteRatio } from "../results.ts";
import { setSuite } from "../set-suite.ts";
import type { Suite } from "../suite.ts";

const ALONE = { method: "auto", time: 10 };
const WITH_PEER = { ...ALONE, withPeer: true };

/** The scorer makes a fault of every answer that differs from the expected one. */
export const cases: Suite = setSuite("cases", (entries, scorer) => {
  const rows = scorer.score(entries, ALONE);
  const right = rows.filter((row) => row.faults.length === 0 && (row.best ?? row.figure) === row.figure).length;
  return [
    { name: "right answers", figure: `${right}`, target: `all ${rows.length}`, holds: right === rows.length },
    ...soundness(rows),
  ];
});

export const shop: Suite = setSuite("shop", (entries, scorer) => {
  const rows = scorer.score(entries, WITH_PEER);
  const totals = scorer.summarise(rows);
  return [wasteRatio(totals.peer, 0.9, peerName(scorer, totals)), neverBehindPeer(rows, scorer), ...soundness(rows)];
});

export const order3Stage: Suite = setSuite("order-3-stage", (entries, scorer) => {
  const rows = scorer.score(entries, WITH_PEER);
  const { best } = scorer.summarise(rows);
  const reached = best ? best.ahead + best.level : 0;
  const least = Math.ceil((rows.length * 49) / 50);
  return [
    {
      name: "at the best known number of sheets",
      figure: `${reached}`,
      target: `at least ${least} of ${rows.length}`,
      holds: reached >= least,
    },
    neverBehindPeer(rows, scorer),
    ...soundness(rows),
  ];
});

export const orderMixedStock: Suite = setSuite("order-mixed-stock", (entries, scorer) => {
  const rows = scorer.score(entries, WITH_PEER);
  const totals = scorer.summarise(rows);
  return [meanRatio("cost", totals.peer, 0.99, peerName(scorer, totals)), ...soundness(rows)];
});

export const orderSeries: Suite = setSuite("order-series", (entries, scorer) => {
  const rows = scorer.score(entries, ALONE);
  return [meanRatio("cost", scorer.summarise(rows).best, 1.0002, "the best known"), ...soundness(rows)];
});

export const sheetLimited: Suite = setSuite("sheet-limited", (entries, scorer) => {
  const rows = scorer.score(entries, ALONE);
  return [meanRatio("value", scorer.summarise(rows).best, 0.9995, "the best known"), ...soundness(rows)];
});
