import {
  Suspense,
  useCallback,
  useEffect,
  useEffectEvent,
  useImperativeHandle,
  useMemo,
  useRef,
  type ComponentType,
  type ReactElement,
  type Ref,
} from "react";
import { Stage } from "react-konva/lib/ReactKonvaCore";
import type { Fault } from "../../core/check.ts";
import type { Cut } from "../../core/cut-list.ts";
import type { Rect, Size } from "../../core/geometry.ts";
import type { Defect, Job, Sheet } from "../../core/job.ts";
import { listed, msg, say, t } from "../../core/message.ts";
import type { Layout, NodePath } from "../../core/plan.ts";
import { bandNames } from "../../report/bands.ts";
import { cutLine, drawPattern, drawSheet } from "../../report/drawing.ts";
import { namesMaterials } from "../../report/materials.ts";
import { INKS, type Colouring, type Theme } from "../../report/palette.ts";
import { leafAt, nodeAtFault, pathOf, pieceAt, type Piece } from "../../report/pieces.ts";
import { changeDefect, changeSheet, removeDefect, type Effect } from "../tools/effects.ts";
import { ZOOM_STEP } from "../tools/keys.ts";
import type { Scene, Tool } from "../tools/scene.ts";
import { boxOf, centreOf, reveal, zoomAt, type Point } from "../tools/viewport.ts";
import { DefectBar, SheetDimensions } from "./Dimensions.tsx";
import { ancestorOf, holdOf, type HandLayerProps, type TakeEffect } from "./hand-link.ts";
import { inkVariables } from "./ink-variables.ts";
import { Legend } from "./Legend.tsx";
import { paintGround, paintOverlay } from "./paint-layers.ts";
import type { Frame, Pen } from "./pen.ts";
import { SheetTitle, type Title } from "./SheetTitle.tsx";
import { PaintedLayer, type ViewHandle } from "./Surface.tsx";
import { useDeferredPlan } from "./use-deferred-plan.ts";
import { useGestures } from "./use-gestures.ts";
import { useScreen } from "./use-screen.ts";
import { useViewport } from "./use-viewport.ts";
import "./canvas.css";

export interface SheetCanvasProps {
  readonly job: Job;
  readonly sheet: Sheet | null;
  readonly title: Title | null;
  readonly layout: Layout | null;
  /** The job that the layout was solved for. */
  readonly layoutJob: Job | null;
  /** The layout is out of date: it is faded, and cannot be pointed at. */
  readonly stale: boolean;
  /** The sheet and its defects are not to be changed, so they have no handles. */
  readonly isFixed?: boolean;
  /** The layout's own cuts. */
  readonly cuts: readonly Cut[];
  /** The number of the player's latest cut; null shows the finished pattern. */
  readonly cutsDone: number | null;
  /** The layout's own faults. */
  readonly faults: readonly Fault[];
  readonly theme: Theme;
  readonly colouring: Colouring;
  readonly tool: Tool;
  readonly hovered: NodePath | null;
  readonly selected: NodePath | null;
  readonly selectedDefect: number | null;
  readonly onHover: (path: NodePath | null) => void;
  readonly onSelect: (path: NodePath | null) => void;
  readonly onSelectDefect: (index: number | null) => void;
  readonly onSheetSize: (size: Size) => void;
  /** Called once for each finished gesture. */
  readonly onDefects: (defects: readonly Defect[]) => void;
  readonly onToolDone: () => void;
  /** Drawn over the sheet, and given the gestures that work on the plan. */
  readonly HandLayer: ComponentType<HandLayerProps>;
  readonly ref?: Ref<ViewHandle>;
}

const HELP = [
  msg`Plus and minus zoom, 0 fits, arrows pan. Enter chooses the next defect; arrows then move it and Delete removes it.`,
  msg`N selects the next piece and U the piece around it; M then moves it, R turns it, X swaps it, L pins it, F fills it and Delete takes it off.`,
];

