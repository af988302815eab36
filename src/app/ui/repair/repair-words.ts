import { byId, partLabel, type Job } from "../../../core/job.ts";
import { allOf, msg, plural, say, t, type Message } from "../../../core/message.ts";
import type { Reach, Repair } from "../../../core/repair.ts";
import { nodeAt } from "../../../core/cut-tree/tree.ts";
import { numberText } from "../../../report/amounts.ts";
import type { Solved } from "../../storage/document.ts";

const MOST_NAMES = 3;

const REACH_TEXTS: Readonly<Record<Reach, Message>> = {
  piece: msg`Repaired within the piece`,
  strip: msg`Repaired within the strip`,
  sheet: msg`Repaired on the same sheet`,
  leftovers: msg`Repaired with leftovers`,
  "new-sheet": msg`Repaired with more stock`,
  "later-sheets": msg`Repaired by replanning later sheets`,
};

/** Names a few parts, and counts more than that. */
function partsText(job: Job, ids: readonly string[]): Message {
  const kinds = [...new Set(ids)];
  if (kinds.length > MOST_NAMES) return plural(ids.length, "# part", "# parts");
  const parts = byId(job.parts);
  const named = kinds.map((id) => {
    const [count, label] = [ids.filter((each) => each === id).length, partLabel(parts.get(id)!)];
    return count > 1 ? `${numberText(count)} × ${label}` : label;
  });
  return allOf(named);
}

/** What the defects do to a plan that has no other faults. */
export function damageText({ job, plan, faults }: Solved): string {
  const hit = faults.flatMap(({ rule, layout = 0, path = [] }) => {
    const { root, count } = plan.layouts[layout];
    const node = nodeAt(root, path);
    return rule === "defect" && node?.kind === "part" ? Array<string>(count).fill(node.part) : [];
  });
  return hit.length > 0 ? t`A defect hits ${partsText(job, hit)}` : t`A cut runs through a defect`;
}

export function repairTitle({ reach, lost }: Repair): string {
  return lost.length > 0
    ? t`Repaired, with ${plural(lost.length, "# part", "# parts")} left out`
    : say(REACH_TEXTS[reach]);
}

export function repairDetail({ plan, moved, lost, progress }: Repair, before: Solved): string {
  const more = plan.summary.sheets - before.plan.summary.sheets;
  return [
    lost.length > 0 && t`No place was found for ${partsText(before.job, lost)}.`,
    moved > 0 ? t`${plural(moved, "# part", "# parts")} placed anew.` : t`No other part moved.`,
    more > 0 && say(plural(more, "# sheet more.", "# sheets more.")),
    more < 0 && say(plural(-more, "# sheet fewer.", "# sheets fewer.")),
    progress.length > 0 && t`The cuts that are made stay.`,
  ]
    .filter(Boolean)
    .join(" ");
}
