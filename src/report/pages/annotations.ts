import { t } from "../../core/message.ts";
import type { PlanNode } from "../../core/plan.ts";
import { SIDES } from "../../core/sides.ts";
import { clearOf, fitLabel, meet, type Box, type Label, type MeasureText } from "../label-fit.ts";
import { partNames } from "../rivals.ts";
import { boxAround, boxes, HALF_CAP, INK, inset, lines, middleOf, sidesOf, text, type Shape } from "./page.ts";
import { defectBoxes } from "./paint-layout.ts";
import { keyedName, type KeyedPart } from "./printed-layout.ts";
import type { Subject, View } from "./view.ts";
import { sizeOnPaper } from "./wording.ts";

const CELL = 16;

/** Boxes on a page, filed by place so that a test looks only at its neighbours. */
class BoxGrid {
  private readonly cells = new Map<number, Box[]>();

  add(box: Box): void {
    for (const cell of cellsOf(box)) {
      const known = this.cells.get(cell);
      if (known) known.push(box);
      else this.cells.set(cell, [box]);
    }
  }

  meets(box: Box): boolean {
    return cellsOf(box).some((cell) => this.cells.get(cell)?.some((other) => meet(box, other)));
  }
}

function cellsOf({ left, top, right, bottom }: Box): number[] {
  const cells: number[] = [];
  for (let row = Math.floor(top / CELL); row * CELL <= bottom; row++) {
    for (let column = Math.floor(left / CELL); column * CELL <= right; column++) cells.push(row * 1000 + column);
  }
  return cells;
}

/** Points for each pixel of a fitted label, which makes its type 7.2 to 9.4 points. */
const TYPE_SCALE = 0.72;
/** The smallest type on a drawing. */
const SMALL_TYPE = 6.5;
const TAG_HEIGHT = 9;
/** A name cut shorter than this says less than its key alone. */
const FEWEST_LETTERS = 10;
/** Where along a cut its number may stand, the best first. */
const PLACES = [0.5, 0.25, 0.75, 0.12, 0.88, 0.38, 0.62, 0.04, 0.96];

/** The box that a bare key needs. */
export function keyRoom(key: string, measure: MeasureText): [length: number, depth: number] {
  return [measure(key, true) * SMALL_TYPE + 2, SMALL_TYPE + 1];
}

function tagWidth(number: string, measure: MeasureText): number {
  return Math.max(TAG_HEIGHT, measure(number, false) * SMALL_TYPE + 4);
}

/** A cut's number in a ring. */
export function cutTag(number: string, x: number, y: number, measure: MeasureText): Shape[] {
  const reach = Math.max(0.01, (tagWidth(number, measure) - TAG_HEIGHT) / 2);
  const spine = [[x - reach, y, x + reach, y]];
  return [
    lines(spine, { stroke: INK.black, width: TAG_HEIGHT, isRound: true }),
    lines(spine, { stroke: INK.white, width: TAG_HEIGHT - 1, isRound: true }),
    text(number, x, y + HALF_CAP * SMALL_TYPE, { size: SMALL_TYPE, align: "centre" }),
  ];
}

export function detailTag(number: string, box: Box): Shape[] {
  const [x, y] = middleOf(box);
  const style = { size: SMALL_TYPE, strong: true, colour: INK.white, align: "centre" } as const;
  return [boxes([box], { fill: INK.black }), text(number, x, y + HALF_CAP * SMALL_TYPE, style)];
}

export interface Annotations {
  readonly shapes: readonly Shape[];
  label(node: PlanNode): boolean;
  callOut(node: PlanNode, key: string): boolean;
  numberCuts(): number;
  markDetail(number: string, frame: Box): void;
  reserve(box: Box): void;
}

