/** Makes one part of the store. `Needs` names the other slices that it reads or writes. */
export type Slice<Own, Needs = unknown> = (set: (changes: Partial<Own & Needs>) => void, get: () => Own & Needs) => Own;
