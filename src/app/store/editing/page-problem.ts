import { firstJobProblem } from "../../../core/job-problems.ts";
import type { Job } from "../../../core/job.ts";
import { english, msg } from "../../../core/message.ts";
import type { JobProblem } from "../../../core/range-problems.ts";

const SIDE_WORDS = { width: msg`length`, height: msg`width` };

/** The job's first problem in the page's words: a file's width is its length, and a file's height its width. */
export function pageProblem(job: Job): JobProblem | undefined {
  const problem = firstJobProblem(job);
  const field = problem?.path.at(-1);
  if (!problem || problem.path.includes("allowance") || (field !== "width" && field !== "height")) return problem;
  const [first, ...rest] = problem.message.values;
  // A message on a range starts with the side's name. The only other one is on banding.
  const message =
    typeof first === "object" && english(first) === field
      ? { ...problem.message, values: [SIDE_WORDS[field], ...rest] }
      : msg`The ${SIDE_WORDS[field]} must be more than its ${first} of edge banding`;
  return { ...problem, message };
}
