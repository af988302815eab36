import assert from "node:assert";
import { expect, test } from "vitest";
import { Dice } from "../../../bench/dice.ts";
import { checkLayouts, checkPlan } from "../../../src/core/check.ts";
import { hasParts, nodeAt, partsIn } from "../../../src/core/cut-tree/tree.ts";
import { finishEdit } from "../../../src/core/edit/finish.ts";
import { overlaps } from "../../../src/core/geometry.ts";
import { english } from "../../../src/core/message.ts";
import { withPins } from "../../../src/core/pins/match.ts";
import { nodesOf, randomEdit, randomJob } from "./random-edits.ts";

const RUNS = 60;
const STEPS = 150;

function frozen(value) {
  if (typeof value === "object" && value !== null && !Object.isFrozen(value)) {
    Object.values(Object.freeze(value)).forEach(frozen);
  }
  return value;
}

const partsOf = (layouts) =>
  layouts.flatMap(({ root, count }) => partsIn(root).flatMap(({ part }) => Array(count).fill(part)));

/** No edit repeats a layout or pins a piece, so the run does that now and then. */
function stirred(dice, job, layouts) {
  const index = dice.below(layouts.length);
  if (dice.oneIn(6)) {
    const pieces = nodesOf([layouts[index]]).filter(({ node }) => hasParts(node));
    const canPin = pieces.length > 0 && layouts[index].count === 1 && dice.oneIn(2);
    return [withPins(job, canPin ? [{ sheet: layouts[index].sheet, pieces: [dice.pick(pieces).node] }] : []), layouts];
  }
  const repeated = layouts.with(index, { ...layouts[index], count: layouts[index].count + 1 });
  return [job, job.pins || checkLayouts(job, repeated).length > 0 ? layouts : repeated];
}

test("long runs of random edits under random rules keep the plan sound", { timeout: 300_000 }, () => {
  const tried = {};
  const done = {};
  const rulesNamed = new Set();
  for (let seed = 1; seed <= RUNS; seed++) {
    const dice = new Dice(seed);
    let job = randomJob(dice);
    let layouts = [];
    for (let step = 0; step < STEPS; step++) {
      if (layouts.length > 0 && dice.oneIn(4)) [job, layouts] = stirred(dice, job, layouts);
      const edit = randomEdit(dice, frozen(job), frozen(layouts));
      if (!edit) continue;
      const { kind, result, added, removed, promised } = edit;
      const where = `seed ${seed}, step ${step}, ${kind}`;
      tried[kind] = (tried[kind] ?? 0) + 1;
      if (!result.ok) {
        if (promised) expect.fail(`${where}: ${english(result.message)}`);
        rulesNamed.add(result.rule);
        continue;
      }
      done[kind] = (done[kind] ?? 0) + 1;
      assert.deepStrictEqual(checkPlan(job, finishEdit(job, result.layouts, null)), [], where);
      const [after, before] = [
        [...partsOf(result.layouts), ...removed],
        [...partsOf(layouts), ...added],
      ];
      assert.deepStrictEqual(after.sort(), before.sort(), where);
      if (result.rect) {
        const node = nodeAt(result.layouts[result.at.layout].root, result.at.path);
        assert(overlaps(node, result.rect), where);
      }
      layouts = result.layouts;
    }
  }

  expect(Object.keys(done)).toHaveLength(14);
  for (const kind in tried) expect(done[kind] / tried[kind], kind).toBeGreaterThan(0.15);
  const sum = (counts) => Object.values(counts).reduce((a, b) => a + b);
  expect(sum(done) / sum(tried)).toBeGreaterThan(0.45);
  // A refusal names a rule of the job, never a fault in how the tree was put together.
  expect([...rulesNamed].sort()).toEqual(
    `cut-through-defect defect grain material max-strip min-second min-strip min-waste occupied pin room rotation
     selection sheet-order sheet-quantity stack stages`.split(/\s+/),
  );
});
