import { checkLayouts } from "../../src/core/check.ts";
import { leavesIn } from "../../src/core/cut-tree/tree.ts";
import { toUnits } from "../../src/core/length.ts";
import { readJob } from "../../src/formats/job-file.ts";
import { rect } from "./sample.ts";

/** Names that a careless writer would run, break on or garble. */
export const AWKWARD_NAMES = [
  ...["=1+1", "+1", "-2+3", "@SUM(A1)", "'=A1", 'a,"b";c', "</text><b>&amp;]]>", "__proto__", "constructor", "007"],
  ...["50%%d 5%", "a\\Pb\\U+0041", "x^Jy", "Полка Їжак", "侧板 🪚"],
];

const part = (id, rotated, ...at) => ({ kind: "part", part: id, rotated, ...rect(...at) });
const cut = (direction, at, children) => ({ kind: "cut", direction, ...rect(...at), children });

/** Two layouts with trim, kerf, banding, a turned part, a tiny one, a sliver, an offcut and a defect. */
export function exportSample(name = "Side", unit = "mm") {
  const edges = { left: { band: name, thickness: 2 } };
  const job = readJob(
    JSON.stringify({
      ...{ name, unit, goal: "least-stock" },
      sheets: [
        { id: "big", width: 1020, height: 620, quantity: 2, material: name },
        { id: "small", width: 520, height: 320, material: name, defects: [{ x: 500, y: 20, width: 40, height: 30 }] },
      ],
      parts: [
        { id: "side", name, width: 402, height: 297, quantity: 4, material: name, edges },
        { id: "shelf", name: "Shelf", width: 200.5, height: 596, quantity: 2, rotate: true, material: name },
        { id: "peg", name: "Peg", width: 3, height: 2, material: name },
      ],
      rules: { kerf: 4, trim: { left: 10, right: 10, bottom: 10, top: 10 }, offcuts: { width: 250, height: 250 } },
    }),
  );
  const big = cut(
    "vertical",
    [10, 10, 1000, 600],
    [
      cut(
        "horizontal",
        [10, 10, 400, 600],
        [part("side", false, 10, 10, 400, 297), part("side", false, 10, 311, 400, 297)],
      ),
      cut(
        "horizontal",
        [414, 10, 596, 600],
        [part("shelf", true, 414, 10, 596, 200.5), { kind: "offcut", ...rect(414, 214.5, 596, 395.5) }],
      ),
    ],
  );
  const small = cut(
    "vertical",
    [10, 10, 500, 300],
    [
      cut(
        "horizontal",
        [10, 10, 3, 300],
        [part("peg", false, 10, 10, 3, 2), { kind: "waste", ...rect(10, 16, 3, 294) }],
      ),
      { kind: "offcut", ...rect(17, 10, 493, 300) },
    ],
  );
  const layouts = [
    { sheet: "big", count: 2, root: big },
    { sheet: "small", count: 1, root: small },
  ];
  const [fault] = checkLayouts(job, layouts);
  if (fault) throw new Error(fault.message);
  return { job, plan: { layouts, unplaced: [] } };
}

/** A layout's nodes of one kind as [x, y, width, height] in units, sorted. */
export function rectsOf({ root }, kind) {
  const leaves = leavesIn(root).filter((leaf) => leaf.kind === kind);
  return leaves.map(({ x, y, width, height }) => [x, y, width, height].map(toUnits)).sort();
}
