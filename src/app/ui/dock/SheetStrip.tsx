import { LayoutGrid, Pin } from "lucide-react";
import { memo, useRef, type ReactElement } from "react";
import { t } from "../../../core/message.ts";
import { Thumbnail } from "../../canvas/Thumbnail.tsx";
import { useScreen } from "../../canvas/use-screen.ts";
import { wheelSideways } from "../controls/windowed.ts";
import { usePlanner, usePlannerNow } from "../store-context.ts";
import { DockToggle } from "./DockToggle.tsx";
import { FreshSheet } from "./FreshSheet.tsx";
import { useSheetCard, type SheetOption } from "./use-sheet-card.ts";
import { openSheet, useSheetEntries, useSheetList } from "./use-sheet-list.ts";
import "./SheetCards.css";

/** In pixels. */
const [PITCH, PICTURE] = [72, { width: 64, height: 36 }];

const StripCard = memo(function StripCard(props: SheetOption & { readonly startsMaterial: boolean }): ReactElement {
  const planner = usePlannerNow();
  const { entry, place, startsMaterial } = props;
  const { sheet, layout, index, faults } = entry;
  const { job, label, repeats, isPinned, optionProps } = useSheetCard(props);
  return (
    <div
      {...optionProps}
      className="sheet-card"
      title={label}
      data-drop-layout={layout ? index : undefined}
      data-drop-sheet={layout ? undefined : sheet.id}
      data-starts-material={startsMaterial || undefined}
      style={{ left: place * PITCH }}
      onClick={() => openSheet(planner(), entry)}
    >
      <Thumbnail {...{ job, sheet, layout, faults }} {...PICTURE} />
      <p data-faulty={faults.length > 0 || undefined}>
        {layout ? <b>{index + 1}</b> : <span className="sheet-card-name">{sheet.id}</span>}
        {isPinned && <Pin className="sheet-card-pin" />}
        {repeats && <span className="sheet-card-name">{repeats}</span>}
      </p>
    </div>
  );
});

export function SheetStrip(): ReactElement {
  const { setOverview } = usePlannerNow()();
  const overview = usePlanner((state) => state.overview);
  const entries = useSheetEntries(false);
  const list = useRef<HTMLDivElement>(null);
  const lines = { side: "scrollLeft", perLine: 1, pitch: PITCH, extent: useScreen(list).right } as const;
  const { shown, listProps, optionAt } = useSheetList(list, entries, lines);
  return (
    <>
      <DockToggle icon={LayoutGrid} label={t`Overview`} isSelected={overview} onChange={setOverview}>
        <span className="dock-word">{t`Overview`}</span>
      </DockToggle>
      <div
        {...listProps}
        ref={list}
        className="sheet-cards sheet-strip"
        aria-label={t`Thumbnails`}
        aria-orientation="horizontal"
        onWheel={wheelSideways}
      >
        <div role="none" style={{ width: entries.length * PITCH, height: 1 }}>
          {shown.map((place) => (
            <StripCard
              key={place}
              {...optionAt(place)}
              startsMaterial={place > 0 && entries[place].sheet.material !== entries[place - 1].sheet.material}
            />
          ))}
        </div>
      </div>
      <FreshSheet />
    </>
  );
}
