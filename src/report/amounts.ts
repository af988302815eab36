import type { Unit } from "../core/length.ts";

const NUMBER = new Intl.NumberFormat("en", { maximumFractionDigits: 2 });
const MONEY = new Intl.NumberFormat("en", { minimumFractionDigits: 2, maximumFractionDigits: 2 });

export function numberText(value: number): string {
  return NUMBER.format(value);
}

/** Never rounds to nothing or to all, either of which would be a claim. */
export function percentText(share: number): string {
  if (share > 0 && share < 0.001) return "<0.1%";
  return `${(share < 1 ? Math.min(share * 100, 99.9) : share * 100).toFixed(1)}%`;
}

type Rounding = (value: number) => number;

const LARGE_AREA = { mm: ["m²", 1e6], cm: ["m²", 1e4], in: ["ft²", 144] } as const;

export function areaText(squareUnits: number, unit: Unit, round: Rounding = Math.round): string {
  const [large, perLarge] = LARGE_AREA[unit];
  const [figure, name] = squareUnits / perLarge >= 0.1 ? [squareUnits / perLarge, large] : [squareUnits, `${unit}²`];
  return `${numberText(round(figure * 100) / 100)} ${name}`;
}

/** The gap between two areas, in the unit that the larger of them is shown in. */
export function areaGapText(a: number, b: number, unit: Unit): string {
  const [large, perLarge] = LARGE_AREA[unit];
  const gap = Math.abs(a - b);
  if (Math.max(a, b) / perLarge < 0.1) return areaText(gap, unit);
  return `${gap / perLarge < 0.005 ? "<0.01" : numberText(gap / perLarge)} ${large}`;
}

/** A run of cuts or of banding, in metres or feet, to a tenth. */
export function distanceText(units: number, unit: Unit, round: Rounding = Math.round): string {
  const [large, perTenth] = ({ mm: ["m", 100], cm: ["m", 10], in: ["ft", 1.2] } as const)[unit];
  if (units > 0 && units < perTenth) return `${numberText(units)} ${unit}`;
  return `${numberText(round(Number((units / perTenth).toFixed(6))) / 10)} ${large}`;
}

/** A job names no currency. */
export function moneyText(amount: number): string {
  return MONEY.format(amount);
}

export function secondsText(seconds: number): string {
  return seconds < 0.01 ? "<0.01 s" : `${numberText(seconds)} s`;
}
