import { indexOf } from "../job-index.ts";
import { partLabel, type Job } from "../job.ts";
import { lengthValue, sizeValue } from "../length-text.ts";
import { msg, type Message } from "../message.ts";
import { layoutsOfPins, pathOfPiece } from "../pins/match.ts";
import type { Layout, PlanNode } from "../plan.ts";
import type { Fault } from "./fault.ts";

/** One fault for each pin that no sheet of the plan keeps. It names a piece that the nearest sheet lacks. */
export function pinFaults(job: Job, layouts: readonly Layout[]): Fault[] {
  if (!job.pins) return [];
  const found = layoutsOfPins(job, layouts);
  return job.pins.flatMap(({ sheet, pieces }, index): Fault[] => {
    if (found[index] >= 0) return [];
    const [lacking] = layouts
      .filter((layout, at) => layout.sheet === sheet && found.filter((own) => own === at).length < layout.count)
      .map(({ root }) => pieces.filter((piece) => !pathOfPiece(root, piece)))
      .sort((a, b) => a.length - b.length);
    const message = msg`${pieceText(job, lacking?.[0] ?? pieces[0])} is pinned on sheet "${sheet}", and must stay there`;
    return [{ rule: "pin", message }];
  });
}

export function pieceText(job: Job, piece: PlanNode): Message {
  const { unit } = job;
  const known = piece.kind === "part" && indexOf(job).parts.get(piece.part);
  const name =
    piece.kind === "part"
      ? msg`Part "${known ? partLabel(known.part) : piece.part}"`
      : msg`The piece of ${sizeValue(piece, unit)}`;
  return msg`${name} at ${lengthValue(piece.x, unit)}, ${lengthValue(piece.y, unit)}`;
}
