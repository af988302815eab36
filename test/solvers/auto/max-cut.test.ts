import { expect, test } from "vitest";
import { english } from "../../../src/core/message.ts";
import { EXACT } from "../../../src/solvers/engines/exact/features.ts";
import { PATTERNS } from "../../../src/solvers/engines/patterns/features.ts";
import { searchGreedyPatterns } from "../../../src/solvers/engines/patterns/first-plan.ts";
import { searchByPatterns } from "../../../src/solvers/engines/patterns/search.ts";
import { searchByRuin } from "../../../src/solvers/engines/ruin/search.ts";
import { RUIN } from "../../../src/solvers/engines/ruin/features.ts";
import { takes } from "../../../src/solvers/model/features.ts";
import { Random } from "../../../src/solvers/shared/random.ts";
import { jobOf } from "../../core/build.ts";
import { searchAlone } from "../engines/patterns/search-alone.ts";
import { run } from "../run.ts";

const sheets = [{ id: "S", width: 100, height: 60, quantity: null }];
const order = (sizes, rules) => {
  const parts = sizes.map(([width, height, quantity = 1], id) => ({ id: `P${id}`, width, height, quantity }));
  return jobOf({ goal: "least-stock", sheets, parts, rules });
};

test.each([
  ["fills a sheet that no cut can cross", [100, 60, 2], { maxCut: 50 }, 2],
  ["fills a strip that no cut can cross", [90, 60, 2], { maxCut: 70 }, 2],
  ["is cut once the first level is passed", [50, 30, 4], { maxCut: 70, firstCut: "horizontal" }, 1],
  ["is cut from a strip that has to be too wide", [40, 30, 2], { maxCut: 70, minStrip: 80 }, 1],
])("places a part that %s", async (_, size, rules, used) => {
  expect(await run(order([size], rules), { work: 500 })).toMatchObject({ unplaced: [], summary: { sheets: used } });
});

test("places every part that can be freed, and names the rule for the others", async () => {
  const reasons = new Set();
  for (let seed = 1; seed <= 200; seed++) {
    const random = new Random(seed);
    const side = (whole) => random.pick([whole, 5 + random.below(whole - 5), 5 + random.below(whole - 5)]);
    const sizes = Array.from({ length: 6 }, () => [side(100), side(60), 1 + random.below(3)]);
    const firstCut = random.pick(["any", "vertical", "horizontal"]);
    const job = order(sizes, { maxCut: 55 + random.below(45), kerf: random.below(3), firstCut });
    const { unplaced } = await run(job, { work: 100 });
    for (const { reason } of unplaced) reasons.add(english(reason).replace(/ \d+.*/, ""));
  }
  expect([...reasons]).toEqual(["it cannot be freed by cuts of at most"]);
});

test("takes no job from an engine unless a trimmed sheet is longer", () => {
  const parts = [{ id: "A", width: 10, height: 10, quantity: null }];
  const takers = (rules) => {
    const job = jobOf({ goal: "most-value", sheets: [{ ...sheets[0], quantity: 1 }], parts, rules });
    return [EXACT, RUIN, PATTERNS].filter((features) => takes(features, job)).length;
  };
  expect([{ maxCut: 100 }, { maxCut: 99, trim: { left: 1 } }, { maxCut: 99 }].map(takers)).toEqual([3, 3, 2]);
  expect([{ maxCut: 59 }, { maxCut: 99, firstCut: "horizontal" }].map(takers)).toEqual([0, 0]);
});

test.each([
  ["ruin and recreate", searchByRuin("cost", 1)],
  ["patterns", searchByPatterns(searchGreedyPatterns)],
])("%s keeps a limit that turns the first cut", (_, search) => {
  for (let seed = 1; seed <= 40; seed++) {
    const random = new Random(seed);
    const sizes = Array.from({ length: 5 }, () => [5 + random.below(50), 5 + random.below(30), 1 + random.below(9)]);
    const job = order(sizes, { maxCut: 60 + random.below(20), kerf: random.below(3) });
    // The lane throws at a plan that breaks a rule.
    expect(searchAlone(job, search, 300).measures.parts).toBe(sizes.reduce((sum, size) => sum + size[2], 0));
  }
});
