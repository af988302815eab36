import { useEffect, useEffectEvent, useId, useLayoutEffect, useMemo, useRef, useState } from "react";
import type { KeyboardEvent, ReactElement } from "react";
import { t } from "../../../core/message.ts";
import { layoutName, rowName } from "../../../report/tree-rows.ts";
import { RowReorder } from "../../canvas/RowReorder.tsx";
import { usePlanRows, type TreeProps } from "../../canvas/use-plan-rows.ts";
import { scrollShowing } from "../controls/windowed.ts";
import { usePlannerNow } from "../store-context.ts";
import { outlineMove, siblingPlaces } from "./outline-keys.ts";
import { OutlineRow } from "./OutlineRow.tsx";
import "./Outline.css";

const SPARE_ROWS = 10;
const ROW_HEIGHT = 28;

/** The cut tree as an ARIA tree. Only the rows near the window exist, so its size does not matter. */
export function Outline(props: TreeProps): ReactElement {
  const planner = usePlannerNow();
  const { layouts, activeLayout, scale = 1, onHover, onSelect } = props;
  const rowHeight = Math.round(ROW_HEIGHT * scale);
  const { rows, folds, rowOf, faulty, activeTop, latest, captionOf, colourOf, ...pieces } = usePlanRows(props);
  const [firstInView, setFirstInView] = useState(0);
  // A sliver's row shares its piece with its parent's, so the selection alone cannot tell them apart.
  const [cursor, setCursor] = useState(0);
  const list = useRef<HTMLDivElement>(null);
  const id = useId();

  const placeOf = useMemo(() => siblingPlaces(rows), [rows]);
  const selected = rows.at(cursor)?.piece === pieces.selected ? cursor : rowOf(pieces.selected);
  const hovered = rowOf(pieces.hovered);
  const active = Math.max(0, selected < 0 ? activeTop : selected);

  const turnToLayout = useEffectEvent(() => {
    if (list.current && selected < 0 && activeTop >= 0) list.current.scrollTop = activeTop * rowHeight;
  });
  useLayoutEffect(() => turnToLayout(), [activeLayout]);
  useLayoutEffect(() => reveal(list.current, selected, rowHeight), [selected, rowHeight]);
  useEffect(() => reveal(list.current, latest, rowHeight), [latest, rowHeight]);

  function choose(index: number): void {
    setCursor(index);
    onSelect(rows[index].piece);
  }

  const toggle = (index: number): void => folds.toggle(rows[index].piece);

  function onKeyDown(event: KeyboardEvent): void {
    const move = outlineMove(rows, active, event.key);
    if (!move) return;
    event.preventDefault();
    if ("toggle" in move) toggle(move.toggle);
    else choose(move.to);
    const { cut } = rows[active];
    if (event.key === "Enter" && cut) planner().seek(cut.number);
  }

  const first = Math.max(0, firstInView - SPARE_ROWS);
  const end = Math.min(rows.length, firstInView + Math.ceil(innerHeight / rowHeight) + SPARE_ROWS);
  const inWindow = Array.from({ length: Math.max(0, end - first) }, (_, offset) => first + offset);
  const shown = [...new Set([...inWindow, active])].toSorted((a, b) => a - b);

  return (
    <div
      ref={list}
      className="outline"
      role="tree"
      aria-label={t`Cut tree outline`}
      aria-activedescendant={id + active}
      aria-keyshortcuts="Alt+ArrowUp Alt+ArrowDown"
      tabIndex={0}
      onKeyDown={onKeyDown}
      onScroll={(event) => setFirstInView(Math.floor(event.currentTarget.scrollTop / rowHeight))}
      onPointerLeave={() => onHover(null)}
    >
      <div role="none" style={{ height: rows.length * rowHeight }}>
        {shown.map((index) => {
          const row = rows[index];
          const { node } = row.piece;
          return (
            <OutlineRow
              key={index}
              id={id + index}
              index={index}
              height={rowHeight}
              row={row}
              name={rowName(row, captionOf(node), (layout) => layoutName(layouts, layout))}
              caption={captionOf(node)}
              colour={node.kind === "part" ? colourOf(node.part) : null}
              place={placeOf(index)}
              isActive={index === active}
              isSelected={index === selected}
              isHovered={index === hovered}
              isCurrent={index === latest}
              isFaulty={faulty.has(index)}
              onHover={() => onHover(row.piece)}
              onChoose={() => choose(index)}
              onToggle={() => toggle(index)}
            />
          );
        })}
      </div>
      <RowReorder list={list} rows={rows} layouts={layouts} rowHeight={rowHeight} top={0} />
    </div>
  );
}

function reveal(list: HTMLElement | null, index: number, rowHeight: number): void {
  if (!list || index < 0) return;
  list.scrollTop = scrollShowing(index, list.scrollTop, list.clientHeight, rowHeight);
}
