import type { Layout, PartNode } from "../../../core/plan.ts";
import type { Pose } from "../../model/kinds.ts";
import { layoutOf, pieceOf, type Piece } from "../../model/pieces.ts";
import { ACROSS, Board, NO_PART, NODE } from "./board.ts";
import type { RuinProblem } from "./problem.ts";
import { Settler } from "./settler.ts";

/** The board with the largest last strip to spare comes last. */
export function layoutsOf(problem: RuinProblem, boards: readonly Board[]): Layout[] {
  const settler = new Settler(problem);
  return boards
    .toSorted((a, b) => spareArea(a) - spareArea(b))
    .map((board) => layoutOf(problem, board.stock.sheet, settler.pieceOf(board)));
}

export function spareArea({ stock, axis, nodes, reach }: Board): number {
  return (stock.size[axis] - reach) * nodes[ACROSS];
}

/** The layouts pushed tight. Parts that only a split past the last stage frees, or that lie in too long a piece, are left off. */
export function boardsOf(problem: RuinProblem, layouts: readonly Layout[]): Board[] {
  const kindOf = new Map(problem.kinds.map(({ ways }, kind) => [ways[0].part, kind]));
  const stockOf = new Map(problem.stock.map((stock) => [stock.sheet.id, stock]));
  const poseOf = ({ part, rotated }: PartNode): Pose | null => {
    const kind = kindOf.get(part);
    return kind === undefined ? null : { kind, size: problem.kinds[kind].ways.at(rotated ? -1 : 0)!.size };
  };
  return layouts.flatMap(({ sheet, count, root }) => {
    const [stock, whole] = [stockOf.get(sheet), pieceOf(problem, root, poseOf)];
    if (!stock || !whole) return [];
    const board = new Board(stock, "axis" in whole ? whole.axis : stock.axes[0]);
    if (!stock.axes.includes(board.axis)) return [];

    function add(piece: Piece<Pose>, level: number): void {
      if (!piece || level > problem.limits.stages) return;
      const at = board.end;
      const only = onlyPoseIn(piece);
      const sizeOn = (axis: number): number => only?.size[axis % 2] ?? 0;
      board.splice(at, at, NODE);
      board.write(at, level, sizeOn(level + board.axis + 1), sizeOn(level + board.axis), only?.kind ?? NO_PART);
      if (only || "kind" in piece) return;
      for (const slice of piece.slices) add(slice.piece, level + 1);
      if (board.end === at + NODE) board.end = at;
      else board.tighten(at);
    }

    const strips = "axis" in whole ? whole.slices : [{ size: 0, piece: whole }];
    for (const { size, piece } of strips) if (size <= problem.limits.maxCut) add(piece, 1);
    board.tighten(0);
    return board.end > NODE ? Array.from({ length: count }, () => board) : [];
  });
}

function onlyPoseIn(piece: Piece<Pose>): Pose | null {
  if (!piece || "kind" in piece) return piece;
  return piece.slices.length === 1 ? onlyPoseIn(piece.slices[0].piece) : null;
}
