import type { Job, EdgeBand, Part } from "../../core/job.ts";
import { toLength } from "../../core/length.ts";
import { msg, t, say, type Message } from "../../core/message.ts";
import { NO_TRIM, SIDES, type Trim, type Side } from "../../core/sides.ts";
import { job, named, part, sheet, type Box } from "./build.ts";
import { GLASS_LINE, PANEL_SAW } from "../../core/presets.ts";

function banded(band: EdgeBand, sides: readonly Side[]): Part["edges"] {
  return Object.fromEntries(sides.map((side) => [side, band]));
}

/** A day's work: one sheet on the rack has a knot, and goes at a lower price. */
const alcove = named(msg`Alcove cupboards`, (name) => {
  const material = t`Birch ply 18`;
  const parts = [
    part(t`Door`, 716, 446, { quantity: 4 }),
    part(t`Side`, 720, 400, { quantity: 4 }),
    part(t`Top`, 940, 430, { quantity: 2 }),
    part(t`Floor`, 864, 400, { quantity: 2 }),
    part(t`Upright`, 1400, 260, { quantity: 4 }),
    part(t`Shelf`, 864, 260, { quantity: 8 }),
    part(t`Plinth`, 900, 96, { quantity: 2 }),
  ].map((each) => ({ ...each, material }));
  const sheets = [
    { ...sheet(2440, 1220, [[1520, 720, 70, 55]]), material, cost: 62 },
    { ...sheet(2440, 1220, []), material, quantity: null, cost: 78 },
  ];
  const materials = [{ name: material, thickness: toLength(18), grain: true }];
  return { ...job({ name, unit: "mm", goal: PANEL_SAW.goal }, sheets, parts, PANEL_SAW.rules("mm")), materials };
});

/** Four base units, one of them with drawers, three wall units and a larder, each 600 wide. */
export const kitchen = named(msg`Oak kitchen`, (name) => {
  const [white, oak, back] = [t`White 18`, t`Oak 19`, "HDF 3"];
  const whiteBand: EdgeBand = { band: t`White ABS`, thickness: toLength(1) };
  const oakBand: EdgeBand = { band: t`Oak edging`, thickness: toLength(2) };
  const carcass = { material: white, rotate: true, edges: banded(whiteBand, ["bottom"]) };
  const front = { material: oak, edges: banded(oakBand, SIDES) };
  const panel = { material: back, rotate: true };
  const parts = [
    part(t`Base door`, 716, 596, { ...front, quantity: 3 }),
    part(t`Base side`, 720, 560, { ...carcass, quantity: 8 }),
    part(t`Base floor`, 564, 560, { ...carcass, quantity: 7 }),
    part(t`Base shelf`, 562, 520, { ...carcass, quantity: 7 }),
    part(t`Base back`, 716, 596, { ...panel, quantity: 4 }),
    part(t`Rail`, 564, 100, { ...carcass, quantity: 8 }),
    part(t`Drawer front`, 596, 236, { ...front, quantity: 3 }),
    part(t`Wall door`, 716, 296, { ...front, quantity: 6 }),
    part(t`Wall side`, 720, 320, { ...carcass, quantity: 6, edges: banded(whiteBand, ["left", "bottom"]) }),
    part(t`Wall shelf`, 564, 320, { ...carcass, quantity: 9 }),
    part(t`Wall back`, 716, 596, { ...panel, quantity: 3 }),
    part(t`Larder door`, 2056, 596, { ...front, quantity: 1 }),
    part(t`Larder side`, 2060, 560, { ...carcass, quantity: 2 }),
    part(t`Larder back`, 2056, 596, { ...panel, quantity: 1 }),
    part(t`End panel`, 870, 580, { ...front, quantity: 2, edges: banded(oakBand, ["bottom"]) }),
    part(t`Plinth`, 1500, 146, { ...front, quantity: 2, edges: banded(oakBand, ["bottom"]) }),
  ];
  const sheets = [
    { ...sheet(2500, 1250, []), material: oak, quantity: null, cost: 118 },
    { ...sheet(2800, 2070, []), material: white, quantity: null, cost: 64.5 },
    { ...sheet(2800, 2070, []), material: back, quantity: null, cost: 21 },
    { ...sheet(1560, 640, [[1490, 60, 40, 30]]), id: t`Rest`, material: oak, cost: 0, trim: NO_TRIM, stock: "example" },
  ];
  const materials = [
    { name: oak, thickness: toLength(19), grain: true },
    { name: white, thickness: toLength(18), grain: false },
    { name: back, thickness: toLength(3), grain: false },
  ];
  return { ...job({ name, unit: "mm", goal: PANEL_SAW.goal }, sheets, parts, PANEL_SAW.rules("mm")), materials };
});

type Pane = readonly [name: Message, width: number, height: number, quantity: number];

