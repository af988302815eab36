import type { Axis } from "../../model/kerfless.ts";
import type { Stock } from "../../model/problem.ts";
import { Board, KIND, NO_PART, NODE } from "./board.ts";
import type { Places } from "./places.ts";
import type { RuinProblem } from "./problem.ts";

/** The open sheets and the parts that are not on them. Changes since `commit` can be taken back. */
export class Packing {
  readonly boards: Board[] = [];
  /** Copies by kind, and the kinds that have any. */
  readonly absent: Int32Array;
  readonly absentKinds: number[] = [];
  absentValue = 0;
  cost = 0;
  /** The area of the open sheets, as far as they may be used. */
  capacity = 0;
  /** Of all gaps. */
  worth = 0;
  private readonly problem: RuinProblem;
  private readonly places: Places;
  private readonly opened = new Map<Stock, number>();
  /** Each changed board with a copy of how it was, and each change to `absent` as kind and number. */
  private readonly changed: Board[] = [];
  private readonly copies: Board[] = [];
  private readonly spare: Board[] = [];
  private readonly moves: number[] = [];

  constructor(problem: RuinProblem, places: Places) {
    this.problem = problem;
    this.places = places;
    this.absent = new Int32Array(problem.kinds.length);
    problem.kinds.forEach(({ copies }, kind) => this.count(kind, copies));
  }

  /** Keeps the changes so far. */
  commit(): void {
    for (let k = 0; k < this.changed.length; k++) if (this.changed[k].parts === 0) this.discard(this.changed[k]);
    this.changed.length = this.moves.length = 0;
  }

  undo(): void {
    const { changed, moves } = this;
    for (let k = 0; k < changed.length; k++) {
      this.account(changed[k], -1);
      this.account(changed[k].copy(this.copies[k]), 1);
    }
    for (let k = 0; k < moves.length; k += 2) this.count(moves[k], -moves[k + 1]);
    this.commit();
  }

  copiesLeft(stock: Stock): number {
    return stock.copies === Infinity ? Infinity : stock.copies - (this.opened.get(stock) ?? 0);
  }

  /** It costs nothing, and its gap is worth nothing, until it holds a part. */
  open(stock: Stock, axis: Axis, length = stock.size[axis]): Board {
    const board = this.spare.pop() ?? new Board(stock, axis);
    board.clear(stock, axis);
    board.length = length;
    this.places.survey(board);
    this.boards.push(board);
    this.save(board);
    return board;
  }

  /** Puts a part in the best place found. */
  place(board: Board, kind: number): void {
    const { node, along, across, place } = this.places;
    this.startChange(board);
    board.insert(node, kind, along, across, place < 0 ? board.endOf(node) : place);
    this.endChange(board);
    this.move(kind, -1);
  }

  /** Takes off the parts of a subtree, which may be the root. Returns how many came off. */
  takeOff(board: Board, node: number): number {
    const before = board.parts;
    this.startChange(board);
    for (let at = node, end = board.endOf(node); at < end; at += NODE) {
      if (board.nodes[at + KIND] !== NO_PART) this.move(board.nodes[at + KIND] | 0, 1);
    }
    if (node > 0) board.remove(node);
    else board.empty();
    this.endChange(board);
    return before - board.parts;
  }

  /** Adds a board that was made elsewhere, of parts that are absent. */
  adopt(source: Board): void {
    const board = this.open(source.stock, source.axis).copyTree(source);
    for (let at = 0; at < board.end; at += NODE)
      if (board.nodes[at + KIND] !== NO_PART) this.move(board.nodes[at + KIND] | 0, -1);
    this.endChange(board);
  }

  setLength(board: Board, length: number): void {
    this.startChange(board);
    board.length = length;
    this.endChange(board);
  }

  private startChange(board: Board): void {
    this.save(board);
    this.account(board, -1);
  }

  private endChange(board: Board): void {
    this.places.survey(board);
    this.account(board, 1);
    // Pieces that close up may land on a defect.
    if (board.reach === Infinity) this.takeOff(board, board.endOf(this.places.settler.strip) - NODE);
  }

  private save(board: Board): void {
    const { changed, copies } = this;
    if (changed.includes(board)) return;
    (copies[changed.length] ??= new Board(board.stock, board.axis)).copy(board);
    changed.push(board);
  }

  private account({ parts, stock, worth, length, axis }: Board, sign: number): void {
    if (parts === 0) return;
    this.cost += sign * stock.cost;
    this.capacity += sign * length * stock.size[1 - axis];
    this.worth += sign * worth;
    if (stock.copies < Infinity) this.opened.set(stock, (this.opened.get(stock) ?? 0) + sign);
  }

  private discard(board: Board): void {
    dropFrom(this.boards, board);
    this.spare.push(board);
  }

  private move(kind: number, copies: number): void {
    this.moves.push(kind, copies);
    this.count(kind, copies);
  }

  private count(kind: number, copies: number): void {
    const { value } = this.problem.kinds[kind];
    if (this.absent[kind] === 0) this.absentKinds.push(kind);
    this.absent[kind] += copies;
    if (this.absent[kind] === 0) dropFrom(this.absentKinds, kind);
    this.absentValue += copies * value;
  }
}

function dropFrom<T>(list: T[], item: T): void {
  list[list.lastIndexOf(item)] = list[list.length - 1];
  list.pop();
}
