import fc from "fast-check";
import { expect, it } from "vitest";
import { LengthSet } from "../../../../src/solvers/papers/dp/discrete-sets.ts";

it("lists and rounds to the sums of its steps, across word boundaries", () => {
  const most = 300;
  const steps = fc.array(fc.integer({ min: 1, max: 130 }), { maxLength: 3 });
  const property = fc.property(steps, fc.nat(most), (sizes, length) => {
    const zero = new LengthSet(most);
    zero.add(0);
    const set = sizes.reduce((sums, size) => sums.withMultiplesOf(size), zero);
    const sums = new Set([0]);
    for (const sum of sums) for (const size of sizes) if (sum + size <= length) sums.add(sum + size);
    expect(set.between(0, length)).toEqual([...sums].sort((a, b) => a - b));
    expect(set.floor(length)).toBe(Math.max(...sums));
  });
  fc.assert(property, { seed: 6, numRuns: 300 });
});
