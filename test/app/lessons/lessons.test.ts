import { describe, expect, test } from "vitest";
import { EXERCISES } from "../../../src/app/lessons/exercises.ts";
import { GUILLOTINE, PINWHEEL } from "../../../src/app/lessons/guillotine.ts";
import { partsOf } from "../../../src/app/lessons/lesson.ts";
import { LESSONS } from "../../../src/app/lessons/lessons.ts";
import { POSITIONS, SUMS } from "../../../src/app/lessons/positions.ts";
import { afterMove, cut, place, workFrom } from "../../../src/app/lessons/work.ts";
import { checkLayouts } from "../../../src/core/check.ts";
import { cutList } from "../../../src/core/cut-list.ts";
import { contains, overlaps } from "../../../src/core/geometry.ts";
import { toLength, toUnits } from "../../../src/core/length.ts";
import { measure } from "../../../src/core/measures.ts";
import { english } from "../../../src/core/message.ts";
import { bestPlan } from "../../solvers/bounds/brute-force.ts";
import { run } from "../../solvers/run.ts";

const solved = (job) => run(job, { work: 20_000 });
const stepOf = (id: string, index: number) => LESSONS.find((lesson) => lesson.id === id)!.steps[index];
const after = (step, moves = step.solution) => moves.reduce(afterMove, workFrom(step.job, step.start));
const cutsAfter = (step) => cutList(step.job, after(step).layouts);

describe.each(LESSONS)("$id", ({ steps }) => {
  test.each(steps)("is done by the last move of its solution, and not before: step %#", (step) => {
    const works = [0, ...step.solution.map((_, index) => index + 1)].map((count) =>
      after(step, step.solution.slice(0, count)),
    );
    expect(works.map(step.isDone)).toEqual([...step.solution.map(() => false), true]);
    expect(works.slice(0, -1).map(({ refusal }) => refusal)).toEqual(step.solution.map(() => null));
    expect(partsOf(works[0])).toHaveLength(step.start?.filter(({ kind }) => kind === "place").length ?? 0);
    expect(checkLayouts(step.job, works.at(-1).layouts)).toEqual([]);
  });

  test.each(steps.filter(({ optimum }) => optimum))("names the optimum: step %#", async ({ job, optimum }) => {
    expect(bestPlan(job)!.value).toBe(optimum);
    expect((await solved(job)).summary.value).toBe(optimum);
  });
});

test("the pinwheel fits its sheet, and every cut runs through it", () => {
  const step = GUILLOTINE.steps[2];
  const sheet = { ...step.job.sheets[0], x: 0, y: 0 };
  expect(PINWHEEL.every((a) => contains(sheet, a) && PINWHEEL.every((b) => a === b || !overlaps(a, b)))).toBe(true);
  const sizes = (rects) => rects.map(({ width, height }) => `${width} ${height}`).sort();
  expect(sizes(PINWHEEL)).toEqual(sizes(GUILLOTINE.steps[3].job.parts.flatMap((part) => [part, part])));
  for (const direction of ["vertical", "horizontal"] as const) {
    for (let at = 0.5; at < 10; at += 0.5) expect(step.isDone(after(step, [cut(direction, at)]))).toBe(true);
  }
});

test("it is the stages that keep parts out, and the stack that keeps A3 out", async () => {
  expect(english(after(stepOf("stages", 0), [place("B", 0, 0)]).refusal)).toMatch(/rules stop at level/);
  expect(english(after(stepOf("stages", 1), [place("B", 4, 0), place("C", 4, 4)]).refusal)).toMatch(
    /rules stop at level/,
  );
  const step = stepOf("stacks", 1);
  expect(english(after(step).refusal)).toMatch(/stack/);
  const free = { ...step.job, parts: step.job.parts.map((part) => ({ ...part, stack: null })) };
  expect((await solved(free)).summary).toMatchObject({ value: 60, waste: 0 });
  expect(measure(step.job, after(step).layouts).waste).toBe(18);
});

test("the stack allows one of the six orders of its strips", () => {
  const { job } = stepOf("stacks", 0);
  const free = { ...job, parts: job.parts.map((part) => ({ ...part, stack: null })) };
  const valid = ["012", "021", "102", "120", "201", "210"].filter((order) => {
    let x = 0;
    const parts = [...order].map((index) => job.parts[index]);
    const moves = parts.map(({ id, width }) => place(id, (x += toUnits(width)) - toUnits(width), 0));
    const work = workFrom(free, moves);
    expect(partsOf(work)).toHaveLength(3);
    return checkLayouts(job, work.layouts).length === 0;
  });
  expect(valid).toEqual(["012"]);
});

test("A comes off at cut 4, and as many cuts bring it off first", () => {
  expect(after(stepOf("cut-tree", 1)).step).toBe(4);
  expect(cutsAfter(stepOf("cut-tree", 2))).toHaveLength(cutsAfter(stepOf("cut-tree", 1)).length);
});

test("the five positions are all the sums of widths, and a stray cut is named", () => {
  const step = POSITIONS.steps[1];
  const [a, b] = step.job.parts.map(({ width }) => width);
  const sums = [0, 1, 2, 3, 4].flatMap((i) => [0, 1, 2].map((j) => i * a + j * b));
  expect(sums.filter((sum) => sum > 0 && sum < step.job.sheets[0].width).sort((x, y) => x - y)).toEqual(SUMS);
  expect(cutsAfter(POSITIONS.steps[2]).map(({ at }) => toUnits(at))).toEqual([4, 8, 12]);
  const mixed = workFrom(step.job, [place("A", 0, 0), place("B", 4, 0)]);
  expect(measure(step.job, mixed.layouts)).toMatchObject({ value: 14, waste: 2 * 4 });

  const strayed = after(step, [...step.solution, cut("vertical", 2, 0)]);
  expect([step.isDone(strayed), english(step.progress!(strayed))]).toEqual([false, "2 is no such sum. Undo that cut."]);
});

test("no cut crosses the knot, and 15 then needs the cuts at 5 and 9", () => {
  expect(english(after(stepOf("defects", 0), [cut("vertical", 4.5)]).refusal)).toMatch(/defect/);
  const step = stepOf("defects", 1);
  const xs = Array.from({ length: 19 }, (_, index) => index / 2);
  const triples = xs.flatMap((a) => xs.flatMap((b) => xs.map((c) => [a, b, c])));
  const reached = triples
    .filter(([a, b, c]) => a + 4 <= b && b + 4 <= c)
    .filter((triple) =>
      step.isDone(
        after(
          step,
          triple.map((x) => place("A", x, 0)),
        ),
      ),
    );
  expect(reached).toEqual([[0, 5, 9]]);
  expect(SUMS.filter((sum) => [5, 9].map(toLength).includes(sum))).toEqual([]);
});

test.each(EXERCISES)("$job.name has a plan to beat, and a bound", async ({ job }) => {
  const { value, bound } = (await solved(job)).summary;
  expect(value).toBeGreaterThan(0);
  expect(bound).toBeGreaterThanOrEqual(value);
});
