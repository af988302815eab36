import type { EdgeBand, Part } from "../../core/job.ts";
import { toLength } from "../../core/length.ts";
import { msg, t } from "../../core/message.ts";
import { PANEL_SAW } from "../../core/presets.ts";
import { NO_TRIM, SIDES, type Side } from "../../core/sides.ts";
import { job, named, part, sheet } from "./build.ts";

function banded(band: EdgeBand, sides: readonly Side[]): Part["edges"] {
  return Object.fromEntries(sides.map((side) => [side, band]));
}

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
