import { expect, test } from "vitest";
import { toLength } from "../../src/core/length.ts";
import { shoppingOf } from "../../src/core/shopping.ts";
import { jobOf, layout, offcut, part, vertical } from "./build.ts";

const size = (width, height) => ({ width: toLength(width), height: toLength(height) });
const tape = { band: "Tape", thickness: 1 };
const defects = [
  { x: 35, y: 45, width: 10, height: 20, late: true },
  { x: 0, y: 0, width: 40, height: 5 },
];
const job = jobOf({
  goal: "least-stock",
  sheets: [
    { id: "offcut-1", width: 60, height: 50, cost: 0, material: "Oak" },
    { id: "oak", width: 100, height: 50, quantity: null, cost: 12.5, material: "Oak" },
    { id: "marked", width: 100, height: 50, cost: 10, material: "Oak", defects },
    { id: "ply", width: 200, height: 50, material: "Ply" },
  ],
  parts: [
    { id: "A", width: 42, height: 51, quantity: 9, material: "Oak", edges: { left: tape, right: tape, top: tape } },
    { id: "B", width: 40, height: 52, material: "Ply", edges: { top: { ...tape, thickness: 2 } } },
    { id: "uncut", width: 9, height: 9, material: "Ply", edges: { top: { band: "Brass", thickness: 1 } } },
  ],
});
const cut = (id, width) => vertical([0, 0, width, 50], part(id, [0, 0, 40, 50]), offcut([40, 0, width - 40, 50]));
const layouts = [
  layout(cut("B", 200), 1, "ply"),
  layout(cut("A", 60), 1, "offcut-1"),
  layout(cut("A", 100), 2, "oak"),
  layout(cut("A", 100), 1, "marked"),
  layout(cut("A", 100), 1, "oak"),
];

test("sheets are listed by material and size, with own offcuts apart and no area taken for a price", () => {
  expect(shoppingOf(job, layouts)).toMatchObject({
    toBuy: [
      { material: "Oak", ...size(100, 50), count: 4, cost: 47.5 },
      { material: "Ply", ...size(200, 50), count: 1, cost: null },
    ],
    fromStock: [{ material: "Oak", ...size(60, 50), count: 1, ids: ["offcut-1"] }],
    cost: 47.5,
    offcuts: [
      { material: "Oak", ...size(60, 50), count: 4 },
      { material: "Oak", ...size(20, 50), count: 1 },
      { material: "Ply", ...size(160, 50), count: 1 },
    ],
  });
  expect(shoppingOf(job, [layouts[0]]).cost).toBeNull();
  expect(shoppingOf(job, [layouts[1]]).cost).toBe(0);
});

test("bands run along the finished edges of the parts that are cut", () => {
  expect(shoppingOf(job, layouts).bands).toEqual([
    { band: "Tape", thickness: toLength(1), length: 5 * (51 + 51 + 42) },
    { band: "Tape", thickness: toLength(2), length: 40 },
  ]);
});
