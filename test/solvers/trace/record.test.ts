import { describe, expect, test } from "vitest";
import { EXAMPLES } from "../../../src/app/examples/examples.ts";
import { WATCHED_JOBS } from "../../../src/app/examples/to-watch.ts";
import { contains, overlaps } from "../../../src/core/geometry.ts";
import type { Job } from "../../../src/core/job.ts";
import { toLength, toUnits } from "../../../src/core/length.ts";
import { walk } from "../../../src/core/cut-tree/tree.ts";
import { NO_TRIM } from "../../../src/core/sides.ts";
import type { EventKind, Trace, TraceEvent } from "../../../src/core/trace/events.ts";
import { METHODS } from "../../../src/solvers/solve.ts";
import { recordTrace, CAPS, Recorder } from "../../../src/solvers/trace/record.ts";
import { run } from "../run.ts";

const [CARD, PANES] = [WATCHED_JOBS.qhdp(), WATCHED_JOBS["ihts-p"]()];
const example = (name: string) => EXAMPLES.find(({ job }) => job.name === name)!.job;
const withRules = (job: Job, rules): Job => ({ ...job, rules: { ...job.rules, ...rules } });
const SAWN = { kerf: toLength(0.25), trim: { ...NO_TRIM, left: toLength(0.5), bottom: toLength(0.25) } };

const trace = (job: Job, method: string, work = 2000, recorder?: Recorder) =>
  recordTrace({ job, method, seed: 1, limit: { work } }, recorder);

function eventsOf<Kind extends EventKind>({ entries }: Trace, kind: Kind) {
  return entries.map(({ event }) => event).filter((event) => event.kind === kind) as (TraceEvent & { kind: Kind })[];
}

function partsOf({ layouts }: Trace) {
  const found: string[] = [];
  for (const { root } of layouts) walk(root, (node) => node.kind === "part" && found.push(keyOf(node)));
  return found.sort();
}
const keyOf = ({ part, x, y, width, height }) => [part, x, y, width, height].join();

describe("a traced run gives the plan of an untraced one", () => {
  const jobs: Record<string, Job[]> = {
    qhdp: [example("Benchmark sheet A1"), example("Plywood with knots")],
    ihdp: [example("Benchmark sheet A1"), example("Maple panel")],
    "ihts-p": [example("Glass order"), withRules(PANES, { ...SAWN, firstCut: "horizontal" })],
  };
  test.each(METHODS.map(({ name }) => name))("%s", { timeout: 120_000 }, async (method) => {
    const work = method.endsWith("-mip") ? 50_000 : 2000;
    for (const job of [WATCHED_JOBS[method]?.() ?? CARD, ...(jobs[method] ?? [])]) {
      const { layouts, entries } = await trace(job, method, work);
      expect(layouts).not.toEqual([]);
      expect(layouts).toEqual((await run(job, { method, work })).layouts);
      expect(entries.length > 0).toBe(method in WATCHED_JOBS);
    }
  });
});

describe("the recursion's trace", () => {
  test("lists both sets on the whole sheet, and what a defect refuses", async () => {
    const [{ rulers }] = eventsOf(await trace(CARD, "qhdp"), "sets");
    const listed = ({ positions }, keep) => positions.filter(keep).map(({ at }) => toUnits(at));
    expect(listed(rulers.vertical, ({ isInQhdp }) => isInQhdp)).toEqual([1, 2, 4, 5, 6, 8, 9, 10, 12, 13]);
    expect(listed(rulers.vertical, ({ isInQhdp }) => !isInQhdp)).toEqual([3, 7, 11]);
    expect(listed(rulers.horizontal, ({ isRefused }) => isRefused)).toEqual([5]);
  });

  test.each([
    ["qhdp", 71],
    ["ihdp", 82],
  ])("of %s holds the small example whole, up to its value of %i", async (method, value) => {
    const whole = await trace(CARD, method);
    expect(whole).toMatchObject({ isFinished: true, eventCount: whole.entries.length });
    const last = eventsOf(whole, "filing").at(-1)!;
    expect(last.calls).toMatchObject([{ piece: { isSheet: true }, best: value }]);
    const solved = eventsOf(whole, "call").length - eventsOf(whole, "bound").length;
    expect(last).toMatchObject({ memoSize: solved, memoHits: eventsOf(whole, "hit").length });
  });

  test("finds in the memo only what was filed there", async () => {
    const filed = new Map<string, number>();
    const key = ({ x, y, width, height, isClean }) => [width, height, isClean || [x, y]].join();
    for (const { event } of (await trace(CARD, "ihdp")).entries) {
      if (event.kind === "filing") filed.set(key(event.calls.at(-1)!.piece), event.calls.at(-1)!.best);
      if (event.kind === "hit") expect(filed.get(key(event.side))).toBe(event.value);
    }
    expect(filed.size).toBeGreaterThan(10);
  });

  test("puts kerf and trim back", async () => {
    const sawn = await trace(withRules(CARD, SAWN), "ihdp");
    const filings = eventsOf(sawn, "filing");
    expect(filings.at(-1)!.parts.map(keyOf).sort()).toEqual(partsOf(sawn));
    for (const { parts, calls } of filings)
      for (const part of parts) expect(contains(calls.at(-1)!.piece, part)).toBe(true);
  });
});

