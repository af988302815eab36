import { regionAt } from "../cut-tree/region.ts";
import { hasParts, nodeAt } from "../cut-tree/tree.ts";
import { changeSheets } from "../edit/settle.ts";
import { trayOf } from "../edit/tray.ts";
import { refuse, type EditResult, type NodeRef, type Refusal } from "../edit/types.ts";
import { withExtrasOrdered } from "../extras.ts";
import type { Job } from "../job.ts";
import { msg } from "../message.ts";
import { withPiece } from "../piece-job.ts";
import { isLeftover, type Layout, type Plan } from "../plan.ts";
import { leftoverJob } from "./leftover.ts";
import { isPinned } from "./toggle.ts";

/** The job of filling one leftover with parts from the tray: with extras only if no ordered part fits. */
export function fillingJob(job: Job, layouts: readonly Layout[], at: NodeRef): { ok: true; job: Job } | Refusal {
  const node = nodeAt(layouts[at.layout]?.root, at.path);
  if (!node || !isLeftover(node)) return refuse("selection", msg`Only a leftover can be filled`);
  if (isPinned(job, layouts, at)) return refuse("pin", msg`This leftover is pinned, and must stay as it is`);
  if (trayOf(job, layouts).length === 0) {
    return refuse("selection", msg`Every part has its place. Take some off to the tray, then fill`);
  }
  const region = regionAt(layouts[at.layout].root, at.path);
  const piece =
    leftoverJob(job, layouts, at.layout, region) ?? leftoverJob(withExtrasOrdered(job), layouts, at.layout, region);
  return piece ? { ok: true, job: piece } : nothingFits(job);
}

/** Puts a plan of `fillingJob` in the leftover's place, on one copy of its layout. */
export function withFilling(job: Job, layouts: readonly Layout[], at: NodeRef, filling: Plan): EditResult {
  const [own, piece] = [layouts[at.layout], filling.layouts.at(0)?.root];
  if (!piece || !hasParts(piece)) return nothingFits(job);
  const filled = { ...own, root: withPiece(own.root, regionAt(own.root, at.path), piece) };
  return changeSheets(job, layouts, new Map([[at.layout, filled]]), { layout: at.layout, rect: piece });
}

function nothingFits({ parts }: Job): Refusal {
  return parts.some(({ stack }) => stack !== null)
    ? refuse("room", msg`No part in the tray can be cut from this leftover within the rules, and in its stack's turn`)
    : refuse("room", msg`No part in the tray can be cut from this leftover within the rules`);
}
