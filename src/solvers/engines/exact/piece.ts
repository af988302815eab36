/** A piece on the threshold search's path. There is one for each depth, which is used again and again. */
export class Piece {
  left = 0;
  bottom = 0;
  right = 0;
  top = 0;
  /** Its defects are `from` up to `to` on the defect stack. */
  from = 0;
  to = 0;
  /** Its open cuts are `firstCut` up to `lastCut` on the cut stack. */
  firstCut = 0;
  lastCut = 0;
  /** By axis: a cut up to here has a clean near side, and one from there a clean far side. */
  readonly cleanUpTo = [0, 0];
  readonly cleanFrom = [0, 0];
  /** A value that is reached, and by which cut: twice the position plus the axis, or 0 for none. */
  reached = 0;
  cut = 0;
  /** A value that cannot be passed. */
  ceiling = 0;
  /** Only a cut that gives more than this is of interest. */
  need = 0;
  /** The most that any cut can give, of those that are closed. */
  closedCeiling = 0;

  /** Corners that were once doubles would make every field one, and all the search's arithmetic slow. */
  place(left: number, bottom: number, right: number, top: number): void {
    this.left = left | 0;
    this.bottom = bottom | 0;
    this.right = right | 0;
    this.top = top | 0;
  }

  get area(): number {
    return (this.right - this.left) * (this.top - this.bottom);
  }

  get halfPerimeter(): number {
    return this.right - this.left + this.top - this.bottom;
  }
}
