const SAMPLE = 256;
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
    const { scores, moves, count, quota, sample } = this;
    if (count <= quota) return;
    const size = Math.min(count, SAMPLE);
    const stride = count / size;
    for (let k = 0; k < size; k++) sample[k] = scores[(k * stride) | 0];
    const cutoff = nthLeast(sample, size, Math.floor((quota * size) / count));
    let tiesAllowed = quota;
    for (let k = 0; k < count; k++) tiesAllowed -= +(scores[k] < cutoff);
    let kept = 0;
    // Each is copied, kept or not: a branch that goes either way by chance costs more.
    for (let k = 0; k < count; k++) {
      const score = scores[k];
      const from = k * MOVE_FIELDS;
      const to = kept * MOVE_FIELDS;
      scores[kept] = score;
      moves[to + PARENT] = moves[from + PARENT];
      moves[to + MOVE] = moves[from + MOVE];
      moves[to + PICK] = moves[from + PICK];
      moves[to + UPPER_PICK] = moves[from + UPPER_PICK];
      kept += +(score < cutoff);
      if (score === cutoff && tiesAllowed-- > 0) kept++;
    }
    this.count = Math.min(kept, this.room - 1);
    this.cutoff = cutoff;
  }
}

/** Quickselect among the first `count`, which it reorders. */
function nthLeast(values: Float64Array, count: number, rank: number): number {
  for (let first = 0, end = count; ;) {
    const pivot = values[(first + end) >> 1];
    let lower = first;
    let equal = 0;
    for (let k = first; k < end; k++) {
      const value = values[k];
      values[k] = values[lower];
      values[lower] = value;
      lower += +(value < pivot);
      equal += +(value === pivot);
    }
    if (rank < lower) end = lower;
    else if (rank < lower + equal) return pivot;
    else {
      first = lower + equal;
      for (let k = end - 1, to = end - 1; to >= first; k--) if (values[k] !== pivot) values[to--] = values[k];
    }
  }
}
