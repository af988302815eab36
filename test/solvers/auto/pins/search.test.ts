import { expect, test } from "vitest";
import { EXAMPLES } from "../../../../src/app/examples/examples.ts";
import { checkLayouts } from "../../../../src/core/check.ts";
import { convertJob } from "../../../../src/core/convert-job.ts";
import { setsIn } from "../../../../src/core/grain-sets.ts";
import { whyUnsolvable } from "../../../../src/core/job-problems.ts";
import { toLength } from "../../../../src/core/length.ts";
import { compareMeasures, measure } from "../../../../src/core/measures.ts";
import { english } from "../../../../src/core/message.ts";
import { pinProblems, withoutImpossiblePins } from "../../../../src/core/pins/problems.ts";
import { togglePin } from "../../../../src/core/pins/toggle.ts";
import { partsIn } from "../../../../src/core/cut-tree/tree.ts";
import { jobFromJson, readJob, writeJob } from "../../../../src/formats/job-file.ts";
import { METHODS, refusalOf } from "../../../../src/solvers/solve.ts";
import { groupedJob } from "../grain/grouped-job.ts";
import { randomJob } from "../../random-job.ts";
import { run } from "../../run.ts";
import { withRandomPins } from "./random-pins.ts";

const squares = (goal, pieces, changes = {}) =>
  jobFromJson({
    goal,
    sheets: [{ id: "S", width: 30, height: 10, quantity: goal === "most-value" ? 1 : null }],
    parts: [{ id: "A", width: 10, height: 10, quantity: 3 }],
    pins: [{ sheet: "S", pieces }],
    ...changes,
  });
const at = (x, y = 0) => ({ part: "A", x, y });

/** Each piece as text, by a walk that shares nothing with the checker. */
const textOf = (node) =>
  `${node.kind === "offcut" ? "waste" : node.kind} ${node.part} ${node.x} ${node.y} ${node.width} ${node.height} (${node.children?.map(textOf)})`;

test("keeps random pins exactly, under random rules, with or without their cuts", async () => {
  let pinnedJobs = 0;
  for (let seed = 1; seed <= 40; seed++) {
    const free = randomJob(seed, { types: 6 });
    if (whyUnsolvable(free)) continue;
    const first = await run(free, { work: 300 });
    const job = readJob(writeJob(withRandomPins(free, first, seed, seed % 3 > 0)));
    if (!job.pins) continue;
    pinnedJobs++;
    expect(pinProblems(job), `seed ${seed}`).toEqual([]);
    const plan = await run(job, { work: 1500, seed });
    for (const { sheet, pieces } of job.pins) {
      const trees = plan.layouts.filter((layout) => layout.sheet === sheet).map(({ root }) => textOf(root));
      expect(
        trees.some((tree) => pieces.every((piece) => tree.includes(textOf(piece)))),
        `seed ${seed}`,
      ).toBe(true);
    }
    const onward = await run(job, { work: 300, seed, start: first });
    const [was, is] = [first, onward].map(({ layouts }) => measure(job, layouts));
    expect(compareMeasures(job.goal, is, was), `seed ${seed}`).toBeLessThanOrEqual(0);
    // The first plan keeps the pins too, so no bound may rule it out.
    expect(checkLayouts(job, first.layouts)).toEqual([]);
    const { bound } = plan.summary;
    if (bound === null || first.status === "partial") continue;
    if (job.goal === "most-value") expect(bound * (1 + 1e-9)).toBeGreaterThanOrEqual(first.summary.value);
    else expect(bound * (1 - 1e-9)).toBeLessThanOrEqual(first.summary.cost);
  }
  expect(pinnedJobs).toBeGreaterThan(12);
}, 120_000);

