// TEMPORARY: use pieces.ts
import { usableRect, type Rules, type Sheet } from "../../core/job.ts";
import type { PlanNode } from "../../core/plan.ts";
import { kerflessSheet, sliceBox, type Axis, type Box } from "./kerfless.ts";

/** A cut tree in kerfless lengths. Null is waste. */
export type Piece = PartPiece | CutPiece | null;

export interface PartPiece {
  readonly part: string;
  readonly rotated: boolean;
}

/** Slices follow one another from the piece's near edge. What the last one leaves is waste. */
export interface CutPiece {
  readonly axis: Axis;
  readonly slices: readonly { readonly end: number; readonly piece: Piece }[];
}

/** Puts the kerf and the trim back. Neighbouring waste is joined, and slivers go to dust. */
export function rootOf(piece: Piece, sheet: Sheet, rules: Rules): PlanNode {
  const { kerf } = rules;
  const origin = usableRect(sheet, rules);

  function nodeOf(inner: Piece, box: Box): PlanNode {
    const x = origin.x + box.low[0];
    const y = origin.y + box.low[1];
    const width = box.high[0] - box.low[0] - kerf;
    const height = box.high[1] - box.low[1] - kerf;
    if (inner === null) return { kind: "waste", x, y, width, height };
    if ("part" in inner) return { kind: "part", part: inner.part, rotated: inner.rotated, x, y, width, height };
    const { axis } = inner;
    const children: PlanNode[] = [];
    let filled = box.low[axis];
    let start = filled;
    const wasteUpTo = (end: number): void => {
      if (end - filled > kerf) children.push(nodeOf(null, sliceBox(box, axis, filled, end)));
    };
    for (const slice of inner.slices) {
      if (slice.piece !== null) {
        wasteUpTo(start);
        children.push(nodeOf(slice.piece, sliceBox(box, axis, start, slice.end)));
        filled = slice.end;
      }
      start = slice.end;
    }
    wasteUpTo(box.high[axis]);
    const [only] = children;
    const cutsNothing = only.kind !== "cut" && only.width === width && only.height === height;
    if (cutsNothing) return only;
    return { kind: "cut", direction: axis === 0 ? "vertical" : "horizontal", x, y, width, height, children };
  }

  return nodeOf(piece, { low: [0, 0], high: kerflessSheet(sheet, rules).size });
}
