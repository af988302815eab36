import { greatestDivisor } from "../model/kerfless.ts";

export interface Lot {
  readonly size: number;
  readonly cost: number;
  readonly copies: number;
}

/** Sums of the same costs in another order differ in their last digits. */
const SLACK = 1e-12;
const DEEPEST = 200;

/**
 * A cost that no choice of whole lots covering `need` stays under: the least one, if `nodes` of branch and bound
 * find it. Where the lots cannot cover the need, the cost of them all.
 */
export function leastCover(offered: readonly Lot[], need: number, nodes: number): number {
  const lots = offered.filter(({ size }) => size > 0).sort((a, b) => a.cost / a.size - b.cost / b.size);
  const floor = roundedUp(
    coverInOrder(lots, need, (copies) => copies),
    lots,
  );
  if (need <= 0 || nodes === 0 || lots.length > DEEPEST) return floor;

  let best = Infinity;
  let nodesLeft = nodes;
  const search = (index: number, left: number, spent: number): void => {
    const { size, cost, copies } = lots[index];
    const next = lots.at(index + 1);
    for (let taken = Math.min(copies, Math.ceil(left / size)); taken >= 0; taken--) {
      if (best <= floor * (1 + SLACK) || nodesLeft-- <= 0) return;
      const [rest, total] = [left - taken * size, spent + taken * cost];
      if (rest <= 0) best = Math.min(best, total);
      else if (!next || total + (rest * next.cost) / next.size >= best) return;
      else search(index + 1, rest, total);
    }
  };
  if (lots.length > 0) search(0, need, 0);
  return nodesLeft < 0 || best === Infinity ? floor : best;
}

/** The cost of covering a need with lots in this order. `round` says how much of the last one is paid for. */
export function coverInOrder(lots: readonly Lot[], need: number, round: (copies: number) => number): number {
  let total = 0;
  let left = need;
  for (const { size, cost, copies } of lots) {
    if (left <= 0 || (size === 0 && copies === Infinity)) break;
    if (copies * size >= left) return total + round(left / size) * cost;
    total += copies * cost;
    left -= copies * size;
  }
  return total;
}

/** Up to a multiple of the costs' common divisor, where they have one in a few decimals. */
function roundedUp(total: number, lots: readonly Lot[]): number {
  const unit = commonUnit(lots);
  return unit > 0 ? Math.max(0, unit * Math.ceil((total / unit) * (1 - SLACK))) : total;
}

function commonUnit(lots: readonly Lot[]): number {
  const paid = lots.filter(({ cost }) => cost > 0);
  if (paid.every(({ cost }) => cost === paid[0].cost)) return paid[0]?.cost ?? 0;
  for (let scale = 1; scale <= 1e6; scale *= 100) {
    const isWhole = ({ cost }: Lot): boolean =>
      cost * scale < 2 ** 50 && Math.abs(Math.round(cost * scale) - cost * scale) <= 1e-15 * cost * scale;
    if (paid.every(isWhole)) return greatestDivisor(paid.map(({ cost }) => Math.round(cost * scale))) / scale;
  }
  return 0;
}
