import { Crop, GripVertical } from "lucide-react";
import { useId, useLayoutEffect, useRef, useState } from "react";
import type { CSSProperties, KeyboardEvent, PointerEvent, ReactElement } from "react";
import type { Job, Sheet } from "../../../../core/job.ts";
import { formatSize } from "../../../../core/length-text.ts";
import type { Unit } from "../../../../core/length.ts";
import { plural, say, t } from "../../../../core/message.ts";
import { numberText } from "../../../../report/amounts.ts";
import { sizeText } from "../../../../report/captions.ts";
import { draftKey } from "../../../store/editing/draft-keys.ts";
import { isBought } from "../../../store/editing/job-edits.ts";
import { materialLabel, materialNames } from "../../../store/editing/material-edits.ts";
import { usePlanner, usePlannerNow } from "../../store-context.ts";
import { ROW_HEIGHT } from "../../controls/row-height.ts";
import { scrollShowing } from "../../controls/windowed.ts";
import { placeDuring, useRowDrag } from "./use-row-drag.ts";
import "./SheetList.css";

const ROWS_SHOWN = 4.5;
const SPARE_ROWS = 6;
/** In characters. A longer id ends in an ellipsis. */
const WIDEST_ID = 8;

function inWords(sheet: Sheet, unit: Unit): string {
  return [
    t`Sheet ${sheet.id}`,
    ...(sheet.material ? [sheet.material] : []),
    formatSize(sheet, unit),
    sheet.quantity === null ? t`no limit` : t`quantity ${sheet.quantity}`,
    ...(isBought(sheet) ? (sheet.cost === null ? [] : [t`cost ${sheet.cost}`]) : [t`own offcut`]),
    ...(sheet.trim ? [t`own trim`] : []),
    say(plural(sheet.defects.length, "# defect", "# defects")),
  ].join(", ");
}

interface CellsProps {
  readonly sheet: Sheet;
  readonly unit: Unit;
  readonly showsMaterial: boolean;
}

function SheetCells({ sheet, unit, showsMaterial }: CellsProps): ReactElement {
  return (
    <>
      <span className="sheet-grip">
        <GripVertical />
      </span>
      <span title={sheet.id}>{sheet.id}</span>
      {showsMaterial && <span title={sheet.material}>{say(materialLabel(sheet.material))}</span>}
      <span>{sizeText(sheet, unit)}</span>
      <span title={sheet.trim ? t`Has its own trim` : undefined}>{sheet.trim && <Crop />}</span>
      <span>{sheet.quantity ?? "∞"}</span>
      {sheet.cost === null || !isBought(sheet) ? (
        <span className="soft">{isBought(sheet) ? t`area` : t`own`}</span>
      ) : (
        <span>{numberText(sheet.cost)}</span>
      )}
      {sheet.defects.length === 0 ? <span className="soft">–</span> : <span>{sheet.defects.length}</span>}
    </>
  );
}

/** The job's sheets in order. Only the rows near the window exist, so their number does not matter. */
export function SheetList({ job, active }: { readonly job: Job; readonly active: number }): ReactElement {
  const planner = usePlannerNow();
  const { sheets, unit } = job;
  const showsMaterial = materialNames(job).length > 1;
  const { showSheet, moveSheet, removeSheet } = planner();
  const draftKeys = Object.keys(usePlanner((state) => state.drafts));
  const [firstInView, setFirstInView] = useState(0);
  const list = useRef<HTMLDivElement>(null);
  const id = useId();
  const { drag, press } = useRowDrag({ list, rowHeight: ROW_HEIGHT, rowCount: sheets.length, onDrop: moveSheet });

  useLayoutEffect(() => {
    const element = list.current!;
    element.scrollTop = scrollShowing(active, element.scrollTop, element.clientHeight, ROW_HEIGHT);
  }, [active]);

  function onKeyDown(event: KeyboardEvent): void {
    const page = Math.floor(ROWS_SHOWN);
    const step = { ArrowUp: -1, ArrowDown: 1, PageUp: -page, PageDown: page, Home: -Infinity, End: Infinity }[
      event.key
    ];
    if (step !== undefined) {
      const to = Math.max(0, Math.min(sheets.length - 1, active + step));
      if (event.altKey || event.shiftKey) moveSheet(to);
      else showSheet(to);
    } else if (event.key === "Delete" || event.key === "Backspace") removeSheet();
    else return;
    event.preventDefault();
  }

  function onPointerDown(event: PointerEvent, index: number): void {
    // A finger anywhere but on the grip scrolls the list.
    const grips = event.pointerType === "mouse" || (event.target as Element).closest(".sheet-grip");
    if (event.button !== 0 || !grips) return;
    if (index !== active) showSheet(index);
    press(event, index);
  }

  const hasDraft = (sheet: Sheet): boolean =>
    draftKeys.some((key) => ["sheet", "defect"].some((kind) => key.startsWith(draftKey(kind, sheet.id))));
  const first = Math.max(0, firstInView - SPARE_ROWS);
  const near = Array.from({ length: Math.ceil(ROWS_SHOWN) + 2 * SPARE_ROWS }, (_, offset) => first + offset);
  const rows = [...new Set([...near, active])].filter((index) => index < sheets.length).toSorted((a, b) => a - b);
  const longestId = sheets.reduce((most, sheet) => Math.max(most, sheet.id.length), 0);
  const widths = { "--id-width": `${Math.min(longestId, WIDEST_ID) * 8}px` } as CSSProperties;

  return (
    <div className="sheet-list" data-materials={showsMaterial || undefined} style={widths}>
      <div className="sheet-row sheet-list-head" aria-hidden>
        <span />
        <span>{t`Sheet`}</span>
        {showsMaterial && <span>{t`Material`}</span>}
        <span>{t`Size`}</span>
        <span />
        <span>{t`Qty`}</span>
        <span>{t`Cost`}</span>
        <span>{t`Defects`}</span>
      </div>
      <div
        ref={list}
        role="listbox"
        tabIndex={0}
        aria-label={t`Sheets`}
        aria-description={t`Hold Shift with the arrow keys to move a sheet`}
        aria-activedescendant={id + sheets[active].id}
        data-dragging={drag ? "" : undefined}
        style={{ height: ROW_HEIGHT * (sheets.length > Math.ceil(ROWS_SHOWN) ? ROWS_SHOWN : sheets.length) }}
        onScroll={(event) => setFirstInView(Math.floor(event.currentTarget.scrollTop / ROW_HEIGHT))}
        onKeyDown={onKeyDown}
      >
        <div role="none" style={{ height: ROW_HEIGHT * sheets.length }}>
          {rows.map((index) => (
            <div
              key={sheets[index].id}
              id={id + sheets[index].id}
              role="option"
              className="sheet-row"
              aria-label={inWords(sheets[index], unit)}
              aria-selected={index === active}
              aria-posinset={index + 1}
              aria-setsize={sheets.length}
              data-unfinished={hasDraft(sheets[index]) || undefined}
              style={{ height: ROW_HEIGHT, top: ROW_HEIGHT * (drag ? placeDuring(drag, index) : index) }}
              onPointerDown={(event) => onPointerDown(event, index)}
              onPointerUp={({ button }) => button === 0 && !drag && index !== active && showSheet(index)}
            >
              <SheetCells sheet={sheets[index]} unit={unit} showsMaterial={showsMaterial} />
            </div>
          ))}
        </div>
      </div>
    </div>
  );
}
