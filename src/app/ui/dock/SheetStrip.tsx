import { LayoutGrid, Pin } from "lucide-react";
import { memo, useMemo, useRef, type ReactElement } from "react";
import { t } from "../../../core/message.ts";
import { numberText } from "../../../report/amounts.ts";
import { Thumbnail } from "../../canvas/Thumbnail.tsx";
import { useScreen } from "../../canvas/use-screen.ts";
import { wheelSideways } from "../controls/windowed.ts";
import { usePlanner, usePlannerNow } from "../store-context.ts";
import { DockToggle } from "./DockToggle.tsx";
import { FreshSheet } from "./FreshSheet.tsx";
import type { SheetEntry } from "./sheet-entries.ts";
import { useSheetCard, type SheetOption } from "./use-sheet-card.ts";
import { openSheet, useSheetEntries, useSheetList } from "./use-sheet-list.ts";
import "./SheetCards.css";

/** In pixels: a picture, a character of the caption beside it, and the rest of a card with the gap after it. */
const [PICTURE, CHARACTER, AROUND] = [{ width: 60, height: 34 }, 7, 12];
const LONGEST_CAPTION = 6;
/** In pixels: the end of the strip, where a card that goes on fades out. */
const FADE = 12;

/** Every card has room for the longest number, count or id. */
function pitchOf(entries: readonly SheetEntry[]): number {
  const lengthOf = ({ layout, index, sheet }: SheetEntry): number =>
    layout
      ? Math.max(String(index + 1).length, layout.count === 1 ? 0 : numberText(layout.count).length + 1.5)
      : sheet.id.length + 0.5;
  const longest = entries.reduce((most, entry) => Math.max(most, lengthOf(entry)), 1.5);
  return PICTURE.width + Math.ceil(CHARACTER * Math.min(longest, LONGEST_CAPTION)) + AROUND;
}

interface CardProps extends SheetOption {
  readonly pitch: number;
  readonly startsMaterial: boolean;
}

const StripCard = memo(function StripCard(props: CardProps): ReactElement {
  const planner = usePlannerNow();
  const { entry, place, pitch, startsMaterial } = props;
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
      style={{ left: place * pitch, width: pitch - 4 }}
      onClick={() => openSheet(planner(), entry)}
    >
      <p data-faulty={faults.length > 0 || undefined}>
        {layout ? <b>{index + 1}</b> : <span className="sheet-card-name">{sheet.id}</span>}
        {repeats && <span className="sheet-card-name">{repeats}</span>}
        {isPinned && <Pin className="sheet-card-pin" />}
      </p>
      <Thumbnail {...{ job, sheet, layout, faults }} {...PICTURE} />
    </div>
  );
});

export function SheetStrip(): ReactElement {
  const { setOverview } = usePlannerNow()();
  const overview = usePlanner((state) => state.overview);
  const entries = useSheetEntries(false);
  const list = useRef<HTMLDivElement>(null);
  const pitch = useMemo(() => pitchOf(entries), [entries]);
  const lines = { side: "scrollLeft", perLine: 1, pitch, extent: useScreen(list).right - FADE } as const;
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
        <div role="none" style={{ width: entries.length * pitch + FADE, height: 1 }}>
          {shown.map((place) => (
            <StripCard
              key={place}
              {...optionAt(place)}
              pitch={pitch}
              startsMaterial={place > 0 && entries[place].sheet.material !== entries[place - 1].sheet.material}
            />
          ))}
        </div>
      </div>
      <FreshSheet />
    </>
  );
}
