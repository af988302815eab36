import type { Layout, PartNode } from "../../../core/plan.ts";
import type { Axis } from "../../model/kerfless.ts";
import type { Pose } from "../../model/kinds.ts";
import { layoutOf, pieceOf, type Piece, type Slice } from "../../model/pieces.ts";
import { ACROSS, Board, KIND, LEVEL, NO_PART, NODE, USED } from "./board.ts";
import type { RuinProblem } from "./problem.ts";

/** The board with the largest last strip to spare comes last. */
export function layoutsOf(problem: RuinProblem, boards: readonly Board[]): Layout[] {
  return boards
    .toSorted((a, b) => spareArea(a) - spareArea(b))
    .map((board) => layoutOf(problem, board.stock.sheet, unpacked(problem, board, 0)));
}

export function spareArea({ stock, axis, nodes }: Board): number {
  return (stock.size[axis] - nodes[USED]) * nodes[ACROSS];
}

function unpacked(problem: RuinProblem, board: Board, node: number): Piece {
  const { nodes } = board;
  const axis = ((nodes[node + LEVEL] + board.axis) % 2) as Axis;
  const kind = problem.kinds[nodes[node + KIND]];
  const size = nodes[node + USED];
  if (kind) return { axis, slices: [{ size, piece: kind.ways[kind.size[axis] === size ? 0 : 1] }] };
  const slices: Slice[] = [];
  for (let child = node + NODE, end = board.endOf(node); child < end; child = board.endOf(child)) {
    slices.push({ size: nodes[child + ACROSS], piece: unpacked(problem, board, child) });
  }
  return { axis, slices };
}

/** The layouts pushed tight. Parts that lie deeper than a board can hold them, or in too long a piece, are left off. */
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
      if (!piece || level > problem.depth) return;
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
