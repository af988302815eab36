import type { PatternDrawing } from "../../report/drawing.ts";
import { meet, SMALLEST_FONT, type Box } from "../../report/label-fit.ts";
import { boxOf, centreOf, grown, isUpright } from "../tools/viewport.ts";
import { font, letteringScale } from "./lettering.ts";
import { boxAround, clipped, fillRounded, isEmpty, strokePath, type Frame, type Pen } from "./pen.ts";
import { batches, type Strokes } from "./strokes.ts";

/** In pixels. A cut gets its number once it is long enough, and far enough from the one before to be told from it. */
const [SHORTEST_CUT, THINNEST_STRIP] = [34, 14];
const [HEIGHT, DIGIT, FROM_END, CLEARANCE] = [14, 6.2, 7, 2];
const CELL = 48;

/** The boxes that are written on, filed by the cells of a grid. */
class Taken {
  private readonly cells = new Map<number, Box[]>();

  private *cellsOf({ left, top, right, bottom }: Box): Generator<number> {
    for (let x = Math.floor(left / CELL); x * CELL <= right; x++) {
      for (let y = Math.floor(top / CELL); y * CELL <= bottom; y++) yield x * 1024 + y;
    }
  }

  add(box: Box): void {
    for (const cell of this.cellsOf(box)) this.cells.set(cell, [...(this.cells.get(cell) ?? []), box]);
  }

  meets(box: Box): boolean {
    for (const cell of this.cellsOf(box)) if (this.cells.get(cell)?.some((other) => meet(box, other))) return true;
    return false;
  }
}

interface CutNumber {
  readonly number: number;
  readonly box: Box;
}

/** Finds a free spot on each cut up to number `done` that has one. The outer levels choose first. */
export function* placeCutNumbers(
  { view, room }: Pick<Frame, "view" | "room">,
  pattern: PatternDrawing,
  done: number,
  obstacles: readonly Box[],
): Strokes<CutNumber[]> {
  const taken = new Taken();
  for (const boxes of batches(obstacles, 200)) yield boxes.forEach((box) => taken.add(clipped(box, room)));
  const numbers: CutNumber[] = [];
  const scale = letteringScale();
  const height = HEIGHT * scale;
  const sight = grown(room, -height / 2);
  for (const group of pattern.cuts.toReversed()) {
    let before = centreOf(room);
    let piece: unknown = null;
    for (const lines of batches(group.lines, 100)) {
      for (const { cut, x1, y1, x2, y2 } of lines) {
        if (cut.number > done) break;
        const whole = boxOf(view, { x: x1, y: y1, width: x2 - x1, height: y2 - y1 });
        const middle = centreOf(whole);
        const isCrowded = piece === cut.piece && Math.hypot(middle.x - before.x, middle.y - before.y) < THINNEST_STRIP;
        [before, piece] = [middle, cut.piece];
        const line = clipped(whole, sight);
        const length = line.right - line.left + line.bottom - line.top;
        if (isCrowded || isEmpty(line) || length < SHORTEST_CUT) continue;
        const width = scale * Math.max(HEIGHT, String(cut.number).length * DIGIT + 6);
        const upright = isUpright(view, cut.direction);
        const end = FROM_END + (upright ? height : width) / 2;
        const box = [end, length / 2, length / 4, length * 0.75, length - end]
          .map((by) => ({ x: line.left + (upright ? 0 : by), y: line.top + (upright ? by : 0) }))
          .map((at) => boxAround(at, width, height))
          .find((spot) => !taken.meets(grown(spot, CLEARANCE)));
        if (!box) continue;
        taken.add(box);
        numbers.push({ number: cut.number, box });
      }
      yield;
    }
  }
  return numbers;
}

const lastPainted = new WeakMap<Frame, { readonly pattern: PatternDrawing; readonly numbers: readonly CutNumber[] }>();

/** Wipes what a layer above has painted over the numbers, so that no outline strikes one out. */
export function uncoverCutNumbers(pen: Pen, frame: Frame, pattern: PatternDrawing): void {
  const painted = lastPainted.get(frame);
  if (painted?.pattern !== pattern) return;
  pen.globalCompositeOperation = "destination-out";
  for (const { box } of painted.numbers) fillRounded(pen, box, (box.bottom - box.top) / 2, frame.inks.sheet);
  pen.globalCompositeOperation = "source-over";
}

export function* cutNumberStrokes(
  pen: Pen,
  frame: Frame,
  pattern: PatternDrawing,
  done: number,
  obstacles: readonly Box[],
): Strokes {
  const { inks } = frame;
  const numbers = yield* placeCutNumbers(frame, pattern, done, obstacles);
  lastPainted.set(frame, { pattern, numbers });
  for (const some of batches(numbers, 30)) {
    for (const { box } of some) {
      fillRounded(pen, box, (box.bottom - box.top) / 2, inks.sheet);
      strokePath(pen, inks.outline, 0.75);
    }
    pen.font = font(SMALLEST_FONT * letteringScale());
    pen.fillStyle = inks.text;
    pen.textAlign = "center";
    pen.textBaseline = "middle";
    for (const { number, box } of some) pen.fillText(String(number), centreOf(box).x, centreOf(box).y + 0.5);
    yield;
  }
}
