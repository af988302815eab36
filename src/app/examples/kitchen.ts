import { JOB_DEFAULTS, NO_TRIM, SIDES, type EdgeBand, type Job, type Part, type Side } from "../../core/job.ts";
import { toLength } from "../../core/length.ts";
import { msg } from "../../core/message.ts";
import { PANEL_SAW } from "../../core/presets.ts";
import { part, sheet } from "./build.ts";

const [WHITE, OAK, BACK] = [msg`White 18`, msg`Oak 19`, "HDF 3"];
const WHITE_BAND: EdgeBand = { band: msg`White ABS`, thickness: toLength(1) };
const OAK_BAND: EdgeBand = { band: msg`Oak edging`, thickness: toLength(2) };

function banded(band: EdgeBand, sides: readonly Side[]): Part["edges"] {
  return Object.fromEntries(sides.map((side) => [side, band]));
}

const CARCASS = { material: WHITE, rotate: true, edges: banded(WHITE_BAND, ["bottom"]) };
const FRONT = { material: OAK, edges: banded(OAK_BAND, SIDES) };
const PANEL = { material: BACK, rotate: true };

/** Four base units, one of them with drawers, three wall units and a larder, each 600 wide. */
const PARTS = [
  part(msg`Base door`, 716, 596, { ...FRONT, quantity: 3 }),
  part(msg`Base side`, 720, 560, { ...CARCASS, quantity: 8 }),
  part(msg`Base floor`, 564, 560, { ...CARCASS, quantity: 7 }),
  part(msg`Base shelf`, 562, 520, { ...CARCASS, quantity: 7 }),
  part(msg`Base back`, 716, 596, { ...PANEL, quantity: 4 }),
  part(msg`Rail`, 564, 100, { ...CARCASS, quantity: 8 }),
  part(msg`Drawer front`, 596, 236, { ...FRONT, quantity: 3 }),
  part(msg`Wall door`, 716, 296, { ...FRONT, quantity: 6 }),
  part(msg`Wall side`, 720, 320, { ...CARCASS, quantity: 6, edges: banded(WHITE_BAND, ["left", "bottom"]) }),
  part(msg`Wall shelf`, 564, 320, { ...CARCASS, quantity: 9 }),
  part(msg`Wall back`, 716, 596, { ...PANEL, quantity: 3 }),
  part(msg`Larder door`, 2056, 596, { ...FRONT, quantity: 1 }),
  part(msg`Larder side`, 2060, 560, { ...CARCASS, quantity: 2 }),
  part(msg`Larder back`, 2056, 596, { ...PANEL, quantity: 1 }),
  part(msg`End panel`, 870, 580, { ...FRONT, quantity: 2, edges: banded(OAK_BAND, ["bottom"]) }),
  part(msg`Plinth`, 1500, 146, { ...FRONT, quantity: 2, edges: banded(OAK_BAND, ["bottom"]) }),
];

export const KITCHEN: Job = {
  ...JOB_DEFAULTS,
  name: msg`Oak kitchen`,
  unit: "mm",
  goal: PANEL_SAW.goal,
  materials: [
    { name: OAK, thickness: toLength(19), grain: true },
    { name: WHITE, thickness: toLength(18), grain: false },
    { name: BACK, thickness: toLength(3), grain: false },
  ],
  sheets: [
    { ...sheet(2500, 1250, []), id: "S1", material: OAK, quantity: null, cost: 118 },
    { ...sheet(2800, 2070, []), id: "S2", material: WHITE, quantity: null, cost: 64.5 },
    { ...sheet(2800, 2070, []), id: "S3", material: BACK, quantity: null, cost: 21 },
    {
      ...sheet(1560, 640, [[1490, 60, 40, 30]]),
      id: msg`Rest`,
      material: OAK,
      cost: 0,
      trim: NO_TRIM,
      stock: "example",
    },
  ],
  parts: PARTS.map((each, index) => ({ ...each, id: `P${index + 1}` })),
  rules: PANEL_SAW.rules("mm"),
};
