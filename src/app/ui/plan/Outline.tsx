import { useEffect, useId, useLayoutEffect, useMemo, useRef, useState } from "react";
import type { KeyboardEvent, ReactElement } from "react";
import type { Job } from "../../../core/job.ts";
import type { Layout } from "../../../core/plan.ts";
import { captioner } from "../../../report/captions.ts";
import { partColour } from "../../../report/palette.ts";
import { pathOf, pieceAt, pieceTree, type Piece } from "../../../report/pieces.ts";
import { rowFinder, treeRows } from "../../../report/tree-rows.ts";
import { cutsDone } from "../../store/player-slice.ts";
import { shownCuts } from "../../store/selectors.ts";
import { planner, usePlanner } from "../../store/store.ts";
import { outlineMove, siblingPlaces } from "./outline-keys.ts";
import { OutlineRow, ROW_HEIGHT } from "./OutlineRow.tsx";
import "./Outline.css";

const SPARE_ROWS = 10;

/** The cut tree as an ARIA tree. Only the rows near the window exist, so its size does not matter. */
export function Outline({ job, layout }: { readonly job: Job; readonly layout: Layout }): ReactElement {
  const cuts = usePlanner(shownCuts);
  const done = usePlanner(cutsDone);
  const theme = usePlanner((state) => state.theme);
  const selectedPath = usePlanner((state) => state.selected);
  const hoveredPath = usePlanner((state) => state.hovered);
  const [closed, setClosed] = useState<ReadonlySet<Piece>>(new Set());
  const [firstInView, setFirstInView] = useState(0);
  // A sliver's row shares its piece with its parent's, so the selection alone cannot tell them apart.
  const [cursor, setCursor] = useState(0);
  const list = useRef<HTMLDivElement>(null);
  const id = useId();

  const root = useMemo(() => pieceTree(layout.root, cuts), [layout, cuts]);
  const rows = useMemo(() => treeRows(root, (piece) => closed.has(piece)), [root, closed]);
  const rowOf = useMemo(() => rowFinder(rows), [rows]);
  const placeOf = useMemo(() => siblingPlaces(rows), [rows]);
  const captionOf = useMemo(() => captioner(job), [job]);

  const selectedPiece = pieceAt(root, selectedPath);
  const selected = rows.at(cursor)?.piece === selectedPiece ? cursor : rowOf(selectedPiece);
  const hovered = rowOf(pieceAt(root, hoveredPath));
  const active = Math.max(0, selected);

  useLayoutEffect(() => reveal(list.current, active), [active]);
  useEffect(() => {
    if (done !== null)
      reveal(
        list.current,
        rows.findIndex((row) => row.cut?.number === done),
      );
  }, [done, rows]);

  function choose(index: number): void {
    setCursor(index);
    planner().select(pathOf(rows[index].piece));
  }

  function toggle(index: number): void {
    const next = new Set(closed);
    if (!next.delete(rows[index].piece)) next.add(rows[index].piece);
    setClosed(next);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const move = outlineMove(rows, active, event.key);
    if (!move) return;
    event.preventDefault();
    if ("toggle" in move) toggle(move.toggle);
    else choose(move.to);
    const { cut } = rows[active];
    if (event.key === "Enter" && cut) planner().seek(cut.number - cuts[0].number + 1);
  }

  const first = Math.max(0, firstInView - SPARE_ROWS);
  const end = Math.min(rows.length, firstInView + Math.ceil(innerHeight / ROW_HEIGHT) + SPARE_ROWS);
  const inWindow = Array.from({ length: Math.max(0, end - first) }, (_, offset) => first + offset);
  const shown = [...new Set([...inWindow, active])].toSorted((a, b) => a - b);

  return (
    <div
      ref={list}
      className="outline"
      role="tree"
      aria-label="Cut tree outline"
      aria-activedescendant={id + active}
      tabIndex={0}
      onKeyDown={onKeyDown}
      onScroll={(event) => setFirstInView(Math.floor(event.currentTarget.scrollTop / ROW_HEIGHT))}
      onPointerLeave={() => planner().hover(null)}
    >
      <div role="none" style={{ height: rows.length * ROW_HEIGHT }}>
        {shown.map((index) => {
          const row = rows[index];
          const { node } = row.piece;
          return (
            <OutlineRow
              key={index}
              id={id + index}
              index={index}
              row={row}
              caption={captionOf(node)}
              colour={node.kind === "part" ? partColour(job, node.part, theme) : null}
              place={placeOf(index)}
              isActive={index === active}
              isSelected={index === selected}
              isHovered={index === hovered}
              isCurrent={row.cut?.number === done}
              onHover={() => planner().hover(pathOf(row.piece))}
              onChoose={() => choose(index)}
              onToggle={() => toggle(index)}
            />
          );
        })}
      </div>
    </div>
  );
}

function reveal(list: HTMLElement | null, index: number): void {
  if (!list || index < 0) return;
  const top = index * ROW_HEIGHT;
  list.scrollTop = Math.min(top, Math.max(list.scrollTop, top + ROW_HEIGHT - list.clientHeight));
}