test("pins and frees a set of fronts as one, and plans round it", async () => {
  let pinnedSets = 0;
  for (let seed = 1; seed <= 15; seed++) {
    const free = groupedJob(seed);
    if (whyUnsolvable(free)) continue;
    const { layouts } = await run(free, { work: 300 });
    const layout = layouts.findIndex(({ root }) => setsIn(free, root).length > 0);
    if (layout < 0) continue;
    pinnedSets++;
    const [{ fronts }] = setsIn(free, layouts[layout].root);
    const pinned = togglePin(free, layouts, { layout, path: fronts[0].path });
    expect(pinned.job.pins[0].pieces).toEqual(fronts.map(({ node }) => node));
    await run(pinned.job, { work: 1500 });
    expect(togglePin(pinned.job, pinned.layouts, { ...pinned.at, path: fronts[1].path }).job).toEqual(free);
  }
  expect(pinnedSets).toBeGreaterThan(5);
}, 120_000);

test("finds the bound of several materials, with a pin on each", async () => {
  const kitchen = EXAMPLES.find(({ job }) => job.materials.length > 1).job;
  const first = await run(kitchen, { work: 60_000 });
  expect(first.status).toBe("optimal");
  const pins = first.layouts.map(({ sheet, root }) => ({ sheet, pieces: partsIn(root).slice(0, 1) }));
  const plan = await run({ ...kitchen, pins }, { work: 60_000 });
  expect(plan).toMatchObject({ unplaced: [], summary: { bound: first.summary.bound } });
}, 120_000);

test("fills both sides of a pin, and is optimal where it meets the bound", async () => {
  const plan = await run(squares("most-value", [at(10)]), { work: 2000 });
  expect(plan).toMatchObject({ status: "optimal", summary: { value: 300, bound: 300 } });
});

test("proves what a pin costs: a part or a sheet", async () => {
  const fewer = await run(squares("most-value", [at(5)]), { work: 2000 });
  expect(fewer).toMatchObject({ status: "optimal", summary: { value: 200, bound: 200 } });
  const more = await run(squares("least-stock", [at(5)]), { work: 2000 });
  expect(more).toMatchObject({ status: "optimal", unplaced: [], summary: { sheets: 2, bound: 600 } });
});

test("is the only method to take pins", () => {
  const job = squares("most-value", [at(10)]);
  for (const { name } of METHODS.slice(1))
    expect(english(refusalOf(job, name))).toContain('it has pins, which only "auto" keeps');
});

test.each([
  [
    [at(25)],
    'pins[0].pieces[0]: Part "A" at 25, 0 is pinned on sheet "S", but reaches past the sheet\'s edge or trim.',
  ],
  [[at(0), at(5)], 'pins[0].pieces[1]: Part "A" at 5, 0 is pinned on sheet "S", but overlaps another pin.'],
  [[{ ...at(0), rotated: true }], 'pins[0].pieces[0]: Part "A" at 0, 0 is pinned on sheet "S", but may not be turned.'],
])("names a pin that no plan can keep", (pieces, message) => {
  expect(english(refusalOf(squares("most-value", pieces), "auto"))).toBe(message);
});

test("names a kerf that leaves no cut between two pins", () => {
  const job = squares("most-value", [at(0), at(10)], { rules: { kerf: 1 } });
  expect(english(refusalOf(job, "auto"))).toContain(
    'No cuts within the rules were found that free the pins on sheet "S"',
  );
});

test("drops only the pins that no longer fit", () => {
  const job = squares("most-value", [at(0), at(20)]);
  const shorter = { ...job, sheets: [{ ...job.sheets[0], width: toLength(25) }] };
  expect(withoutImpossiblePins(shorter).pins).toMatchObject([{ pieces: [{ x: 0 }] }]);
});

test("keeps its pins through a change of unit", async () => {
  const job = convertJob(squares("most-value", [at(0), at(11)], { rules: { kerf: 1 } }), "in");
  expect(pinProblems(job)).toEqual([]);
  expect((await run(job, { work: 2000 })).layouts).toHaveLength(1);
});