describe.each([
  ["as published", PANES],
  ["with kerf, trim and a horizontal first cut", withRules(PANES, { ...SAWN, firstCut: "horizontal" })],
])("the tree search's trace, %s", (_, job) => {
  const recording = trace(job, "ihts-p");
  const defectsOn = ({ sheet }) => job.sheets.find(({ id }) => id === sheet)!.defects;

  test("keeps each node's part inside its cut positions, and off the defects", async () => {
    const placings = eventsOf(await recording, "placing");
    expect(placings.length).toBeGreaterThan(100);
    for (const { node, setting } of placings) {
      const { x, y, width, height } = node.path.at(-1)!;
      const corner = [x + width, y + height];
      expect([node.cuts.c3cp, node.cuts.c4cp]).toEqual(setting.direction === "vertical" ? corner : corner.reverse());
      expect(node.cuts.c3cp).toBeLessThanOrEqual(node.cuts.c1cpr);
      expect(node.cuts.c4cp).toBeLessThanOrEqual(node.cuts.c2cpu);
      const solids = [...setting.parts, ...node.path.slice(0, -1), ...defectsOn(setting)];
      expect(solids.some((solid) => overlaps(solid, node.path.at(-1)!))).toBe(false);
    }
  });

  test("slips both ways, and prunes only below the best", async () => {
    const slips = eventsOf(await recording, "slip");
    expect(new Set(slips.map(({ node }) => node.slip!.way))).toEqual(new Set(["vertical", "horizontal"]));
    const prunings = eventsOf(await recording, "pruning");
    expect(prunings.length).toBeGreaterThan(0);
    for (const { bound, node } of prunings) expect(bound).toBeLessThan(node.toBeat + 1e-9);
  });

  test("shows the plan's own parts in its last good round", async () => {
    const rounds = eventsOf(await recording, "round").filter(({ outcome }) => outcome === "better");
    const shown = rounds.at(-1)!.sheets.flatMap(({ parts }) => parts.map(keyOf));
    expect(shown.sort()).toEqual(partsOf(await recording));
  });

  test("restarts from the last round's plan, even if that is worse than the best", async () => {
    const [rounds, restarts] = [eventsOf(await recording, "round"), eventsOf(await recording, "restart")];
    const partsOn = ({ sheets }) => sheets.map(({ parts }) => parts);
    const pairs = restarts.flatMap((next) =>
      rounds.filter(({ round }) => round + 1 === next.round).map((last) => ({ last, next })),
    );
    expect(pairs.some(({ last }) => last.outcome === "worse")).toBe(true);
    for (const { last, next } of pairs) expect(partsOn(next)).toEqual(partsOn(last));
  });

  test("spares a worse sheet only while it is tabu", async () => {
    const restarts = eventsOf(await recording, "restart");
    expect(restarts.some(({ spared }) => spared !== null)).toBe(true);
    for (const { sheets, from, round, wasTabu } of restarts) {
      const worse = sheets.filter(({ utilisation }) => utilisation < sheets[from - 1].utilisation);
      if (!wasTabu) for (const { tabuUntil } of worse) expect(tabuUntil).toBeGreaterThan(round);
    }
  });
});

describe("the cap", () => {
  test.each([
    ["ihts-p", "Glass order", 5000, ["batch", "placing", "slip", "pruning", "strip", "round", "restart"]],
    ["ihdp", "Benchmark sheet A1", 600, ["sets", "call", "cut", "hit", "refusal", "filing", "bound"]],
  ])("leaves %s room for every kind of event, and counts what it drops", async (method, name, work, kinds) => {
    const caps = { ...CAPS, opening: { events: 3, size: Infinity }, eachKindOfLandmark: CAPS.eachKind };
    const { entries, eventCount } = await trace(example(name), method, work, new Recorder(caps));
    expect(new Set(entries.map(({ event }) => event.kind))).toEqual(new Set(kinds));
    expect(entries.length).toBeLessThanOrEqual(3 + 2 * CAPS.eachKind.events * kinds.length);
    const reached = entries.reduce((sum, { skipped }) => sum + skipped + 1, 0);
    expect(reached).toBeGreaterThan(entries.length);
    expect(reached).toBeLessThan(eventCount);
  });

  test("holds large events to a size", async () => {
    const room = { events: Infinity, size: 20_000 };
    const recorder = new Recorder({ opening: room, eachKind: room, eachKindOfLandmark: room });
    const { entries } = await trace(example("Plywood with knots"), "ihdp", 2000, recorder);
    expect(JSON.stringify(entries).length).toBeLessThan(300_000);
  });
});
