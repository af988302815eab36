import { AXES } from "../../model/kerfless.ts";
import type { SheetProblem } from "../../single-sheet/problem.ts";
import * as tuning from "./tuning.ts";

/**
 * The lines that pieces are rounded out to, so that one search bounds all the pieces that nearly fill it.
 * They lie a pitch apart, and on each defect's edges, so a piece that is rounded out meets no further defect.
 */
export class Mesh {
  /** At `2 * position + axis`, the nearest edge of a defect or of the sheet on that side. */
  private readonly edgeBelow: Int32Array;
  private readonly edgeAbove: Int32Array;

  constructor({ size, blockers }: SheetProblem) {
    this.edgeBelow = new Int32Array(2 * Math.max(...size) + 2);
    this.edgeAbove = new Int32Array(this.edgeBelow.length);
    for (const axis of AXES) {
      const edges = new Set([size[axis], ...blockers.flatMap(({ low, high }) => [low[axis], high[axis]])]);
      let edge = 0;
      for (let at = 0; at <= size[axis]; at++) this.edgeBelow[2 * at + axis] = edge = edges.has(at) ? at : edge;
      for (let at = size[axis]; at >= 0; at--) this.edgeAbove[2 * at + axis] = edge = edges.has(at) ? at : edge;
    }
  }

  down(axis: number, at: number, pitch: number): number {
    return pitch === 1 ? at : Math.max(at - (at % pitch), this.edgeBelow[2 * at + axis]);
  }

  up(axis: number, at: number, pitch: number): number {
    return pitch === 1 ? at : Math.min(at + pitch - 1 - ((at + pitch - 1) % pitch), this.edgeAbove[2 * at + axis]);
  }
}

/** The coarsest pitch up to `most`. A pitch of 1 rounds nothing. */
export function pitchWithin(most: number): number {
  let pitch = 1;
  for (let next = tuning.FINEST_PITCH; next <= most; next *= tuning.PITCH_RATIO) pitch = next;
  return pitch;
}

export function finerPitch(pitch: number): number {
  return pitch > tuning.FINEST_PITCH ? (pitch / tuning.PITCH_RATIO) | 0 : 1;
}
