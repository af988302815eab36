import { Lane } from "../../../../src/solvers/runtime/lane.ts";

/** Runs one search to its end or its work limit. The lane throws if a plan fails the checker. */
export function searchAlone(job, search, work = 20_000) {
  const lane = new Lane({ job, method: "auto", limit: { work }, seed: 1, lane: 0, lanes: 1 }, search, () => 0);
  let [best, proof, report] = [null, null, null];
  do {
    report = lane.advance();
    best = report.candidate ?? best;
    proof = report.proof ?? proof;
  } while (!report.done);
  return { ...best, proof, steps: report.steps };
}
