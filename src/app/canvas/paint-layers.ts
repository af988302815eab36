import type { Rect } from "../../core/geometry.ts";
import type { Unit } from "../../core/length.ts";
import type { CutLine, PatternDrawing, SheetDrawing } from "../../report/drawing.ts";
import type { Piece } from "../../report/pieces.ts";
import type { Draft } from "../tools/drafts.ts";
import { CORNERS, markOf, SHEET_HANDLES } from "../tools/scene.ts";
import { boxOf, grown } from "../tools/viewport.ts";
import { paintFaults } from "./paint-faults.ts";
import { paintGrain } from "./paint-grain.ts";
import { paintCallout, paintGuides, paintHighlight, paintLatestCut } from "./paint-marks.ts";
import { paintPattern } from "./paint-pattern.ts";
import { paintRulers } from "./paint-rulers.ts";
import { paintDefect, paintDimensionLines, paintDots, paintHandles, paintStock, visibleBox } from "./paint-sheet.ts";
import { fillBox, strokeBox, withAlpha, type Frame, type Pen } from "./pen.ts";

/** The costly layer, which pointing and dragging leave alone. */
export function paintGround(
  pen: Pen,
  frame: Frame,
  sheet: SheetDrawing | null,
  pattern: PatternDrawing | null,
  stale: boolean,
  done: number,
): void {
  if (!sheet) return paintDots(pen, frame);
  paintStock(pen, frame, sheet);
  if (!pattern) return paintGrain(pen, frame, sheet.grain);
  const obstacles = sheet.defects.map((defect) => markOf(boxOf(frame.view, defect)));
  withAlpha(pen, stale ? 0.3 : 1, () => paintPattern(pen, frame, pattern, sheet.grain, done, obstacles));
}

interface Overlay {
  readonly unit: Unit;
  readonly sheet: SheetDrawing | null;
  readonly pattern: PatternDrawing | null;
  readonly hovered: Piece | null;
  readonly selected: Piece | null;
  /** The pieces that break a rule. */
  readonly faulty: readonly Rect[];
  readonly latestCut: CutLine | null;
  readonly draft: Draft | null;
  /** The defect that is chosen or being drawn, where it is now. */
  readonly activeDefect: Rect | null;
  readonly showHandles: boolean;
}

export function paintOverlay(pen: Pen, frame: Frame, overlay: Overlay): void {
  const { sheet, pattern, hovered, selected, latestCut, draft, activeDefect, unit } = overlay;
  const { inks } = frame;
  const sheetDraft = draft?.of === "sheet" ? draft.rect : null;
  if (selected) paintHighlight(pen, frame, selected.node, true);
  paintFaults(pen, frame, overlay.faulty);
  if (hovered && hovered !== selected) paintHighlight(pen, frame, hovered.node, false);
  sheet?.defects.forEach((defect, index) => index === draft?.of || paintDefect(pen, frame, defect));
  if (draft && !sheetDraft) paintDefect(pen, frame, draft.rect);
  if (sheetDraft) paintSheetDraft(pen, frame, sheetDraft);

  const outline = sheetDraft ?? sheet?.outline;
  if (outline) paintDimensionLines(pen, frame, outline);
  if (outline && overlay.showHandles && !activeDefect) {
    paintHandles(pen, frame, boxOf(frame.view, outline), SHEET_HANDLES, sheetDraft ? inks.accent : inks.outline);
  }
  if (latestCut && !draft) paintLatestCut(pen, frame, latestCut, unit);
  if (draft) paintGuides(pen, frame, draft);
  const defectBox = activeDefect && overlay.showHandles && visibleBox(frame, activeDefect);
  if (defectBox) {
    const mark = grown(markOf(defectBox), 1);
    strokeBox(pen, mark, inks.accent, 1.5);
    paintHandles(pen, frame, mark, CORNERS, inks.accent);
  }
  const named = draft ? null : (hovered ?? selected);
  if (named && pattern && outline) paintCallout(pen, frame, outline, named.node, pattern.captionOf(named.node));
  paintRulers(pen, frame, unit, activeDefect ?? selected?.node ?? null);
}

function paintSheetDraft(pen: Pen, frame: Frame, rect: Rect): void {
  const box = visibleBox(frame, rect);
  fillBox(pen, frame.screen, frame.inks.backdrop, 0.65);
  if (!box) return;
  fillBox(pen, box, frame.inks.sheet, 0.6);
  strokeBox(pen, grown(box, 1), frame.inks.accent, 1.5);
}
