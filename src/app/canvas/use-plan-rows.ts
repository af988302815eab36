import { useMemo } from "react";
import type { Fault } from "../../core/check.ts";
import type { Cut } from "../../core/cut-list.ts";
import type { Job } from "../../core/job.ts";
import type { Layout, NodePath, PlanNode } from "../../core/plan.ts";
import { captioner, type Caption } from "../../report/captions.ts";
import { partFills, type Colouring, type Theme } from "../../report/palette.ts";
import { pieceAt, type Piece } from "../../report/pieces.ts";
import type { PlanIndex } from "../../report/plan-index.ts";
import { rowFinder, treeRows, type TreeRow } from "../../report/tree-rows.ts";
import { useFolds, type Folds } from "./use-folds.ts";

/** What either view of the cut tree shows. */
export interface TreeProps {
  /** The job that the plan was solved for. */
  readonly job: Job;
  readonly layouts: readonly Layout[];
  readonly index: PlanIndex;
  readonly faults: readonly Fault[];
  readonly cutsDone: number | null;
  readonly theme: Theme;
  readonly colouring: Colouring;
  /** The layout that `hovered` and `selected` lie in. */
  readonly activeLayout: number | null;
  readonly hovered: NodePath | null;
  readonly selected: NodePath | null;
  /** Enlarges the rows, as for a projector. */
  readonly scale?: number;
  readonly onHover: (piece: Piece | null) => void;
  readonly onSelect: (piece: Piece | null) => void;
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
}

/** In a plan with more cuts, only the layout in view is unfolded. */
const MOST_CUTS_UNFOLDED = 300;

/** The rows of all layouts, one after another. */
export function usePlanRows(props: TreeProps): PlanRows {
  const { job, layouts, index, faults, cutsDone, activeLayout } = props;
  const open = index.cutCount <= MOST_CUTS_UNFOLDED || layouts.length === 1 ? "all" : activeLayout;
  const roots = useMemo(
    () => (open === "all" ? layouts.map((_, layout) => index.treeOf(layout)) : index.rootsAround(open)),
    [layouts, index, open],
  );
  const ownFolds = useFolds(roots);
  const toggle = (piece: Piece): void => (piece.isStub ? props.onSelect(piece) : ownFolds.toggle(piece));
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
    ...{ roots, rows, folds, rowOf, faulty, latest, latestCut },
    activeTop: rowOf(root ?? null),
    hovered: pieceAt(root, props.hovered),
    selected: pieceAt(root, props.selected),
    captionOf: useMemo(() => captioner(job), [job]),
    colourOf: partFills(job, props.theme, props.colouring),
  };
}
