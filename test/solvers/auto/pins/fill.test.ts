import { expect, test } from "vitest";
import { checkLayouts } from "../../../../src/core/check.ts";
import { takeOut } from "../../../../src/core/edit/move.ts";
import { trayOf } from "../../../../src/core/edit/tray.ts";
import { pathToRect } from "../../../../src/core/edit/tree.ts";
import { whyUnsolvable } from "../../../../src/core/job-problems.ts";
import { measure } from "../../../../src/core/measures.ts";
import { fillingJob, withFilling } from "../../../../src/core/pins/fill.ts";
import { partsIn } from "../../../../src/core/cut-tree/tree.ts";
import { Random } from "../../../../src/solvers/shared/random.ts";
import { randomJob } from "../../random-job.ts";
import { run } from "../../run.ts";

test("fills the leftover that a part leaves, under random rules, and moves no other part", async () => {
  let tried = 0;
  for (let seed = 1; seed <= 50; seed++) {
    const job = randomJob(seed, { types: 6 });
    if (whyUnsolvable(job)) continue;
    const { layouts } = await run(job, { work: 200 });
    const parts = layouts[0]?.count === 1 ? partsIn(layouts[0].root) : [];
    if (parts.length < 2) continue;
    const part = new Random(seed).pick(parts);
    const taken = takeOut(job, layouts, { layout: 0, path: pathToRect(layouts[0].root, part) });
    if (!taken.ok) continue;
    // A filling never passes over a part that comes earlier in the stack.
    const own = job.parts.find(({ id }) => id === part.part);
    const isAwaited = ({ stack, sequence }) => stack !== null && stack === own.stack && sequence < own.sequence;
    if (trayOf(job, layouts).some((entry) => isAwaited(entry.part))) continue;
    tried++;
    const at = { layout: 0, path: pathToRect(taken.layouts[0].root, part) };
    const piece = fillingJob(job, taken.layouts, at);
    const result = piece.ok ? withFilling(job, taken.layouts, at, await run(piece.job, { work: 1000 })) : piece;
    expect(result, `seed ${seed}`).toMatchObject({ ok: true });
    expect(checkLayouts(job, result.layouts), `seed ${seed}`).toEqual([]);
    expect(partsIn(result.layouts[0].root)).toEqual(expect.arrayContaining(parts.filter((other) => other !== part)));
    expect(measure(job, result.layouts).parts).toBeGreaterThan(measure(job, taken.layouts).parts);
  }
  expect(tried).toBeGreaterThan(20);
}, 120_000);
