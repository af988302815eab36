import { expect, test } from "vitest";
import { checkLayout } from "../../src/core/check.ts";
import { regionAt } from "../../src/core/cut-tree/region.ts";
import { hasParts, partsIn, walk } from "../../src/core/cut-tree/tree.ts";
import { usableRect } from "../../src/core/job.ts";
import { withoutOffcuts } from "../../src/core/offcuts.ts";
import { looseSheet, pieceJob, withPiece } from "../../src/core/piece-job.ts";
import { searchByBeam } from "../../src/solvers/engines/beam/search.ts";
import { solveAtOnce } from "../../src/solvers/runtime/sub-search.ts";
import { Random } from "../../src/solvers/shared/random.ts";
import { randomJob } from "../solvers/random-job.ts";
import { horizontal, jobOf, part, rect, vertical, waste } from "./build.ts";

const firstLayout = (job) =>
  solveAtOnce(job, searchByBeam, { work: 0, overtime: 10_000 }).best?.layouts.find(({ root }) => hasParts(root));

test("the answer to a piece's job keeps every rule in the piece's place", () => {
  const levels = new Set();
  let grafts = 0;
  for (let seed = 1; seed <= 150; seed++) {
    const job = randomJob(seed);
    const [sheet] = job.sheets;
    const parts = job.parts
      .filter(({ material }) => material === sheet.material)
      .map((one) => ({ ...one, stack: null }));
    const single = { ...job, goal: "most-value", sheets: [{ ...sheet, quantity: 1 }], parts };
    const planned = parts.length > 0 && firstLayout(single);
    if (!planned) continue;
    const root = withoutOffcuts(planned.root);
    const regions = [];
    walk(root, (node, path) => hasParts(node) && regions.push(regionAt(root, [...path])));
    const region = new Random(seed).pick(regions);
    const piece = pieceJob(single, sheet, region, parts);
    if (!piece) {
      expect(region.path.length, `seed ${seed}`).toBeGreaterThan(job.rules.stages ?? Infinity);
      continue;
    }
    expect(region.rect, `seed ${seed}`).toMatchObject(usableRect(piece.sheets[0], piece.rules));
    const answer = firstLayout(piece);
    if (!answer) continue;
    const tree = withPiece(root, region, answer.root);
    expect(checkLayout(single, { ...planned, root: tree }), `seed ${seed}`).toEqual([]);
    expect(partsIn(tree)).toEqual(expect.arrayContaining(partsIn(answer.root)));
    levels.add(region.path.length);
    grafts++;
  }
  expect(grafts).toBeGreaterThan(70);
  expect([...levels]).toEqual(expect.arrayContaining([0, 1, 2, 3]));
});

test("past the last stage a leftover takes only a part of its own size, and only after a split", () => {
  const strip = horizontal([0, 0, 40, 50], part("A", [0, 0, 40, 30]), waste([0, 30, 40, 20]));
  const root = vertical([0, 0, 100, 50], strip, waste([40, 0, 60, 50]));
  const parts = [30, 20, 10].map((height, index) => ({ id: "ABC"[index], width: 40, height }));
  const taken = (rules) => {
    const job = jobOf({ parts, rules });
    return pieceJob(job, job.sheets[0], regionAt(root, [0, 1]), job.parts)?.parts.map(({ id }) => id);
  };
  expect(taken({ stages: 2 })).toEqual(["B", "C"]);
  expect(taken({ stages: 1, extraCut: "split" })).toEqual(["B"]);
  expect(taken({ stages: 1, extraCut: "trim" })).toBeUndefined();
});

test("a loose piece has its share of the defects, from its own corner, and none is late", () => {
  const defects = [35, 5].map((x) => ({ x, y: 10, width: 10, height: 5, late: true }));
  const [sheet] = jobOf({ sheets: [{ id: "S", width: 100, height: 50, defects }] }).sheets;
  expect(looseSheet(sheet, rect(40, 0, 60, 50)).defects).toEqual([{ ...rect(0, 10, 5, 5), late: false }]);
});
