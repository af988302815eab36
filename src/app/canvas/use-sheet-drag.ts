import { useEffect, useRef, useState } from "react";
import { isSameRect, type Rect } from "../../core/geometry.ts";
import type { Sheet } from "../../core/job.ts";
import type { Draft } from "../tools/drafts.ts";
import { defectsWith } from "../tools/effects.ts";
import { usePlanner, usePlannerNow } from "../ui/store-context.ts";

interface SheetDrag {
  readonly draft: Draft | null;
  /** During a drag, the sheet that it began with, whatever the plan that follows it has made of that. */
  readonly sheet: Sheet | null;
  readonly isFollowed: boolean;
  readonly drag: (draft: Draft | null) => void;
}

/** The drag of a defect or of the sheet's edge, which the store hears of as it happens. */
export function useSheetDrag(shown: Sheet | null, mayPreview: boolean): SheetDrag {
  const { previewSheet } = usePlannerNow()();
  const isFollowed = usePlanner((state) => state.preview !== null);
  const [held, setHeld] = useState<Pick<SheetDrag, "draft" | "sheet"> | null>(null);
  const told = useRef<Rect | null>(null);
  const sheet = held ? held.sheet : shown;
  useEffect(() => () => previewSheet(null), [previewSheet]);

  function drag(draft: Draft | null): void {
    setHeld(draft && { draft, sheet });
    if (draft && told.current && isSameRect(told.current, draft.rect)) return;
    told.current = draft && draft.rect;
    if (!draft || !sheet || !mayPreview) return previewSheet(null);
    const { width, height } = draft.rect;
    if (width <= 0 || height <= 0) return previewSheet(null);
    previewSheet(draft.of === "sheet" ? { width, height } : { defects: defectsWith(sheet, draft.of, draft.rect) });
  }
  return { draft: held?.draft ?? null, sheet, isFollowed, drag };
}
