import { expect, test } from "vitest";
import { rowsNear } from "../../../src/app/ui/controls/windowed.ts";
import { outlineMove } from "../../../src/app/ui/plan/outline-keys.ts";

test("a long list holds the rows in view and the active one, and few others", () => {
  const rows = rowsNear(1000, 500, 4.5, 3);
  expect(rows).toEqual(expect.arrayContaining([3, 500, 501, 502, 503, 504, 505]));
  expect(rows.length).toBeLessThan(30);
  expect(rowsNear(3, 0, 4.5, 2)).toEqual([0, 1, 2]);
});

test("arrows fold and unfold a row of the outline before they leave it", () => {
  const rows = [
    { fold: "open", parent: -1 },
    { fold: "closed", parent: 0 },
    { fold: null, parent: 0 },
  ];
  const moves = (key: string) => rows.map((_, at) => outlineMove(rows, at, key));
  expect(moves("ArrowLeft")).toEqual([{ toggle: 0 }, { to: 0 }, { to: 0 }]);
  expect(moves("ArrowRight")).toEqual([{ to: 1 }, { toggle: 1 }, { to: 2 }]);
  expect(moves("End")).toEqual([{ to: 2 }, { to: 2 }, { to: 2 }]);
  expect(moves("a")).toEqual([null, null, null]);
});
