import { Pin, TriangleAlert } from "lucide-react";
import { memo, useCallback, useMemo, type ReactElement } from "react";
import { nodeAt } from "../../../core/cut-tree/tree.ts";
import type { Size } from "../../../core/geometry.ts";
import { numberText } from "../../../report/amounts.ts";
import { sizeText } from "../../../report/captions.ts";
import { outlineOf } from "../../../report/drawing.ts";
import { materialText } from "../../../report/materials.ts";
import { INKS } from "../../../report/palette.ts";
import { paintCarry } from "../../canvas/paint-hand.ts";
import { strokeBox, type Pen } from "../../canvas/pen.ts";
import { Picture, Thumbnail, THUMBNAIL_MARGIN, thumbnailView } from "../../canvas/Thumbnail.tsx";
import { sameTarget, targetOfAim } from "../../tools/carry-aim.ts";
import { boxOf } from "../../tools/viewport.ts";
import { usePlanner } from "../store-context.ts";
import { useHand, useHandNow } from "../use-hand.ts";
import type { CardGrid } from "./card-places.ts";
import { targetOf, type SheetEntry } from "./sheet-entries.ts";
import { useSheetCard, type SheetOption } from "./use-sheet-card.ts";

interface MarksProps extends Size {
  readonly entry: SheetEntry;
  readonly colourOf: (part: string) => string;
}

/** The selected piece, or where the carried one fits. Only the sheet that is aimed at paints again as it moves. */
function Marks({ entry, colourOf, width, height }: MarksProps): ReactElement | null {
  const hand = useHandNow();
  const inView = useMemo(() => targetOf(entry), [entry]);
  const theme = usePlanner((state) => state.theme);
  const selected = usePlanner(({ activeLayout, selected: path }) =>
    entry.layout && path && activeLayout === entry.index ? nodeAt(entry.layout.root, path) : undefined,
  );
  const places = useHand(({ carry }) => carry?.places);
  const aim = useHand(({ carry }) => (sameTarget(inView, targetOfAim(carry?.aim ?? null)) ? carry?.aim : null));
  const paint = useCallback(
    (pen: Pen) => {
      const [{ sheet }, { carry }] = [entry, hand()];
      const screen = { left: 0, top: 0, right: width, bottom: height };
      const frame = { view: thumbnailView(sheet, { width, height }), screen, room: screen, inks: INKS[theme] };
      const scene = { inView, colourOf, usable: outlineOf(sheet), defects: sheet.defects };
      if (carry && places) paintCarry(pen, frame, { ...carry, places, aim: aim ?? null }, scene);
      else if (selected) strokeBox(pen, boxOf(frame.view, selected), frame.inks.accent, 2);
    },
    [entry, hand, inView, colourOf, width, height, theme, selected, places, aim],
  );
  return places || selected ? <Picture {...{ width, height, paint }} /> : null;
}

interface Props extends SheetOption, Pick<MarksProps, "colourOf"> {
  readonly grid: CardGrid;
}

export const OverviewCard = memo(function OverviewCard({ grid, colourOf, ...option }: Props): ReactElement {
  const { entry, place } = option;
  const { sheet, layout, index, faults } = entry;
  const { columns, scale, card } = grid;
  const { job, figure, repeats, isPinned, optionProps } = useSheetCard(option);
  const [width, height] = [sheet.width, sheet.height].map((side) => Math.round(side * scale) + 2 * THUMBNAIL_MARGIN);
  return (
    <div
      {...optionProps}
      className="sheet-card"
      data-bare={!layout || undefined}
      style={{ ...card, left: (place % columns) * card.width, top: Math.floor(place / columns) * card.height }}
    >
      <p>
        <b className={layout ? undefined : "sheet-card-name"}>{layout ? index + 1 : sheet.id}</b>
        {isPinned && <Pin className="sheet-card-pin" />}
        {repeats && <b>{repeats}</b>}
        <span className="sheet-card-name">{materialText(job, sheet.material) || sizeText(sheet, job.unit)}</span>
        {faults.length > 0 ? (
          <span className="sheet-card-figure sheet-card-faults">
            <TriangleAlert /> {numberText(faults.length)}
          </span>
        ) : (
          <span className="sheet-card-figure">{figure}</span>
        )}
      </p>
      <div className="sheet-card-picture" style={{ width, height }}>
        <Thumbnail {...{ job, sheet, layout, faults, width, height }} isLabelled />
        <Marks {...{ entry, colourOf, width, height }} />
      </div>
    </div>
  );
});
