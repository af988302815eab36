import { useLayoutEffect, useRef, type ReactElement } from "react";
import type { Box } from "../../report/label-fit.ts";
import { TEXT_RENDERING } from "./lettering.ts";
import type { Frame, Pen } from "./pen.ts";
import type { Strokes } from "./strokes.ts";
import { useFontLoads } from "./Surface.tsx";

interface Props {
  readonly frame: Frame;
  /** What is painted. While it stays the same, an older picture is still true. */
  readonly subject: object;
  readonly strokes: (pen: Pen) => Strokes;
  /** The picture has caught up. */
  readonly onPainted: () => void;
}

/** In milliseconds of each frame: while the picture keeps changing, and once it has rested. */
const [BUSY_SLICE, RESTED_SLICE, REST_MS] = [1.5, 3, 150];
const FIRST_SLICE = 8;
/** A moving picture will do until it lays bare this many pixels, or is this much enlarged. */
const [MOST_BARE, MOST_ENLARGED] = [48, 2];

/** Where a picture that was painted in one frame lies in another, and by how much it is enlarged. */
function placeOf({ view: from, screen }: Frame, { view: to }: Frame): Box & { readonly by: number } {
  const by = to.scale / from.scale;
  const [left, top] = [to.offsetX - from.offsetX * by, to.offsetY - from.offsetY * by];
  return { left, top, right: left + screen.right * by, bottom: top + screen.bottom * by, by };
}

/**
 * For a painting too slow for one frame. The last finished picture follows the view by a CSS transform, while the
 * next is painted on a hidden canvas, a slice to a frame. A painting that is begun in a gesture is finished, so that
 * pictures keep coming during a long one.
 */
class Easel {
  private readonly canvases: HTMLCanvasElement[];
  private wanted: Props | null = null;
  private wantedAtMs = 0;
  private shown: Props | null = null;
  private work: { readonly of: Props; readonly strokes: Strokes } | null = null;
  private isWaiting = false;
  private nextFrame = 0;
  private nextSlice = 0;

  constructor(holder: HTMLElement) {
    this.canvases = [...holder.querySelectorAll("canvas")];
  }

  show(wanted: Props): void {
    [this.wanted, this.wantedAtMs] = [wanted, performance.now()];
    this.follow(wanted.frame);
    if (!this.isWaiting) this.wait();
  }

  stop(): void {
    cancelAnimationFrame(this.nextFrame);
    clearTimeout(this.nextSlice);
  }

  private follow(frame: Frame): void {
    if (!this.shown) return;
    const { left, top, by } = placeOf(this.shown.frame, frame);
    this.canvases[0].style.transform = `matrix(${by},0,0,${by},${left},${top})`;
  }

  private willDo({ frame, subject }: Props): boolean {
    if (this.shown?.subject !== subject) return false;
    const { left, top, right, bottom, by } = placeOf(this.shown.frame, frame);
    const bare = Math.max(left, top, frame.screen.right - right, frame.screen.bottom - bottom);
    return bare <= MOST_BARE && by <= MOST_ENLARGED;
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
    this.isWaiting = true;
    this.nextFrame = requestAnimationFrame(() => (this.nextSlice = window.setTimeout(() => this.slice())));
  }

  private slice(): void {
    const { wanted } = this;
    let { work } = this;
    if (!wanted) return;
    const now = performance.now();
    const isBusy = now - this.wantedAtMs < REST_MS;
    if (isBusy && this.willDo(wanted)) return this.wait();
    // A painting that is out of date when the view has come to rest is not worth finishing.
    if (!work || (!isBusy && work.of !== wanted))
      work = this.work = { of: wanted, strokes: this.paint(this.canvases[1], wanted) };
    const until = now + (!this.shown ? FIRST_SLICE : isBusy ? BUSY_SLICE : RESTED_SLICE);
    while (!work.strokes.next().done) if (performance.now() > until) return this.wait();
    this.canvases.reverse().forEach((canvas, index) => (canvas.style.visibility = index === 0 ? "visible" : "hidden"));
    [this.shown, this.work] = [work.of, null];
    this.follow(wanted.frame);
    this.isWaiting = wanted !== work.of;
    if (this.isWaiting) this.wait();
    else wanted.onPainted();
  }
}

export function SlicedSurface({ frame, subject, strokes, onPainted }: Props): ReactElement {
  const holder = useRef<HTMLDivElement>(null);
  const easel = useRef<Easel>(null);
  const fontLoads = useFontLoads();
  useLayoutEffect(() => {
    const own = (easel.current = new Easel(holder.current!));
    return () => own.stop();
  }, []);
  useLayoutEffect(
    () => easel.current?.show({ frame, subject, strokes, onPainted }),
    [frame, subject, strokes, onPainted, fontLoads],
  );
  return (
    <div ref={holder} className="canvas-sliced">
      <canvas />
      <canvas />
    </div>
  );
}
