import { expect, test } from "vitest";
import { measure } from "../../src/core/measures.ts";
import { english } from "../../src/core/message.ts";
import { listUnplaced } from "../../src/solvers/unplaced.ts";
import { jobOf, layout, waste } from "../core/build.ts";
import { randomJob } from "./random-job.ts";
import { run } from "./run.ts";

const NO_OBSTACLE = "no place was found for it on the sheets that are left";
const TURN = "; it fits if it may turn";
const S = { id: "S", width: 2000, height: 1000 };
const knot = { x: 900, y: 400, width: 200, height: 200 };
const trim = { left: 10, right: 10, bottom: 10, top: 10 };

function reasonFor(part, rules = {}, sheets = [S], layouts = []) {
  const job = jobOf({ goal: "least-stock", sheets, parts: [{ id: "A", width: 600, height: 300, ...part }], rules });
  return english(listUnplaced(job, layouts)[0].reason);
}

test.each([
  [{ width: 2000 }, { trim }, "2000 long, but 1980 is left after trim"],
  [{ width: 2003, edges: { left: { band: "", thickness: 2 } } }, {}, "2001 long as cut, but the sheet has 2000"],
  [{ height: 1200 }, {}, `1200 wide, but the sheet has 1000${TURN}`],
  [{ height: 2100, rotate: true }, {}, "2100 wide, but the sheet has 2000"],
  [{ height: 1200 }, { maxStrip: 500 }, "1200 wide, but the sheet has 1000"],
  [{}, { maxStrip: 500, firstCut: "vertical" }, `it needs a strip of 600, but a strip may be at most 500${TURN}`],
  [{ width: 1990 }, { minWaste: 20 }, "it would leave waste narrower than the least of 20"],
  [{ width: 1978 }, { minWaste: 20, kerf: 3 }, "it would leave waste narrower than the least of 20"],
  [{ width: 1977 }, { minWaste: 20, kerf: 3 }, NO_OBSTACLE],
  [{}, { minStrip: 700, stages: 2 }, "it cannot be cut from a strip of at least 700"],
  [{}, { minStrip: 700, stages: 2, extraCut: "trim" }, NO_OBSTACLE],
  [{}, { minSecond: 700, stages: 3 }, "it cannot be cut from a second-level piece of at least 700"],
  [{}, { stages: 1 }, "it takes more than 1 stage of cuts to free it"],
  [{ width: 2000 }, { stages: 1, firstCut: "vertical" }, "it cannot be cut when the first cut is vertical"],
  [{}, { stages: 1, minStrip: 700 }, "it takes more than 1 stage of cuts to free it"],
  [
    { width: 1990 },
    { stages: 1, minWaste: 20 },
    "the limits on strips, waste and stages together leave no way to cut it",
  ],
  [{ material: "Oak" }, {}, 'there is no sheet of "Oak"'],
])("a part of %j under %j: %s", (part, rules, reason) => {
  expect(reasonFor(part, rules)).toBe(reason);
});

test("defects are blamed only where they leave no place", () => {
  const sheets = [{ ...S, defects: [knot] }];
  expect(reasonFor({ width: 1100, height: 401 }, {}, sheets)).toBe("it covers a defect wherever it lies");
  expect(reasonFor({ width: 950, height: 401 }, {}, sheets)).toBe(`it covers a defect wherever it lies${TURN}`);
  expect(reasonFor({ width: 1100, height: 400 }, {}, sheets)).toBe(NO_OBSTACLE);
});

test("stock has run out when no sheet that is left could hold the part", () => {
  const used = [layout(waste([0, 0, 2000, 1000]))];
  const ranOut = "the sheets that could hold it ran out";
  expect(reasonFor({}, {}, [S, { id: "T", width: 200, height: 200 }], used)).toBe(ranOut);
  expect(reasonFor({}, {}, [S, { id: "T", width: 300, height: 600 }], used)).toBe(ranOut + TURN);
  expect(reasonFor({}, {}, [{ ...S, quantity: 0 }])).toBe("every sheet that it could go on has a quantity of 0");
});

test("a sheet behind one without limit is never reached", () => {
  expect(reasonFor({}, { sheetsInOrder: true }, [{ id: "T", width: 200, height: 200, quantity: null }, S])).toBe(
    "sheets go in order, and those that could hold it are never reached",
  );
});

test("no part that is said to have an obstacle can be cut on its own", async () => {
  const seen = { blocked: 0, placed: 0 };
  for (let seed = 1; seed <= 400; seed++) {
    const drawn = randomJob(seed);
    const job = { ...drawn, goal: "least-stock", parts: [{ ...drawn.parts[0], quantity: 1 }] };
    const reason = english(listUnplaced(job, [])[0].reason);
    // With no obstacle there is no claim to test. Such solves only show that this little work can place a part.
    if (reason === NO_OBSTACLE && seen.placed > 50) continue;
    const { parts } = measure(job, (await run(job, { work: 20 })).layouts);
    if (reason !== NO_OBSTACLE) expect(parts, `seed ${seed}: ${reason}`).toBe(0);
    seen.blocked += Number(reason !== NO_OBSTACLE);
    seen.placed += parts;
  }
  expect(Math.min(seen.blocked, seen.placed)).toBeGreaterThan(50);
});
