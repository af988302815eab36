import { pathOfPiece } from "../cut-tree/tree.ts";
import { labelOf } from "../job-index.ts";
import type { Job } from "../job.ts";
import { lengthValue, sizeValue } from "../length-text.ts";
import { msg, type Message } from "../message.ts";
import { layoutsOfPins } from "../pins/match.ts";
import type { Layout, PlanNode } from "../plan.ts";
import type { Fault } from "./fault.ts";

/** One fault for each pin that no sheet of the plan keeps. It names a piece that the nearest sheet lacks. */
export function pinFaults(job: Job, layouts: readonly Layout[]): Fault[] {
  if (!job.pins) return [];
  const found = layoutsOfPins(job, layouts);
  return job.pins.flatMap(({ sheet, pieces, cuts }, index): Fault[] => {
    if (found[index] >= 0) return [];
    const [lacking] = layouts
      .filter((layout, at) => layout.sheet === sheet && found.filter((own) => own === at).length < layout.count)
      .map(({ root }) => pieces.filter((piece) => !pathOfPiece(root, piece)))
      .sort((a, b) => a.length - b.length);
    const message = msg`${pieceText(job, lacking?.[0] ?? pieces[0] ?? cuts)} is pinned on sheet "${sheet}", and must stay there`;
    return [{ rule: "pin", message }];
  });
}

export function pieceText(job: Job, piece: PlanNode): Message {
  const [x, y] = [lengthValue(piece.x, job.unit), lengthValue(piece.y, job.unit)];
  return piece.kind === "part"
    ? msg`Part "${labelOf(job, piece.part)}" at ${x}, ${y}`
    : msg`The piece of ${sizeValue(piece, job.unit)} at ${x}, ${y}`;
}
