import { clamp, panBy, zoomAt, type Point, type View } from "./viewport.ts";

/** The fields of a wheel event that matter here. */
interface Wheel {
  readonly deltaX: number;
  readonly deltaY: number;
  readonly deltaMode: number;
  readonly ctrlKey: boolean;
  readonly metaKey: boolean;
  readonly shiftKey: boolean;
  readonly timeStamp: number;
}

export interface WheelRun {
  readonly device: "mouse" | "trackpad";
  readonly timeStamp: number;
}

const RUN_GAP_MS = 200;
const PIXELS_PER_LINE = 33;

/**
 * Browsers do not say which device scrolled. A mouse starts with a whole notch on one axis, and a trackpad starts gently;
 * later events of a run keep the verdict, since a fast swipe looks like a notch.
 */
export function wheelRun(wheel: Wheel, previous: WheelRun | null): WheelRun {
  const { timeStamp } = wheel;
  if (previous && timeStamp - previous.timeStamp < RUN_GAP_MS) return { device: previous.device, timeStamp };
  const notch = wheel.deltaMode !== 0 || (wheel.deltaX === 0 && Math.abs(wheel.deltaY) >= 50);
  return { device: notch ? "mouse" : "trackpad", timeStamp };
}

/** A mouse wheel zooms and a trackpad pans. A trackpad's pinch arrives with Ctrl held. */
export function wheelView(view: View, wheel: Wheel, run: WheelRun, at: Point, fitScale: number): View {
  const pixels = wheel.deltaMode === 0 ? 1 : PIXELS_PER_LINE;
  const [x, y] = [wheel.deltaX * pixels, wheel.deltaY * pixels];
  if (wheel.shiftKey) return panBy(view, -(x || y), 0);
  if (run.device === "trackpad" && !wheel.ctrlKey && !wheel.metaKey) return panBy(view, -x, -y);
  return zoomAt(view, at, Math.exp(-clamp(y, -22, 22) / 100), fitScale);
}
