import { expect, test } from "vitest";
import { POSITIONS } from "../../../src/app/lessons/positions.ts";
import { scoreOf } from "../../../src/app/lessons/score.ts";
import { place, workFrom } from "../../../src/app/lessons/work.ts";
import { finishEdit } from "../../../src/core/edit/finish.ts";
import type { Job } from "../../../src/core/job.ts";

const { job } = POSITIONS.steps[2];
const rowOf = (on: Job, ...xs: number[]) =>
  workFrom(
    on,
    xs.map((x) => place("A", x, 0)),
  ).layouts;
const [two, three] = [rowOf(job, 0, 4), rowOf(job, 0, 4, 8)];

function planOf(on: Job, layouts, bound: number | null = null) {
  const plan = finishEdit(on, layouts, null);
  return finishEdit(on, layouts, { ...plan, summary: { ...plan.summary, bound } });
}

test("a layout is called optimal only with a proof", () => {
  expect(scoreOf(job, [], planOf(job, three, 15))).toEqual({ standing: "behind", percent: 0 });
  expect(scoreOf(job, two, planOf(job, three, 15))).toEqual({ standing: "behind", percent: 66 });
  expect(scoreOf(job, three, planOf(job, three, 15))).toEqual({ standing: "optimal", percent: 100 });
  expect(scoreOf(job, three, planOf(job, three, 16))).toEqual({ standing: "level", percent: 100 });
  expect(scoreOf(job, three, planOf(job, two, 16))).toEqual({ standing: "ahead", percent: 150 });
  expect(scoreOf(job, three, planOf(job, two, 15))).toEqual({ standing: "optimal", percent: 150 });
});

test("a layout that breaks a rule gets no score", () => {
  const twice = [{ ...three[0], count: 2 }];
  expect(scoreOf(job, twice, planOf(job, three, 15))).toMatchObject({ standing: "invalid" });
});

const order: Job = {
  ...job,
  goal: "least-stock",
  sheets: [{ ...job.sheets[0], quantity: null, cost: 7 }],
  parts: [{ ...job.parts[0], quantity: 2 }],
};

test("an order is scored by its cost, once it is whole", () => {
  const best = planOf(order, two, 7);
  const [one] = rowOf(order, 0);
  expect(scoreOf(order, [one], best)).toEqual({ standing: "incomplete" });
  expect(scoreOf(order, [one, one], best)).toEqual({ standing: "behind", percent: 50 });
  expect(scoreOf(order, rowOf(order, 1, 9), best)).toEqual({ standing: "optimal", percent: 100 });
});

test("where the last strip is kept, the length used counts too", () => {
  const glass: Job = { ...order, rules: { ...order.rules, offcuts: "last-strip", firstCut: "vertical" } };
  const best = planOf(glass, rowOf(glass, 0, 4), 7);
  expect(scoreOf(glass, rowOf(glass, 0, 6), best)).toEqual({ standing: "behind", percent: 80 });
  expect(scoreOf(glass, best.layouts, best).standing).toBe("level");
});
