import { asSawn, type Cut } from "../../../core/cut-list.ts";
import { nodeAt } from "../../../core/cut-tree/tree.ts";
import { extentOf } from "../../../core/geometry.ts";
import { labelOf } from "../../../core/job-index.ts";
import type { Job } from "../../../core/job.ts";
import { t } from "../../../core/message.ts";
import type { PlanNode } from "../../../core/plan.ts";
import { sizeText } from "../../../report/captions.ts";
import { tidyLength } from "../../../report/rounded-length.ts";

type Edge = "left" | "bottom" | "top";

/** What the operator does for this cut, and what comes of it. Edges are named as they are seen. */
export function cutSentence(job: Job, root: PlanNode, cut: Cut, isTurned = false): string {
  const { unit } = job;
  const size = `${sizeText(cut.piece, unit)} ${unit}`;
  const [isVertical, isSheet] = [cut.direction === "vertical", cut.level === 1];
  const edge = isTurned ? (isVertical ? "top" : "left") : isVertical ? "left" : "bottom";
  if (cut.position <= 0) return shaving(size, edge, isSheet);

  const action = cutting(size, `${tidyLength(cut.position, unit)} ${unit}`, edge, isSheet);
  const freed = cut.frees !== null && nodeAt(root, [...cut.path, cut.frees]);
  if (!freed) return t`${action}, to take off a sliver.`;
  // Once earlier pieces are off, the edge is gone, and the fence is set to the size of the next.
  const fence = extentOf(freed, cut.direction);
  const fenced = fence === cut.position ? action : t`${action} (fence at ${tidyLength(fence, unit)})`;
  const piece = asSawn(freed);
  if (piece.kind === "part") return t`${fenced}, to free ${labelOf(job, piece.part)}.`;
  if (piece.kind === "cut") return t`${fenced}, to free a strip.`;
  return piece.kind === "waste" ? t`${fenced}, to free waste.` : t`${fenced}, to free an offcut.`;
}

function shaving(size: string, edge: Edge, isSheet: boolean): string {
  if (isSheet && edge === "left") return t`Shave a sliver off the left edge of the ${size} sheet.`;
  if (isSheet && edge === "top") return t`Shave a sliver off the top edge of the ${size} sheet.`;
  if (isSheet) return t`Shave a sliver off the bottom edge of the ${size} sheet.`;
  if (edge === "left") return t`Shave a sliver off the left edge of the ${size} piece.`;
  if (edge === "top") return t`Shave a sliver off the top edge of the ${size} piece.`;
  return t`Shave a sliver off the bottom edge of the ${size} piece.`;
}

function cutting(size: string, distance: string, edge: Edge, isSheet: boolean): string {
  if (isSheet && edge === "left") return t`Cut the ${size} sheet at ${distance} from its left edge`;
  if (isSheet && edge === "top") return t`Cut the ${size} sheet at ${distance} from its top edge`;
  if (isSheet) return t`Cut the ${size} sheet at ${distance} from its bottom edge`;
  if (edge === "left") return t`Cut the ${size} piece at ${distance} from its left edge`;
  if (edge === "top") return t`Cut the ${size} piece at ${distance} from its top edge`;
  return t`Cut the ${size} piece at ${distance} from its bottom edge`;
}
