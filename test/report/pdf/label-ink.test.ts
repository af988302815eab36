import { expect, test } from "vitest";
import { jobFromJson } from "../../../src/formats/job-file.ts";
import { LABEL_FORMATS } from "../../../src/report/labels/formats.ts";
import { labelPages } from "../../../src/report/labels/label-pages.ts";
import { typeset } from "../../../src/report/pdf/typeface.ts";
import { loadFont, planOf } from "./jobs.ts";

const MM = 72 / 25.4;

/** In points, from gLabels' templates and the drivers' PPD files: what is lost at either end, and at top and bottom. */
const LOST = {
  "a4-21": [5, 5],
  "a4-24": [0, 0],
  "a4-14": [5, 5],
  "letter-30": [4.5, 4.5],
  "letter-14": [4.5, 4.5],
  "letter-10": [9, 9],
  "roll-62x29mm": [62 * MM - 171.36, 29 * MM - 73.44],
  "roll-89x36mm": [89 * MM - 234.96, 4.32],
  "roll-100x50mm": [4.32, 8.4],
  "roll-4x2in": [4.32, 8.4],
};
const LOST_OF_PAPER = [18, 12];

const OAK = "Natural Halifax oak, melamine-faced chipboard with a synchronised pore";
const NAMES = [
  "ÅŻÉ Ї",
  "Jig",
  ...["left", "right"].map((side) => `Ścianka ${"of the tall larder unit ".repeat(4)}${side}`),
];
const band = { band: "Solid oak lipping, oiled, to match the doors", thickness: 2 };
const job = jobFromJson({
  goal: "least-stock",
  materials: ["A", "B"].map((id) => ({ name: `${OAK} ${id} quality`, thickness: 18, grain: true })),
  sheets: ["A", "B"].map((id) => ({ id, width: 2800, height: 2070, material: `${OAK} ${id} quality` })),
  parts: [
    ...NAMES.map((name, at) => ({
      ...{
        id: `gjy-柜-(${at})`,
        name,
        width: 1000.25,
        height: 400,
        quantity: at < 2 ? 1 : 2,
        material: `${OAK} A quality`,
      },
      edges: { left: band, right: band, bottom: band, top: band },
    })),
    { id: "Stay", width: 30, height: 60, quantity: 25, material: `${OAK} B quality` },
    ...NAMES.map((name, at) => ({ id: `long-${at}`, name, width: 5000, height: 60, material: `${OAK} B quality` })),
  ],
  grainGroups: [{ id: "Fronts of the island", direction: "vertical", parts: ["gjy-柜-(2)", "gjy-柜-(3)"] }],
});
const plan = await planOf(job);
const { typeface } = await typeset((measure) => labelPages(job, plan, { sheet: "a4-21" }, measure), loadFont);

/** The corners of everything that is painted: each glyph's own outline, and each line with its width. */
function inkOf(shape) {
  if (shape.kind === "group") return shape.shapes.flatMap(inkOf).map(([x, y]) => [x + shape.x, y + shape.y]);
  if (shape.kind === "path") {
    const points = shape.boxes.flatMap(({ left, top, right, bottom }) => [left, top, right, bottom]);
    const all = [...points, ...shape.lines.flat()];
    const reach = shape.stroke ? shape.width / 2 : 0;
    return all.flatMap((x, at) => (at % 2 ? [] : [-reach, reach].map((by) => [x + by, all[at + 1] + by])));
  }
  let { x } = shape;
  return typeface.runs(shape.text, shape.strong ?? false).flatMap(({ font, text }) => {
    const scale = shape.size / font.unitsPerEm;
    const boxes = font.glyphsForString(text).map(({ bbox }) => bbox);
    const [left, right] = [
      x + Math.min(0, boxes[0].minX) * scale,
      (x += typeface.measure(text, !!shape.strong) * shape.size),
    ];
    const [top, bottom] = [Math.max(0, ...boxes.map((box) => box.maxY)), Math.min(0, ...boxes.map((box) => box.minY))];
    return [
      [left, shape.y - top * scale],
      [right, shape.y - bottom * scale],
    ];
  });
}

/** How far the ink stays from the nearest of two sides, across and down. */
function clearances(points, size) {
  return size.map((extent, axis) => points.reduce((least, at) => Math.min(least, at[axis], extent - at[axis]), extent));
}

test.each(LABEL_FORMATS)("all ink on $id lies where it prints, whichever way it is fed", ({ id, size, grid }) => {
  const { pages } = labelPages(job, plan, { sheet: id }, typeface.measure);
  const expectClear = (ink, within, lost) =>
    clearances(ink, within).forEach((clear, axis) => expect(clear).toBeGreaterThanOrEqual(lost[axis] - 1e-6));
  expect(pages.flatMap(({ shapes }) => shapes)).toHaveLength(32);
  for (const { width, height, shapes } of pages) {
    for (const label of shapes) expectClear(label.shapes.flatMap(inkOf), size, LOST[id]);
    if (grid[0] > 1) expectClear(shapes.flatMap(inkOf), [width, height], LOST_OF_PAPER);
  }
});

test.each(LABEL_FORMATS)("a label of $id keeps its part, its material and its thickness", ({ id }) => {
  const labels = labelPages(job, plan, { sheet: id }, typeface.measure).pages.flatMap(({ shapes }) => shapes);
  const texts = labels.slice(1).map(({ shapes }) => shapes.map(({ text }) => text ?? "").join(" "));
  const count = (pattern) => texts.filter((text) => pattern.test(text)).length;
  expect([/^Ści.*left/, /^Ści.*right/, /Nat.*\bA\b.*18 mm/, /Nat.*\bB\b.*18 mm/].map(count)).toEqual([2, 2, 6, 25]);
});
