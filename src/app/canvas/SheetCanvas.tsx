import { Suspense, useEffect, useEffectEvent, useMemo, useRef } from "react";
import type { ComponentType, ReactElement } from "react";
import type { Cut } from "../../core/cut-list.ts";
import type { Rect } from "../../core/geometry.ts";
import { listed, msg, say, t } from "../../core/message.ts";
import type { NodePath } from "../../core/plan.ts";
import { cutLine, drawSheet } from "../../report/drawing.ts";
import { INKS } from "../../report/palette.ts";
import { leafAt, nodeAtFault, pathOf, pieceAt, type Piece } from "../../report/pieces.ts";
import { defectField } from "../store/editing/fields.ts";
import { sheetSizeField } from "../store/editing/sheet-fields.ts";
import { isPractice } from "../store/selectors.ts";
import { removeDefect, type Effect } from "../tools/effects.ts";
import { ZOOM_STEP } from "../tools/keys.ts";
import { parentOf } from "../tools/leaves.ts";
import type { Scene } from "../tools/scene.ts";
import { boxOf, centreOf, reveal, zoomAt, type Point } from "../tools/viewport.ts";
import { useAction } from "../ui/commands/use-action.ts";
import { usePlanner, usePlannerNow } from "../ui/store-context.ts";
import { DefectBar } from "./DefectBar.tsx";
import { holdOf, type HandLayerProps, type TakeEffect } from "./hand-link.ts";
import { inkVariables } from "./ink-variables.ts";
import { Legend } from "./Legend.tsx";
import { useMotion } from "./motion/use-motion.ts";
import { paintOverlay } from "./paint-layers.ts";
import type { Frame, Pen } from "./pen.ts";
import { SheetHeading } from "./SheetHeading.tsx";
import { SheetLayers } from "./SheetLayers.tsx";
import { useGestures } from "./use-gestures.ts";
import { useSawnParts } from "./use-sawn-parts.ts";
import { useScreen } from "./use-screen.ts";
import { useSheetDrag } from "./use-sheet-drag.ts";
import { useSheetMenu } from "./use-sheet-menu.ts";
import { useShownSheet } from "./use-shown-sheet.ts";
import { useViewport } from "./use-viewport.ts";
import "./canvas.css";

interface Props {
  /** Drawn over the sheet, and given the gestures that work on the plan. */
  readonly HandLayer: ComponentType<HandLayerProps>;
}

const HELP = [
  msg`Plus and minus zoom, 0 fits, arrows pan. Enter chooses the next defect; arrows then move it and Delete removes it.`,
  msg`N selects the next piece and U the piece around it; M then moves it, R turns it, X swaps it, L pins it, F fills it and Delete takes it off.`,
];

