import { useMemo } from "react";
import type { Cut } from "../../core/cut-list.ts";
import type { PlanNode } from "../../core/plan.ts";
import { captioner, type Caption } from "../../report/captions.ts";
import { partFills } from "../../report/palette.ts";
import { pathOf, pieceAt, type Piece } from "../../report/pieces.ts";
import { rowFinder, treeRows, type TreeRow } from "../../report/tree-rows.ts";
import type { Solved } from "../storage/document.ts";
import { indexOfLayouts, shownColouring } from "../store/selectors.ts";
import { usePlanner, usePlannerNow } from "../ui/store-context.ts";
import { useFolds, type Folds } from "./use-folds.ts";

/** What either view of the cut tree shows. It can be a moment behind the store's plan. */
export interface TreeProps {
  readonly solved: Solved;
}

interface PlanRows {
  readonly roots: readonly Piece[];
  readonly rows: readonly TreeRow[];
  readonly folds: Folds;
  readonly rowOf: (piece: Piece | null) => number;
  /** The rows that break a rule, or fold a piece away that does. */
  readonly faulty: ReadonlySet<number>;
  /** The top row of the active layout, and the row of the player's cut; -1 for none. */
  readonly activeTop: number;
  readonly latest: number;
  readonly latestCut: Cut | undefined;
  readonly hovered: Piece | null;
  readonly selected: Piece | null;
  readonly captionOf: (node: PlanNode) => Caption;
  readonly colourOf: (partId: string) => string;
  /** Enlarges the rows, as for a projector. */
  readonly scale: number;
  readonly onHover: (piece: Piece | null) => void;
  readonly onSelect: (piece: Piece | null) => void;
}

/** In a plan with more cuts, only the layout in view is unfolded. */
const MOST_CUTS_UNFOLDED = 300;
const PRESENTING_SCALE = 4 / 3;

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
  const ownFolds = useFolds(roots);
  const toggle = (piece: Piece): void => (piece.isStub ? onSelect(piece) : ownFolds.toggle(piece));
  const folds = { ...ownFolds, toggle };
  const { closed } = folds;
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
  return {
    ...{ roots, rows, folds, rowOf, faulty, latest, latestCut, onSelect },
    activeTop: rowOf(root ?? null),
    hovered: usePlanner((state) => pieceAt(root, state.hovered)),
    selected: usePlanner((state) => pieceAt(root, state.selected)),
    captionOf: useMemo(() => captioner(job), [job]),
    colourOf: partFills(job, theme, usePlanner(shownColouring)),
    scale: usePlanner((state) => (state.presenting ? PRESENTING_SCALE : 1)),
    onHover: (piece) => planner().hover(piece?.layout === planner().activeLayout ? pathOf(piece) : null),
  };
}
