import { useMemo, useState } from "react";
import { say } from "../../core/message.ts";
import type { PlanNode } from "../../core/plan.ts";
import { captioner, type Caption } from "../../report/captions.ts";
import { partFills } from "../../report/palette.ts";
import { pathOf, pieceAt, type Piece } from "../../report/pieces.ts";
import { layoutName, rowFinder, rowName, treeRows, type TreeRow } from "../../report/tree-rows.ts";
import type { Solved } from "../storage/document.ts";
import { indexOfLayouts, shownColouring } from "../store/selectors.ts";
import { usePlanner, usePlannerNow } from "../ui/store-context.ts";

/** What either view of the cut tree shows. It can be a moment behind the store's plan. */
export interface TreeProps {
  readonly solved: Solved;
}

export interface PlanRows {
  readonly rows: readonly TreeRow[];
  readonly toggle: (piece: Piece) => void;
  readonly rowOf: (piece: Piece | null) => number;
  /** The rows that break a rule, or fold a piece away that does. */
  readonly faulty: ReadonlySet<number>;
  /** The top row of the active layout, and the row of the player's cut; -1 for none. */
  readonly activeTop: number;
  readonly latest: number;
  readonly hovered: Piece | null;
  readonly selected: Piece | null;
  readonly nameOf: (row: TreeRow) => string;
  readonly captionOf: (node: PlanNode) => Caption;
  readonly colourOf: (partId: string) => string;
  /** Enlarges the rows, as for a projector. */
  readonly scale: number;
  readonly onHover: (piece: Piece | null) => void;
  readonly onSelect: (piece: Piece | null) => void;
}

/** In a plan with more cuts, only the layout in view is unfolded. */
const MOST_CUTS_UNFOLDED = 300;
export const PRESENTING_SCALE = 4 / 3;
const NONE: ReadonlySet<Piece> = new Set();

/** The rows of all layouts, one after another. */
export function usePlanRows({ job, plan: { layouts }, faults }: Solved): PlanRows {
  const planner = usePlannerNow();
  const cutsDone = usePlanner((state) => state.step);
  const activeLayout = usePlanner((state) => state.activeLayout);
  const theme = usePlanner((state) => state.theme);
  const index = indexOfLayouts(job, layouts);

  function onSelect(piece: Piece | null): void {
    const { solved, showPiece, select } = planner();
    if (piece && solved?.plan.layouts[piece.layout]) showPiece(piece.layout, pathOf(piece));
    else select(null);
  }

  const open = index.cutCount <= MOST_CUTS_UNFOLDED || layouts.length === 1 ? "all" : activeLayout;
  const roots = useMemo(
    () => (open === "all" ? layouts.map((_, layout) => index.treeOf(layout)) : index.rootsAround(open)),
    [layouts, index, open],
  );
  // A new plan starts open.
  const [folds, setFolds] = useState({ roots, closed: NONE });
  const closed = folds.roots === roots ? folds.closed : NONE;
  function toggle(piece: Piece): void {
    if (piece.isStub) return onSelect(piece);
    const next = new Set(closed);
    if (!next.delete(piece)) next.add(piece);
    setFolds({ roots, closed: next });
  }

  const rows = useMemo(() => treeRows(roots, (piece) => closed.has(piece)), [roots, closed]);
  const rowOf = useMemo(() => rowFinder(rows), [rows]);
  const faulty = useMemo(
    () =>
      new Set(
        faults.map(({ layout = -1, path = [] }) => rowOf(pieceAt(roots[layout], roots[layout]?.isStub ? [] : path))),
      ),
    [faults, roots, rowOf],
  );
  const latestCut = cutsDone === null ? undefined : index.cutNumbered(cutsDone);
  const latest = useMemo(() => (latestCut ? rows.findIndex((row) => row.cut === latestCut) : -1), [rows, latestCut]);
  const root = activeLayout === null ? undefined : roots[activeLayout];
  const captionOf = useMemo(() => captioner(job), [job]);
  return {
    ...{ rows, toggle, rowOf, faulty, latest, onSelect },
    activeTop: rowOf(root ?? null),
    hovered: usePlanner((state) => pieceAt(root, state.hovered)),
    selected: usePlanner((state) => pieceAt(root, state.selected)),
    captionOf,
    nameOf: (row) => say(rowName(row, captionOf(row.piece.node), (layout) => layoutName(layouts, layout))),
    colourOf: partFills(job, theme, usePlanner(shownColouring)),
    scale: usePlanner((state) => (state.presenting ? PRESENTING_SCALE : 1)),
    onHover: (piece) => planner().hover(piece?.layout === planner().activeLayout ? pathOf(piece) : null),
  };
}
