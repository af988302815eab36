import {
  lazy,
  memo,
  useCallback,
  useEffect,
  useEffectEvent,
  useImperativeHandle,
  useMemo,
  type ReactElement,
} from "react";
import { nodeAt } from "../../../core/cut-tree/tree.ts";
import { sliceOf, startOf, type Rect } from "../../../core/geometry.ts";
import { pinnedPieces } from "../../../core/pins/match.ts";
import type { NodePath } from "../../../core/plan.ts";
import { outlineOf } from "../../../report/drawing.ts";
import { partFills } from "../../../report/palette.ts";
import type { HandLayerProps } from "../../canvas/hand-link.ts";
import { HandMarks } from "../../canvas/HandMarks.tsx";
import { paintCarry, paintKnife } from "../../canvas/paint-hand.ts";
import { paintPins } from "../../canvas/paint-pins.ts";
import type { Frame, Pen } from "../../canvas/pen.ts";
import { targetInView } from "../../store/hand/hand-edits.ts";
import { isPractice, shownColouring, shownLayout, shownSheet } from "../../store/selectors.ts";
import { snappingAt } from "../../tools/snapping.ts";
import { boxOf, grown, isInside, toSheet, type Point } from "../../tools/viewport.ts";
import { Guard } from "../controls/Guard.tsx";
import { usePlanner, usePlannerNow } from "../store-context.ts";
import { useHand, useHandNow } from "../use-hand.ts";
import { CarriedPiece } from "./CarriedPiece.tsx";
import { CarryBar } from "./CarryBar.tsx";
import { KnifeBar } from "./KnifeBar.tsx";
import { Remarks } from "./Remarks.tsx";
import { SelectionBar } from "./SelectionBar.tsx";
import { useCarryPointer, type SheetUnder } from "./use-carry-pointer.ts";
import { useHandKeys } from "./use-hand-keys.ts";
import "./hand.css";

/** In pixels: how far off the sheet a piece still aims at it. */
const SHEET_MARGIN = 24;

/** The pins of the layout in view. They also show on an outdated plan, since the next solve keeps them. */
const PinMarks = memo(function PinMarks({ frame }: { readonly frame: Frame }): ReactElement | null {
  const job = usePlanner((state) => state.job);
  const layouts = usePlanner((state) => state.solved?.plan.layouts);
  const layout = usePlanner((state) => state.activeLayout);
  const pieces = useMemo(
    () => (layouts && layout !== null ? pinnedPieces(job, layouts, layout) : []),
    [job, layouts, layout],
  );
  if (pieces.length === 0 || frame.screen.right === 0) return null;
  return <HandMarks frame={frame} paint={(pen) => paintPins(pen, frame, pieces)} />;
});

const Guides = lazy(async () => ({ default: (await import("../lessons/Guides.tsx")).Guides }));

/** All that work by hand adds to the sheet's canvas. */
export function HandLayer({ frame, surface, reveal, ref }: HandLayerProps): ReactElement {
  const planner = usePlannerNow();
  const hand = useHandNow();
  const { carry, knife, knifeRefusal } = useHand((tools) => tools);
  const job = usePlanner((state) => state.job);
  const sheet = usePlanner(shownSheet);
  const hasKnife = usePlanner((state) => state.tool === "knife");
  const theme = usePlanner((state) => state.theme);
  const colouring = usePlanner(shownColouring);
  const practises = usePlanner(isPractice);
  const colourOf = useMemo(() => partFills(job, theme, colouring), [job, theme, colouring]);
  const activeLayout = usePlanner((state) => state.activeLayout);
  const { view } = frame;
  const sheetUnder = useCallback<SheetUnder>(
    ({ at, free }, element) => {
      if (!surface.current?.parentElement?.contains(element) || !sheet) return null;
      const { left, top } = surface.current.getBoundingClientRect();
      const point = { x: at.x - left, y: at.y - top };
      if (!isInside(grown(boxOf(view, outlineOf(sheet)), SHEET_MARGIN), point)) return null;
      const target = activeLayout === null ? { sheet: sheet.id } : { layout: activeLayout };
      return { kind: "sheet", target, at: toSheet(view, point), snapping: snappingAt(view.scale, job.unit, free) };
    },
    [surface, view, sheet, activeLayout, job.unit],
  );
  const pointer = useCarryPointer(surface, sheetUnder);
  useHandKeys(surface);

  function liftAt(path: NodePath, at: Point, id: number): void {
    const state = planner();
    const [root, layout] = [shownLayout(state)?.root, state.activeLayout];
    const node = root && nodeAt(root, path);
    if (!node || layout === null) return;
    state.select(path);
    const grip = { x: (at.x - node.x) / node.width, y: (at.y - node.y) / node.height };
    hand().lift({ layout, path }, { pointer: id, grip });
  }

  useImperativeHandle(ref, () => (effect, path) => {
    if (effect.kind === "lift") return path ? liftAt(path, effect.at, effect.pointer) : undefined;
    if (effect.kind === "cut") return hand().knife.pointed ? hand().cut() : undefined;
    hand().sendKnife({ type: "aim", at: effect.at, snapping: snappingAt(frame.view.scale, job.unit, effect.free) });
  });

  const bringIntoSight = useEffectEvent((rect: Rect | null) => rect && reveal(rect));
  const aim = carry?.over ? null : carry?.aim;
  useEffect(
    () => void bringIntoSight(aim?.kind === "place" ? aim.place.rect : aim?.kind === "swap" ? aim.node : null),
    [aim],
  );
  useEffect(() => {
    const { blade, direction, pointed } = knife;
    if (!hasKnife || !blade || pointed) return;
    const at = startOf(blade.leftover, direction) + blade.position;
    bringIntoSight(sliceOf(blade.leftover, direction, at, at));
  }, [knife, hasKnife]);

  const paint = (pen: Pen): void => {
    const inView = targetInView(planner());
    if (carry && inView && sheet) {
      paintCarry(pen, frame, carry, { inView, colourOf, usable: outlineOf(sheet), defects: sheet.defects });
    } else if (hasKnife) paintKnife(pen, frame, knife, job.rules.kerf, job.unit, knifeRefusal !== null);
  };
  const refocus = useCallback(
    () => surface.current?.focus({ preventScroll: true, focusVisible: false } as FocusOptions),
    [surface],
  );
  const toolBar = hasKnife ? <KnifeBar onDone={refocus} /> : <SelectionBar {...{ frame, surface }} onDone={refocus} />;
  return (
    <>
      <PinMarks frame={frame} />
      <Guard>{practises && <Guides frame={frame} />}</Guard>
      {(carry || hasKnife) && <HandMarks frame={frame} paint={paint} />}
      {carry && pointer && (carry.over || carry.pointer !== null) && (
        <CarriedPiece carry={carry} at={pointer} view={view} colourOf={colourOf} />
      )}
      <div className="hand-foot">
        <Remarks />
        {carry ? <CarryBar carry={carry} onDone={refocus} /> : toolBar}
      </div>
    </>
  );
}
