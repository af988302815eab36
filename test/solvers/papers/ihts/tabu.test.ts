import { expect, test } from "vitest";
import { restartPlate } from "../../../../src/solvers/papers/ihts/tabu.ts";

test("restarts from the worst plate that is not tabu, or else from the first", () => {
  const [rates, random] = [[1, 0.7, 0.9, 0.8, 1], { below: (limit: number) => limit - 1 }];
  const freeFrom: number[] = [];
  const restarts = [0, 1, 2, 3, 4, 5].map((generation) => restartPlate(rates, freeFrom, generation, random));
  expect(restarts).toEqual([1, 3, 2, 0, 1, 3]);
});
