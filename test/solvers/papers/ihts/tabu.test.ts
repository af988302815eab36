import { expect, test } from "vitest";
import { Tabu } from "../../../../src/solvers/papers/ihts/tabu.ts";

test("restarts from the worst plate that is not tabu, or else from the first", () => {
  const tabu = new Tabu({ below: (limit) => limit - 1 });
  const restarts = [0, 1, 2, 3, 4, 5].map((generation) => tabu.restartPlate([1, 0.7, 0.9, 0.8, 1], generation));
  expect(restarts).toEqual([1, 3, 2, 0, 1, 3]);
});
