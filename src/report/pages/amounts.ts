import type { Unit } from "../../core/length.ts";

const NUMBER = new Intl.NumberFormat("en", { maximumFractionDigits: 2 });
const MONEY = new Intl.NumberFormat("en", { minimumFractionDigits: 2, maximumFractionDigits: 2 });

/** Never rounds to nothing or to all, either of which would be a claim. */
export function percentText(share: number): string {
  if (share > 0 && share < 0.001) return "<0.1%";
  return `${(share < 1 ? Math.min(share * 100, 99.9) : share * 100).toFixed(1)}%`;
}

/** A run of cuts or of banding, in metres or feet, to a tenth. */
export function distanceText(units: number, unit: Unit, round = Math.round): string {
  const [large, perTenth] = ({ mm: ["m", 100], cm: ["m", 10], in: ["ft", 1.2] } as const)[unit];
  if (units > 0 && units < perTenth) return `${NUMBER.format(units)} ${unit}`;
  return `${NUMBER.format(round(Number((units / perTenth).toFixed(6))) / 10)} ${large}`;
}

/** A job names no currency. */
export function moneyText(amount: number): string {
  return MONEY.format(amount);
}