/** Writes on one view of a layout, and never over what is already written. */
export function annotationsOn(subject: Subject, view: View): Annotations {
  const { job, printed, pattern, measure } = subject;
  const shapes: Shape[] = [];
  const taken = new BoxGrid();
  const reserve = (box: Box): void => taken.add(box);
  const defects = defectBoxes(subject, view);

  /** Returns whether there was room: for a part's name and size, or at least for its key. */
  function label(node: PlanNode): boolean {
    const whole = view.box(node);
    if (!whole) return false;
    const box = node.kind === "part" ? whole : clearOf(whole, defects);
    const keyed = node.kind === "part" ? printed.parts.get(node.part)! : null;
    const fitted = fit(keyed, sizeOnPaper(node, job.unit), box);
    if (!fitted) return false;
    const [x, y] = middleOf(box);
    const { turned } = fitted;
    for (const { text: line, fontSize, strong, along, across } of fitted.lines) {
      const [size, shift] = [fontSize * TYPE_SCALE, along * TYPE_SCALE];
      const drop = across * TYPE_SCALE + HALF_CAP * size;
      const [atX, atY] = turned ? [x + drop, y - shift] : [x + shift, y + drop];
      shapes.push(text(line, atX, atY, { size, strong, turned, align: "centre" }));
    }
    const [length, depth] = [fitted.length * TYPE_SCALE + 3, fitted.depth * TYPE_SCALE + 3];
    reserve(turned ? boxAround(x, y, depth, length) : boxAround(x, y, length, depth));
    return true;
  }

  /** Puts a part's key and size in a free place nearby, with a line to the part. Returns whether there was one. */
  function callOut(node: PlanNode, key: string): boolean {
    const [x, y] = middleOf(view.whole(node));
    const content = `${key} · ${sizeOnPaper(node, job.unit)}`;
    const [width, height] = [measure(content, true) * SMALL_TYPE + 5, TAG_HEIGHT + 1];
    for (let reach = 8; reach < 70; reach += 6) {
      for (const eighth of [1, 3, 5, 7, 2, 6, 0, 4]) {
        const [across, down] = [Math.cos, Math.sin].map((of) => Math.round(of((-eighth * Math.PI) / 4)));
        const [endX, endY] = [x + across * reach, y + down * reach];
        const [atX, atY] = [endX + (across * width) / 2, endY + (down * height) / 2];
        const box = boxAround(atX, atY, width, height);
        // The line's first points lie on the part itself, or on its neighbours.
        const steps = Array.from({ length: (reach - 8) / 3 }, (_, step) => 8 + 3 * step);
        const way = steps.map((step) => boxAround(x + across * step, y + down * step, 2, 2));
        if (!isFree(inset(box, -1), 0) || !way.every((each) => isFree(each, 0))) continue;
        for (const each of [box, ...way]) reserve(each);
        shapes.push(
          lines([[x, y, endX, endY]], { stroke: INK.black, width: 0.4 }),
          lines([[x, y, x + 0.01, y]], { stroke: INK.black, width: 1.8, isRound: true }),
          boxes([box], { fill: INK.white, stroke: INK.black, width: 0.4 }),
          text(content, atX, atY + HALF_CAP * SMALL_TYPE, { size: SMALL_TYPE, strong: true, align: "centre" }),
        );
        return true;
      }
    }
    return false;
  }

  /** Returns how many of the cuts in view found no room for their number. */
  function numberCuts(): number {
    let leftOut = 0;
    // The first level is painted last, and has the first choice here.
    const inView = pattern.cuts.toReversed().flatMap((level) =>
      level.lines.flatMap((cut) => {
        const line = view.line(cut);
        return line ? [{ ...cut, line }] : [];
      }),
    );
    const junctions = { vertical: new BoxGrid(), horizontal: new BoxGrid() };
    for (const { cut, line } of inView) {
      for (const end of [0, 2]) junctions[cut.direction].add(boxAround(line[end], line[end + 1], 0.1, 0.1));
    }
    for (const { cut, line } of inView) {
      const [x1, y1, x2, y2] = line;
      const number = String(cut.number);
      const width = tagWidth(number, measure);
      // A number where two cuts meet could belong to either.
      const ends = junctions[cut.direction === "vertical" ? "horizontal" : "vertical"];
      const found = PLACES.map((share) =>
        boxAround(x1 + (x2 - x1) * share, y1 + (y2 - y1) * share, width, TAG_HEIGHT),
      ).find((box) => isFree(box, 6) && !ends.meets(inset(box, 1.5)));
      if (found) {
        reserve(inset(found, -0.5));
        shapes.push(...cutTag(number, ...middleOf(found), measure));
      } else leftOut++;
    }
    return leftOut;
  }

  /** Writes a detail's number in a black square, beside its frame if there is room. */
  function markDetail(number: string, frame: Box): void {
    const [width, height] = [tagWidth(number, measure), TAG_HEIGHT];
    const [x, y] = middleOf(frame);
    const beside = [
      boxAround(frame.right + width / 2, y, width, height),
      boxAround(frame.left - width / 2, y, width, height),
      boxAround(x, frame.bottom + height / 2, width, height),
      boxAround(x, frame.top - height / 2, width, height),
    ];
    const box = beside.find((each) => isFree(each, 0)) ?? boxAround(x, y, width, height);
    reserve(box);
    shapes.push(...detailTag(number, box));
  }

  function isFree(box: Box, overhang: number): boolean {
    const { right, bottom } = view.frame;
    if (Math.min(box.left, box.top, right - box.right, bottom - box.bottom) < -overhang) return false;
    return !taken.meets(box);
  }

  /** With no part, the label is an offcut's. */
  function fit(keyed: KeyedPart | null, size: string, box: Box): Label | null {
    const [width, height] = sidesOf(box);
    if (Math.min(width, height) < SMALL_TYPE + 1) return null;
    const isBanded = keyed !== null && SIDES.some((side) => keyed.part.edges[side]);
    const margin = isBanded ? 9 : 2;
    const rivals = keyed ? partNames(job) : undefined;
    const fitted = (name: string): Label | null =>
      fitLabel({ name, rivals, size }, width / TYPE_SCALE - Math.max(6, margin), height / TYPE_SCALE - margin, measure);
    const name = keyed ? keyedName(keyed) : t`Offcut`;
    const full = fitted(name);
    if (!keyed) return full;
    const written = full?.lines.length === 2 ? full.lines[0].text : "";
    if (written === name || written.length >= FEWEST_LETTERS) return full;
    const brief = fitted(keyed.key);
    if (brief?.lines[0].text === keyed.key) return brief;
    const [length, depth] = keyRoom(keyed.key, measure);
    if (length > Math.max(width, height)) return null;
    const line = { text: keyed.key, fontSize: SMALL_TYPE / TYPE_SCALE, strong: true, along: 0, across: 0 };
    return {
      turned: length > width,
      lines: [line],
      length: (length - 2) / TYPE_SCALE,
      depth: (depth - 1) / TYPE_SCALE,
    };
  }

  defects.forEach(reserve);
  return { shapes, label, callOut, numberCuts, markDetail, reserve };
}
