import { useMemo, type ComponentProps } from "react";
import type { Job } from "../../../core/job.ts";
import { plural, say, t } from "../../../core/message.ts";
import { pinnedPieces } from "../../../core/pins/match.ts";
import { numberText, percentText } from "../../../report/amounts.ts";
import { sizeText } from "../../../report/captions.ts";
import { sameTarget } from "../../tools/carry-aim.ts";
import { usePlanner } from "../store-context.ts";
import { useHand } from "../use-hand.ts";
import { layoutYield, targetOf, type SheetEntry } from "./sheet-entries.ts";

export interface SheetOption {
  readonly id: string;
  readonly entry: SheetEntry;
  readonly place: number;
  readonly count: number;
  readonly isSelected: boolean;
}

interface SheetCard {
  /** The job that the sheet is drawn for. */
  readonly job: Job;
  readonly label: string;
  /** Its yield, or why it has none. */
  readonly figure: string;
  readonly repeats: string;
  readonly isPinned: boolean;
  readonly optionProps: ComponentProps<"div">;
}

/** What a thumbnail and a card of the overview both say of a sheet. */
export function useSheetCard({ id, entry, place, count, isSelected }: SheetOption): SheetCard {
  const { sheet, layout, index, faults, isSpare } = entry;
  const job = usePlanner(({ job: open, solved }) => (layout && solved ? solved.job : open));
  const hasPlan = usePlanner((state) => Boolean(state.solved?.plan.layouts.length));
  const share = useMemo(() => layout && percentText(layoutYield(job, sheet, layout)), [job, sheet, layout]);
  const pins = usePlanner(({ job: open, solved }) =>
    layout && solved ? pinnedPieces(open, solved.plan.layouts, index).length : 0,
  );
  const places = useHand(({ carry }) => carry?.places);
  const fits = useMemo(() => {
    const own = targetOf(entry);
    return places?.some(({ target }) => sameTarget(target, own));
  }, [places, entry]);
  const repeats = layout && layout.count !== 1 ? `× ${numberText(layout.count)}` : "";
  const use = layout || !hasPlan ? "" : isSpare ? t`fresh` : t`unused`;
  const label = [
    layout ? t`Layout ${index + 1} on sheet ${sheet.id}` : t`Sheet ${sheet.id}`,
    sheet.material,
    `${sizeText(sheet, job.unit)} ${job.unit}`,
    sheet.stock !== null && t`own offcut`,
    share ? t`${share} yield` : use,
    repeats,
    pins > 0 && say(plural(pins, "# pin", "# pins")),
    sheet.defects.length > 0 && say(plural(sheet.defects.length, "# defect", "# defects")),
    faults.length > 0 && say(plural(faults.length, "# fault", "# faults")),
  ]
    .filter(Boolean)
    .join(", ");
  const optionProps = {
    id,
    role: "option",
    "aria-label": label,
    "aria-selected": isSelected,
    "aria-posinset": place + 1,
    "aria-setsize": count,
    "data-fits": fits || undefined,
    "data-full": fits === false || undefined,
  };
  return { job, label, figure: share ?? use, repeats, isPinned: pins > 0, optionProps };
}
