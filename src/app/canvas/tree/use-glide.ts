import { useEffect, useMemo, useState } from "react";
import type { Branch } from "../../../report/tree/branches.ts";
import type { Point, View } from "../../tools/viewport.ts";
import { levelScale, type Stage } from "./tree-view.ts";

/** A tree as it stands once all has come to rest. */
interface Stand {
  readonly stage: Stage;
  readonly view: View;
  /** How many cuts are made. */
  readonly done: number;
}

/** One frame on the way from one stand to the next. */
export interface Glide {
  readonly view: View;
  /** The top of a node's picture, on the screen. */
  readonly pointOf: (branch: Branch) => Point;
  /** From 0 to 1: how far the piece that the newest cut frees has come out of its parent. */
  readonly growth: number;
}

const GLIDE_MS = 260;
const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

const between = (from: number, to: number, share: number): number => from + (to - from) * share;
const eased = (share: number): number => 1 - (1 - Math.max(0, Math.min(1, share))) ** 3;

function viewBetween(from: View, to: View, share: number): View {
  if (share === 1) return to;
  return {
    scale: between(from.scale, to.scale, share),
    offsetX: between(from.offsetX, to.offsetX, share),
    offsetY: between(from.offsetY, to.offsetY, share),
  };
}

/** Where each node stood before; a new one starts at its parent. */
function startsOf(from: Stage, to: Stage): readonly Point[] {
  if (from.layout === to.layout) return to.layout.places;
  const old = new Map(from.layout.branches.map(({ id, index }) => [id, from.layout.places[index]]));
  const starts: Point[] = [];
  for (const { id, parent } of to.layout.branches) starts.push(old.get(id) ?? starts[parent?.index ?? 0]);
  return starts;
}

/** A new piece waits for the blade, which takes `bladeMs`, and then grows in `growMs`. */
export function useGlide({ stage, view, done }: Stand, isDirect: boolean, bladeMs: number, growMs: number): Glide {
  const [before, setWay] = useState(() => {
    const to = { stage, view, done };
    return { from: to, to, elapsed: Infinity };
  });
  let way = before;
  if (way.to.stage !== stage || way.to.view !== view || way.to.done !== done) {
    const to = { stage, view, done };
    const from = { ...way.to, view: viewBetween(way.from.view, way.to.view, eased(way.elapsed / GLIDE_MS)) };
    way = isDirect || reducedMotion.matches ? { from: to, to, elapsed: Infinity } : { from, to, elapsed: 0 };
    setWay(way);
  }
  const { from, to, elapsed } = way;
  const grows = to.done === from.done + 1 || (from.done === Infinity && to.done !== Infinity);
  const lasts = from === to ? 0 : Math.max(GLIDE_MS, grows ? bladeMs + growMs : 0);

  useEffect(() => {
    if (lasts === 0) return undefined;
    const start = performance.now();
    let frame = requestAnimationFrame(function tick() {
      const now = performance.now() - start;
      setWay((held) =>
        held.to === to ? { ...held, elapsed: now < lasts ? Math.max(now, held.elapsed) : Infinity } : held,
      );
      if (now < lasts) frame = requestAnimationFrame(tick);
    });
    return () => cancelAnimationFrame(frame);
  }, [to, lasts]);

  const starts = useMemo(() => startsOf(from.stage, to.stage), [from.stage, to.stage]);
  const share = eased(elapsed / GLIDE_MS);
  const growth = grows ? eased((elapsed - bladeMs) / growMs) : 1;
  return useMemo(() => {
    const now = viewBetween(from.view, to.view, share);
    const down = between(levelScale(from.stage, now.scale), levelScale(to.stage, now.scale), share);
    const { places } = to.stage.layout;
    const pointOf = ({ index }: Branch): Point => ({
      x: now.offsetX + between(starts[index].x, places[index].x, share) * now.scale,
      y: now.offsetY + between(starts[index].y, places[index].y, share) * down,
    });
    return { view: now, pointOf, growth };
  }, [from, to, starts, share, growth]);
}
