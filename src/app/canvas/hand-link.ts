import type { Ref, RefObject } from "react";
import type { Rect } from "../../core/geometry.ts";
import type { NodePath } from "../../core/plan.ts";
import type { Piece } from "../../report/pieces.ts";
import type { HandEffect } from "../tools/effects.ts";
import type { Frame } from "./pen.ts";

/** A lift comes with the path of the piece that it takes. */
export type TakeEffect = (effect: HandEffect, path: NodePath | null) => void;

/** How the canvas meets the tools that edit the plan, which load after it. */
export interface HandLayerProps {
  readonly frame: Frame;
  readonly surface: RefObject<HTMLElement | null>;
  readonly reveal: (rect: Rect) => void;
  readonly ref: Ref<TakeEffect>;
}

/** What a drag from this leaf takes: the selection if the leaf is in it, or else the leaf if it is a part. */
export function holdOf(leaf: Piece | null, selected: Piece | null): Piece | null {
  for (let piece = leaf; piece?.parent; piece = piece.parent) if (piece === selected && piece.parts > 0) return piece;
  return leaf?.node.kind === "part" ? leaf : null;
}
