/** The first id that is not taken, counting from 1. Also adds it to `taken`. */
export function freshId(taken: Set<string>, idFor: (number: number) => string): string {
  let number = 1;
  while (taken.has(idFor(number))) number++;
  taken.add(idFor(number));
  return idFor(number);
}
