import { ArrowLeft, ArrowRight, ChevronsDownUp, ChevronsUpDown, Group, Scan, Ungroup } from "lucide-react";
import { useCallback, useRef, useState, type KeyboardEvent, type ReactElement } from "react";
import { msg, t } from "../../../core/message.ts";
import type { Box } from "../../../report/label-fit.ts";
import { pathOf } from "../../../report/pieces.ts";
import { branchAt, trailOf, type Branch } from "../../../report/tree/branches.ts";
import type { Solved } from "../../storage/document.ts";
import { ZOOM_STEP } from "../../tools/keys.ts";
import { centreOf, panBy, zoomAt, type Point, type View } from "../../tools/viewport.ts";
import type { Command } from "../../ui/commands/command.ts";
import { useAction } from "../../ui/commands/use-action.ts";
import { useContextMenu } from "../../ui/commands/use-context-menu.ts";
import { IconButton } from "../../ui/controls/Button.tsx";
import { usePlanner, usePlannerNow } from "../../ui/store-context.ts";
import type { Pen } from "../pen.ts";
import { Surface } from "../Surface.tsx";
import { useReorderKeys } from "../use-reorder-keys.ts";
import { tipFor } from "./labels.ts";
import { paintPointing, paintTree } from "./paint-tree.ts";
import { treeMove } from "./tree-keys.ts";
import { limited, targetAt, wholeView, type Target } from "./tree-view.ts";
import { useTreeGestures } from "./use-tree-gestures.ts";
import { useTree } from "./use-tree.ts";

interface Props {
  readonly solved: Solved;
  /** The index of the layout. */
  readonly sheet: number;
  readonly screen: Box;
}

const ZOOMS: Partial<Record<string, number>> = { "+": ZOOM_STEP, "=": ZOOM_STEP, "-": 1 / ZOOM_STEP, _: 1 / ZOOM_STEP };
const PANS: Partial<Record<string, Point>> = {
  ArrowLeft: { x: 120, y: 0 },
  ArrowRight: { x: -120, y: 0 },
  ArrowUp: { x: 0, y: 60 },
  ArrowDown: { x: 0, y: -60 },
};
const REACH = { mouse: 2, finger: 6 };

