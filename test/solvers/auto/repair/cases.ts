import { checkPlan } from "../../../../src/core/check.ts";
import { partsIn } from "../../../../src/core/cut-tree/tree.ts";
import { whyGroupsUnsolvable, withGroups } from "../../../../src/core/grain.ts";
import { withPins } from "../../../../src/core/pins/match.ts";
import { markedOn } from "../../../../src/core/repair-marking.ts";
import { sawPlan } from "../../../../src/core/saw/saw-plan.ts";
import { Random } from "../../../../src/solvers/shared/random.ts";
import { randomJob } from "../../random-job.ts";
import { run } from "../../run.ts";

function withPair(job) {
  const [first] = job.parts;
  const groups = [{ id: "G", direction: "vertical", parts: [first.id, "twin"], quantity: 1 }];
  const paired = withGroups({ ...job, parts: [...job.parts, { ...first, id: "twin" }] }, groups);
  return whyGroupsUnsolvable(paired) ? job : paired;
}

/** As an order, on sheets of one size, with clean ones of each material to come without end. Most have stacks. */
function withEndlessStock(job, seed) {
  const { width, height, trim } = job.sheets[0];
  const sheets = job.sheets.map((sheet) => ({ ...sheet, width, height, trim, quantity: sheet.quantity ?? 2 }));
  const materials = [...new Set(job.parts.map(({ material }) => material))];
  const endless = materials.map((material) => ({
    ...sheets[0],
    ...{ id: `endless ${material}`, material, quantity: null, defects: [] },
  }));
  const parts = job.parts.map((part, sequence) => ({
    ...part,
    quantity: part.quantity ?? 3,
    ...(seed % 2 === 0 && { stack: part.material + (sequence % 3), sequence }),
  }));
  return { ...job, goal: "least-stock", sheets: [...sheets, ...endless], parts };
}

/** A solved random job, cut up to some point, with a new defect on a part. Null where the plan has no parts. */
export async function damagedCase(seed, { isEndless = false } = {}) {
  const random = new Random(seed, 7);
  const chance = (p) => random.fraction() < p;
  let job = randomJob(seed, { types: 10, copies: 4 });
  if (chance(0.3) && !isEndless) job = withPair(job);
  if (isEndless) job = withEndlessStock(job, seed);
  const plan = await run(job, { work: 300 });
  const used = plan.layouts.filter(({ root }) => partsIn(root).length > 0);
  if (used.length === 0) return null;
  if (chance(0.25) && !isEndless) {
    const { sheet, root } = random.pick(used);
    job = withPins(job, [{ sheet, pieces: [random.pick(partsIn(root))], cuts: root }]);
  }

  const own = random.pick(used);
  const at = { layout: plan.layouts.indexOf(own), copy: random.below(own.count) };
  const before = sawPlan(job, plan.layouts);
  const place = before.placeOf(at);
  const done = chance(0.5) ? random.below(before.passesOf(at.layout).length + 1) : 0;
  const hit = random.pick(partsIn(own.root));
  const side = 1e6 * (1 + random.below(6));
  const x = hit.x + 1e6 * random.below(Math.floor(hit.width / 1e6));
  const y = hit.y + 1e6 * random.below(Math.floor(hit.height / 1e6));
  const defects = [...before.sheetOf(at.layout).defects, { x, y, width: side, height: side, late: done > 0 }];
  const marked = markedOn(job, plan.layouts, at, defects);

  const saw = sawPlan(marked.job, marked.layouts);
  const progress = Array.from({ length: done > 0 ? place + 1 : 0 }, (_, index) => {
    const copy = saw.copyAt(index);
    return { ...copy, done: index === place ? done : saw.passesOf(copy.layout).length, spoiled: [] };
  });
  const request = { job: marked.job, plan: { ...plan, layouts: marked.layouts }, progress };
  return { request, place, faults: checkPlan(request.job, request.plan) };
}
