import { describe, expect, test } from "vitest";
import { overlaps } from "../../src/core/geometry.ts";
import { writeDxf as dxfChunks } from "../../src/report/dxf/dxf.ts";
import { patternPicture } from "../../src/report/svg/pattern-picture.ts";
import { treePicture } from "../../src/report/svg/tree-picture.ts";
import { writeSvg as svgChunks } from "../../src/report/svg/layers.ts";
import { readDxf, readSvg } from "./export-readers.ts";
import { AWKWARD_NAMES, exportSample, rectsOf } from "./export-sample.ts";

const { job, plan } = exportSample();
const { layouts } = plan;
const [writeSvg, writeDxf] = [svgChunks, dxfChunks].map(
  (write) =>
    (...given) =>
      [...write(...given)].join(""),
);
const BROKEN_NAME = "a\r\n0\nEOF\u0000b\u001b\ud800\uffff";
const MENDED_NAME = "a 0 EOF b \ufffd\ufffd";

describe("SVG", () => {
  test.each(["mm", "cm", "in"])("is at true scale in %s", (unit) => {
    const { root, rects } = readSvg(writeSvg(exportSample("Side", unit).job, plan));
    const [, , width, height] = root.getAttribute("viewBox").split(" ");
    expect([root.getAttribute("width"), root.getAttribute("height")]).toEqual([width + unit, height + unit]);
    expect(rects("sheet", 1)).toEqual([[0, 0, 1020, 620]]);
  });

  test("has every piece, cut and defect on its layer", () => {
    const { rects, all, numbers } = readSvg(writeSvg(job, plan));
    layouts.forEach((layout, index) => {
      expect(rects("parts", index + 1)).toEqual(rectsOf(layout, "part"));
      expect(rects("offcuts", index + 1)).toEqual(rectsOf(layout, "offcut"));
    });
    expect(rects("defects", 2)).toEqual([[500, 20, 20, 30]]);
    const cuts = new Map(
      all("cuts", "line")
        .map((line) => numbers(line, "data-cut", "x1", "y1", "x2", "y2"))
        .map(([n, ...at]) => [n, at]),
    );
    expect([...cuts.keys()].sort()).toEqual([1, 2, 3, 4, 5, 6]);
    expect(cuts.get(2)).toEqual([10, 311, 410, 311]);
    expect(all("banding", "line")).toHaveLength(2);
  });

  test("names and sizes the smallest part too, in the chosen layout alone", () => {
    const { texts, all } = readSvg(writeSvg(job, plan, 1));
    expect(all("sheet", "rect")).toHaveLength(1);
    expect(texts("text")).toEqual(["Layout 2 of 2 · 520 × 320 mm · Side", "Peg", "3 × 2", "Offcut", "493 × 300"]);
  });

  test.each([...AWKWARD_NAMES.map((name) => [name, name]), [BROKEN_NAME, MENDED_NAME]])(
    "keeps %j as text",
    (name, read) => {
      const sample = exportSample(name).job;
      expect(readSvg(writeSvg(sample, plan)).texts("text")).toContain(read);
      expect(readSvg(patternPicture(sample, plan, 0)).texts("key")).toContain(`Banding: ${read}`);
      expect(readSvg(treePicture(sample, plan, 0)).texts("pieces")).toContain(read);
    },
  );
});

