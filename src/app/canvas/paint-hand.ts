import { partsIn } from "../../core/cut-tree/tree.ts";
import { extentOf, sliceOf, startOf, type Direction, type Rect } from "../../core/geometry.ts";
import type { Target } from "../../core/edit/types.ts";
import type { Length, Unit } from "../../core/length.ts";
import type { PlanNode } from "../../core/plan.ts";
import { tidyLength } from "../../report/rounded-length.ts";
import { homeOf, sameTarget } from "../tools/carry-aim.ts";
import type { Carry } from "../tools/carry.ts";
import type { Knife } from "../tools/knife.ts";
import { boxOf, centreOf, grown, isUpright, type Point } from "../tools/viewport.ts";
import { paintDefect, visibleBox } from "./paint-sheet.ts";
import {
  clipped,
  fillBox,
  paintPill,
  pillWidth,
  strokeBox,
  strokeLine,
  withAlpha,
  type Frame,
  type Pen,
} from "./pen.ts";

function wash(pen: Pen, frame: Frame, rect: Rect, colour: string, alpha: number): void {
  const box = visibleBox(frame, rect);
  if (box) fillBox(pen, box, colour, alpha);
}

function outline(pen: Pen, frame: Frame, rect: Rect, colour: string, width: number, dash: number[] = []): void {
  const box = visibleBox(frame, rect);
  pen.setLineDash(dash);
  if (box) strokeBox(pen, box, colour, width);
  pen.setLineDash([]);
}

function paintBlade(pen: Pen, frame: Frame, band: Rect, direction: Direction, colour: string, dash: number[]): void {
  const box = visibleBox(frame, band);
  if (!box) return;
  const { x, y } = centreOf(box);
  const upright = isUpright(frame.view, direction);
  const from = upright ? { x, y: box.bottom } : { x: box.left, y };
  const to = upright ? { x, y: box.top } : { x: box.right, y };
  strokeLine(pen, from, to, frame.inks.sheet, 4);
  pen.setLineDash(dash);
  strokeLine(pen, from, to, colour, 2);
  pen.setLineDash([]);
}

function paintGhost(pen: Pen, frame: Frame, piece: PlanNode, colourOf: (part: string) => string): void {
  wash(pen, frame, piece, frame.inks.sheet, 1);
  for (const node of partsIn(piece)) {
    wash(pen, frame, node, colourOf(node.part), 0.9);
    outline(pen, frame, node, frame.inks.outline, 1);
  }
  outline(pen, frame, piece, frame.inks.accent, 2);
}

interface CarryScene {
  readonly inView: Target;
  readonly usable: Rect;
  readonly defects: readonly Rect[];
  readonly colourOf: (part: string) => string;
}

/** The sheet steps back, the rooms that take the piece light up, and a ghost lies where it would land. */
export function paintCarry(pen: Pen, frame: Frame, { held, places, aim, swapping }: Carry, scene: CarryScene): void {
  const { inks } = frame;
  const { inView, colourOf } = scene;
  wash(pen, frame, scene.usable, inks.sheet, swapping ? 0.2 : 0.45);
  const home = sameTarget(inView, held.from) && homeOf(held);
  if (home) wash(pen, frame, home, inks.sheet, 0.85);
  const rooms = places.filter(({ target }) => !swapping && sameTarget(target, inView)).map(({ room }) => room);
  for (const room of new Map(rooms.map((each) => [`${each.x} ${each.y}`, each])).values()) {
    wash(pen, frame, room, inks.sheet, 0.9);
    wash(pen, frame, room, inks.accent, 0.16);
    withAlpha(pen, 0.7, () => outline(pen, frame, room, inks.accent, 1));
  }
  if (home) outline(pen, frame, home, inks.outline, 1, [3, 3]);

  if (aim?.kind === "place" && sameTarget(aim.place.target, inView)) {
    paintGhost(pen, frame, aim.place.piece, colourOf);
    for (const cut of aim.place.cuts) paintBlade(pen, frame, cut, cut.direction, inks.accent, [7, 4]);
  } else if (aim?.kind === "swap" && sameTarget(aim.partner, inView)) {
    for (const rect of home ? [home, aim.node] : [aim.node]) {
      wash(pen, frame, rect, inks.accent, 0.16);
      outline(pen, frame, rect, inks.accent, 2, rect === home ? [7, 4] : []);
    }
  }
  for (const defect of scene.defects) paintDefect(pen, frame, defect);
}

/** The blade across its leftover, with the size of the piece on each side. */
export function paintKnife(pen: Pen, frame: Frame, knife: Knife, kerf: Length, unit: Unit, isRefused: boolean): void {
  const { direction, blade } = knife;
  if (!blade) return;
  const { inks } = frame;
  const { leftover, position } = blade;
  const colour = isRefused ? inks.defect : inks.accent;
  wash(pen, frame, leftover, colour, 0.08);
  outline(pen, frame, leftover, colour, 1);
  const [start, extent] = [startOf(leftover, direction), extentOf(leftover, direction)];
  if (blade.typed?.refusal) return;
  const band = sliceOf(leftover, direction, start + position, start + position + kerf);
  paintBlade(pen, frame, band, direction, blade.why && !isRefused ? inks.guide : colour, []);

  const middle = centreOf(clipped(boxOf(frame.view, band), grown(frame.room, -12)));
  [position, extent - position - kerf].forEach((size, index) => {
    if (size <= 0) return;
    const text = tidyLength(size, unit);
    const side = index === 0 ? -1 : 1;
    const at: Point = isUpright(frame.view, direction)
      ? { x: middle.x + side * (pillWidth(text) / 2 + 8), y: middle.y }
      : { x: middle.x, y: middle.y + side * (frame.view.isTurned ? 18 : -18) };
    if (index === 0) paintPill(pen, text, at, colour, inks.onAccent);
    else paintPill(pen, text, at, inks.sheet, inks.quietText, inks.rule);
  });
}
