import { useState } from "react";
import type { Piece } from "../../report/pieces.ts";

export interface Folds {
  readonly closed: ReadonlySet<Piece>;
  readonly toggle: (piece: Piece) => void;
  /** Opens a piece and all that hold it. */
  readonly openTo: (piece: Piece | null) => void;
}

const NONE: ReadonlySet<Piece> = new Set();

/** Which pieces of a plan are folded. A new plan starts open. */
export function useFolds(roots: readonly Piece[]): Folds {
  const [folds, setFolds] = useState({ roots, closed: NONE });
  const closed = folds.roots === roots ? folds.closed : NONE;
  const close = (pieces: Iterable<Piece>): void => setFolds({ roots, closed: new Set(pieces) });
  return {
    closed,
    toggle: (piece) => close(closed.has(piece) ? [...closed].filter((other) => other !== piece) : [...closed, piece]),
    openTo(piece) {
      const rest = new Set(closed);
      for (let at = piece; at; at = at.parent) rest.delete(at);
      if (rest.size < closed.size) close(rest);
    },
  };
}
