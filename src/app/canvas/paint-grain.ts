import { toUnits } from "../../core/length.ts";
import type { MatchMark } from "../../report/grain-marks.ts";
import type { GrainLine } from "../../report/grain.ts";
import { toScreen } from "../tools/viewport.ts";
import { strokePath, withAlpha, type Frame, type Pen } from "./pen.ts";

const GRAIN_ALPHA = 0.07;
/** In pixels: how far a mark reaches into each front, and the gap between its two strokes. */
const [MOST_REACH, LEAST_REACH, GAP] = [9, 2.5, 4];

/** Twin strokes across each cut between matched fronts. */
export function paintMatchMarks(pen: Pen, { view, inks }: Frame, marks: readonly MatchMark[]): void {
  if (marks.length === 0) return;
  pen.beginPath();
  for (const mark of marks) {
    const reach = Math.min(MOST_REACH, (toUnits(mark.room) * view.scale) / 4);
    if (reach < LEAST_REACH) continue;
    const { x, y } = toScreen(view, mark);
    const isLevel = mark.runsAlongX !== Boolean(view.isTurned);
    for (const aside of [-GAP / 2, GAP / 2]) {
      pen.moveTo(x + (isLevel ? -reach : aside), y + (isLevel ? aside : -reach));
      pen.lineTo(x + (isLevel ? reach : aside), y + (isLevel ? aside : reach));
    }
  }
  withAlpha(pen, 0.8, () => strokePath(pen, inks.text, 1.5));
}

export function paintGrain(pen: Pen, { view, inks }: Frame, grain: readonly GrainLine[]): void {
  if (grain.length === 0) return;
  pen.beginPath();
  for (const line of grain) {
    line.forEach((point, index) => {
      const { x, y } = toScreen(view, point);
      pen[index === 0 ? "moveTo" : "lineTo"](x, y);
    });
  }
  withAlpha(pen, GRAIN_ALPHA, () => strokePath(pen, inks.cut, 1));
}
