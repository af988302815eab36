import { useCallback, useEffect, useMemo, useRef, type ReactElement } from "react";
import { toLength } from "../../../core/length.ts";
import { t } from "../../../core/message.ts";
import { partFills } from "../../../report/palette.ts";
import { useScreen } from "../../canvas/use-screen.ts";
import { shownColouring } from "../../store/selectors.ts";
import { snappingAt } from "../../tools/snapping.ts";
import { rich } from "../controls/rich-text.ts";
import { CarriedPiece } from "../hand/CarriedPiece.tsx";
import { CarryBar } from "../hand/CarryBar.tsx";
import { Remarks } from "../hand/Remarks.tsx";
import { useCarryPointer, type SheetUnder } from "../hand/use-carry-pointer.ts";
import { useHandKeys } from "../hand/use-hand-keys.ts";
import { usePlanner } from "../store-context.ts";
import { useHand } from "../use-hand.ts";
import { cardGrid } from "./card-places.ts";
import { OverviewCard } from "./OverviewCard.tsx";
import { targetOf } from "./sheet-entries.ts";
import { spotAt, useOverviewPointer } from "./use-overview-pointer.ts";
import { useSheetEntries, useSheetList } from "./use-sheet-list.ts";
import "../hand/hand.css";
import "./SheetCards.css";
import "./Overview.css";

function HowToMove(): ReactElement {
  return (
    <p className="hand-keys overview-hint">
      <span className="for-mouse">
        {rich`Drag a part to another sheet, or choose one with ${(<kbd>N</kbd>)} and move it with ${(<kbd>M</kbd>)}`}
      </span>
      <span className="for-touch">{t`Rest a finger on a part to move it to another sheet`}</span>
    </p>
  );
}

/** All sheets to one scale. The plan's fill the stage where they can, and the bare ones follow. */
export function Overview(): ReactElement {
  const job = usePlanner((state) => state.job);
  const [theme, colouring] = [usePlanner((state) => state.theme), usePlanner(shownColouring)];
  const colourOf = useMemo(() => partFills(job, theme, colouring), [job, theme, colouring]);
  const carry = useHand((tools) => tools.carry);
  const entries = useSheetEntries(true);
  const list = useRef<HTMLDivElement>(null);
  const { right: width, bottom: height } = useScreen(list);

  const cutCount = useMemo(() => entries.filter(({ layout }) => layout).length, [entries]);
  const grid = useMemo(() => {
    const most = (side: "width" | "height"): number => entries.reduce((at, { sheet }) => Math.max(at, sheet[side]), 1);
    return cardGrid(cutCount || entries.length, { width: most("width"), height: most("height") }, { width, height });
  }, [entries, cutCount, width, height]);
  const { columns, card } = grid;
  const lines = { side: "scrollTop", perLine: columns, pitch: card.height, extent: height } as const;
  const { shown, listProps, optionAt } = useSheetList(list, entries, lines);

  const sheetUnder = useCallback<SheetUnder>(
    ({ at, free }, element) => {
      const spot = spotAt(entries, element, at);
      if (!spot) return null;
      const snapping = snappingAt(spot.scale, job.unit, free);
      return { kind: "sheet", target: targetOf(spot.entry), at: spot.at, snapping, isRough: true };
    },
    [entries, job.unit],
  );
  const pointer = useCarryPointer(list, sheetUnder);
  const handlers = useOverviewPointer(list, entries);
  useHandKeys(list);
  const focus = useCallback(() => list.current?.focus({ preventScroll: true }), []);
  useEffect(focus, [focus]);

  const size = {
    width: Math.min(columns, entries.length) * card.width,
    height: Math.ceil(entries.length / columns) * card.height,
  };
  return (
    <div className="overview">
      <div
        {...listProps}
        {...handlers}
        ref={list}
        className="sheet-cards sheet-overview"
        aria-label={t`Overview of the sheets`}
        aria-description={t`N selects a sheet's next piece, and M picks it up. Enter opens the sheet.`}
      >
        <div role="none" style={size}>
          {shown.map((place) => (
            <OverviewCard key={place} {...optionAt(place)} grid={grid} colourOf={colourOf} />
          ))}
        </div>
      </div>
      {carry && pointer && (carry.over || carry.pointer !== null) && (
        <CarriedPiece carry={carry} at={pointer} view={{ scale: grid.scale * toLength(1) }} colourOf={colourOf} />
      )}
      <div className="hand-foot">
        <Remarks />
        {carry ? <CarryBar carry={carry} onDone={focus} /> : cutCount > 0 && <HowToMove />}
      </div>
    </div>
  );
}
