import {
  useEffect,
  useEffectEvent,
  useImperativeHandle,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type MouseEvent,
  type ReactElement,
  type Ref,
} from "react";
import { Stage } from "react-konva/lib/ReactKonvaCore";
import type { Cut } from "../../core/cut-list.ts";
import type { Job } from "../../core/job.ts";
import type { Layout, NodePath } from "../../core/plan.ts";
import { captioner } from "../../report/captions.ts";
import { INKS, partColour, type Theme } from "../../report/palette.ts";
import { pathOf, pieceAt, pieceTree, type Piece } from "../../report/pieces.ts";
import { rowFinder, treeRows } from "../../report/tree-rows.ts";
import { clamp } from "../tools/viewport.ts";
import { inkVariables } from "./ink-variables.ts";
import { FOLD_WIDTH, paintTree, ROW, rowAt, TOP_PADDING } from "./paint-tree.ts";
import type { Pen } from "./pen.ts";
import { PaintedLayer, useScreen, type ViewHandle } from "./Surface.tsx";
import { useDeferredPlan } from "./use-deferred-plan.ts";
import { useFolds } from "./use-folds.ts";
import "./canvas.css";

export interface TreeCanvasProps {
  /** The job that the layout was solved for. */
  readonly job: Job;
  readonly layout: Layout | null;
  readonly cuts: readonly Cut[];
  readonly cutsDone: number | null;
  readonly theme: Theme;
  readonly hovered: NodePath | null;
  readonly selected: NodePath | null;
  readonly onHover: (path: NodePath | null) => void;
  readonly onSelect: (path: NodePath | null) => void;
  /** Zooming in unfolds one more level and zooming out folds one; `fit` unfolds as many as fit the pane. */
  readonly ref?: Ref<ViewHandle>;
}

export function TreeCanvas({ layout, ...props }: TreeCanvasProps): ReactElement | null {
  const plan = useDeferredPlan(props.job, layout, props.cuts);
  const root = useMemo(() => plan && pieceTree(plan.layout.root, plan.cuts), [plan]);
  return plan && root && <Tree {...props} job={plan.job} cuts={plan.cuts} root={root} />;
}

function Tree(props: Omit<TreeCanvasProps, "layout"> & { readonly root: Piece }): ReactElement {
  const { job, root, cuts, cutsDone, theme, onHover, onSelect } = props;
  const scroller = useRef<HTMLDivElement>(null);
  const screen = useScreen(scroller);
  const [scrollTop, setScrollTop] = useState(0);
  const { closed, toggle, openTo, showLevels } = useFolds(root);
  const rows = useMemo(() => treeRows(root, (piece) => closed.has(piece)), [root, closed]);
  const rowOf = useMemo(() => rowFinder(rows), [rows]);
  const deepest = useMemo(() => rows.reduce((most, row) => Math.max(most, row.depth), 0), [rows]);
  const captionOf = useMemo(() => captioner(job), [job]);

  const selected = pieceAt(root, props.selected);
  const latestCut = useMemo(() => cuts.find((cut) => cut.number === cutsDone), [cuts, cutsDone]);
  const latest = useMemo(() => (latestCut ? rows.findIndex((row) => row.cut === latestCut) : -1), [rows, latestCut]);
  const [hoveredRow, selectedRow] = [rowOf(pieceAt(root, props.hovered)), rowOf(selected)];

  const unfold = useEffectEvent(openTo);
  useEffect(() => unfold(selected?.parent ?? null), [selected]);
  useEffect(() => unfold(pieceAt(root, latestCut?.path ?? null)), [root, latestCut]);
  const follow = useEffectEvent((what: "selected" | "latest") => {
    const element = scroller.current;
    const index = what === "selected" ? selectedRow : latest;
    if (!element || index < 0) return;
    const top = TOP_PADDING + index * ROW;
    if (top < element.scrollTop || top + ROW > element.scrollTop + screen.bottom)
      element.scrollTop = top - screen.bottom / 3;
  });
  // These follow the piece and the cut, not their indices, which shift whenever another piece is folded.
  const [shownPiece, shownCut] = [rows[selectedRow]?.piece, rows[latest]?.cut];
  useEffect(() => follow("selected"), [shownPiece]);
  useEffect(() => follow("latest"), [shownCut]);

  useImperativeHandle(props.ref, () => ({
    zoomIn: () => showLevels(deepest + 1),
    zoomOut: () => showLevels(Math.max(1, deepest - 1)),
    fit() {
      const depths = treeRows(root, () => false).map((row) => row.depth);
      const firstToOverflow = depths.sort((a, b) => a - b)[Math.floor(screen.bottom / ROW)] ?? Infinity;
      showLevels(Math.max(1, firstToOverflow - 1));
    },
  }));

  const locate = (event: MouseEvent): { index: number; onArrow: boolean } => {
    const { left, top } = event.currentTarget.getBoundingClientRect();
    return { index: rowAt(event.clientY - top), onArrow: event.clientX - left > screen.right - FOLD_WIDTH - 8 };
  };
  const pathAt = (index: number): NodePath | null => (rows[index] ? pathOf(rows[index].piece) : null);
  const onKeyDown = (event: KeyboardEvent): void => {
    const row = rows[selectedRow];
    const step = (by: number): void => {
      let index = clamp(selectedRow + by, 0, rows.length - 1);
      while (rows[index]?.sliver) index += by;
      if (rows[index]) onSelect(pathAt(index));
    };
    if (event.key === "ArrowDown") step(1);
    else if (event.key === "ArrowUp") step(-1);
    else if (event.key === "ArrowRight" && row?.fold === "closed") toggle(row.piece);
    else if (event.key === "ArrowLeft" && row?.fold === "open") toggle(row.piece);
    else if (event.key === "ArrowRight") step(1);
    else if (event.key === "ArrowLeft" && row) onSelect(pathAt(Math.max(0, row.parent)));
    else return;
    event.preventDefault();
    event.stopPropagation();
  };

  const inks = INKS[theme];
  const paint = (pen: Pen): void =>
    paintTree(pen, {
      ...{ rows, deepest, inks, captionOf, scrollTop, latest, width: screen.right, height: screen.bottom },
      ...{ hovered: hoveredRow, selected: selectedRow, done: cutsDone ?? Infinity },
      colourOf: (partId) => partColour(job, partId, theme),
    });
  return (
    <div
      ref={scroller}
      className="tree-canvas"
      data-testid="tree-canvas"
      role="group"
      aria-label="Cut tree drawing"
      tabIndex={0}
      style={inkVariables(inks)}
      onScroll={(event) => setScrollTop(event.currentTarget.scrollTop)}
      onKeyDown={onKeyDown}
    >
      <div
        style={{ height: rows.length * ROW + 2 * TOP_PADDING }}
        className="tree-canvas-rows"
        onPointerMove={(event) => {
          const { index } = locate(event);
          if (event.pointerType !== "touch" && rowOf(rows[index]?.piece ?? null) !== hoveredRow) onHover(pathAt(index));
        }}
        onPointerLeave={() => onHover(null)}
        onClick={(event) => {
          const { index, onArrow } = locate(event);
          if (rows[index]?.fold && (onArrow || event.detail === 2)) toggle(rows[index].piece);
          else onSelect(pathAt(index));
        }}
      >
        {screen.right > 0 && (
          <Stage className="tree-canvas-stage" width={screen.right} height={screen.bottom} listening={false}>
            <PaintedLayer paint={paint} />
          </Stage>
        )}
      </div>
    </div>
  );
}
