// To hunt for faults: MODEL_RUNS=500 MODEL_SEED=2 npx vitest run test/app/store/model

import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { Tally } from "../../../../src/core/remainder.ts";
import type { ActionName } from "./actions.ts";
import { NAMES, play, roll, steps } from "./play.ts";

const RUNS = Number(process.env.MODEL_RUNS ?? 10);
const SEED = Number(process.env.MODEL_SEED ?? 1);

/** A day in the shop, which does everything once. */
const TOUR: [ActionName, number][] = [
  ["second tab", 0],
  ["second job", 2],
  ["free an offcut", 0],
  ["second tab", 0],
  ["edit a price", 0],
  ["edit a count", 2],
  ["undo", 0],
  ["redo", 0],
  ["edit with Live on", 1],
  ["edit a count", 2],
  ["stop", 0],
  ["solve", 1],
  ["back up, or restore", 0],
  ["tick", 1],
  ["repair", 1],
  ["back up, or restore", 0],
  ["untick", 0],
  ["book stock", 0],
  ["undo a booking", 0],
  ["fill or clear the storage", 0],
  ["book stock", 0],
  ["add an offcut", 5],
  ["reload", 0],
  ["spoil", 0],
  ["plan the rest", 1],
  ["both tabs at once", 1],
  ["tick", 3],
  ["book stock", 0],
  ["undo", 0],
  ["copy the job", 0],
  ["open a job", 0],
  ["change the unit", 1],
  ["start over", 0],
  ["delete a job", 0],
  ["stop", 0],
];

afterEach(() => void vi.restoreAllMocks());

test(
  "whatever the user does, no cut is unmade, no offcut is used twice or lost, and no valid plan is gone",
  { timeout: 0 },
  async () => {
    const done = new Tally();
    const property = fc.asyncProperty(roll, steps, (first, sequence) => play(first, sequence, done));
    await fc.assert(property, { seed: SEED, numRuns: RUNS + 1, examples: [[22, TOUR]], unbiased: true });
    expect(NAMES.filter((each) => done.of(each) === 0)).toEqual([]);
  },
);
