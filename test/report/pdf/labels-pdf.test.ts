import { beforeAll, describe, expect, it } from "vitest";
import { kitchen } from "../../../src/app/examples/examples.ts";
import { partsIn } from "../../../src/core/cut-tree/tree.ts";
import { byId } from "../../../src/core/job.ts";
import { toLength } from "../../../src/core/length.ts";
import { english } from "../../../src/core/message.ts";
import { jobFromJson } from "../../../src/formats/job-file.ts";
import { LABEL_FORMATS } from "../../../src/report/labels/formats.ts";
import { labelsPdf } from "../../../src/report/pdf/documents.ts";
import { AWKWARD, loadFont, orderOf, planOf } from "./jobs.ts";
import { readPdf, scanCode } from "./read-pdf.ts";

const ROLL = "roll-62x29mm";
const labelsOf = async (job, plan, options) => readPdf((await labelsPdf(job, plan, options, loadFont)).content);

/** In millimetres: columns, rows, the first label's corner, its size, and the pitch across. */
const SHEETS = {
  "a4-21": [3, 7, 7.2, 15.15, 63.5, 38.1, 66.04],
  "a4-24": [3, 8, 0, 4.5, 70, 36, 70],
  "a4-14": [2, 7, 4.65, 15.15, 99.1, 38.1, 101.6],
  "letter-30": [3, 10, 4.76, 12.7, 66.68, 25.4, 69.85],
  "letter-14": [2, 7, 3.97, 21.17, 101.6, 33.87, 106.36],
  "letter-10": [2, 5, 3.97, 12.7, 101.6, 50.8, 106.36],
  "roll-62x29mm": [1, 1, 0, 0, 62, 29, 0],
  "roll-89x36mm": [1, 1, 0, 0, 89, 36, 0],
  "roll-100x50mm": [1, 1, 0, 0, 100, 50, 0],
  "roll-4x2in": [1, 1, 0, 0, 101.6, 50.8, 0],
};

describe("labels", () => {
  let awkward;
  beforeAll(async () => (awkward = await planOf(AWKWARD)));

  it("carry the order, the cabinet and the note, even on the smallest", async () => {
    const edges = { left: { band: "ABS", thickness: toLength(2) } };
    const more = {
      edges,
      allowance: { width: toLength(6), height: toLength(4) },
      order: "1042",
      cabinet: "Base",
      note: "<b>Drill</b>",
    };
    const job = orderOf([["Door", 700, 500, 1, more]]);
    const [{ text }] = await labelsOf(job, await planOf(job), { sheet: "letter-30" });
    for (const line of ["704 × 504", "Finished 700 × 500", "1042 · Base", "<b>Drill</b>"]) expect(text).toContain(line);
  });

  it("sort by order and cabinet, with parts of no order last", async () => {
    const owners = [{}, { order: "10", cabinet: "B" }, { order: "9" }, { order: "10", cabinet: "A" }];
    const job = orderOf(owners.map((owner, at) => [`Part${at}`, 900 - 100 * at, 500, 1, owner]));
    const pages = await labelsOf(job, await planOf(job), { sheet: ROLL, sort: "order" });
    expect(pages.map(({ items }) => items[0].text)).toEqual(["Part2", "Part3", "Part1", "Part0"]);
  });

  it("come in cutting order, with repeats, and each code holds its part's id", async () => {
    const rows = [
      ["Half", 2800, 1030, 2, { id: "柜-Ж 1" }],
      ["Door", 700, 500, 2],
      ["Rail", 900, 90, 3],
    ];
    const job = orderOf(rows);
    const once = await planOf(job);
    const plan = { ...once, layouts: once.layouts.map((layout) => ({ ...layout, count: 2 })) };
    const expected = [];
    plan.layouts
      .flatMap((layout) => Array(layout.count).fill(layout))
      .forEach(({ root }, sheet) => {
        for (const { part } of partsIn(root)) expected.push([byId(job.parts).get(part), sheet + 1]);
      });
    const pages = await labelsOf(job, plan, { sheet: ROLL });
    expect(pages).toHaveLength(14);
    for (const [index, [{ id, name, width, height }, sheet]] of expected.entries()) {
      expect(pages[index].text).toContain(`${name} ${width / 1e6} × ${height / 1e6} mm Sheet ${sheet} `);
      expect(await scanCode(pages[index])).toBe(id);
    }
  });

  it("give the finished size, the material, the grain and the banding", async () => {
    const job = { ...kitchen(), parts: kitchen().parts.filter(({ name }) => name === "Larder door") };
    const [{ text }] = await labelsOf(job, await planOf(job), { sheet: "letter-30" });
    expect(text).toBe(
      "Larder door 2052 × 592 mm Finished 2056 × 596 Oak 19 · grain along 2056 Oak edging: all round " +
        "Sheet 1 · Layout 1/A · P12",
    );
  });

  it("keep the grain on one line where it has no room beside the material", async () => {
    const job = jobFromJson({
      goal: "least-stock",
      materials: [{ name: "White MFC 18", grain: true }],
      sheets: [{ id: "S", width: 2440, height: 1220, material: "White MFC 18" }],
      parts: [{ id: "Rail", width: 564, height: 100, material: "White MFC 18" }],
    });
    const [{ items }] = await labelsOf(job, await planOf(job), { sheet: "a4-21" });
    expect(items.map(({ text }) => text)).toEqual(expect.arrayContaining(["White MFC 18", "grain along 564"]));
  });

  it.each(LABEL_FORMATS.map(({ id }) => id))("keep their text inside each label of %s", async (sheet) => {
    const [columns, rows, left, top, width, height, pitch] = SHEETS[sheet];
    const skip = columns > 1 ? 4 : 0;
    const used = new Set();
    const margins = [];
    (await labelsOf(AWKWARD, awkward, { sheet, skip })).forEach(({ items }, page) => {
      for (const item of items) {
        const [x, y, length, size] = [item.x, item.y, item.length, item.size].map((points) => (points * 25.4) / 72);
        const [column, row] = [pitch && Math.floor((x - left) / pitch), Math.floor((y - top) / height)];
        const [across, down] = [x - left - column * pitch, y - top - row * height];
        margins.push(across, width - across - length, down - 0.72 * size, height - down);
        used.add((page * rows + row) * columns + column);
      }
    });
    expect(Math.min(...margins)).toBeGreaterThan(1.5);
    expect([...used]).toEqual(Array.from({ length: 13 }, (_, index) => skip + index));
  });

  it("say when an id is too long for a code", async () => {
    const job = orderOf([["Door", 700, 500, 1, { id: "x".repeat(400) }]]);
    const { warnings } = await labelsPdf(job, await planOf(job), { sheet: ROLL }, loadFont);
    expect(warnings.map(english)).toEqual([expect.stringContaining("The id of Door is too long for a QR code")]);
  });

  it("refuse what cannot be printed", async () => {
    const make = (options, plan = awkward) => labelsPdf(AWKWARD, plan, options, loadFont);
    await expect(make({ sheet: "a5" })).rejects.toThrow('There is no label format "a5"');
    for (const skip of [-1, 1.5, 21]) await expect(make({ sheet: "a4-21", skip })).rejects.toThrow("from 0 to 20");
    await expect(make({ sheet: ROLL }, { ...awkward, layouts: [] })).rejects.toThrow("no labels");
  });
});
