// What the files for beam saws and glass tables share. Both give a layout as nested sizes, and no positions.

import { endOf, extentOf, startOf, turned, type Direction } from "../core/geometry.ts";
import { InputError } from "../core/input-error.ts";
import { lengthWithUnit } from "../core/length-text.ts";
import { HAIR, toUnits, type Length, type Unit } from "../core/length.ts";
import type { Job } from "../core/job.ts";
import { msg } from "../core/message.ts";
import type { Plan, PlanNode } from "../core/plan.ts";

/** It starts one kerf after the piece before it on its level, or else at its parent's edge. */
export interface NestedPiece {
  /** From 1. Each level turns. */
  readonly level: number;
  /** Across the cut that frees it. */
  readonly size: Length;
  readonly node: PlanNode;
  readonly isLast: boolean;
}

interface Nesting {
  /** For a refusal: the format's name, and the layout's place in the plan, from 1. */
  readonly format: string;
  readonly number: number;
  readonly firstCut: Direction;
  readonly mostLevels: number;
}

/** Parents first. Waste at the end of a piece is left out, since it is what remains. */
export function nestedPieces(job: Job, root: PlanNode, nesting: Nesting): NestedPiece[] {
  const { format, number, firstCut, mostLevels } = nesting;
  const pieces: NestedPiece[] = [];
  const divide = (parent: PlanNode, direction: Direction, level: number): void => {
    const children = parent.kind === "cut" && parent.direction === direction ? parent.children : [parent];
    const wanted = children.findLastIndex(({ kind }) => kind !== "waste") + 1;
    let reached = startOf(parent, direction);
    for (const node of children.slice(0, level === 1 ? Math.max(wanted, 1) : wanted)) {
      if (level > mostLevels) {
        throw new InputError(
          msg`Layout ${number} needs more than the ${mostLevels} levels of cuts that ${format} holds`,
        );
      }
      const sliver = startOf(node, direction) - reached;
      if (sliver > HAIR) {
        const width = lengthWithUnit(sliver, job.unit);
        throw new InputError(
          msg`Layout ${number} has a gap of ${width} before a piece. ${format} cannot hold a gap that is no wider than the blade`,
        );
      }
      pieces.push({ level, size: extentOf(node, direction), node, isLast: node === children.at(-1) });
      if (node.kind === "cut") divide(node, turned(direction), level + 1);
      reached = endOf(node, direction) + job.rules.kerf;
    }
  };
  divide(root, firstCut, 1);
  return pieces;
}

export function refuseEmpty({ layouts }: Plan): void {
  if (layouts.length === 0) throw new InputError(msg`The plan has no sheet to cut`);
}

/** In inches or millimetres, which are all that the machines know. Six decimals hold it exactly. */
export function machineLength(length: Length, unit: Unit): number {
  return toUnits(unit === "cm" ? length * 10 : length);
}

/** A record is one line, so no name may end it. */
export function oneLine(text: string): string {
  return text
    .replace(/\p{Cs}/gu, "\ufffd")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim();
}