export function TreeDrawing({ solved, sheet, screen }: Props): ReactElement {
  const planner = usePlannerNow();
  const { stage, scene, folding, viewing } = useTree(solved, sheet, screen);
  const { branches, toggleFold, toggleSpread } = folding;
  const { view } = viewing;
  const surface = useRef<HTMLDivElement>(null);
  const [pointer, setPointer] = useState<Point | null>(null);
  const pointed = pointer && targetAt(stage, view, pointer, REACH.mouse);
  const hovered = usePlanner((state) => state.hovered && branchAt(branches[0], state.hovered));

  // The tree can be a moment behind the plan.
  const isCurrent = (): boolean => planner().solved?.plan.layouts === solved.plan.layouts;
  function choose(branch: Branch | null): void {
    if (branch && isCurrent()) planner().showPiece(sheet, pathOf(branch.piece));
    else planner().select(null);
  }
  function fold(branch: Branch): void {
    if (branch.fold === "open" && trailOf(scene.selected).includes(branch)) choose(branch);
    toggleFold(branch);
  }
  const hasEquals = ({ rows, spread }: Branch): boolean => rows.length > 1 || spread > 0;
  const move = (change: (view: View) => View, anchor = centreOf(screen)): void =>
    viewing.move((now) => limited(stage, change(now), anchor));

  const { isDragging, handlers } = useTreeGestures(surface, {
    move,
    point(at) {
      const target = at && isCurrent() ? targetAt(stage, view, at, REACH.mouse) : null;
      setPointer(target && at);
      planner().hover(target && pathOf(target.branch.piece));
    },
    tap(at, isTouch, clicks) {
      const target = targetAt(stage, view, at, isTouch ? REACH.finger : REACH.mouse);
      if (!target) return clicks === 2 ? viewing.fit() : choose(null);
      const { branch, kind } = target;
      if (kind === "count") toggleSpread(branch);
      else if (branch.fold && (kind === "knob" || clicks === 2)) fold(branch);
      else choose(branch);
    },
  });

  function onKeyDown(event: KeyboardEvent): void {
    const { key, shiftKey } = event;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const [zoom, pan, step] = [ZOOMS[key], shiftKey && PANS[key], treeMove(branches, scene.selected, key)];
    if (zoom) move((now) => zoomAt(now, centreOf(screen), zoom, now.scale));
    else if (pan) move((now) => panBy(now, pan.x, pan.y));
    else if (key === "0") viewing.fit();
    else if (key === "Enter" && scene.selected && hasEquals(scene.selected) && (shiftKey || !step))
      toggleSpread(scene.selected);
    else if (step && "fold" in step) fold(step.fold);
    else if (step) choose(step.to);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }
  const reorder = useReorderKeys(surface);
  useAction("fit-tree", viewing.fit);
  useContextMenu(surface, (at) => {
    const branch = at ? (targetAt(stage, view, at, REACH.finger)?.branch ?? null) : scene.selected;
    if (at) choose(branch);
    const commands: Command[] = [];
    if (branch?.fold === "open")
      commands.push({ name: msg`Fold`, icon: ChevronsDownUp, run: () => toggleFold(branch) });
    if (branch?.fold === "closed")
      commands.push({ name: msg`Unfold`, icon: ChevronsUpDown, run: () => toggleFold(branch) });
    if (branch && hasEquals(branch)) {
      const [name, icon] = branch.spread ? [msg`Show equal pieces once`, Group] : [msg`Show each equal piece`, Ungroup];
      commands.push({ name, icon, run: () => toggleSpread(branch) });
    }
    if (branch?.parent && !branch.sliver)
      commands.push(
        { name: msg`Cut earlier`, icon: ArrowLeft, run: () => reorder(-1) },
        { name: msg`Cut later`, icon: ArrowRight, run: () => reorder(1) },
      );
    return commands;
  });

  const ground = useCallback((pen: Pen) => paintTree(pen, scene), [scene]);
  const target: Target | null = pointed ?? (hovered && { branch: hovered, kind: "piece" });
  const tip = pointed && tipFor(pointed, scene.captionOf(pointed.branch.piece.node));
  const whole = wholeView(stage);
  const isWhole =
    view.scale === whole.scale && Math.hypot(view.offsetX - whole.offsetX, view.offsetY - whole.offsetY) < 1;
  const hasFolds = branches.some((branch) => branch.fold === "closed");
  function unfoldAll(): void {
    viewing.release();
    folding.unfoldAll(hasFolds);
  }
  return (
    <>
      <div
        ref={surface}
        className="tree-surface"
        data-testid="tree-canvas"
        data-nodes={branches.length}
        data-view={`${view.scale},${view.offsetX},${view.offsetY}`}
        role="application"
        aria-label={t`Cut tree drawing`}
        aria-description={t`Arrows choose a piece and Enter folds it. Plus and minus zoom, and 0 fits. The outline lists the same tree.`}
        aria-keyshortcuts="Alt+ArrowUp Alt+ArrowDown"
        tabIndex={0}
        style={{ cursor: isDragging ? "grabbing" : pointed ? "pointer" : "grab" }}
        onKeyDown={onKeyDown}
        {...handlers}
      >
        <Surface screen={screen} layers={[ground, (pen) => paintPointing(pen, scene, target, tip)]} />
      </div>
      <div className="tree-buttons">
        {!isWhole && (
          <IconButton
            icon={Scan}
            label={t`Fit the tree`}
            shortcut="0"
            onPress={() => {
              viewing.fit();
              surface.current?.focus();
            }}
          />
        )}
        {(hasFolds || folding.isAllOpen) && (
          <IconButton
            icon={hasFolds ? ChevronsUpDown : ChevronsDownUp}
            label={hasFolds ? t`Unfold all` : t`Fold to fit`}
            onPress={unfoldAll}
          />
        )}
      </div>
    </>
  );
}
