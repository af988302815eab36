import { useLayoutEffect, useRef, type ReactElement } from "react";
import type { View } from "../tools/viewport.ts";
import { TEXT_RENDERING } from "./lettering.ts";
import type { Frame, Pen } from "./pen.ts";
import type { Strokes } from "./strokes.ts";
import { useFontLoads } from "./Surface.tsx";

interface Props {
  readonly frame: Frame;
  readonly strokes: (pen: Pen) => Strokes;
  /** The picture has caught up. */
  readonly onPainted: () => void;
}

/** In milliseconds of each frame: while the picture keeps changing, and once it has rested. */
const [BUSY_SLICE, RESTED_SLICE, REST_MS] = [1.5, 5, 150];

/**
 * For a painting too slow for one frame. The last finished picture follows the view by a CSS transform, while the
 * next is painted on a hidden canvas, a slice to a frame. A painting that is begun is finished, so that pictures keep
 * coming during a long gesture.
 */
class Easel {
  private readonly canvases: HTMLCanvasElement[];
  private wanted: Props | null = null;
  private wantedAtMs = 0;
  private shown: View | null = null;
  private work: { readonly of: Props; readonly strokes: Strokes } | null = null;
  private nextFrame = 0;
  private nextSlice = 0;

  constructor(holder: HTMLElement) {
    this.canvases = [...holder.querySelectorAll("canvas")];
  }

  show(wanted: Props): void {
    [this.wanted, this.wantedAtMs] = [wanted, performance.now()];
    this.follow(wanted.frame.view);
    if (!this.work) this.begin(wanted);
  }

  stop(): void {
    cancelAnimationFrame(this.nextFrame);
    clearTimeout(this.nextSlice);
  }

  private follow({ scale, offsetX, offsetY }: View): void {
    if (!this.shown) return;
    const by = scale / this.shown.scale;
    const [x, y] = [offsetX - this.shown.offsetX * by, offsetY - this.shown.offsetY * by];
    this.canvases[0].style.transform = `matrix(${by},0,0,${by},${x},${y})`;
  }

  private begin(of: Props): void {
    this.work = { of, strokes: this.paint(this.canvases[1], of) };
    this.wait();
  }

  private *paint(canvas: HTMLCanvasElement, { frame: { screen }, strokes }: Props): Strokes {
    const pen = canvas.getContext("2d");
    if (!pen) return;
    canvas.width = Math.round(screen.right * devicePixelRatio);
    canvas.height = Math.round(screen.bottom * devicePixelRatio);
    pen.scale(devicePixelRatio, devicePixelRatio);
    pen.textRendering = TEXT_RENDERING;
    yield* strokes(pen);
    canvas.style.width = `${screen.right}px`;
  }

  /** Until just after a frame, when styles are settled: setting a canvas's font would else work them out again. */
  private wait(): void {
    this.nextFrame = requestAnimationFrame(() => (this.nextSlice = window.setTimeout(() => this.slice())));
  }

  private slice(): void {
    const { work, wanted } = this;
    if (!work || !wanted) return;
    const now = performance.now();
    const until = now + (this.shown && now - this.wantedAtMs < REST_MS ? BUSY_SLICE : RESTED_SLICE);
    while (!work.strokes.next().done) if (performance.now() > until) return this.wait();
    this.canvases.reverse().forEach((canvas, index) => (canvas.style.visibility = index === 0 ? "visible" : "hidden"));
    [this.shown, this.work] = [work.of.frame.view, null];
    this.follow(wanted.frame.view);
    if (wanted !== work.of) this.begin(wanted);
    else wanted.onPainted();
  }
}

export function SlicedSurface({ frame, strokes, onPainted }: Props): ReactElement {
  const holder = useRef<HTMLDivElement>(null);
  const easel = useRef<Easel>(null);
  const fontLoads = useFontLoads();
  useLayoutEffect(() => {
    const own = (easel.current = new Easel(holder.current!));
    return () => own.stop();
  }, []);
  useLayoutEffect(() => easel.current?.show({ frame, strokes, onPainted }), [frame, strokes, onPainted, fontLoads]);
  return (
    <div ref={holder} className="canvas-sliced">
      <canvas />
      <canvas />
    </div>
  );
}
