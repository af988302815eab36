import { pieceText } from "../../../core/check/pins.ts";
import { contains } from "../../../core/geometry.ts";
import { InputError } from "../../../core/input-error.ts";
import type { Job } from "../../../core/job.ts";
import { nodeAt } from "../../../core/cut-tree/tree.ts";
import { msg } from "../../../core/message.ts";
import { faultsOn, type Copy } from "./copies.ts";

/** Throws if a defect spoils what must stay. */
export function refusePinnedHits(job: Job, copies: readonly Copy[]): void {
  for (const copy of copies.filter(({ pins }) => pins.length > 0)) {
    for (const { path = [] } of faultsOn(job, copy)) {
      const pin = copy.pins.find((piece) => contains(piece, nodeAt(copy.root, path)!));
      if (pin)
        throw new InputError(msg`${pieceText(job, pin)} is pinned, and a defect spoils it. Unpin it, then repair.`);
    }
  }
}
