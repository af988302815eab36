import fc from "fast-check";
import { expect, test } from "vitest";
import { clearOf, fitLabel, SMALLEST_FONT } from "../../src/report/label-fit.ts";

const measure = (text) => [...text].length * 0.5;
const caption = { name: "Drawer front", size: "600 × 120" };
const fitted = (width, height) => {
  const label = fitLabel(caption, width, height, measure);
  return label && [label.turned ? "turned" : "upright", ...label.lines.map((line) => line.text)];
};

test("a label turns, shortens and at last gives way", () => {
  expect(fitted(200, 100)).toEqual(["upright", "Drawer front", "600 × 120"]);
  expect(fitted(75, 300)).toEqual(["upright", "Drawer front", "600 × 120"]);
  expect(fitted(40, 200)).toEqual(["turned", "Drawer front", "600 × 120"]);
  expect(fitted(200, 14)).toEqual(["upright", "Drawer front", "600 × 120"]);
  expect(fitted(56, 40)).toEqual(["upright", "Drawer fr…", "600 × 120"]);
  expect(fitted(32, 14)).toEqual(["upright", "Draw…"]);
  expect(fitted(16, 16)).toBeNull();
});

test("a label never leaves its box, nor gets too small to read", () => {
  const side = fc.integer({ min: 1, max: 250 });
  const property = fc.property(fc.string({ minLength: 1, maxLength: 60 }), side, side, (name, width, height) => {
    const label = fitLabel({ ...caption, name }, width, height, measure);
    const [length, depth] = label?.turned ? [height, width] : [width, height];
    for (const { text, fontSize, along, across } of label?.lines ?? []) {
      expect(fontSize).toBeGreaterThanOrEqual(SMALLEST_FONT);
      expect(2 * Math.abs(along) + measure(text) * fontSize).toBeLessThanOrEqual(length);
      expect(2 * Math.abs(across) + fontSize).toBeLessThanOrEqual(depth);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("a label moves to the largest side of a defect", () => {
  const box = { left: 0, top: 0, right: 100, bottom: 50 };
  expect(clearOf(box, [{ left: 20, top: 20, right: 30, bottom: 30 }])).toEqual({ ...box, left: 30 });
  expect(clearOf(box, [{ left: 100, top: 0, right: 130, bottom: 30 }])).toEqual(box);
});
