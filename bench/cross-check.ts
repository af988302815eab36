// Compares the checker with an independent one, on valid and damaged random plans.
// Usage: node tooling/run-ts.mjs bench/cross-check.ts TOOLS [CASES], where the folder TOOLS holds verify.mjs.
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { checkPlan } from "../src/core/check.ts";
import { jobProblems } from "../src/core/job-problems.ts";
import { english } from "../src/core/message.ts";
import type { JobFile, PlanFile } from "../src/formats/file-types.ts";
import { draftJobFromJson } from "../src/formats/job-file.ts";
import { planFromJson } from "../src/formats/plan-file.ts";
import { CLAIM_DAMAGE, TREE_AND_JOB_DAMAGE } from "./cross-check/damage.ts";
import { randomCase } from "./cross-check/random-case.ts";
import { Dice } from "./dice.ts";

interface Verifier {
  verify(job: JobFile, plan: PlanFile): { faults: string[]; figures: Partial<PlanFile["summary"]> };
}

const [tools, cases = "20000"] = process.argv.slice(2);
if (tools === undefined) {
  console.error("Give the folder that holds verify.mjs.");
  process.exit(2);
}
const verifier = (await import(/* @vite-ignore */ pathToFileURL(resolve(tools, "verify.mjs")).href)) as Verifier;

const tally = { valid: 0, faulty: 0, "invalid jobs, passed over": 0, disagreements: 0 };
/** How often a rule was the only one broken: only then does agreement test that rule. */
const soleFaults: Record<string, number> = {};

for (let seed = 1; seed <= Number(cases); seed++) {
  const dice = new Dice(seed);
  const given = randomCase(dice);
  for (let left = dice.pick([0, 1, 1, 1, 2]); left > 0; left--) dice.pick(TREE_AND_JOB_DAMAGE)(given, dice);
  Object.assign(given.plan.summary, verifier.verify(given.job, given.plan).figures);
  if (dice.oneIn(6)) dice.pick(CLAIM_DAMAGE)(given, dice);

  const job = draftJobFromJson(given.job);
  if (jobProblems(job).length > 0) {
    tally["invalid jobs, passed over"]++;
    continue;
  }
  const ours = checkPlan(job, planFromJson(given.plan));
  const theirs = verifier.verify(given.job, given.plan).faults;
  if ((ours.length === 0) !== (theirs.length === 0)) {
    tally.disagreements++;
    console.log(
      `Case ${seed}: ours says ${ours[0] ? english(ours[0].message) : "valid"}; theirs says ${theirs[0] ?? "valid"}`,
    );
  } else {
    tally[ours.length === 0 ? "valid" : "faulty"]++;
  }
  const [rule, ...others] = new Set(ours.map((fault) => fault.rule));
  if (rule && others.length === 0) soleFaults[rule] = (soleFaults[rule] ?? 0) + 1;
}

console.log(tally, "\nCases that broke one rule alone:", soleFaults);
process.exitCode = tally.disagreements === 0 && tally.valid > 0 && tally.faulty > 0 ? 0 : 1;