export function SheetCanvas({ HandLayer }: Props): ReactElement {
  const { hover, select, selectDefect, sizeSheet, setDefects, setTool } = usePlannerNow()();
  const shown = useShownSheet();
  const { isStandIn, plan, pattern, stale, isFaded, faults } = shown;
  const job = usePlanner((state) => state.job);
  const cutsDone = usePlanner((state) => state.step);
  const theme = usePlanner((state) => state.theme);
  const tool = usePlanner((state) => state.tool);
  const selectedDefect = usePlanner((state) => state.selectedDefect);
  const litPart = usePlanner((state) => state.litPart);
  const isFixed = usePlanner(isPractice);
  const { unit } = job;
  const { draft, sheet, isFollowed, drag } = useSheetDrag(shown.sheet, tool !== "sheet" && !isStandIn);
  const surface = useRef<HTMLDivElement>(null);
  const screen = useScreen(surface);
  const isPresenting = usePlanner((state) => state.presenting);
  // A lesson's words name directions on the sheet as it lies on paper. Only an exercise has an upright sheet.
  const mayTurn = sheet !== null && (!isFixed || sheet.height > sheet.width);
  const { view, fitScale, room, setView } = useViewport(screen, sheet, unit, { mayTurn, isPresenting });
  const frame: Frame = useMemo(() => ({ view, screen, room, inks: INKS[theme] }), [view, screen, room, theme]);

  const stock = useMemo(() => sheet && drawSheet(job, sheet), [job, sheet]);
  const planned = useMemo(() => shown.sheet && drawSheet(job, shown.sheet), [job, shown.sheet]);
  const faulty = useMemo(
    () => (pattern ? [...new Set(faults.map((fault) => nodeAtFault(pattern.root.node, fault)))] : []),
    [pattern, faults],
  );
  const hovered = usePlanner((state) => pieceAt(pattern?.root, state.hovered));
  const selected = usePlanner((state) => pieceAt(pattern?.root, state.selected));
  const latest = useMemo(() => plan?.cuts.find((cut) => cut.number === cutsDone), [plan, cutsDone]);
  const latestCut = latest && plan && !stale ? cutLine(latest, plan.job.rules.kerf) : null;

  const motion = useMotion({ sheet: planned, pattern, stale });
  const { isApart } = motion;
  const pieceUnder = (at: Point | null): Piece | null => {
    const home = at && motion.home(at);
    return home && pattern && !stale ? leafAt(pattern.root, home.x, home.y) : null;
  };
  const hand = useRef<TakeEffect>(null);
  const holdAt = (at: Point): Piece | null => holdOf(pieceUnder(at), selected);
  const apply = (effect: Effect): void => {
    switch (effect.kind) {
      case "view":
        return setView(effect.view);
      case "fit":
        return setView(null);
      case "sheet-size":
        return isStandIn ? undefined : sizeSheet(effect.size);
      case "defects":
        return isStandIn ? undefined : setDefects(effect.defects);
      case "select-defect":
        return isStandIn ? undefined : selectDefect(effect.index);
      case "select-piece":
        return select(pathTo(pieceUnder(effect.at)));
      case "tool-done":
        return setTool("select");
      case "lift":
        return hand.current?.({ ...effect, at: motion.home(effect.at) ?? effect.at }, pathTo(holdAt(effect.at)));
      case "aim":
      case "cut":
        return hand.current?.(effect, null);
    }
  };
  const point = (at: Point | null): void => {
    const piece = pieceUnder(at);
    if (piece !== hovered) hover(pathTo(piece));
  };
  const scene: Scene = {
    tool,
    unit,
    sheet,
    usable: stock?.usable ?? null,
    selectedDefect,
    view,
    fitScale,
    isApart,
    holdAt(at) {
      const piece = holdAt(at);
      return piece && (piece === selected ? "selection" : "part");
    },
  };
  const { cursor, handlers } = useGestures(surface, scene, { apply, point, drag });
  useSheetMenu(surface, scene, apply, !isFixed && !isStandIn);

  const zoom = (factor: number): void => setView(zoomAt(view, centreOf(screen), factor, fitScale));
  useAction("zoom-in", () => zoom(ZOOM_STEP));
  useAction("zoom-out", () => zoom(1 / ZOOM_STEP));
  useAction("fit", () => setView(null));

  const chosenDefect = (selectedDefect !== null && sheet?.defects[selectedDefect]) || null;
  const showRect = (rect: Rect | null | undefined): void => {
    const next = rect && screen.right > 0 ? reveal(view, boxOf(view, rect), room) : view;
    if (next !== view) setView(next);
  };
  const bringIntoSight = useEffectEvent(showRect);
  useEffect(() => bringIntoSight(selected?.node), [selected]);
  useEffect(() => bringIntoSight(chosenDefect), [chosenDefect]);
  useEffect(() => bringIntoSight(latest && bladeRect(latest)), [latest]);

  const done = stale ? Infinity : (cutsDone ?? Infinity);
  const sawn = useSawnParts(pattern?.root.node);
  const layout = useMemo(
    () => planned && pattern && { sheet: planned, pattern, isFaded, done, sawn },
    [planned, pattern, isFaded, done, sawn],
  );
  const activeDefect = draft ? (draft.of === "sheet" ? null : draft.rect) : chosenDefect;
  const showHandles = tool === "select" && !isFixed && !isApart;
  const isPlacing = draft !== null || chosenDefect !== null || tool === "sheet" || tool === "defect";
  const scales = isApart ? null : isPlacing || isFaded || !pattern ? "rulers" : pattern.root.node;
  const marks = { hovered, selected, litPart, faulty, latestCut, draft, isFollowed, activeDefect, showHandles };
  const overlay = (pen: Pen): void => {
    const pose = motion.pose();
    const moved = draft ? null : pose?.moved(marks);
    paintOverlay(pen, frame, { unit, sheet: stock, pattern, scales, ...marks, ...moved });
    pose?.paintBlade(pen, frame);
  };

  const outline = draft?.of === "sheet" ? draft.rect : stock?.outline;
  const fields = { frame, onDone: () => surface.current?.focus() };
  const own = sheet && !isFixed && !draft ? job.sheets.indexOf(sheet) : -1;
  const isOwnSheet = own >= 0 && !isStandIn;
  return (
    <div
      className="sheet-canvas"
      data-testid="sheet-canvas"
      data-view={`${view.scale},${view.offsetX},${view.offsetY}${view.isTurned ? ",1" : ""}`}
      data-apart={isApart ? "" : undefined}
      data-drawing={draft || tool !== "select" ? "" : undefined}
      style={inkVariables(frame.inks)}
    >
      <div
        ref={surface}
        className="canvas-surface"
        role="application"
        aria-label={t`Sheet drawing`}
        aria-description={say(listed(HELP, " "))}
        tabIndex={0}
        style={{ cursor }}
        {...handlers}
        onClick={({ detail }) => {
          // As in text, each further click selects more.
          if (detail < 2 || !pattern || !selected || tool !== "select") return;
          let path = pathOf(selected);
          for (let click = 1; click < detail; click++) path = parentOf(pattern.root.node, path) ?? path;
          select(path);
        }}
      >
        <SheetLayers frame={frame} sheet={planned} sheetId={shown.sheet?.id} {...{ layout, overlay, motion }} />
      </div>
      <Suspense>
        <HandLayer ref={hand} frame={frame} surface={surface} reveal={showRect} />
      </Suspense>
      {outline && (
        <SheetHeading
          {...fields}
          sheet={draft?.of === "sheet" ? null : sheet}
          outline={outline}
          fieldOf={(side) => (isOwnSheet ? sheetSizeField(job, own, side) : null)}
        >
          <Legend
            pattern={isFaded ? null : pattern}
            hasGrain={Boolean(stock?.grain.length)}
            hasSawnParts={sawn.length > 0}
            isTurned={view.isTurned ?? false}
          />
        </SheetHeading>
      )}
      {sheet && activeDefect && (
        <DefectBar
          {...fields}
          key={draft?.of ?? selectedDefect}
          rect={activeDefect}
          fieldOf={(side) =>
            isOwnSheet && selectedDefect !== null ? defectField(job, own, selectedDefect, side) : null
          }
          onDelete={() => {
            if (selectedDefect !== null) removeDefect(sheet, selectedDefect).forEach(apply);
            fields.onDone();
          }}
        />
      )}
    </div>
  );
}

function pathTo(piece: Piece | null): NodePath | null {
  return piece && pathOf(piece);
}

function bladeRect({ direction, piece, at }: Cut): Rect {
  return direction === "vertical" ? { ...piece, x: at, width: 0 } : { ...piece, y: at, height: 0 };
}
