/** Leaves room to add two words and a bias without passing 31 bits. */
const WORD_BITS = 30;

export type Counts = readonly number[];

/**
 * Copies of each part, packed so that one addition tells whether two builds exceed a cap. A part with a cap of 1 has
 * one bit. Any other has a field with a guard bit above it, which the bias makes the first copy too many carry into.
 */
export class CountPacking {
  /** By word. There are at least two, which the loop that pairs builds tests itself. */
  readonly singles = [0, 0];
  readonly guards = [0, 0];
  readonly biases = [0, 0];
  private readonly fields: { readonly word: number; readonly shift: number; readonly mask: number }[];

  constructor(caps: readonly number[]) {
    let [word, shift] = [0, 0];
    this.fields = caps.map((cap) => {
      const bits = 32 - Math.clz32(cap);
      const taken = cap === 1 ? 1 : bits + 1;
      if (shift + taken > WORD_BITS) {
        [word, shift] = [word + 1, 0];
        this.singles[word] = this.guards[word] = this.biases[word] = 0;
      }
      const field = { word, shift, mask: (1 << bits) - 1 };
      if (cap === 1) this.singles[word] |= 1 << shift;
      else this.guards[word] |= 1 << (shift + bits);
      this.biases[word] |= (field.mask - cap) << shift;
      shift += taken;
      return field;
    });
  }

  of(copies: (type: number) => number): number[] {
    const words = this.singles.map(() => 0);
    this.fields.forEach(({ word, shift }, type) => (words[word] += copies(type) << shift));
    return words;
  }

  copiesIn(counts: Counts, type: number): number {
    const { word, shift, mask } = this.fields[type];
    return (counts[word] >> shift) & mask;
  }

  /** Whether the two together keep to the caps. */
  allows(a: Counts, b: Counts): boolean {
    const { singles, guards, biases } = this;
    for (let word = 0; word < a.length; word++) {
      if ((a[word] & b[word] & singles[word]) | ((a[word] + b[word] + biases[word]) & guards[word])) return false;
    }
    return true;
  }
}

export function sumOf(a: Counts, b: Counts): Counts {
  const sum = a.slice();
  for (let word = 0; word < sum.length; word++) sum[word] += b[word];
  return sum;
}

export function isSame(a: Counts, b: Counts): boolean {
  for (let word = 0; word < a.length; word++) if (a[word] !== b[word]) return false;
  return true;
}

export function hashOf(counts: Counts): number {
  let hash = 0;
  for (let word = 0; word < counts.length; word++) hash = Math.imul(hash ^ (hash >>> 15) ^ counts[word], 0x2c9277b5);
  return hash ^ (hash >>> 15);
}
