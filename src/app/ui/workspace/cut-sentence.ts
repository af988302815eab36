import type { Cut } from "../../../core/cut-list.ts";
import { extentOf } from "../../../core/geometry.ts";
import { byId, partLabel, type Job } from "../../../core/job.ts";
import { t } from "../../../core/message.ts";
import type { PlanNode } from "../../../core/plan.ts";
import { sizeText } from "../../../report/captions.ts";
import { tidyLength } from "../../../report/rounded-length.ts";

/** What the operator does for this cut, and what comes of it. */
export function cutSentence(job: Job, root: PlanNode, cut: Cut): string {
  const edge = cut.direction === "vertical" ? "left" : "bottom";
  const source = t`the ${sizeText(cut.piece, job.unit)} ${job.unit} ${cut.level === 1 ? "sheet" : "piece"}`;
  if (cut.position <= 0) return t`Shave a sliver off the ${edge} edge of ${source}.`;

  const action = t`Cut ${source} at ${tidyLength(cut.position, job.unit)} ${job.unit} from its ${edge} edge`;
  const path = cut.frees === null ? null : [...cut.path, cut.frees];
  const freed = path?.reduce((node, index) => (node.kind === "cut" ? node.children[index] : node), root);
  if (!freed) return t`${action}, to take off a sliver.`;
  // Once earlier pieces are off, the edge is gone, and the fence is set to the size of the next.
  const size = extentOf(freed, cut.direction);
  const fence = size === cut.position ? "" : t` (fence at ${tidyLength(size, job.unit)})`;
  return t`${action}${fence}, to free ${nameOf(job, freed)}.`;
}

function nameOf(job: Job, node: PlanNode): string {
  if (node.kind === "part") {
    const part = byId(job.parts).get(node.part);
    return part ? partLabel(part) : node.part;
  }
  if (node.kind !== "cut") return node.kind === "waste" ? "waste" : t`an offcut`;
  const [first] = node.children;
  return first?.width === node.width && first.height === node.height ? nameOf(job, first) : t`a strip`;
}
