import { expect, test } from "vitest";
import { mustStayWhole } from "../../../../src/core/job.ts";
import { BUILDS } from "../../../../src/solvers/engines/builds/features.ts";
import { offerTo } from "../../../../src/solvers/engines/builds/plans.ts";
import { searchByBuilds } from "../../../../src/solvers/engines/builds/search.ts";
import { ValueSearch } from "../../../../src/solvers/engines/builds/value.ts";
import { takes } from "../../../../src/solvers/model/features.ts";
import { onGrid } from "../../../../src/solvers/model/grid.ts";
import { problemOf } from "../../../../src/solvers/model/problem.ts";
import { Lane } from "../../../../src/solvers/runtime/lane.ts";
import { ofOneMaterial, solvedJobs } from "../../bounds/tiny-jobs.ts";

/** The lane throws at a plan that breaks a rule. */
function incumbentOf(job, search = searchByBuilds) {
  const setup = { job, method: "auto", limit: { work: 20_000 }, seed: 1, lane: 0, lanes: 1 };
  const lane = new Lane(setup, search, () => 0);
  while (!lane.advance().done);
  return lane.incumbent;
}

function onFewSheets(drawn) {
  const job = ofOneMaterial(drawn);
  if (job.goal === "least-stock") return job;
  return {
    ...job,
    sheets: job.sheets.slice(0, 2).map((sheet) => ({ ...sheet, quantity: Math.min(2, sheet.quantity) })),
  };
}

/** Without the rules that builds keep only in part. */
function withinReach(drawn) {
  const job = onFewSheets(drawn);
  return { ...job, rules: { ...job.rules, minWaste: 0, maxCut: null } };
}

function isWithinReach({ rules, sheets }) {
  const mayCross = sheets.some(({ defects }) => defects.some((defect) => !mustStayWhole(defect, rules)));
  return !rules.minWaste && !rules.maxCut && !(mayCross && rules.stages && rules.extraCut !== "none");
}

const KINDS = {
  "several sheets for value": ({ goal, sheets }) => goal === "most-value" && sheets.length > 1,
  "mixed stock": ({ goal, sheets }) => goal === "least-stock" && sheets.length > 1,
  "last strip": ({ goal, rules }) => goal === "least-stock" && rules.offcuts === "last-strip",
  "trim cut": ({ rules }) => rules.stages && rules.extraCut === "trim",
  "split cut": ({ rules }) => rules.stages && rules.extraCut === "split",
  strips: ({ rules }) => rules.minStrip || rules.maxStrip || rules.minSecond,
  "least waste": ({ rules }) => rules.minWaste,
  "longest cut": ({ rules }) => rules.maxCut,
  "in order": ({ rules }) => rules.sheetsInOrder,
  "whole defects": ({ rules, sheets }) => !rules.cutThroughDefects && sheets.some(({ defects }) => defects.length),
  "crossed defects": ({ rules, sheets }) => rules.cutThroughDefects && sheets.some(({ defects }) => defects.length),
  stacks: ({ parts }) => parts.some(({ stack }) => stack !== null),
};

test("the brute force confirms every bound, and the best plan is found and proven wherever builds keep all rules", () => {
  const proven = [];
  for (const { seed, job, best, isWhole, figure, sign } of [
    ...solvedJobs(20, 90, onFewSheets),
    ...solvedJobs(500, 70, withinReach),
  ]) {
    if (job.sheets.length === 0 || !takes(BUILDS, job)) continue;
    const about = `seed ${seed}`;
    const incumbent = incumbentOf(job);
    const { bound, leastWaste = 0 } = incumbent.proof;
    const { value = 0, cost, waste } = incumbent.best?.measures ?? {};
    if (isWhole && bound !== undefined) {
      expect(sign * bound, about).toBeLessThanOrEqual(sign * figure + 1e-9);
      expect(leastWaste, about).toBeLessThanOrEqual(best.waste + 1e-9);
    }
    if (incumbent.best && incumbent.meetsBound) proven.push(job);
    if (!isWithinReach(job)) continue;
    expect(value, about).toBeCloseTo(best.value, 8);
    if (!isWhole || best.value === 0) continue;
    expect(incumbent.meetsBound, about).toBe(true);
    if (job.goal === "least-stock") expect(cost, about).toBeCloseTo(best.cost, 8);
    if (KINDS["last strip"](job))
      expect([waste, incumbent.isOptimal], about).toEqual([expect.closeTo(best.waste, 8), true]);
  }
  for (const [kind, isOfKind] of Object.entries(KINDS)) {
    expect(proven.filter(isOfKind).length, kind).toBeGreaterThanOrEqual(5);
  }
});

/** A tiny job is proven in the first pass, before any table. Narrow passes bring in the tables, and give bounds of their own. */
function* fromNarrowBeams(context) {
  const problem = onGrid(problemOf(context.job));
  const search = new ValueSearch(context, problem);
  const pass = { budget: context.budget, mostKept: Infinity, offer: offerTo(context, problem) };
  for (const width of [1, 1, 1, 1, 1, 2]) yield* search.run({ ...pass, width, offer: () => "refused" });
  for (const width of [1, 2, 1000]) yield* search.run({ ...pass, width });
}

test("narrow beams and tables give no false bound, and lose no plan", () => {
  const forValue = (drawn) => {
    const job = withinReach({ ...drawn, goal: "most-value" });
    return { ...job, sheets: job.sheets.map((sheet) => ({ ...sheet, quantity: sheet.quantity || 1 })) };
  };
  let planned = 0;
  for (const { seed, job, best } of solvedJobs(600, 70, forValue)) {
    if (job.sheets.length === 0 || !takes(BUILDS, job)) continue;
    const { proof, figure } = incumbentOf(job, fromNarrowBeams);
    expect(proof.bound, `seed ${seed}`).toBeGreaterThanOrEqual(best.value - 1e-9);
    if (isWithinReach(job)) expect(figure, `seed ${seed}`).toBeCloseTo(best.value, 8);
    planned += Number(figure > 0);
  }
  expect(planned).toBeGreaterThan(30);
});
