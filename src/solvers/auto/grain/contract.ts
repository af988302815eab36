import { checkLayout } from "../../../core/check.ts";
import { normalForm } from "../../../core/cut-tree/normal-form.ts";
import { regionAt } from "../../../core/cut-tree/region.ts";
import { grafted, pathOfPiece } from "../../../core/cut-tree/tree.ts";
import { rectOf } from "../../../core/geometry.ts";
import { askedSets, type GrainSet } from "../../../core/grain-sets.ts";
import type { Job } from "../../../core/job.ts";
import { withoutOffcuts } from "../../../core/offcuts.ts";
import type { Layout, PlanNode } from "../../../core/plan.ts";
import { isValidOffer } from "../../runtime/incumbent.ts";
import type { BlankJob } from "./blanks.ts";

/** A plan with each set as its blank again, less the sheets that `blanks` does not allow. Null if that is no plan. */
export function contracted(job: Job, blanks: BlankJob, layouts: readonly Layout[]): Layout[] | null {
  const ids = new Map([...blanks.groups].map(([id, group]) => [group, id]));
  const sets = askedSets(job, layouts);
  const allowed = layouts.flatMap((layout, index): Layout[] => {
    let root: PlanNode | null = withoutOffcuts(layout.root);
    for (const set of sets[index]) root &&= withBlank(root, set, ids.get(set.group)!);
    const trees = root ? [normalForm(root, job.rules.kerf, true), root] : [];
    const valid = trees.find((tree) => checkLayout(blanks.job, { ...layout, root: tree }).length === 0);
    return valid ? [{ ...layout, root: valid }] : [];
  });
  return isValidOffer(blanks.job, allowed) ? allowed : null;
}

/** Null unless the fronts are siblings. */
function withBlank(root: PlanNode, { fronts }: GrainSet, part: string): PlanNode | null {
  const nodes = fronts.map(({ node }) => node).sort((a, b) => a.x - b.x || a.y - b.y);
  const path = pathOfPiece(root, nodes[0])!;
  const region = regionAt(root, path, nodes.length);
  if (nodes.some((node, at) => region.nodes[at] !== node)) return null;
  return grafted(root, path, [{ kind: "part", part, rotated: nodes[0].rotated, ...rectOf(region.rect) }], nodes.length);
}