describe("DXF", () => {
  test.each([
    ["mm", 4],
    ["cm", 5],
    ["in", 1],
  ])("states the unit %s", (unit, code) => {
    expect(readDxf(writeDxf(exportSample("Side", unit).job, plan)).header.$INSUNITS).toBe(code);
  });

  test("has every piece, cut and defect on its layer, and the cuts in order", () => {
    const { layers, rects, on } = readDxf(writeDxf(job, plan));
    expect(layers).toEqual(expect.arrayContaining(["SHEET", "PARTS", "CUTS", "DEFECTS", "TEXT"]));
    layouts.forEach((layout, index) => {
      expect(rects("PARTS", index + 1)).toEqual(rectsOf(layout, "part"));
      expect(rects("OFFCUTS", index + 1)).toEqual(rectsOf(layout, "offcut"));
    });
    expect(on("PARTS").every(({ shape: isClosed }) => isClosed)).toBe(true);
    expect(rects("TRIM", 1)).toEqual([[10, 10, 1000, 600]]);
    expect(rects("DEFECTS", 2)).toEqual([[500, 20, 20, 30]]);
    expect(
      on("CUTS")
        .slice(0, 4)
        .map(({ vertices: [a, b] }) => [a.x, a.y, b.x, b.y]),
    ).toEqual([
      [412, 10, 412, 610],
      [10, 309, 410, 309],
      [10, 610, 410, 610],
      [414, 212.5, 1010, 212.5],
    ]);
  });

  test("states its code page, and a seed past all its handles", () => {
    const text = writeDxf(job, plan);
    expect(readDxf(text).header).toMatchObject({ $ACADVER: "AC1021", $DWGCODEPAGE: "ANSI_1252" });
    const tags = text.match(/.*\n.*\n/g);
    const [seed, ...handles] = tags.flatMap((tag) => (tag.startsWith("5\n") ? parseInt(tag.slice(2), 16) : []));
    expect(Math.max(...handles)).toBeLessThan(seed);
    expect(new Set(handles).size).toBe(handles.length);
  });

  test("puts a chosen layout at the origin, and keeps many apart", () => {
    expect(readDxf(writeDxf(job, plan, 1)).boxes("SHEET")).toEqual([[0, 0, 520, 320]]);
    const many = readDxf(writeDxf(job, { ...plan, layouts: [...layouts, ...layouts, ...layouts] })).boxes("SHEET");
    const sheets = many.map(([x, y, width, height]) => ({ x, y, width, height }));
    expect(sheets.map((a) => sheets.filter((b) => overlaps(a, b)).length)).toEqual([1, 1, 1, 1, 1, 1]);
  });

  test.each([
    ["50%%d 5%", "50%%037%%037d 5%"],
    ["a\\Pb%\\U+0041", "a%%092Pb%%037%%092U+0041"],
    ["x^Jy", "x^ Jy"],
    ["Полка 侧板 =1+1", "Полка 侧板 =1+1"],
    [BROKEN_NAME, MENDED_NAME],
  ])("writes %j with no control code", (name, written) => {
    const { on } = readDxf(writeDxf(exportSample(name).job, plan));
    expect(on("TEXT").map(({ text }) => text)).toContain(written);
    expect(on("PARTS")).toHaveLength(4);
  });
});

test("a long title keeps its material's thickness", () => {
  const name = "Natural Halifax oak, melamine-faced chipboard with a synchronised pore on both sides";
  const long = { ...exportSample(name).job, materials: [{ name, thickness: 18.6e6, grain: true }] };
  for (const text of [
    writeSvg(long, plan),
    writeDxf(long, plan),
    patternPicture(long, plan, 0),
    treePicture(long, plan, 0),
  ]) {
    expect(text).toMatch(/Layout 1 of 2 · 2 sheets · 1020 × 620 mm · Natural Halifax.*…18.6 mm/);
  }
});

test("the pattern and the tree number their cuts alike, running on from the layouts before", () => {
  expect(
    readSvg(patternPicture(job, plan, 1))
      .texts("numbers")
      .sort(),
  ).toEqual(["5", "6"]);
  expect(readSvg(treePicture(job, plan, 1)).texts("pieces")).toEqual([
    ...["Sheet", "500 × 300", "Piece", "3 × 300", "5", "Peg", "3 × 2", "6"],
    ...["Waste", "3 × 294", "Offcut", "493 × 300"],
  ]);
});

test.each([writeSvg, writeDxf, patternPicture, treePicture])("%o refuses a layout that is not there", (write) => {
  expect(() => write(job, plan, 2)).toThrow("There is no layout 3: the plan has 2");
  expect(() => write(job, { ...plan, layouts: [] }, 0)).toThrow("nothing to draw");
});
