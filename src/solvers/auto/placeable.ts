import { blankOf, copiesPerSet, withGroups } from "../../core/grain.ts";
import { setTree } from "../../core/grain-tree.ts";
import { partsIn } from "../../core/cut-tree/tree.ts";
import { byId, usableRect, type GrainGroup, type Job, type Part } from "../../core/job.ts";
import { less, Tally } from "../../core/remainder.ts";
import { ruleBookOf } from "../../core/rules/rule-book.ts";
import { EXACT } from "../engines/exact/features.ts";
import type { Proof, Search } from "../method.ts";
import { treeAlone } from "../model/alone.ts";
import { takes } from "../model/features.ts";
import { orderOf } from "../model/order.ts";
import { unplaceableParts } from "../unplaced.ts";

/** Looking at more would hold up the first plan. */
const MOST_PAIRS_OF_PART_AND_SHEET = 1000;

/** Leaves out what no plan can hold, so that the best plan for the rest can be proven. */
export function placeableOnly(search: Search): Search {
  return function* (context) {
    const job = placeable(context.job);
    if (job === context.job) return yield* search(context);
    const known = job.goal === "least-stock" ? { fullest: orderOf(job) } : {};
    const prove = (proof: Proof): void => context.prove({ ...known, ...proof });
    if (job.parts.length > 0) return yield* search({ ...context, job, prove });
    context.offer([]);
    prove({ bound: 0 });
  };
}

function placeable(job: Job): Job {
  if (job.parts.length * job.sheets.length > MOST_PAIRS_OF_PART_AND_SHEET || takes(EXACT, job)) return job;
  const wanted = job.parts.filter(({ quantity }) => quantity !== 0);
  const blocked = unplaceableParts({ ...job, parts: wanted });
  const isHeldUp = ({ stack, sequence }: Part): boolean =>
    job.goal === "most-value" &&
    stack !== null &&
    blocked.some((each) => each.stack === stack && each.sequence < sequence);
  const parts = byId(wanted.filter((part) => !blocked.includes(part) && !isHeldUp(part)));
  const own = (job.grainGroups ?? []).filter((group) => wanted.some(({ id }) => id === group.parts[0]));
  const lost = own.filter((group) => group.parts.some((id) => !parts.has(id)) || !fitsSomeSheet(job, group));
  if (parts.size === wanted.length && lost.length === 0) return job;
  const taken = new Tally();
  for (const group of lost) for (const [id, copies] of copiesPerSet(group)) taken.add(id, copies * group.quantity);
  return withGroups(
    { ...job, parts: less([...parts.values()], taken) },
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
