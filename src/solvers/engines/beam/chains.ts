/**
 * Things that are taken in a fixed order: the parts of a stack, or sheets from a rack.
 * A chain is a list of entries, each with a number of copies. A *cursor* says how far a chain has been
 * taken: its low bits are the entry at the head, and the rest count the copies already taken from that entry.
 */
export interface Chains {
  /** Each chain's cursor before anything is taken. */
  readonly starts: Int32Array;
  /** By entry. */
  readonly copies: Int32Array;
  readonly next: Int32Array;
  readonly chainOf: Int32Array;
  /** Copies left in the chain when this entry comes to its head. */
  readonly left: Int32Array;
}

export const ENTRY_BITS = 13;
export const ENTRY_MASK = (1 << ENTRY_BITS) - 1;
/** The entry of a chain that is used up. */
export const END = ENTRY_MASK;

/** Entries are numbered in the order given. No chain may be empty. */
export function chainsOf(copiesByChain: readonly (readonly number[])[]): Chains {
  const copies = Int32Array.from(copiesByChain.flat());
  const [next, chainOf, left] = [copies.slice(), copies.slice(), copies.slice()];
  let first = 0;
  const starts = Int32Array.from(copiesByChain, ({ length }, chain) => {
    for (let entry = first + length - 1; entry >= first; entry--) {
      const isLast = entry === first + length - 1;
      next[entry] = isLast ? END : entry + 1;
      chainOf[entry] = chain;
      if (!isLast) left[entry] += left[entry + 1];
    }
    return (first += length) - length;
  });
  return { starts, copies, next, chainOf, left };
}

export function advanced({ copies, next }: Chains, cursor: number): number {
  const entry = cursor & ENTRY_MASK;
  return (cursor >> ENTRY_BITS) + 1 < copies[entry] ? cursor + (1 << ENTRY_BITS) : next[entry];
}

export function copiesLeft({ left }: Chains, cursor: number): number {
  return cursor === END ? 0 : left[cursor & ENTRY_MASK] - (cursor >> ENTRY_BITS);
}
