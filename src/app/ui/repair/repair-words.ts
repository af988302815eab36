import { byId, partLabel, type Job } from "../../../core/job.ts";
import { counted } from "../../../core/limits.ts";
import type { Reach, Repair } from "../../../core/repair.ts";
import { nodeAt } from "../../../core/cut-tree/tree.ts";
import { numberText } from "../../../report/amounts.ts";
import type { Solved } from "../../storage/document.ts";

const MOST_NAMES = 3;

const REACH_TEXTS: Readonly<Record<Reach, string>> = {
  piece: "Repaired within the piece",
  strip: "Repaired within the strip",
  sheet: "Repaired on the same sheet",
  leftovers: "Repaired with leftovers",
  "new-sheet": "Repaired with more stock",
  "later-sheets": "Repaired by replanning later sheets",
};

/** Names a few parts, and counts more than that. */
function partsText(job: Job, ids: readonly string[]): string {
  const kinds = [...new Set(ids)];
  if (kinds.length > MOST_NAMES) return counted(ids.length, "part");
  const parts = byId(job.parts);
  const named = kinds.map((id) => {
    const [count, label] = [ids.filter((each) => each === id).length, partLabel(parts.get(id)!)];
    return count > 1 ? `${numberText(count)} × ${label}` : label;
  });
  return new Intl.ListFormat("en-GB").format(named);
}

/** What the defects do to a plan that has no other faults. */
export function damageText({ job, plan, faults }: Solved): string {
  const hit = faults.flatMap(({ rule, layout = 0, path = [] }) => {
    const { root, count } = plan.layouts[layout];
    const node = nodeAt(root, path);
    return rule === "defect" && node?.kind === "part" ? Array<string>(count).fill(node.part) : [];
  });
  return hit.length > 0 ? `A defect hits ${partsText(job, hit)}` : "A cut runs through a defect";
}

export function repairTitle({ reach, lost }: Repair): string {
  return lost.length > 0 ? `Repaired, with ${counted(lost.length, "part")} left out` : REACH_TEXTS[reach];
}

export function repairDetail({ plan, moved, lost, progress }: Repair, before: Solved): string {
  const more = plan.summary.sheets - before.plan.summary.sheets;
  return [
    lost.length > 0 && `No place was found for ${partsText(before.job, lost)}.`,
    moved > 0 ? `${counted(moved, "part")} placed anew.` : "No other part moved.",
    more !== 0 && `${counted(Math.abs(more), "sheet")} ${more > 0 ? "more" : "fewer"}.`,
    progress.length > 0 && "The cuts that are made stay.",
  ]
    .filter(Boolean)
    .join(" ");
}
