import type { Baseline } from "./baseline.ts";
import type { Entry, Row, Scorer, Totals } from "./scorer.ts";
import type { Result } from "./suite.ts";

const MEMORY_LIMIT_MB = 1000;

export function secondsOf(rows: readonly Row[]): number {
  return rows.reduce((total, row) => total + (row.seconds ?? Infinity), 0);
}

export function showSeconds(seconds: number): string {
  return `${seconds.toFixed(seconds < 10 ? 3 : 1)} s`;
}

export function countAtOptimum(rows: readonly Row[]): number {
  return rows.filter((row) => row.faults.length === 0 && row.figure === row.best).length;
}

export function allProven(rows: readonly Row[]): Result {
  const proven = countAtOptimum(rows.filter((row) => row.status === "optimal"));
  return {
    name: "proven at the optimum",
    figure: `${proven}`,
    target: `all ${rows.length}`,
    holds: proven === rows.length,
  };
}

/** The share holds the target in proportion when only some jobs of a set are run. */
export function atLeast(name: string, rows: readonly Row[], share: number, counts: (row: Row) => boolean): Result {
  const [count, least] = [rows.filter(counts).length, Math.ceil(rows.length * share - 1e-9)];
  return { name, figure: `${count}`, target: `at least ${least} of ${rows.length}`, holds: count >= least };
}

export function provenShare(rows: readonly Row[], share: number): Result {
  return atLeast("proven", rows, share, ({ status, faults }) => status === "optimal" && faults.length === 0);
}

export function atBestKnown(rows: readonly Row[], scorer: Scorer, share: number): Result {
  return atLeast("at the best known figure", rows, share, (row) => scorer.summarise([row]).best?.behind === 0);
}

export function timeAgainstBaseline(
  rows: readonly Row[],
  entries: readonly Entry[],
  baseline: Baseline | null,
  share: number,
): Result {
  const [name, ours] = ["solving time", secondsOf(rows)];
  if (!baseline) return { name, figure: showSeconds(ours), target: "not compared: give --baseline", holds: null };
  const theirs = baseline(entries);
  return {
    name,
    figure: `${showSeconds(ours)} (${(ours / theirs).toFixed(3)} of the baseline)`,
    target: `at most ${share} of the baseline's ${showSeconds(theirs)}`,
    holds: ours <= share * theirs,
  };
}

/** What every suite asks of every solve. */
export function soundness(rows: readonly Row[]): Result[] {
  const faulty = rows.filter((row) => row.faults.length > 0);
  const first = faulty[0] ? ` (${faulty[0].job}: ${faulty[0].faults[0]})` : "";
  return [
    {
      name: "faulty solves",
      figure: `${faulty.length}${first}`,
      target: `none of ${rows.length}`,
      holds: faulty.length === 0,
    },
    peakMemory(rows),
  ];
}

export function peakMemory(solves: readonly Pick<Row, "peakBytes">[]): Result {
  const megabytes = Math.max(...solves.map((solve) => solve.peakBytes ?? Infinity)) / 1e6;
  return {
    name: "peak memory",
    figure: Number.isFinite(megabytes) ? `${megabytes.toFixed(0)} MB` : "unknown: a solve was killed",
    target: `under ${MEMORY_LIMIT_MB} MB`,
    holds: megabytes < MEMORY_LIMIT_MB,
  };
}

export function peerName(scorer: Scorer, { peerFailed }: Totals): string {
  return scorer.hasPeer ? `the peer, run now (${peerFailed} failed runs use its record)` : "the recorded peer";
}

export function wasteRatio(comparison: Totals["peer"], most: number, rival: string): Result {
  return meanRatio("waste", comparison, most, rival);
}

/** A value must reach `limit` times the rival's. Waste and cost must stay within it. */
export function meanRatio(
  of: "waste" | "cost" | "value",
  comparison: Totals["peer"],
  limit: number,
  rival: string,
): Result {
  return {
    name: `mean ${of} ratio`,
    figure: comparison
      ? `${comparison.ratio.toFixed(4)} (${comparison.ahead} ahead, ${comparison.level} level, ${comparison.behind} behind)`
      : "none",
    target: `at ${of === "value" ? "least" : "most"} ${limit} of ${rival}`,
    holds: comparison !== undefined && (of === "value" ? comparison.ratio >= limit : comparison.ratio <= limit),
  };
}

/** A faulty solve counts as behind. */
export function neverBehindPeer(rows: readonly Row[], scorer: Scorer): Result {
  const totals = scorer.summarise(rows);
  const notBehind = totals.peer ? totals.peer.ahead + totals.peer.level : 0;
  return {
    name: "no worse than the peer",
    figure: `${notBehind} (mean ratio ${totals.peer?.ratio.toFixed(4) ?? "none"})`,
    target: `all ${rows.length}, against ${peerName(scorer, totals)}`,
    holds: notBehind === rows.length,
  };
}
