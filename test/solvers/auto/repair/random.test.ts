import { expect, test } from "vitest";
import { checkPlan } from "../../../../src/core/check.ts";
import { partsIn } from "../../../../src/core/cut-tree/tree.ts";
import { rectOf } from "../../../../src/core/geometry.ts";
import { InputError } from "../../../../src/core/input-error.ts";
import { withoutOffcuts } from "../../../../src/core/offcuts.ts";
import { isDamage } from "../../../../src/core/repair.ts";
import { boardsAfter } from "../../../../src/core/saw/passes.ts";
import { sawPlan } from "../../../../src/core/saw/saw-plan.ts";
import { repairs } from "../../../../src/solvers/auto/repair/repair.ts";
import { damagedCase } from "./cases.ts";

const SEEDS = 60;

const FIELDS = ["kind", "direction", "part", "rotated", "x", "y", "width", "height", "children"];

const sheetsOf = ({ layouts }) =>
  layouts.flatMap(({ sheet, root, count }, layout) =>
    Array.from({ length: count }, () => ({ layout, root, key: JSON.stringify([sheet, withoutOffcuts(root)], FIELDS) })),
  );
const countOf = (ids, id) => ids.filter((each) => each === id).length;
const idsIn = (sheets) => sheets.flatMap(({ root }) => partsIn(root).map(({ part }) => part));

function cutsMade(job, { layouts }, progress) {
  const plan = sawPlan(job, layouts);
  return progress.map(({ layout, done }) => ({
    sheet: layouts[layout].sheet,
    cuts: plan
      .passesOf(layout)
      .slice(0, done)
      .map(({ board, side, fence }) => [rectOf(board), side, fence]),
  }));
}

test("a repair of a random plan is valid, keeps the cuts made and the other sheets, and accounts for each part", async () => {
  const reaches = new Set();
  let [cases, refused] = [0, 0];
  for (let seed = 1; seed <= SEEDS; seed++) {
    const made = await damagedCase(seed);
    if (!made) continue;
    const { request, place, faults } = made;
    const { job, plan, progress } = request;
    const label = `seed ${seed}`;
    expect(faults.length, label).toBeGreaterThan(0);
    expect(
      faults.filter((fault) => !isDamage(fault)),
      label,
    ).toEqual([]);
    cases++;
    let repair;
    try {
      [repair] = repairs(request, [1]);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // Only what is cut or pinned can stand in the way.
      expect(progress.length > 0 || job.pins !== undefined, `${label}: ${error.message}`).toBe(true);
      if (!error.message.includes("Unpin")) refused++;
      continue;
    }
    reaches.add(repair.reach);
    expect(checkPlan(job, repair.plan), label).toEqual([]);
    expect(cutsMade(job, repair.plan, repair.progress), label).toEqual(cutsMade(job, plan, progress));

    const [was, is] = [sheetsOf(plan), sheetsOf(repair.plan)];
    const [old, now] = [was, is].map((sheets) => sheets.map(({ key }) => key));
    const untouched = is.filter(({ layout }) => !repair.changed.includes(layout));
    expect(old, label).toEqual(expect.arrayContaining(untouched.map(({ key }) => key)));
    if (["piece", "strip", "sheet"].includes(repair.reach)) {
      expect(now.length === old.length ? now.toSpliced(place, 1) : now, label).toEqual(old.toSpliced(place, 1));
    }
    const [planned, kept] = [was, is].map(idsIn);
    for (const { id } of job.parts) {
      const missing = countOf(planned, id) - countOf(kept, id);
      expect(countOf(repair.lost, id), label).toBe(Math.max(0, missing));
    }
  }
  expect(refused).toBeLessThan(cases / 10);
  expect(reaches.size).toBeGreaterThanOrEqual(5);
}, 120_000);

/** No valid tree has that cut with waste on both sides, so it cannot be kept. */
function spoilsTrimmedPart({ request: { job, plan, progress }, faults }) {
  const { stages, extraCut } = job.rules;
  if (stages === null || extraCut !== "trim" || progress.length === 0) return false;
  const { layout, done } = progress.at(-1);
  const boards = boardsAfter(sawPlan(job, plan.layouts).passesOf(layout), done);
  const trimmed = boards.filter(({ kind, path }) => kind === "part" && path.length > stages);
  return faults.some(({ path }) => trimmed.some((board) => board.path.join() === path.join()));
}

test("with stock to spare, a repair is found, and keeps every part that can still come off in turn", async () => {
  let cases = 0;
  for (let seed = 1; seed <= SEEDS; seed++) {
    const made = await damagedCase(seed, { isEndless: true });
    if (!made || spoilsTrimmedPart(made)) continue;
    cases++;
    const [{ plan, lost, overtaken }] = repairs(made.request, [1]);
    expect(checkPlan(made.request.job, plan), `seed ${seed}`).toEqual([]);
    expect(lost, `seed ${seed}`).toEqual(overtaken);
  }
  expect(cases).toBeGreaterThan(0.8 * SEEDS);
}, 120_000);
