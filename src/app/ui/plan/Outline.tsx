import { useEffect, useEffectEvent, useId, useLayoutEffect, useMemo, useRef, useState } from "react";
import type { KeyboardEvent, ReactElement } from "react";
import { t } from "../../../core/message.ts";
import { RowReorder } from "../../canvas/RowReorder.tsx";
import { usePlanRows, type TreeProps } from "../../canvas/use-plan-rows.ts";
import { useContextMenu } from "../commands/use-context-menu.ts";
import { revealRow, rowsNear } from "../controls/windowed.ts";
import { usePlanner, usePlannerNow } from "../store-context.ts";
import { outlineMove, siblingPlaces } from "./outline-keys.ts";
import { OutlineRow } from "./OutlineRow.tsx";
import "./Outline.css";

const ROW_HEIGHT = 28;

/** The cut tree as an ARIA tree. Only the rows near the window exist, so its size does not matter. */
export function Outline({ solved }: TreeProps): ReactElement {
  const planner = usePlannerNow();
  const activeLayout = usePlanner((state) => state.activeLayout);
  const tree = usePlanRows(solved);
  const { rows, rowOf, activeTop, latest, onHover, onSelect } = tree;
  const rowHeight = Math.round(ROW_HEIGHT * tree.scale);
  const [firstInView, setFirstInView] = useState(0);
  // A sliver's row shares its piece with its parent's, so the selection alone cannot tell them apart.
  const [cursor, setCursor] = useState(0);
  const list = useRef<HTMLDivElement>(null);
  const id = useId();

  const placeOf = useMemo(() => siblingPlaces(rows), [rows]);
  const selected = rows.at(cursor)?.piece === tree.selected ? cursor : rowOf(tree.selected);
  const active = Math.max(0, selected < 0 ? activeTop : selected);

  const turnToLayout = useEffectEvent(() => {
    if (list.current && selected < 0 && activeTop >= 0) list.current.scrollTop = activeTop * rowHeight;
  });
  useLayoutEffect(() => turnToLayout(), [activeLayout]);
  useLayoutEffect(() => revealRow(list.current, selected, rowHeight), [selected, rowHeight]);
  useEffect(() => revealRow(list.current, latest, rowHeight), [latest, rowHeight]);

  function choose(index: number): void {
    setCursor(index);
    onSelect(rows[index].piece);
  }

  useContextMenu(list, (at) => {
    const index = at ? Math.floor((at.y + (list.current?.scrollTop ?? 0)) / rowHeight) : active;
    if (rows[index]) choose(index);
    else onSelect(null);
  });

  function onKeyDown(event: KeyboardEvent): void {
    const move = outlineMove(rows, active, event.key);
    if (!move) return;
    event.preventDefault();
    if ("toggle" in move) tree.toggle(rows[move.toggle].piece);
    else choose(move.to);
    const { cut } = rows[active];
    if (event.key === "Enter" && cut) planner().seek(cut.number);
  }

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
        {rowsNear(rows.length, firstInView, innerHeight / rowHeight, active).map((index) => (
          <OutlineRow
            key={index}
            {...{ tree, index }}
            id={id + index}
            height={rowHeight}
            place={placeOf(index)}
            isActive={index === active}
            isSelected={index === selected}
            onChoose={() => choose(index)}
          />
        ))}
      </div>
      <RowReorder list={list} rows={rows} layouts={solved.plan.layouts} rowHeight={rowHeight} top={0} />
    </div>
  );
}