/** Each stack is one customer's rack, in the order in which it is loaded. */
const STACKS: readonly (readonly [name: Message, ...panes: Pane[]])[] = [
  [
    msg`Shop`,
    [msg`Front`, 2380, 1460, 3],
    [msg`Door`, 2105, 915, 2],
    [msg`Top`, 915, 430, 2],
    [msg`Shelf`, 1180, 345, 4],
  ],
  [msg`Villa`, [msg`Patio`, 2140, 1185, 4], [msg`Bay`, 1520, 1240, 2], [msg`Bath`, 760, 585, 2]],
  [msg`Flats`, [msg`Deck`, 1965, 870, 4], [msg`Sash`, 1235, 980, 4], [msg`Stair`, 1410, 520, 3]],
  [msg`Gym`, [msg`Hall`, 1790, 1325, 3], [msg`Vent`, 1325, 465, 3]],
];

/** Bubbles and inclusions of a few millimetres, as a line's scanner reports them. */
const FLAWS: readonly (readonly Box[])[] = [
  [
    [1240, 2310, 3, 2],
    [3615, 880, 2, 2],
    [5120, 2745, 4, 3],
  ],
  [
    [2480, 1525, 2, 4],
    [4390, 310, 3, 3],
  ],
  [
    [705, 640, 2, 2],
    [2950, 2880, 5, 2],
    [4825, 1730, 2, 3],
  ],
  [
    [1860, 1190, 3, 3],
    [5435, 2260, 2, 2],
  ],
  [[3310, 2035, 4, 2]],
];

export const glassOrder = named(msg`Glass order`, (name) => {
  const sheets = FLAWS.map((flaws) => sheet(6000, 3210, flaws));
  const parts = STACKS.flatMap(([stack, ...panes]) =>
    panes.map(([pane, width, height, quantity], place) =>
      part(say(pane), width, height, { quantity, rotate: true, stack: say(stack), sequence: place + 1 }),
    ),
  );
  return job({ name, unit: "mm", goal: GLASS_LINE.goal }, sheets, parts, GLASS_LINE.rules("mm"));
});

export interface Example {
  /** In the reader's language. */
  readonly job: Job;
  /** One line for the menu. */
  readonly description: Message;
}

function trimAllRound(units: number): Trim {
  const trim = toLength(units);
  return { left: trim, right: trim, bottom: trim, top: trim };
}

const goal = "most-value";

const plywood = named(msg`Plywood with knots`, (name) => {
  const knots: Box[] = [
    [610, 820, 60, 50],
    [1380, 310, 70, 45],
    [1960, 900, 45, 45],
  ];
  const parts = [
    part(t`Side`, 756, 336, { rotate: true }),
    part(t`Door`, 596, 396),
    part(t`Shelf`, 556, 296, { rotate: true }),
    part(t`Drawer`, 446, 176),
  ];
  const rules = { kerf: toLength(4), trim: trimAllRound(10), cutThroughDefects: true };
  return job({ name, unit: "mm", goal }, [sheet(2440, 1220, knots)], parts, rules);
});

const maple = named(msg`Maple panel`, (name) => {
  const flaws: Box[] = [
    [0, 30, 9, 1.5],
    [58, 14, 2.5, 2],
  ];
  const parts = [
    part(t`Side`, 34.5, 23.25),
    part(t`Door`, 23.875, 14.875),
    part(t`Shelf`, 22.5, 11.25, { rotate: true }),
    part(t`Drawer`, 17.875, 6.125),
  ];
  const rules = { kerf: toLength(0.125), trim: trimAllRound(0.25), cutThroughDefects: true };
  return job({ name, unit: "in", goal }, [sheet(96, 48, flaws)], parts, rules);
});

const classroom = named(msg`Classroom card`, (name) => {
  const parts = [
    part("A", 5, 4, { value: 23 }),
    part("B", 4, 3, { value: 13 }),
    part("C", 3, 2, { value: 6, rotate: true }),
  ];
  return job({ name, unit: "cm", goal }, [sheet(13, 9, [[6, 4, 1, 1]])], parts);
});

const published = named(msg`Benchmark sheet A1`, (name) => {
  const parts = [
    part("A", 40, 30, { value: 10 }),
    part("B", 68, 26, { value: 12 }),
    part("C", 50, 20, { value: 8 }),
    part("D", 60, 35, { value: 18 }),
    part("E", 45, 22, { value: 9 }),
  ];
  return job({ name, unit: "mm", goal }, [sheet(200, 100, [[100, 50, 5, 4]])], parts);
});

const example = (make: () => Job, description: Message): Example => ({
  description,
  get job() {
    return make();
  },
});

/** A first visit opens the first of these. */
export const EXAMPLES: readonly Example[] = [
  example(alcove, msg`An order on three sheets of plywood, one with a knot`),
  example(plywood, msg`The most parts around three knots, in millimetres`),
  example(kitchen, msg`Three materials with grain, banding, prices and an offcut`),
  example(maple, msg`A 4 × 8 ft panel with a split, in inches`),
  example(glassOrder, msg`Four stacks in sequence, from jumbo sheets with flaws`),
  example(classroom, msg`Small whole numbers, to follow by hand`),
  example(published, msg`Sheet A1 of the QHDP paper, whose optimum is 166`),
];
