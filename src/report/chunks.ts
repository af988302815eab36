/** A file's text in order, so that none has to hold it whole. It can be read once. */
export type Chunks = Generator<string>;

const CHARACTERS = 1 << 20;

/** Joins short texts into chunks that are worth a write. */
export function* inChunks(texts: Iterable<string>): Chunks {
  let [waiting, length]: [string[], number] = [[], 0];
  for (const text of texts) {
    waiting.push(text);
    length += text.length;
    if (length < CHARACTERS) continue;
    yield waiting.join("");
    [waiting, length] = [[], 0];
  }
  yield waiting.join("");
}
