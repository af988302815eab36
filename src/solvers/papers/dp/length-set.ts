/** A set of whole lengths from 0 to `most`, one bit each. */
export class LengthSet {
  readonly most: number;
  private readonly words: Int32Array;

  constructor(most: number) {
    this.most = most;
    this.words = new Int32Array((most >> 5) + 1);
  }

  has(length: number): boolean {
    return (this.words[length >> 5] & (1 << length)) !== 0;
  }

  add(length: number): void {
    this.words[length >> 5] |= 1 << length;
  }

  /** Removes every member, given that none is above `last`. */
  clear(last: number): void {
    this.words.fill(0, 0, (last >> 5) + 1);
  }

  /** The members from `first` to `last`, rising. */
  between(first: number, last: number): number[] {
    const members: number[] = [];
    for (let word = first >> 5; word <= last >> 5; word++) {
      for (let bits = this.words[word]; bits !== 0; bits &= bits - 1) {
        const length = word * 32 + 31 - Math.clz32(bits & -bits);
        if (first <= length && length <= last) members.push(length);
      }
    }
    return members;
  }

  /** The greatest member that is no more than `length`, or 0. */
  floor(length: number): number {
    let word = length >> 5;
    let bits = this.words[word] & (-1 >>> (31 - (length & 31)));
    while (bits === 0 && word > 0) bits = this.words[--word];
    return bits === 0 ? 0 : word * 32 + 31 - Math.clz32(bits);
  }

  /** A new set: each member plus any number of `step`s. */
  withMultiplesOf(step: number): LengthSet {
    const result = new LengthSet(this.most);
    const { words } = result;
    words.set(this.words);
    for (let shift = step; shift <= this.most; shift *= 2) {
      const [wholeWords, bits] = [shift >> 5, shift & 31];
      for (let to = words.length - 1; to >= wholeWords; to--) {
        const from = to - wholeWords;
        const carried = bits > 0 && from > 0 ? words[from - 1] >>> (32 - bits) : 0;
        words[to] |= (words[from] << bits) | carried;
      }
    }
    return result;
  }
}
