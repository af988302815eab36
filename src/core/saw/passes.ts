import { cutsRipsFirst, takesNoCut, visitCuts } from "../cut-list.ts";
import { endOf, extentOf, rectOf, sliceOf, startOf, type Direction, type Rect } from "../geometry.ts";
import type { Job, Sheet } from "../job.ts";
import { HAIR, type Length } from "../length.ts";
import type { NodePath, PlanNode } from "../plan.ts";
import type { Side } from "../sides.ts";
import { trimmedSides } from "../trims.ts";

/** Something that can be picked up, in sheet coordinates. */
export interface Board extends Rect {
  /** `uncut` has cuts still to come. */
  readonly kind: "uncut" | "part" | "offcut" | "waste";
  /** The innermost node that it is. Null for a trimming, and for what is between two cuts of one node or its trim. */
  readonly node: PlanNode | null;
  readonly path: NodePath;
  /** The index of the pass that made it. Null for the sheet. */
  readonly madeBy: number | null;
}

export type Turn = "none" | "clockwise" | "half" | "anticlockwise";

/** One trip through the saw. The fence is on the left, and what comes off lies between it and the blade. */
export interface Pass {
  /** A sheet that takes no cut has one pass, `whole`, so that it too can be ticked off. */
  readonly kind: "trim" | "cut" | "whole";
  /** As in `cutList`. Only a `cut` has one. */
  readonly number: number | null;
  readonly board: Board;
  /** The board's edge that goes against the fence, as the plan draws it. */
  readonly side: Side;
  /** From how the board lay when it was made, or for the sheet from how the plan draws it. */
  readonly turn: Turn;
  /** The size of what comes off. Zero or less where the blade overhangs the edge, and leaves only dust. */
  readonly fence: Length;
  readonly comesOff: Board | null;
  /** What is beyond the blade. Null where that is dust. */
  readonly rest: Board | null;
}

/** Each quarter turn clockwise brings the next of these to the fence. */
const SIDES_AT_FENCE: readonly Side[] = ["left", "bottom", "right", "top"];
const TURNS: readonly Turn[] = ["none", "clockwise", "half", "anticlockwise"];

export function directionAlong(side: Side): Direction {
  return side === "left" || side === "right" ? "vertical" : "horizontal";
}

/** The part of a rectangle that lies between two distances from one of its sides. */
export function bandOf(rect: Rect, side: Side, from: Length, to: Length): Rect {
  const direction = directionAlong(side);
  const [start, end] = [startOf(rect, direction), endOf(rect, direction)];
  return side === "left" || side === "bottom"
    ? sliceOf(rect, direction, start + from, start + to)
    : sliceOf(rect, direction, end - to, end - from);
}

function nearSide(direction: Direction): Side {
  return direction === "vertical" ? "left" : "bottom";
}

function isAllOf(piece: Rect, board: Rect, direction: Direction): boolean {
  return [startOf, endOf].every((edgeOf) => Math.abs(edgeOf(piece, direction) - edgeOf(board, direction)) <= HAIR);
}

/** Looks through levels that are only passed. */
function boardOf(node: PlanNode, path: NodePath, madeBy: number | null): Board {
  if (node.kind === "cut" && takesNoCut(node)) return boardOf(node.children[0], [...path, 0], madeBy);
  return { ...rectOf(node), kind: node.kind === "cut" ? "uncut" : node.kind, node, path, madeBy };
}

/** All the work on one sheet of a valid plan, in order. `cutsBefore` counts the cuts of the layouts before it. */
export function sawPasses(job: Job, sheet: Sheet, root: PlanNode, cutsBefore = 0): Pass[] {
  const { kerf } = job.rules;
  const passes: Pass[] = [];
  const add = (pass: Omit<Pass, "turn">): void => {
    const lay = pass.board.madeBy === null ? "left" : passes[pass.board.madeBy].side;
    passes.push({ ...pass, turn: TURNS.at(SIDES_AT_FENCE.indexOf(pass.side) - SIDES_AT_FENCE.indexOf(lay))! });
  };
  const between = (rect: Rect, kind: Board["kind"], path: NodePath): Board | null =>
    rect.width > HAIR && rect.height > HAIR ? { ...rect, kind, node: null, path, madeBy: passes.length } : null;
  const beyond = (board: Board, side: Side, from: Length): Board | null =>
    between(bandOf(board, side, from, extentOf(board, directionAlong(side))), "uncut", board.path);

  const inside = boardOf(root, [], null);
  const outline = { x: 0, y: 0, width: sheet.width, height: sheet.height };
  const trim = sheet.trim ?? job.rules.trim;
  const trimmed = trimmedSides(job, sheet, root);

  let held: Board = { ...inside, ...outline, ...(trimmed.length > 0 && { kind: "uncut", node: null, path: [] }) };
  for (const side of trimmed) {
    const fence = trim[side] - kerf;
    const comesOff = between(bandOf(held, side, 0, fence), "waste", []);
    const rest = side === trimmed.at(-1) ? { ...inside, madeBy: passes.length } : beyond(held, side, trim[side])!;
    add({ kind: "trim", number: null, board: held, side, fence, comesOff, rest });
    held = rest;
  }

  const uncut = new Map([[held.node, held]]);
  visitCuts(root, kerf, cutsRipsFirst(job), ({ node }, _at, fence, frees) => {
    const board = uncut.get(node)!;
    const child = (index: number): Board => boardOf(node.children[index], [...board.path, index], passes.length);
    const side = nearSide(node.direction);
    const comesOff = frees === null ? null : child(frees);
    const remainder = beyond(board, side, fence + kerf);
    const last = node.children.findLastIndex((each) => extentOf(each, node.direction) > HAIR);
    const isLastChild = remainder && last >= 0 && isAllOf(node.children[last], remainder, node.direction);
    const rest = isLastChild ? child(last) : remainder;
    if (comesOff?.kind === "uncut") uncut.set(comesOff.node, comesOff);
    if (rest?.kind === "uncut") uncut.set(rest.node ?? node, rest);
    add({ kind: "cut", number: cutsBefore + passes.length - trimmed.length + 1, board, side, fence, comesOff, rest });
  });

  if (passes.length === 0) {
    const comesOff = { ...held, madeBy: 0 };
    add({ kind: "whole", number: null, board: held, side: "left", fence: 0, comesOff, rest: null });
  }
  return passes;
}

/** All that lies about after the first `done` passes, oldest first: the sheet itself if there were none. */
export function boardsAfter(passes: readonly Pass[], done: number): Board[] {
  const boards = new Set([passes[0].board]);
  for (const { board, comesOff, rest } of passes.slice(0, done)) {
    boards.delete(board);
    if (comesOff) boards.add(comesOff);
    if (rest) boards.add(rest);
  }
  return [...boards];
}
