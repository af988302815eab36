import { expect, test } from "vitest";
import { cardGrid, cardMove } from "../../../src/app/ui/dock/card-places.ts";

const SHEET = { width: 2440, height: 1220 };
const [LAPTOP, PHONE] = [
  { width: 1340, height: 510 },
  { width: 382, height: 470 },
];

test.each([
  [1, LAPTOP, 1, 932],
  [3, LAPTOP, 3, 425],
  [12, LAPTOP, 4, 252],
  [3, PHONE, 1, 225],
])("%i sheets are as large as fit in the overview", (count, room, columns, length) => {
  const grid = cardGrid(count, SHEET, room);
  expect([grid.columns, Math.round(grid.scale * SHEET.width)]).toEqual([columns, length]);
  expect(grid.card.width * columns).toBeLessThanOrEqual(room.width);
  expect(grid.card.height * Math.ceil(count / columns)).toBeLessThanOrEqual(room.height);
});

test("sheets that would be too small to work on fill the width, and scroll", () => {
  expect(cardGrid(5000, SHEET, LAPTOP)).toMatchObject({ columns: 7, card: { width: 191 } });
  expect(cardGrid(5000, SHEET, PHONE).columns).toBe(2);
});

test("the arrows keep to their column, and stop at the ends", () => {
  expect([1, 4].map((at) => cardMove("ArrowDown", at, 7, 3, 1))).toEqual([4, 6]);
  expect(["PageUp", "Home", "End", "n"].map((key) => cardMove(key, 7, 9, 3, 2))).toEqual([1, 0, 8, null]);
  expect(cardMove("End", -1, 0, 3, 2)).toBeNull();
});
