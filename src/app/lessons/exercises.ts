import type { Job } from "../../core/job.ts";
import { msg } from "../../core/message.ts";
import { part, sheet } from "../examples/build.ts";
import type { Example } from "../examples/examples.ts";
import { cardJob } from "./lesson.ts";

/** Pins would give a part of the answer away, and an empty sheet would break them. */
export function asExercise(job: Job): Job {
  const { pins, ...unpinned } = job;
  return pins ? unpinned : job;
}

export const EXERCISES: readonly Example[] = [
  {
    description: msg`Two kinds of part on a flawless sheet`,
    job: cardJob(msg`Warm-up`, sheet(11, 7, []), [
      part("A", 4, 4, { value: 17 }),
      part("B", 5, 3, { value: 14, rotate: true }),
    ]),
  },
  {
    description: msg`Three kinds of part around a defect`,
    job: cardJob(msg`The knot`, sheet(14, 9, [[5, 4, 1, 1]]), [
      part("A", 6, 4, { value: 27 }),
      part("B", 4, 5, { value: 21 }),
      part("C", 3, 2, { value: 5, rotate: true }),
    ]),
  },
  {
    description: msg`Four kinds of part, two defects and three stages`,
    job: cardJob(
      msg`The workshop`,
      sheet(20, 12, [
        [7, 3, 1, 1],
        [14, 8, 1, 2],
      ]),
      [
        part("A", 8, 5, { value: 46 }),
        part("B", 7, 4, { value: 30, rotate: true }),
        part("C", 5, 5, { value: 24 }),
        part("D", 4, 3, { value: 10, rotate: true }),
      ],
      { stages: 3 },
    ),
  },
];
