import type { Rect } from "../../core/geometry.ts";
import type { Unit } from "../../core/length.ts";
import type { PlanNode } from "../../core/plan.ts";
import type { CutLine, PatternDrawing, SheetDrawing } from "../../report/drawing.ts";
import type { Piece } from "../../report/pieces.ts";
import type { Draft } from "../tools/drafts.ts";
import { CORNERS, markOf, SHEET_HANDLES } from "../tools/scene.ts";
import { boxOf, grown } from "../tools/viewport.ts";
import { cutNumberStrokes, uncoverCutNumbers } from "./cut-numbers.ts";
import { paintFaults } from "./paint-faults.ts";
import { paintGrain } from "./paint-grain.ts";
import { paintCopies, paintHighlight, paintPathTo, sawnStrokes } from "./paint-lights.ts";
import { paintCallout, paintGuides, paintLatestCut } from "./paint-marks.ts";
import { patternStrokes } from "./paint-pattern.ts";
import { paintScales } from "./paint-scales.ts";
import { paintDefect, paintDots, paintHandles, paintStock, visibleBox } from "./paint-sheet.ts";
import { fillBox, strokeBox, type Frame, type Pen } from "./pen.ts";
import type { Strokes } from "./strokes.ts";

export interface Layout {
  readonly sheet: SheetDrawing;
  readonly pattern: PatternDrawing;
  /** Out of date. */
  readonly isFaded: boolean;
  /** The number of the last cut that is shown. */
  readonly done: number;
  /** The parts that have come off the saw. */
  readonly sawn: readonly Rect[];
}

/** The sheet before any cut. Under a pattern it shows no grain, which goes over the pieces. */
export function paintGround(pen: Pen, frame: Frame, sheet: SheetDrawing | null, isBare: boolean): void {
  if (!sheet) return paintDots(pen, frame);
  paintStock(pen, frame, sheet);
  if (isBare) paintGrain(pen, frame, sheet.grain);
}

/** The costly painting, which pointing and dragging leave alone. */
export function* layoutStrokes(pen: Pen, frame: Frame, { sheet, pattern, isFaded, done, sawn }: Layout): Strokes {
  const defects = sheet.defects.map((defect) => markOf(boxOf(frame.view, defect)));
  if (isFaded) pen.globalAlpha = 0.3;
  const labels = yield* patternStrokes(pen, frame, pattern, sheet.grain, done, defects);
  pen.globalAlpha = 1;
  if (isFaded) return;
  const ticks = yield* sawnStrokes(pen, frame, sawn, labels);
  yield* cutNumberStrokes(pen, frame, pattern, done, [...labels, ...ticks, ...defects]);
}

interface Overlay {
  readonly unit: Unit;
  readonly sheet: SheetDrawing | null;
  readonly pattern: PatternDrawing | null;
  readonly hovered: Piece | null;
  readonly selected: Piece | null;
  /** The id of the part whose copies are lit. */
  readonly litPart: string | null;
  /** The pieces that break a rule. */
  readonly faulty: readonly Rect[];
  readonly latestCut: CutLine | null;
  readonly draft: Draft | null;
  /** The plan under the draft follows it, and so is not veiled. */
  readonly isFollowed: boolean;
  /** The defect that is chosen or being drawn, where it is now. */
  readonly activeDefect: Rect | null;
  readonly showHandles: boolean;
  /** What stands along the sheet's edges: the sizes of this tree's strips, or rulers. */
  readonly scales: PlanNode | "rulers" | null;
}

export function paintOverlay(pen: Pen, frame: Frame, overlay: Overlay): void {
  const { sheet, pattern, hovered, selected, litPart, latestCut, draft, activeDefect, unit, scales } = overlay;
  const { inks } = frame;
  const sheetDraft = draft?.of === "sheet" ? draft.rect : null;
  if (sheetDraft) paintSheetDraft(pen, frame, sheetDraft, overlay.isFollowed);
  const outline = sheetDraft ?? sheet?.outline;
  if (litPart !== null && pattern) paintCopies(pen, frame, pattern, litPart);
  if (selected) paintPathTo(pen, frame, selected);
  paintFaults(pen, frame, overlay.faulty);
  if (hovered && hovered !== selected) paintHighlight(pen, frame, hovered.node, false);
  if (pattern && (selected ?? hovered ?? litPart ?? overlay.faulty.at(0))) uncoverCutNumbers(pen, frame, pattern);
  sheet?.defects.forEach((defect, index) => index === draft?.of || paintDefect(pen, frame, defect));
  if (draft && !sheetDraft) paintDefect(pen, frame, draft.rect);
  if (outline && scales) {
    const root = scales === "rulers" ? null : scales;
    paintScales(pen, frame, { unit, outline, root, marked: activeDefect ?? selected?.node ?? null });
  }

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
  if (named && pattern) paintCallout(pen, frame, named.node, pattern.captionOf(named.node));
}

function paintSheetDraft(pen: Pen, frame: Frame, rect: Rect, isFollowed: boolean): void {
  const box = visibleBox(frame, rect);
  if (!isFollowed) fillBox(pen, frame.screen, frame.inks.backdrop, 0.65);
  if (!box) return;
  if (!isFollowed) fillBox(pen, box, frame.inks.sheet, 0.6);
  strokeBox(pen, grown(box, 1), frame.inks.accent, 1.5);
}
