import { expect, test } from "vitest";
import { DEFAULT_RULES } from "../../../src/core/job.ts";
import { english } from "../../../src/core/message.ts";
import { BOUNDS } from "../../../src/solvers/bounds/features.ts";
import { quickProof } from "../../../src/solvers/bounds/index.ts";
import { BEAM } from "../../../src/solvers/engines/beam/features.ts";
import { searchByBeam } from "../../../src/solvers/engines/beam/search.ts";
import { BUILDS } from "../../../src/solvers/engines/builds/features.ts";
import { searchByBuilds } from "../../../src/solvers/engines/builds/search.ts";
import { PATTERNS } from "../../../src/solvers/engines/patterns/features.ts";
import { searchGreedyPatterns } from "../../../src/solvers/engines/patterns/first-plan.ts";
import { searchByPatterns } from "../../../src/solvers/engines/patterns/search.ts";
import { RUIN } from "../../../src/solvers/engines/ruin/features.ts";
import { searchByRuin } from "../../../src/solvers/engines/ruin/search.ts";
import { obstacleTo } from "../../../src/solvers/model/features.ts";
import { jobOfMaterial } from "../../../src/solvers/model/materials.ts";
import { briefRefusalOf, METHODS, refusalOf } from "../../../src/solvers/solve.ts";
import { jobOf } from "../../core/build.ts";
import { searchAlone } from "../engines/patterns/search-alone.ts";
import { randomJob } from "../random-job.ts";

const withEach = (job, list, fields) => ({ ...job, [list]: job[list].map((each) => ({ ...each, ...fields(each) })) });
const withRule = (job, rule, value) => ({ ...job, rules: { ...job.rules, [rule]: value } });
const counted = ({ quantity }) => ({ quantity: quantity ?? 2 });

/** How to take each feature that is no rule out of a job, or to change it. */
const WITHOUT = {
  goal: (job) => ({
    ...withEach(withEach(job, "parts", counted), "sheets", counted),
    goal: job.goal === "most-value" ? "least-stock" : "most-value",
  }),
  material: (job) => jobOfMaterial(job, job.parts[0].material),
  sheets: (job) => ({ ...job, sheets: [{ ...job.sheets[0], quantity: 1 }] }),
  quantity: (job) => withEach(job, "parts", () => ({ quantity: null })),
  stack: (job) => withEach(job, "parts", () => ({ stack: null })),
  defects: (job) => withEach(job, "sheets", () => ({ defects: [] })),
};
const GLASS = { stages: 3, extraCut: "split" };

/** Changes just what the record refuses. Null if that leaves no sheet, or a job that is too large. */
function suited(features, job) {
  const feature = obstacleTo(features, job)?.feature;
  if (job.sheets.length === 0) return null;
  if (!feature) return job;
  if (feature in WITHOUT) return has(job, feature) ? suited(features, WITHOUT[feature](job)) : null;
  const plain = withRule(job, feature, DEFAULT_RULES[feature]);
  return suited(features, features[feature](plain) ? withRule(job, feature, GLASS[feature]) : plain);
}

function has(job, feature) {
  const other = feature in WITHOUT ? WITHOUT[feature](job) : withRule(job, feature, DEFAULT_RULES[feature]);
  return JSON.stringify(other) !== JSON.stringify(job);
}

/** The features that the record answers so, and that none of the jobs has. Pins, grain and extras have tests of their own. */
function untried(features, answer, jobs) {
  const drawn = Object.keys(features).filter((feature) => !["pins", "grainGroups", "extra"].includes(feature));
  return drawn.filter((feature) => features[feature] === answer && !jobs.some((job) => has(job, feature)));
}

function jobsFor(features) {
  return Array.from({ length: 60 }, (_, seed) => suited(features, randomJob(seed, { side: 30, types: 4 }))).filter(
    Boolean,
  );
}

const ENGINES = [
  { name: "the tree search", features: BEAM, load: () => searchByBeam },
  { name: "ruin and recreate", features: RUIN, load: () => searchByRuin("cost", 1) },
  { name: "builds", features: BUILDS, load: () => searchByBuilds },
  { name: "patterns", features: PATTERNS, load: () => searchByPatterns(searchGreedyPatterns) },
];

// HiGHS is slow, so the two models meet random jobs in their own tests.
const QUICK = METHODS.filter(({ isBlocking }) => !isBlocking);

test.each([...ENGINES, ...QUICK])("$name keeps what its record says", async ({ features, load }) => {
  const planned = [];
  for (const job of jobsFor(features)) {
    // The lane throws at a plan that breaks a rule.
    const { measures } = searchAlone(job, await load(job), 100);
    if (measures?.parts > 0) planned.push(job);
  }
  expect(untried(features, "keeps", planned)).toEqual([]);
  expect(Object.values(features)).not.toContain("relaxes");
});

test("no plan beats a bound, whatever the bound keeps or relaxes", () => {
  const bounded = jobsFor(BOUNDS).filter((job) => {
    const { measures } = searchAlone(job, searchByBeam, 100);
    const { bound } = quickProof(job);
    if (job.goal === "most-value") expect(bound * (1 + 1e-11)).toBeGreaterThanOrEqual(measures.value);
    else if (measures.parts < job.parts.reduce((sum, { quantity }) => sum + quantity, 0)) return false;
    else expect(bound * (1 - 1e-11)).toBeLessThanOrEqual(measures.cost);
    return true;
  });
  expect([...untried(BOUNDS, "keeps", bounded), ...untried(BOUNDS, "relaxes", bounded)]).toEqual([]);
});

test.each([
  [
    { goal: "least-stock" },
    'its goal is "least-stock", and the method takes only "most-value"',
    "its goal is least stock, and the method takes only most value",
  ],
  [{ rules: { minWaste: 5, stages: 2 } }, 'it has a limit on stages (the rule "stages")', undefined],
])("a refusal of %j names the first feature in the way", (fields, cause, brief = cause) => {
  const job = jobOf({ parts: [{ id: "A", width: 9, height: 9, quantity: fields.goal ? 1 : null }], ...fields });
  expect(english(refusalOf(job, "exact"))).toBe(`The method "exact" cannot take this job: ${cause}.`);
  expect(english(briefRefusalOf(job, "exact"))).toBe(`Cannot take this job: ${brief}.`);
});
