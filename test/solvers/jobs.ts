import { Random } from "../../src/solvers/shared/random.ts";
import { jobOf } from "../core/build.ts";

/** A full-size sheet whose optimum takes far too long to prove. */
export function hardSheet(rules = {}, decimals = 0) {
  const random = new Random(7);
  const between = (least, most) => Number((least + random.fraction() * (most - least)).toFixed(decimals));
  const defects = Array.from({ length: 12 }, () => ({
    x: between(0, 1150),
    y: between(0, 750),
    width: between(5, 40),
    height: between(5, 40),
  }));
  const parts = Array.from({ length: 12 }, (_, id) => ({
    id: `P${id}`,
    width: between(90, 400),
    height: between(70, 300),
    quantity: null,
    rotate: id % 2 === 0,
  }));
  return jobOf({ sheets: [{ id: "S", width: 1200, height: 800, defects }], parts, rules });
}

/** Parts of a few common depths, on sheets without limit. */
export function cabinetOrder(
  types,
  rules = {},
  { copies = 4, sheets = [{ id: "S", width: 2440, height: 1220, quantity: null }] } = {},
) {
  const random = new Random(11);
  const parts = Array.from({ length: types }, (_, id) => ({
    id: `P${id}`,
    width: 250 + random.below(900),
    height: random.pick([100, 300, 300, 560, 560, 396]),
    quantity: 1 + random.below(copies),
    rotate: id % 3 === 0,
  }));
  return jobOf({ goal: "least-stock", sheets, parts, rules });
}
