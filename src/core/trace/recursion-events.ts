import type { Direction, Rect } from "../geometry.ts";
import type { Length } from "../length.ts";
import type { PlacedPart } from "./placed-part.ts";

/** A place where `ihdp` lists a cut. Its set holds all of `qhdp`'s. */
export interface Position {
  readonly at: Length;
  readonly isInQhdp: boolean;
  readonly isRefused: boolean;
}

/** The discrete sets of one piece, for cuts of one direction. */
export interface Ruler {
  /** Thinned out where there are too many to draw. The counts are of all. */
  readonly positions: readonly Position[];
  readonly qhdp: number;
  readonly ihdp: number;
  /** Of the watched method's own positions. */
  readonly refused: number;
}

export type Rulers = Readonly<Record<Direction, Ruler>>;

export interface TracedPiece extends Rect {
  readonly isClean: boolean;
  readonly isSheet: boolean;
}

export interface TracedCut {
  readonly direction: Direction;
  /** In sheet coordinates, at the blade's near side. */
  readonly at: Length;
}

export interface OpenCall {
  readonly piece: TracedPiece;
  /** Its value matters to its caller only if it is more than this. */
  readonly toBeat: number;
  readonly best: number;
  /** The cut that it is trying. */
  readonly cut: TracedCut | null;
}

export interface RecursionState {
  /** The innermost of the `depth` open calls, the one at work last. */
  readonly calls: readonly OpenCall[];
  readonly depth: number;
  readonly rulers: Rulers;
  readonly parts: readonly PlacedPart[];
  readonly memoSize: number;
  readonly memoHits: number;
}

/** The sets of the whole sheet, before any call. */
export interface SetsEvent {
  readonly kind: "sets";
  readonly piece: TracedPiece;
  readonly rulers: Rulers;
}

export type CallEvent = RecursionState &
  (
    | { readonly kind: "call" | "refusal" | "bound" }
    | { readonly kind: "filing"; readonly cutsSkipped: number }
    | { readonly kind: "hit"; readonly side: TracedPiece; readonly value: number }
    | {
        readonly kind: "cut";
        readonly sides: readonly (Rect & { readonly value: number })[];
        readonly isBetter: boolean;
        /** Whether the second side is smaller than what the cut leaves. */
        readonly isRounded: boolean;
        /** Whether a side is not solved, so that its value is only the most that it can be worth. */
        readonly isCeiling: boolean;
      }
  );
