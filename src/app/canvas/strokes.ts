/** A painting that can pause. It yields after each bit of work, of well under a millisecond. */
export type Strokes<Result = void> = Generator<void, Result, void>;

export function finish(strokes: Strokes<unknown>): void {
  while (!strokes.next().done);
}

export function* batches<Item>(items: readonly Item[], size: number): Generator<Item[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
}
