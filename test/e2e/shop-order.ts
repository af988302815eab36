const oak = { band: "Oak ABS", thickness: 2 };
const white = { band: "White", thickness: 1 };

/**
 * Three equal oak sheets, each with two strips of two doors, and one white sheet with a turned shelf and an offcut.
 * A door is cut at 1000 × 500, and the shelf at 1000 × 400.
 */
export function shopOrder(rules = {}) {
  const job = {
    ...{ format: "sheetwise-job", version: 1, name: "Shop order", goal: "least-stock" },
    materials: [
      { name: "Oak", thickness: 19, grain: true },
      { name: "White", thickness: 16, grain: false },
    ],
    sheets: [
      { id: "oak", width: 2000, height: 1000, quantity: null, cost: 80, material: "Oak" },
      { id: "white", width: 2000, height: 1000, quantity: null, cost: 32.5, material: "White" },
    ],
    parts: [
      { id: "Door", width: 1002, height: 502, quantity: 12, material: "Oak", edges: { left: oak, top: oak } },
      { id: "Shelf", width: 1000, height: 401, rotate: true, material: "White", edges: { bottom: white } },
    ],
    rules: { offcuts: { width: 300, height: 300 }, ...rules },
  };
  const whole = { kind: "cut", x: 0, y: 0, width: 2000, height: 1000 };
  const strip = (y) => ({
    ...{ ...whole, direction: "vertical", y, height: 500 },
    children: [0, 1000].map((x) => ({ kind: "part", part: "Door", rotated: false, x, y, width: 1000, height: 500 })),
  });
  const shelf = { ...whole, kind: "part", part: "Shelf", rotated: true, width: 400 };
  const offcut = { ...whole, kind: "offcut", x: 400, width: 1600 };
  const plan = {
    ...{ format: "sheetwise-plan", version: 1, method: "auto", status: "optimal", unplaced: [] },
    layouts: [
      { sheet: "oak", count: 3, root: { ...whole, direction: "horizontal", children: [strip(0), strip(500)] } },
      { sheet: "white", count: 1, root: { ...whole, direction: "vertical", children: [shelf, offcut] } },
    ],
    summary: { value: 6_400_000, cost: 272.5, sheets: 4, waste: 0, bound: 272.5, seconds: 0 },
  };
  return { job, plan };
}
