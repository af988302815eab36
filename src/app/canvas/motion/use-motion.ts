import { useEffect, useEffectEvent, useLayoutEffect, useMemo, useRef, useState } from "react";
import type { PatternDrawing, SheetDrawing } from "../../../report/drawing.ts";
import type { State } from "../../store/state.ts";
import { cutMs } from "../../store/view/player-slice.ts";
import type { Point } from "../../tools/viewport.ts";
import { usePlanner, usePlannerNow } from "../../ui/store-context.ts";
import { useSawnParts } from "../use-sawn-parts.ts";
import type { Pose, Projector } from "./projector.ts";

interface Shown {
  readonly sheet: SheetDrawing | null;
  readonly pattern: PatternDrawing | null;
  readonly stale: boolean;
}

export interface Motion {
  /** The pieces are not where the plan has them, so nothing on the sheet can be taken by its place. */
  readonly isApart: boolean;
  /** Null while the plain drawing is right. */
  readonly pose: () => Pose | null;
  /** The same spot in the whole sheet, or null between pieces. */
  readonly home: (at: Point) => Point | null;
  readonly subscribe: (repaint: () => void) => () => void;
}

// Not translated: a media query.
const REDUCED_MOTION = "(prefers-reduced-motion: reduce)";

/** Between more parts than this, the player's gaps would be too fine to see, and cost frames. */
const MOST_PARTED = 1000;
/** A solve has the cores, and the frames of a larger glide would wait for one. */
const MOST_MOVED_IN_A_SOLVE = 60;

const isEditing = ({ tool, selectedDefect }: State): boolean =>
  (tool !== "select" && tool !== "pan") || selectedDefect !== null;

/** The first signs that something may move, which give its code the time to load. */
const mayMove = ({ step, explosion, run, hovered, litPart, past }: State): boolean =>
  Boolean(step !== null || explosion > 0 || run || hovered || litPart || past.length > 0);

/** Follows the player, the explosion and new plans. Frames go straight to the canvas, past React and the store. */
export function useMotion({ sheet, pattern, stale }: Shown): Motion {
  const planner = usePlannerNow();
  const step = usePlanner((state) => (stale ? null : state.step));
  const explosion = usePlanner((state) => state.explosion);
  const layouts = usePlanner((state) => state.solved?.plan.layouts);
  const [edits, isWanted] = [usePlanner(isEditing), usePlanner(mayMove)];
  const sawn = useSawnParts(pattern?.root.node);
  const isCrowded = (pattern?.root.parts ?? 0) > MOST_PARTED;
  const isParted = step !== null && !edits && !isCrowded;
  const projector = useRef<Projector>(null);
  const [listeners] = useState(() => new Set<() => void>());

  useEffect(() => {
    if (edits) planner().explode(0);
  }, [edits, planner]);

  const follow = useEffectEvent(() => {
    const state = planner();
    // On a crowded sheet a played cut lasts some three frames, in which no blade can be followed.
    const isBusy =
      (isCrowded && state.playing) || (state.run !== null && (pattern?.root.parts ?? 0) > MOST_MOVED_IN_A_SOLVE);
    const isInstant = isBusy || matchMedia(REDUCED_MOTION).matches;
    const plan = sheet && pattern && layouts ? { sheet, pattern, layouts, stale, sawn, unit: state.job.unit } : null;
    projector.current?.follow(plan && { ...plan, step, isParted, explosion, cutMs: cutMs(state), isInstant });
  });
  useLayoutEffect(() => follow(), [sheet, pattern, stale, sawn, step, isParted, explosion]);

  useEffect(() => {
    if (!isWanted || projector.current) return;
    void import("./projector.ts").then(({ Projector }) => {
      projector.current ??= new Projector(() => listeners.forEach((repaint) => repaint()));
      follow();
    });
  }, [isWanted, listeners]);
  useEffect(() => () => projector.current?.stop(), []);

  const link = useMemo((): Omit<Motion, "isApart"> => {
    const pose = (): Pose | null => projector.current?.pose() ?? null;
    return {
      pose,
      home: (at) => (pose() ? (pose()?.home(at) ?? null) : at),
      subscribe(repaint) {
        listeners.add(repaint);
        return () => void listeners.delete(repaint);
      },
    };
  }, [listeners]);
  const isApart = pattern !== null && (isParted || explosion > 0);
  return useMemo(() => ({ ...link, isApart }), [link, isApart]);
}
