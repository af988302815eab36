import { extentOf } from "../../../core/geometry.ts";
import type { Layout, PlanNode } from "../../../core/plan.ts";
import type { Axis } from "../../model/kerfless.ts";
import { rootOf, type CutPiece, type Piece } from "../../model/piece-tree.ts";
import { ACROSS, Board, KIND, LEVEL, NO_PART, NODE, USED } from "./board.ts";
import type { RuinProblem } from "./problem.ts";

/** The board with the largest last strip to spare comes last. */
export function layoutsOf(problem: RuinProblem, boards: readonly Board[]): Layout[] {
  return boards
    .toSorted((a, b) => spareArea(a) - spareArea(b))
    .map((board) => {
      const { sheet } = board.stock;
      return { sheet: sheet.id, count: 1, root: rootOf(pieceOf(problem, board, 0, 0), sheet, problem.job.rules) };
    });
}

export function spareArea({ stock, axis, nodes }: Board): number {
  return (stock.size[axis] - nodes[USED]) * nodes[ACROSS];
}

function pieceOf(problem: RuinProblem, board: Board, node: number, start: number, acrossStart = 0): Piece {
  const { nodes } = board;
  const axis = ((nodes[node + LEVEL] + board.axis) % 2) as Axis;
  const kind = problem.kinds[nodes[node + KIND]];
  if (kind) {
    const part = { part: kind.part.id, rotated: kind.size[axis] !== nodes[node + USED] };
    return { axis, slices: [{ end: (start + nodes[node + USED]) * problem.step, piece: part }] };
  }
  const slices: CutPiece["slices"][number][] = [];
  for (let child = node + NODE, end = board.endOf(node), at = start; child < end; child = board.endOf(child)) {
    const piece = pieceOf(problem, board, child, acrossStart, at);
    at += nodes[child + ACROSS];
    slices.push({ end: at * problem.step, piece });
  }
  return { axis, slices };
}

/** The layouts pushed tight. Parts that lie deeper than a board can hold them are left off. */
export function boardsOf(problem: RuinProblem, layouts: readonly Layout[]): Board[] {
  const kindOf = new Map(problem.kinds.map(({ part }, kind) => [part.id, kind]));
  const stockOf = new Map(problem.stock.map((stock) => [stock.sheet.id, stock]));
  const { kerf } = problem.job.rules;
  return layouts.flatMap(({ sheet, count, root }) => {
    const stock = stockOf.get(sheet);
    if (!stock) return [];
    const board = new Board(stock, root.kind === "cut" ? (root.direction === "vertical" ? 0 : 1) : problem.axes[0]);

    function add(node: PlanNode, level: number): void {
      const at = board.end;
      const only = onlyPartIn(node);
      const kind = only ? kindOf.get(only.part) : NO_PART;
      if (level > problem.depth || kind === undefined || (!only && node.kind !== "cut")) return;
      board.splice(at, at, NODE);
      const sizeOn = (axis: number): number =>
        only ? (extentOf(only, axis % 2 ? "horizontal" : "vertical") + kerf) / problem.step : 0;
      board.write(at, level, sizeOn(level + board.axis + 1), sizeOn(level + board.axis), kind);
      if (only || node.kind !== "cut") return;
      for (const child of node.children) add(child, level + 1);
      if (board.end === at + NODE) board.end = at;
      else board.tighten(at);
    }

    for (const strip of root.kind === "cut" ? root.children : [root]) add(strip, 1);
    board.tighten(0);
    return board.end > NODE ? Array.from({ length: count }, () => board) : [];
  });
}

function onlyPartIn(node: PlanNode): Extract<PlanNode, { kind: "part" }> | null {
  if (node.kind !== "cut") return node.kind === "part" ? node : null;
  const filled = node.children.filter((child) => child.kind === "part" || child.kind === "cut");
  return filled.length === 1 ? onlyPartIn(filled[0]) : null;
}
