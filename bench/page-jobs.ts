import type { JobFile, NodeEntry, PlanFile } from "../src/formats/file-types.ts";

const FILE = { format: "sheetwise-job", version: 1, unit: "mm", goal: "most-value" } as const;

/** A sheet of 100 strips of 50 parts, in 50 types, with its plan. */
export function crowdedSheet(): [JobFile, PlanFile] {
  const [strips, rows, width, height] = [100, 50, 28, 41];
  const size = { width: strips * width, height: rows * height };
  const parts = Array.from({ length: rows }, (_, index) => ({
    id: `P${index + 1}`,
    name: `Spacer ${index + 1}`,
    width,
    height,
    quantity: null,
  }));
  const strip = (column: number): NodeEntry => ({
    ...{ kind: "cut", direction: "horizontal", x: column * width, y: 0, width, height: size.height },
    children: parts.map((_, row) => ({
      ...{ kind: "part", part: parts[(row + 7 * column) % rows].id, rotated: false },
      ...{ x: column * width, y: row * height, width, height },
    })),
  });
  const children = Array.from({ length: strips }, (_, column) => strip(column));
  const area = size.width * size.height;
  return [
    { ...FILE, name: "Crowded sheet", sheets: [{ id: "S1", ...size }], parts },
    {
      format: "sheetwise-plan",
      version: 1,
      method: "auto",
      status: "feasible",
      layouts: [{ sheet: "S1", count: 1, root: { kind: "cut", direction: "vertical", x: 0, y: 0, ...size, children } }],
      unplaced: [],
      summary: { value: area, cost: area, sheets: 1, waste: 0, bound: null, seconds: 0 },
    },
  ];
}

/** The largest plan: 200,000 pieces, on 5,000 sheets of which no two are alike. */
export function largestOrder(sheets = 5000): [JobFile, PlanFile] {
  const [strips, rows, width, height] = [8, 5, 300, 400];
  const size = { width: strips * width, height: rows * height };
  const parts = Array.from({ length: sheets }, (_, index) => ({
    id: `P${index + 1}`,
    width,
    height,
    quantity: strips * rows,
  }));
  const layouts = parts.map((_, sheet) => {
    const strip = (column: number): NodeEntry => ({
      ...{ kind: "cut", direction: "horizontal", x: column * width, y: 0, width, height: size.height },
      children: Array.from({ length: rows }, (_row, row) => ({
        ...{ kind: "part", part: parts[(sheet + column) % sheets].id, rotated: false },
        ...{ x: column * width, y: row * height, width, height },
      })),
    });
    const children = Array.from({ length: strips }, (_strip, column) => strip(column));
    const root: NodeEntry = { kind: "cut", direction: "vertical", x: 0, y: 0, ...size, children };
    return { sheet: "S1", count: 1, root };
  });
  const area = sheets * size.width * size.height;
  return [
    { ...FILE, name: "Largest order", goal: "least-stock", sheets: [{ id: "S1", ...size, quantity: null }], parts },
    {
      ...{ format: "sheetwise-plan", version: 1, method: "auto", status: "feasible", layouts, unplaced: [] },
      summary: { value: area, cost: area, sheets, waste: 0, bound: null, seconds: 0 },
    },
  ];
}

function dice(): (low: number, high: number) => number {
  let seed = 1;
  return (low, high) => low + ((seed = (seed * 16807) % 2147483647) % (high - low + 1));
}

/** 700 panes in 35 stacks, for 100 sheets with specks. */
export function glassJob(): JobFile {
  const between = dice();
  const speck = () => ({ x: between(0, 5990), y: between(0, 3200), width: between(1, 4), height: between(1, 4) });
  const sheets = Array.from({ length: 100 }, (_, index) => ({
    ...{ id: `S${index + 1}`, width: 6000, height: 3210 },
    defects: Array.from({ length: between(0, 6) }, speck),
  }));
  const parts = Array.from({ length: 700 }, (_, index) => ({
    ...{ id: `P${index + 1}`, width: between(300, 2000), height: between(250, 1200), rotate: true },
    ...{ stack: String(Math.floor(index / 20) + 1), sequence: (index % 20) + 1 },
  }));
  const rules: JobFile["rules"] = {
    ...{ stages: 3, extraCut: "split", firstCut: "vertical", sheetsInOrder: true, offcuts: "last-strip" },
    ...{ minStrip: 100, maxStrip: 3500, minSecond: 100, minWaste: 20 },
  };
  return { ...FILE, name: "Glass job", goal: "least-stock", sheets, parts, rules };
}

/** Too hard to prove in seconds, and with a thousand pieces or more in each plan. */
export function hardJob(): JobFile {
  const between = dice();
  const defects = Array.from({ length: 12 }, () => ({
    x: between(0, 5900),
    y: between(0, 3100),
    width: between(2, 60),
    height: between(2, 60),
  }));
  const parts = Array.from({ length: 30 }, (_, index) => ({
    id: `P${index + 1}`,
    width: between(60, 180),
    height: between(60, 180),
    quantity: null,
    rotate: true,
  }));
  return { ...FILE, name: "Hard job", sheets: [{ id: "S1", width: 6000, height: 3210, defects }], parts };
}
