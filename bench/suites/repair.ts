import { checkPlan } from "../../src/core/check.ts";
import type { Job } from "../../src/core/job.ts";
import { toLength } from "../../src/core/length.ts";
import type { Plan } from "../../src/core/plan.ts";
import { markedOn } from "../../src/core/repair-marking.ts";
import type { RepairRequest } from "../../src/core/repair.ts";
import { sawPlan } from "../../src/core/saw/saw-plan.ts";
import { partsIn } from "../../src/core/cut-tree/tree.ts";
import { jobToJson } from "../../src/formats/job-file.ts";
import { planFromJson } from "../../src/formats/plan-file.ts";
import { solve } from "../../src/index.ts";
import { repairs } from "../../src/solvers/auto/repair/repair.ts";
import { Random } from "../../src/solvers/shared/random.ts";
import { cabinetOrder } from "../cabinet-order.ts";
import { glassOrder } from "../glass-order.ts";
import type { Result, Suite } from "../suite.ts";

const PARTS = 500;
const DEFECTS = 20;
const TARGET_SECONDS = 1;
const TARGET_MOVED = 100;
const SIDE = toLength(20);

/** A defect in the middle of a random part. If `isLate`, the sheets before it are cut, and a third of its own. */
export function damaged(job: Job, plan: Plan, random: Random, isLate: boolean): RepairRequest {
  const before = sawPlan(job, plan.layouts);
  const place = random.below(before.sheetCount);
  const at = before.copyAt(place);
  const hit = random.pick(partsIn(plan.layouts[at.layout].root));
  const [x, y] = [hit.x + Math.floor(hit.width / 2), hit.y + Math.floor(hit.height / 2)];
  const defect = { x, y, width: SIDE, height: SIDE, late: isLate };
  const marked = markedOn(job, plan.layouts, at, [...before.sheetOf(at.layout).defects, defect]);
  const saw = sawPlan(marked.job, marked.layouts);
  const progress = Array.from({ length: isLate ? place + 1 : 0 }, (_, index) => {
    const copy = saw.copyAt(index);
    const { length } = saw.passesOf(copy.layout);
    return { ...copy, done: index < place ? length : Math.ceil(length / 3), spoiled: [] };
  });
  return { job: marked.job, plan: { ...plan, layouts: marked.layouts }, progress };
}

async function timed(name: string, job: Job): Promise<Result[]> {
  const plan = planFromJson(await solve(jobToJson(job), { work: 100_000 }));
  const random = new Random(1, 0);
  const runs = Array.from({ length: DEFECTS }, (_, index) => {
    const request = damaged(job, plan, random, index % 2 === 1);
    const start = performance.now();
    const [first] = repairs(request);
    const seconds = (performance.now() - start) / 1000;
    return { ...first, seconds, isValid: checkPlan(request.job, first.plan).length === 0 };
  });
  const sorted = (figures: number[]): number[] => figures.toSorted((a, b) => a - b);
  const seconds = sorted(runs.map((run) => run.seconds));
  const added = sorted(runs.map((run) => run.plan.summary.sheets - plan.summary.sheets));
  // A part that a later one of its stack has overtaken cannot be cut again, so such a repair moves nothing.
  const whole = sorted(runs.filter(({ lost }) => lost.length === 0).map((run) => run.moved));
  const median = whole[Math.floor(whole.length / 2)];
  return [
    {
      name: `${name}, ${PARTS} parts: first repair`,
      figure: `median ${seconds[DEFECTS / 2].toFixed(2)} s, slowest ${seconds.at(-1)!.toFixed(2)} s`,
      target: `each of ${DEFECTS} valid, within ${TARGET_SECONDS} s`,
      holds: seconds.at(-1)! <= TARGET_SECONDS && runs.every(({ isValid }) => isValid),
    },
    {
      name: `${name}, ${PARTS} parts: parts placed anew`,
      figure: `median ${median}, most ${whole.at(-1)}, in the ${whole.length} of ${DEFECTS} that keep every part`,
      target: `a median under ${TARGET_MOVED}, and no part lost that can be cut again`,
      holds: median < TARGET_MOVED && runs.every(({ lost, overtaken }) => lost.length === overtaken.length),
    },
    {
      name: `${name}, ${PARTS} parts: sheets added`,
      figure: `median ${added[DEFECTS / 2]}, most ${added.at(-1)}, to ${plan.summary.sheets}`,
      target: "few",
      holds: null,
    },
  ];
}

export const repair: Suite = {
  name: "repair",
  run: async () => [
    ...(await timed("cabinets", cabinetOrder(PARTS))),
    ...(await timed("glass", glassOrder(PARTS, 10))),
  ],
};
