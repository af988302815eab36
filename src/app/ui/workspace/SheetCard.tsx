import { Pin, TriangleAlert } from "lucide-react";
import { memo, useMemo, type ReactElement } from "react";
import { plural, say, t } from "../../../core/message.ts";
import { pinnedPieces } from "../../../core/pins/match.ts";
import { numberText, percentText } from "../../../report/amounts.ts";
import { sizeText } from "../../../report/captions.ts";
import { Thumbnail } from "../../canvas/Thumbnail.tsx";
import { usePlanner } from "../store-context.ts";
import { sameTarget } from "../../tools/carry-aim.ts";
import { useHand } from "../use-hand.ts";
import { layoutYield, type SheetEntry } from "./sheet-entries.ts";

/** What a card needs beside its picture, in pixels. */
export const CARD_MARGIN = { across: 12, down: 28 };

interface Props {
  readonly id: string;
  readonly entry: SheetEntry;
  readonly place: number;
  readonly count: number;
  readonly isSelected: boolean;
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  readonly onChoose: (entry: SheetEntry) => void;
}

export const SheetCard = memo(function SheetCard(props: Props): ReactElement {
  const { id, entry, place, count, isSelected, onChoose, ...box } = props;
  const { sheet, layout, index, faults } = entry;
  const job = usePlanner(({ job: open, solved }) => (layout && solved ? solved.job : open));
  const hasPlan = usePlanner((state) => Boolean(state.solved?.plan.layouts.length));
  const share = useMemo(() => layout && percentText(layoutYield(job, sheet, layout)), [job, sheet, layout]);
  const pins = usePlanner(({ job: open, solved }) =>
    layout && solved ? pinnedPieces(open, solved.plan.layouts, index).length : 0,
  );
  const places = useHand(({ carry }) => carry?.places);
  const fits = places?.some(({ target }) => sameTarget(target, layout ? { layout: index } : { sheet: sheet.id }));
  const repeats = layout && layout.count !== 1 ? `× ${numberText(layout.count)}` : "";
  const unused = !layout && hasPlan ? t`unused` : "";
  const label = [
    layout ? t`Layout ${index + 1} on sheet ${sheet.id}` : t`Sheet ${sheet.id}`,
    sheet.material,
    `${sizeText(sheet, job.unit)} ${job.unit}`,
    sheet.stock !== null && t`own offcut`,
    share ? t`${share} yield` : unused,
    repeats,
    pins > 0 && say(plural(pins, "# pin", "# pins")),
    sheet.defects.length > 0 && say(plural(sheet.defects.length, "# defect", "# defects")),
    faults.length > 0 && say(plural(faults.length, "# fault", "# faults")),
  ]
    .filter(Boolean)
    .join(", ");

  return (
    <div
      id={id}
      className="sheet-card"
      role="option"
      aria-label={label}
      aria-selected={isSelected}
      aria-posinset={place + 1}
      aria-setsize={count}
      title={label}
      data-drop-layout={layout ? index : undefined}
      data-drop-sheet={layout ? undefined : sheet.id}
      data-fits={fits || undefined}
      data-full={fits === false || undefined}
      style={box}
      onClick={() => onChoose(entry)}
    >
      <Thumbnail
        {...{ job, sheet, layout, faults }}
        width={box.width - CARD_MARGIN.across}
        height={box.height - CARD_MARGIN.down}
      />
      <p>
        {layout ? <b>{index + 1}</b> : <span className="sheet-card-name">{sheet.id}</span>}
        {pins > 0 && <Pin className="sheet-card-pin" />}
        {repeats && <span className="sheet-card-name sheet-card-count">{repeats}</span>}
        {faults.length > 0 ? (
          <span className="sheet-card-figure sheet-card-faults">
            <TriangleAlert /> {numberText(faults.length)}
          </span>
        ) : (
          <span className="sheet-card-figure">{share ?? unused}</span>
        )}
      </p>
    </div>
  );
});
