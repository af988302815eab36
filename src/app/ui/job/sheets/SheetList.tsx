import { Crop, GripVertical } from "lucide-react";
import { useId, useLayoutEffect, useRef, useState } from "react";
import type { CSSProperties, KeyboardEvent, ReactElement } from "react";
import type { Job, Sheet } from "../../../../core/job.ts";
import { sizeValue } from "../../../../core/length-text.ts";
import type { Unit } from "../../../../core/length.ts";
import { plural, say, t } from "../../../../core/message.ts";
import { numberText } from "../../../../report/amounts.ts";
import { sizeText } from "../../../../report/captions.ts";
import { draftKey } from "../../../store/editing/draft-keys.ts";
import { isBought } from "../../../store/editing/job-edits.ts";
import { materialLabel, materialNames } from "../../../store/editing/material-edits.ts";
import { clamp } from "../../../tools/viewport.ts";
import { useRowDrag } from "../../controls/use-row-drag.ts";
import { usePlanner, usePlannerNow } from "../../store-context.ts";
import { ROW_HEIGHT } from "../../controls/row-height.ts";
import { numberColumnWidth } from "../../controls/text-widths.ts";
import { revealRow, rowsNear } from "../../controls/windowed.ts";
import "./SheetList.css";

const ROWS_SHOWN = 5.5;
/** In characters. A longer id ends in an ellipsis. */
const WIDEST_ID = 8;

function inWords(sheet: Sheet, unit: Unit): string {
  return [
    t`Sheet ${sheet.id}`,
    ...(sheet.material ? [sheet.material] : []),
    say(sizeValue(sheet, unit)),
    sheet.quantity === null ? t`no limit` : t`quantity ${sheet.quantity}`,
    ...(isBought(sheet) ? (sheet.cost === null ? [] : [t`cost ${sheet.cost}`]) : [t`own offcut`]),
    ...(sheet.trim ? [t`own trim`] : []),
    say(plural(sheet.defects.length, "# defect", "# defects")),
  ].join(", ");
}

/** A finger anywhere but on the grip scrolls the list. */
function grips({ pointerType, target }: Pick<PointerEvent, "pointerType" | "target">): boolean {
  return pointerType === "mouse" || (target as Element).closest(".sheet-grip") !== null;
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
      <span>
        <span className="sheet-size">
          {sizeText(sheet, unit)}
          {sheet.trim && <Crop aria-label={t`Has its own trim`} />}
        </span>
        {showsMaterial && <small title={sheet.material}>{say(materialLabel(sheet.material))}</small>}
      </span>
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
  const [scroll, setScroll] = useState(0);
  const list = useRef<HTMLDivElement>(null);
  const id = useId();
  const rowHeight = showsMaterial ? Math.max(ROW_HEIGHT, 38) : ROW_HEIGHT;
  const height = rowHeight * (sheets.length > Math.ceil(ROWS_SHOWN) ? ROWS_SHOWN : sheets.length);

  const rowAt = (y: number): number => clamp(Math.floor(y / rowHeight), 0, sheets.length - 1);
  const placeAt = (y: number): number => rowAt(clamp(y, scroll, scroll + height - 1));
  const drag = useRowDrag(list, {
    liftsBy: (press) => (grips(press) ? "moving" : null),
    rowAt,
    onDrop: (_, y) => moveSheet(placeAt(y)),
    scrolling: { edge: 0, fastest: Infinity },
  });
  /** The others make room for the dragged row. */
  function placeOf(row: number): number {
    if (!drag) return row;
    const [from, to] = [drag.row, placeAt(drag.y)];
    return row === from ? to : row + Number(row < from && row >= to) - Number(row > from && row <= to);
  }

  useLayoutEffect(() => revealRow(list.current, active, rowHeight), [active, rowHeight]);

  function onKeyDown(event: KeyboardEvent): void {
    const page = Math.floor(ROWS_SHOWN);
    const step = { ArrowUp: -1, ArrowDown: 1, PageUp: -page, PageDown: page, Home: -Infinity, End: Infinity }[
      event.key
    ];
    if (step !== undefined) {
      const to = clamp(active + step, 0, sheets.length - 1);
      if (event.altKey || event.shiftKey) moveSheet(to);
      else showSheet(to);
    } else if (event.key === "Delete" || event.key === "Backspace") removeSheet();
    else return;
    event.preventDefault();
  }

  const hasDraft = (sheet: Sheet): boolean =>
    draftKeys.some((key) => ["sheet", "defect"].some((kind) => key.startsWith(draftKey(kind, sheet.id))));
  const rows = rowsNear(sheets.length, Math.floor(scroll / rowHeight), ROWS_SHOWN, active);
  const longestId = sheets.reduce((most, sheet) => Math.max(most, sheet.id.length), 0);
  const widths = {
    "--id-width": `${Math.min(longestId, WIDEST_ID) * 8 + 4}px`,
    "--quantity-width": `${
      numberColumnWidth(
        24,
        sheets.map(({ quantity }) => String(quantity ?? "")),
      ) - 4
    }px`,
    "--cost-width": `${numberColumnWidth(
      40,
      sheets.map(({ cost }) => numberText(cost ?? 0)),
    )}px`,
  } as CSSProperties;

  return (
    <div className="sheet-list" style={widths}>
      <div className="sheet-row sheet-list-head" aria-hidden>
        <span />
        <span>{t`Id`}</span>
        <span>{t`Length × width`}</span>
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
        style={{ height }}
        onScroll={(event) => setScroll(event.currentTarget.scrollTop)}
        onKeyDown={onKeyDown}
      >
        <div role="none" style={{ height: rowHeight * sheets.length }}>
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
              style={{ height: rowHeight, top: rowHeight * placeOf(index) }}
              onPointerDown={(event) => event.button === 0 && grips(event) && index !== active && showSheet(index)}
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
