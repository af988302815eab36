const SAMPLE = 400;
/** A candidate's fields in `moves`. */
export const PARENT = 0;
export const MOVE = 1;
/** Twice the entry, plus 1 if the part is turned. */
export const PICK = 2;
/** The pick above it in the same cell, or `NO_PICK`. */
export const UPPER_PICK = 3;
export const MOVE_FIELDS = 4;
export const NO_PICK = -1;

/** The best few of a layer's possible moves, kept in the order in which they came. */
export class Candidates {
  scores = new Float64Array(0);
  moves = new Int32Array(0);
  count = 0;
  /** Only lower scores are worth adding. */
  cutoff = Infinity;
  private quota = 0;
  private room = 0;
  private readonly sample = new Float64Array(SAMPLE);

  reset(quota: number, cutoff: number): void {
    this.quota = quota;
    this.cutoff = cutoff;
    this.count = 0;
    this.room = 2 * quota + 16;
    if (this.room <= this.scores.length) return;
    this.scores = new Float64Array(2 * this.room);
    this.moves = new Int32Array(2 * this.room * MOVE_FIELDS);
  }

  /** Its score must already be in `scores[count]`: a fraction passed as an argument would be allocated. */
  add(parent: number, move: number, pick: number, upperPick: number): void {
    const at = this.count++ * MOVE_FIELDS;
    this.moves[at + PARENT] = parent;
    this.moves[at + MOVE] = move;
    this.moves[at + PICK] = pick;
    this.moves[at + UPPER_PICK] = upperPick;
    if (this.count === this.room) this.trim();
  }

  /** Keeps about `quota`, and lowers the cutoff to match. */
  trim(): void {
    const { scores, moves, count, quota } = this;
    if (count <= quota) return;
    const size = Math.min(count, SAMPLE);
    const sample = this.sample.subarray(0, size);
    for (let k = 0; k < size; k++) sample[k] = scores[Math.floor((k * count) / size)];
    const cutoff = sample.sort()[Math.floor((quota * size) / count)];
    let tiesAllowed = quota;
    for (let k = 0; k < count; k++) if (scores[k] < cutoff) tiesAllowed--;
    let kept = 0;
    for (let k = 0; k < count && kept < this.room - 1; k++) {
      if (scores[k] > cutoff || (scores[k] === cutoff && tiesAllowed-- <= 0)) continue;
      for (let field = 0; field < MOVE_FIELDS; field++)
        moves[kept * MOVE_FIELDS + field] = moves[k * MOVE_FIELDS + field];
      scores[kept++] = scores[k];
    }
    this.count = kept;
    this.cutoff = cutoff;
  }
}
