import {
  atBestKnown,
  atLeast,
  meanRatio,
  neverBehindPeer,
  peerName,
  provenShare,
  soundness,
  wasteRatio,
} from "../results.ts";
import type { Entry, Row } from "../scorer.ts";
import { setSuite } from "../set-suite.ts";
import type { Suite } from "../suite.ts";

const ALONE = { method: "auto", time: 10 };
const WITH_PEER = { ...ALONE, withPeer: true };
const LEAST_PERFECT_YIELD = 0.965;

/** The scorer makes a fault of every answer that differs from the expected one. */
export const CASES: readonly Suite[] = ["cases", "cases-mixed", "cases-shop"].map((set) =>
  setSuite(set, (entries, scorer) => {
    const rows = scorer.score(entries, { method: "auto", time: 2 });
    const isRight = ({ faults, best, figure }: Row): boolean => faults.length === 0 && (best ?? figure) === figure;
    return [atLeast("right answers", rows, 1, isRight), ...soundness(rows)];
  }),
);

export const shop: Suite = setSuite("shop", (entries, scorer) => {
  const rows = scorer.score(entries, WITH_PEER);
  const totals = scorer.summarise(rows);
  return [wasteRatio(totals.peer, 0.9, peerName(scorer, totals)), neverBehindPeer(rows, scorer), ...soundness(rows)];
});

export const order3Stage: Suite = setSuite("order-3-stage", (entries, scorer) => {
  const rows = scorer.score(entries, WITH_PEER);
  return [
    atBestKnown(rows, scorer, 49 / 50),
    provenShare(rows, 47 / 50),
    neverBehindPeer(rows, scorer),
    ...soundness(rows),
  ];
});

export const orderFurniture: Suite = setSuite("order-furniture", (entries, scorer) => {
  const rows = scorer.score(entries, ALONE);
  return [provenShare(rows, 26 / 29), ...soundness(rows)];
});

/** A sheet of this set costs its area. */
export const orderPerfect: Suite = setSuite("order-perfect", (entries, scorer) => {
  const rows = scorer.score(entries, ALONE);
  const partArea = ({ job }: Entry): number =>
    job.parts.reduce((sum, { width, height, quantity }) => sum + width * height * (quantity ?? 1), 0);
  const mean = rows.reduce((sum, row, at) => sum + partArea(entries[at]) / (row.figure ?? Infinity), 0) / rows.length;
  return [
    {
      name: "mean share of the stock used",
      figure: `${(100 * mean).toFixed(2)}%`,
      target: `at least ${100 * LEAST_PERFECT_YIELD}%`,
      holds: mean >= LEAST_PERFECT_YIELD,
    },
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
