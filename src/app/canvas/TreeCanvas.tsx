import { useEffect, useEffectEvent, useMemo, useRef, useState } from "react";
import type { KeyboardEvent, MouseEvent, ReactElement } from "react";
import { t } from "../../core/message.ts";
import { INKS } from "../../report/palette.ts";
import { pieceAt, type Piece } from "../../report/pieces.ts";
import { clamp } from "../tools/viewport.ts";
import { usePlanner } from "../ui/store-context.ts";
import { FOLD_WIDTH, paintTree, ROW, rowAt, TOP_PADDING } from "./paint-tree.ts";
import type { Pen } from "./pen.ts";
import { RowReorder } from "./RowReorder.tsx";
import { Surface } from "./Surface.tsx";
import { usePlanRows, type TreeProps } from "./use-plan-rows.ts";
import { useScreen } from "./use-screen.ts";
import "./canvas.css";

export function TreeCanvas({ solved }: TreeProps): ReactElement {
  const tree = usePlanRows(solved);
  const { roots, rows, rowOf, activeTop, latest, latestCut, hovered, selected, scale } = tree;
  const { toggle, openTo, onHover, onSelect } = tree;
  const done = usePlanner((state) => state.step) ?? Infinity;
  const activeLayout = usePlanner((state) => state.activeLayout);
  const inks = usePlanner((state) => INKS[state.theme]);
  const [rowHeight, padding] = [ROW * scale, TOP_PADDING * scale];
  const scroller = useRef<HTMLDivElement>(null);
  const screen = useScreen(scroller);
  const [scrollTop, setScrollTop] = useState(0);
  // The page knows only of pieces pointed at in the layout in view.
  const [pointedRow, setPointedRow] = useState(-1);
  const deepest = useMemo(() => rows.reduce((most, row) => Math.max(most, row.depth), 0), [rows]);
  const [hoveredRow, selectedRow] = [hovered ? rowOf(hovered) : pointedRow, rowOf(selected)];

  const unfold = useEffectEvent(openTo);
  useEffect(() => unfold(selected?.parent ?? null), [selected]);
  useEffect(() => unfold(latestCut ? pieceAt(roots[latestCut.layout], latestCut.path) : null), [roots, latestCut]);
  const turnToLayout = useEffectEvent(() => {
    if (scroller.current && activeTop >= 0 && !selected && !latestCut)
      scroller.current.scrollTop = activeTop * rowHeight;
  });
  useEffect(() => turnToLayout(), [activeLayout]);
  const follow = useEffectEvent((what: "selected" | "latest") => {
    const element = scroller.current;
    const index = what === "selected" ? selectedRow : latest;
    if (!element || index < 0) return;
    const top = padding + index * rowHeight;
    if (top < element.scrollTop || top + rowHeight > element.scrollTop + screen.bottom)
      element.scrollTop = top - screen.bottom / 3;
  });
  // These follow the piece and the cut, not their indices, which shift whenever another piece is folded.
  const [shownPiece, shownCut] = [rows[selectedRow]?.piece, rows[latest]?.cut];
  useEffect(() => follow("selected"), [shownPiece]);
  useEffect(() => follow("latest"), [shownCut]);

  const locate = (event: MouseEvent): { index: number; onArrow: boolean } => {
    const { left, top } = event.currentTarget.getBoundingClientRect();
    const onArrow = event.clientX - left > screen.right - (FOLD_WIDTH + 8) * scale;
    return { index: rowAt((event.clientY - top) / scale), onArrow };
  };
  const pieceIn = (index: number): Piece | null => rows[index]?.piece ?? null;
  const onKeyDown = (event: KeyboardEvent): void => {
    const row = rows[selectedRow];
    const step = (by: number): void => {
      let index = clamp(selectedRow < 0 ? activeTop : selectedRow + by, 0, rows.length - 1);
      while (rows[index]?.sliver) index += by;
      if (rows[index]) onSelect(pieceIn(index));
    };
    if (event.key === "ArrowDown") step(1);
    else if (event.key === "ArrowUp") step(-1);
    else if (event.key === "ArrowRight" && row?.fold === "closed") toggle(row.piece);
    else if (event.key === "ArrowLeft" && row?.fold === "open") toggle(row.piece);
    else if (event.key === "ArrowRight") step(1);
    else if (event.key === "ArrowLeft" && row) onSelect(pieceIn(row.parent) ?? row.piece);
    else return;
    event.preventDefault();
    event.stopPropagation();
  };

  const paint = (pen: Pen): void => {
    pen.scale(scale, scale);
    const sight = { scrollTop: scrollTop / scale, width: screen.right / scale, height: screen.bottom / scale };
    paintTree(pen, { ...tree, ...sight, deepest, inks, done, hovered: hoveredRow, selected: selectedRow });
  };
  return (
    <div
      ref={scroller}
      className="tree-canvas"
      data-testid="tree-canvas"
      role="group"
      aria-label={t`Cut tree drawing`}
      aria-keyshortcuts="Alt+ArrowUp Alt+ArrowDown"
      tabIndex={0}
      onScroll={(event) => setScrollTop(event.currentTarget.scrollTop)}
      onKeyDown={onKeyDown}
    >
      <div
        style={{ height: rows.length * rowHeight + 2 * padding }}
        className="tree-canvas-rows"
        onPointerMove={(event) => {
          const { index } = locate(event);
          if (event.pointerType === "touch") return;
          setPointedRow(index);
          onHover(pieceIn(index));
        }}
        onPointerLeave={() => {
          setPointedRow(-1);
          onHover(null);
        }}
        onClick={(event) => {
          const { index, onArrow } = locate(event);
          if (rows[index]?.fold && (onArrow || event.detail === 2)) toggle(rows[index].piece);
          else onSelect(pieceIn(index));
        }}
      >
        <Surface className="tree-canvas-drawing" screen={screen} layers={[paint]} />
      </div>
      <RowReorder list={scroller} rows={rows} layouts={solved.plan.layouts} rowHeight={rowHeight} top={padding} />
    </div>
  );
}
