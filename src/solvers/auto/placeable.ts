import { blankOf, copiesPerSet, withGroups } from "../../core/grain.ts";
import { setTree } from "../../core/grain-tree.ts";
import { partsIn } from "../../core/cut-tree/tree.ts";
import { byId, usableRect, type GrainGroup, type Job } from "../../core/job.ts";
import { less, Tally } from "../../core/remainder.ts";
import { ruleBookOf } from "../../core/rules/rule-book.ts";
import type { Search } from "../method.ts";
import { treeAlone } from "../model/alone.ts";
import { orderOf } from "../model/order.ts";
import { unplaceableParts } from "../unplaced.ts";

/** Looking at more would hold up the first plan. */
const MOST_PAIRS_OF_PART_AND_SHEET = 1000;

/** Leaves out of an order what no plan can hold, so that the best plan for the rest can be proven. */
export function placeableOnly(search: Search): Search {
  return function* (context) {
    const job = placeable(context.job);
    if (job === context.job) return yield* search(context);
    const fullest = orderOf(job);
    if (fullest.parts > 0)
      return yield* search({ ...context, job, prove: (proof) => context.prove({ fullest, ...proof }) });
    context.offer([]);
    context.prove({ fullest, bound: 0 });
  };
}

function placeable(job: Job): Job {
  if (job.goal !== "least-stock" || job.parts.length * job.sheets.length > MOST_PAIRS_OF_PART_AND_SHEET) return job;
  const out = new Tally(unplaceableParts(job).map(({ id, quantity }) => [id, quantity ?? 0]));
  const parts = byId(job.parts);
  const own = (job.grainGroups ?? []).filter((group) => parts.has(group.parts[0]));
  const lost = own.filter((group) => group.parts.some((id) => out.has(id)) || !fitsSomeSheet(job, group));
  if (out.size === 0 && lost.length === 0) return job;
  for (const group of lost) {
    for (const [id, copies] of copiesPerSet(group)) out.set(id, Math.max(out.of(id), copies * group.quantity));
  }
  return withGroups(
    { ...job, parts: less(job.parts, out) },
    own.filter((group) => !lost.includes(group)),
  );
}

/** Whatever its defects, and whether or not other parts fill the gaps that are too thin for waste. */
function fitsSomeSheet(job: Job, group: GrainGroup): boolean {
  const book = ruleBookOf({ ...job.rules, minWaste: 0 });
  const ways = blankOf(job, group, byId(job.parts)).rotate ? [false, true] : [false];
  return job.sheets.some((sheet) => {
    const room = usableRect(sheet, job.rules);
    return ways.some((rotated) => treeAlone(partsIn(setTree(job, group, rotated, room.x, room.y)), room, book));
  });
}
