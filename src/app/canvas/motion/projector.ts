import type { Rect } from "../../../core/geometry.ts";
import type { CutLine, PatternDrawing, SheetDrawing } from "../../../report/drawing.ts";
import type { Piece } from "../../../report/pieces.ts";
import type { Point } from "../../tools/viewport.ts";
import type { Frame, Pen } from "../pen.ts";
import { movedLine } from "./moved-drawing.ts";
import { paintBlade, paintStill } from "./paint-still.ts";
import { homeNodeOf, homeOf } from "./spread.ts";
import { linesByNumber, Timeline, type Cue, type Still } from "./timeline.ts";

interface Marks {
  readonly hovered: Piece | null;
  readonly selected: Piece | null;
  /** Nodes of the pattern. */
  readonly faulty: readonly Rect[];
}

interface MovedMarks extends Marks {
  readonly sheet: SheetDrawing;
  readonly pattern: PatternDrawing;
  readonly latestCut: CutLine | null;
}

/** The sheet at this instant, while it is not as the plain drawing has it. */
export interface Pose {
  /** Only the blade moves, so a picture of the plain drawing will do for the ground. */
  readonly isInPlace: boolean;
  paintGround(pen: Pen, frame: Frame): void;
  paintBlade(pen: Pen, frame: Frame): void;
  moved(marks: Marks): MovedMarks;
  home(at: Point): Point | null;
}

/** Runs a timeline by the browser's frames, and rests when it does. */
export class Projector {
  private readonly timeline = new Timeline();
  private readonly repaint: () => void;
  private request = 0;
  private now = 0;
  /** Worked out when it is first asked for, so at most once for each painting. */
  private shown: Pose | null | undefined;

  constructor(repaint: () => void) {
    this.repaint = repaint;
  }

  follow(cue: Cue | null): void {
    this.timeline.follow(cue, performance.now());
    this.tick();
  }

  pose(): Pose | null {
    if (this.shown === undefined) {
      const still = this.timeline.stillAt(this.now);
      this.shown = still && (still.spread || this.timeline.isMoving(this.now)) ? poseOf(still) : null;
    }
    return this.shown;
  }

  stop(): void {
    cancelAnimationFrame(this.request);
  }

  private readonly tick = (): void => {
    this.stop();
    const wasPlain = this.shown === null;
    [this.now, this.shown] = [performance.now(), undefined];
    const isMoving = this.timeline.isMoving(this.now);
    if (isMoving || !wasPlain || this.pose()) this.repaint();
    if (isMoving) this.request = requestAnimationFrame(this.tick);
  };
}

function poseOf(still: Still): Pose {
  const { cue, sheet, pattern, spread, blade, done } = still;
  const lineAsItLies = (line: CutLine): CutLine => (spread ? movedLine(line, spread) : line);
  const asItLies = (piece: Piece | null): Piece | null => piece && (spread?.movedOf(piece) ?? piece);
  const latest = cue.step === done && !blade ? linesByNumber(cue.pattern).get(done) : undefined;
  return {
    isInPlace: !spread && !still.glide,
    paintGround: (pen, frame) => paintStill(pen, frame, still),
    paintBlade: (pen, frame) => blade && paintBlade(pen, frame, lineAsItLies(blade.line), blade.share),
    moved: ({ hovered, selected, faulty }) => ({
      ...{ sheet, pattern, hovered: asItLies(hovered), selected: asItLies(selected) },
      faulty: spread && faulty.length > 0 ? movedNodes(spread.root, new Set(faulty)) : faulty,
      latestCut: latest ? lineAsItLies(latest) : null,
    }),
    home: (at) => (spread ? homeOf(spread, at) : at),
  };
}

function movedNodes({ node, children }: Piece, wanted: ReadonlySet<Rect>): Rect[] {
  const inner = children.flatMap((child) => movedNodes(child, wanted));
  return wanted.has(homeNodeOf(node)) ? [node, ...inner] : inner;
}