export function SheetCanvas(props: SheetCanvasProps): ReactElement {
  const { job, sheet, cutsDone, faults, theme, colouring, tool, selectedDefect } = props;
  const { unit } = job;
  const surface = useRef<HTMLDivElement>(null);
  const screen = useScreen(surface);
  const { view, fitScale, room, setView } = useViewport(
    screen,
    sheet,
    unit,
    namesMaterials(job) || bandNames(job).length > 0,
  );
  const frame: Frame = useMemo(() => ({ view, screen, room, inks: INKS[theme] }), [view, screen, room, theme]);

  const stock = useMemo(() => sheet && drawSheet(job, sheet), [job, sheet]);
  const deferred = useDeferredPlan(props.layoutJob ?? job, props.layout, props.cuts, props.stale);
  // Lengths in another unit would draw an old plan at the wrong size.
  const plan = deferred?.job.unit === unit ? deferred : null;
  const stale = props.stale || Boolean(plan?.stale);
  const pattern = useMemo(
    () => plan && drawPattern(plan.job, plan.layout, plan.cuts, theme, colouring),
    [plan, theme, colouring],
  );
  const faulty = useMemo(
    () => (pattern ? [...new Set(faults.map((fault) => nodeAtFault(pattern.root.node, fault)))] : []),
    [pattern, faults],
  );
  const hovered = pattern && pieceAt(pattern.root, props.hovered);
  const selected = pattern && pieceAt(pattern.root, props.selected);
  const latest = useMemo(() => plan?.cuts.find((cut) => cut.number === cutsDone), [plan, cutsDone]);
  const latestCut = latest && plan && !stale ? cutLine(latest, plan.job.rules.kerf) : null;

  const pieceUnder = (at: Point | null): Piece | null =>
    at && pattern && !stale ? leafAt(pattern.root, at.x, at.y) : null;
  const hand = useRef<TakeEffect>(null);
  const holdAt = (at: Point): Piece | null => holdOf(pieceUnder(at), selected);
  const apply = (effect: Effect): void => {
    switch (effect.kind) {
      case "view":
        return setView(effect.view);
      case "fit":
        return setView(null);
      case "sheet-size":
        return props.onSheetSize(effect.size);
      case "defects":
        return props.onDefects(effect.defects);
      case "select-defect":
        return props.onSelectDefect(effect.index);
      case "select-piece": {
        const piece = pieceUnder(effect.at);
        return props.onSelect(piece && pathOf(piece));
      }
      case "tool-done":
        return props.onToolDone();
      case "lift": {
        const piece = holdAt(effect.at);
        return hand.current?.(effect, piece && pathOf(piece));
      }
      case "aim":
      case "cut":
        return hand.current?.(effect, null);
    }
  };
  const point = (at: Point | null): void => {
    const piece = pieceUnder(at);
    if (piece !== hovered) props.onHover(piece && pathOf(piece));
  };
  const scene: Scene = {
    tool,
    unit,
    sheet,
    usable: stock?.usable ?? null,
    selectedDefect,
    view,
    fitScale,
    holdAt(at) {
      const piece = holdAt(at);
      return piece && (piece === selected ? "selection" : "part");
    },
  };
  const { draft, cursor, handlers } = useGestures(surface, scene, { apply, point });

  const zoom = (factor: number): void => setView(zoomAt(view, centreOf(screen), factor, fitScale));
  useImperativeHandle(props.ref, () => ({
    zoomIn: () => zoom(ZOOM_STEP),
    zoomOut: () => zoom(1 / ZOOM_STEP),
    fit: () => setView(null),
  }));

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
  const ground = useCallback(
    (pen: Pen) => paintGround(pen, frame, stock, pattern, stale, done),
    [frame, stock, pattern, stale, done],
  );
  const activeDefect = draft ? (draft.of === "sheet" ? null : draft.rect) : chosenDefect;
  const showHandles = tool === "select" && !props.isFixed;
  const overlay = (pen: Pen): void =>
    paintOverlay(pen, frame, {
      unit,
      sheet: stock,
      pattern,
      hovered,
      selected,
      faulty,
      latestCut,
      draft,
      activeDefect,
      showHandles,
    });

  const outline = draft?.of === "sheet" ? draft.rect : stock?.outline;
  const fields = { frame, unit, onDone: () => surface.current?.focus() };
  const editDefect = (effectsOf: (sheet: Sheet, index: number) => Effect[]): void => {
    if (sheet && selectedDefect !== null) effectsOf(sheet, selectedDefect).forEach(apply);
  };
  return (
    <div
      className="sheet-canvas"
      data-testid="sheet-canvas"
      data-view={`${view.scale},${view.offsetX},${view.offsetY}`}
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
          if (detail > 1 && selected && tool === "select") props.onSelect(pathOf(ancestorOf(selected, detail - 1)));
        }}
      >
        {screen.right > 0 && (
          <Stage width={screen.right} height={screen.bottom} listening={false}>
            <PaintedLayer paint={ground} />
            <PaintedLayer paint={overlay} />
          </Stage>
        )}
      </div>
      <Suspense>
        <props.HandLayer ref={hand} frame={frame} surface={surface} reveal={showRect} />
      </Suspense>
      {stock && !draft && props.title && <SheetTitle title={props.title} frame={frame} sheet={stock} />}
      {stock && !draft && <Legend pattern={stale ? null : pattern} frame={frame} sheet={stock} />}
      {outline && (
        <div inert={props.isFixed}>
          <SheetDimensions {...fields} rect={outline} onChange={(size) => changeSheet(sheet, size).forEach(apply)} />
        </div>
      )}
      {sheet && activeDefect && (
        <DefectBar
          {...fields}
          key={draft?.of ?? selectedDefect}
          rect={activeDefect}
          sheet={sheet}
          onChange={(rect) => editDefect((on, index) => changeDefect(on, index, rect))}
          onDelete={() => {
            editDefect(removeDefect);
            fields.onDone();
          }}
        />
      )}
    </div>
  );
}

function bladeRect({ direction, piece, at }: Cut): Rect {
  return direction === "vertical" ? { ...piece, x: at, width: 0 } : { ...piece, y: at, height: 0 };
}
