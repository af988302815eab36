import {
  contains,
  endOf,
  overlaps,
  sliceOf,
  startOf,
  type Direction,
  type Rect,
  turned,
} from "../../../../src/core/geometry.ts";
import { cutSize, mustStayWhole, partValue, usableDefects, usableRect, type Job } from "../../../../src/core/job.ts";
import { MILLIONTHS } from "../../../../src/core/length.ts";
import type { PlanNode } from "../../../../src/core/plan.ts";

export interface Best {
  readonly value: number;
  readonly root: PlanNode;
}

/** The children of one cut node, from some child to the last. */
interface Row {
  readonly value: number;
  readonly children: readonly PlanNode[];
}

const DIRECTIONS = ["vertical", "horizontal"] as const;

/**
 * The best cut tree of a job's one sheet, with unlimited copies. It tries every tree whose lengths are multiples of
 * `step`, with the real kerf and its slivers, and shares no reasoning with the solvers.
 */
export function bruteForce(job: Job, step = MILLIONTHS): Best {
  const sheet = job.sheets[0]!;
  const { kerf } = job.rules;
  const defects = usableDefects(sheet, job.rules);
  const whole = defects.filter((defect) => mustStayWhole(defect, job.rules));

  function leaf(piece: Rect): Best {
    let best: Best = { value: 0, root: { kind: "waste", ...piece } };
    if (defects.some((defect) => overlaps(defect, piece))) return best;
    for (const part of job.parts) {
      const { width, height } = cutSize(part);
      const upright = width === piece.width && height === piece.height;
      const fits = upright || (part.rotate && height === piece.width && width === piece.height);
      if (fits && partValue(part) > best.value) {
        best = { value: partValue(part), root: { kind: "part", part: part.id, rotated: !upright, ...piece } };
      }
    }
    return best;
  }

  /** Whether the saw may turn this band to dust. A band of no width is a cut with no kerf. */
  function mayVanish(piece: Rect, direction: Direction, start: number, end: number): boolean {
    if (whole.length === 0) return true;
    const band = sliceOf(piece, direction, start, end);
    return !whole.some((defect) => overlaps(defect, band));
  }

  const bestOf = memoised((piece: Rect): Best => {
    if (whole.some((defect) => overlaps(defect, piece) && !contains(piece, defect))) throw new Error("A defect is cut");
    let best = leaf(piece);
    for (const direction of DIRECTIONS) {
      const [start, end] = [startOf(piece, direction), endOf(piece, direction)];
      for (let first = start; first <= start + kerf && first < end; first += step) {
        if (!mayVanish(piece, direction, start, first)) break;
        const rest = sliceOf(piece, direction, first, end);
        const row = first === start ? divided[direction](rest) : rows[direction](rest);
        if (row && row.value > best.value) {
          best = { value: row.value, root: { kind: "cut", direction, ...piece, children: row.children } };
        }
      }
    }
    return best;
  });

  /** The piece as a child of a cut node. A node of the parent's direction has to pass a level. */
  function childOf(piece: Rect, direction: Direction): Row {
    const { value, root } = bestOf(piece);
    const passes = root.kind === "cut" && root.direction === direction;
    return {
      value,
      children: [passes ? { kind: "cut", direction: turned(direction), ...piece, children: [root] } : root],
    };
  }

  /** The best row whose first child starts at the piece's near edge. */
  function bestRow(piece: Rect, direction: Direction): Row {
    const [single, several] = [childOf(piece, direction), divided[direction](piece)];
    return several && several.value > single.value ? several : single;
  }

  /** The best such row whose first child ends before the piece does. */
  function divide(piece: Rect, direction: Direction): Row | null {
    const [start, end] = [startOf(piece, direction), endOf(piece, direction)];
    let best: Row | null = null;
    for (let cut = start + step; cut < end; cut += step) {
      const rests: Row[] = [];
      if (end - cut <= kerf && mayVanish(piece, direction, cut, end)) rests.push({ value: 0, children: [] });
      for (let next = cut + kerf; next <= cut + 2 * kerf && next < end; next += step) {
        if (mayVanish(piece, direction, cut, next)) rests.push(rows[direction](sliceOf(piece, direction, next, end)));
      }
      if (rests.length === 0) continue;
      const first = childOf(sliceOf(piece, direction, start, cut), direction);
      for (const rest of rests) {
        const value = first.value + rest.value;
        if (!best || value > best.value) best = { value, children: [...first.children, ...rest.children] };
      }
    }
    return best;
  }

  function memoised<Result>(solve: (piece: Rect) => Result): (piece: Rect) => Result {
    const known = new Map<number, Result>();
    const base = Math.max(sheet.width, sheet.height) / step + 1;
    if (base ** 4 > 2 ** 31) throw new Error("The sheet is too large for small whole keys");
    return (piece) => {
      const key = (((piece.x / step) * base + piece.y / step) * base + piece.width / step) * base + piece.height / step;
      let result = known.get(key | 0);
      if (result === undefined) known.set(key | 0, (result = solve(piece)));
      return result;
    };
  }

  const rows = {
    vertical: memoised((piece) => bestRow(piece, "vertical")),
    horizontal: memoised((piece) => bestRow(piece, "horizontal")),
  };
  const divided = {
    vertical: memoised((piece) => divide(piece, "vertical")),
    horizontal: memoised((piece) => divide(piece, "horizontal")),
  };
  return bestOf(usableRect(sheet, job.rules));
}
