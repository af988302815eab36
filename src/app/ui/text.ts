import type { Unit } from "../../core/length.ts";

const NUMBER = new Intl.NumberFormat("en", { maximumFractionDigits: 2 });

export function numberText(value: number): string {
  return NUMBER.format(value);
}

export function counted(count: number, noun: string): string {
  return `${numberText(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** Never rounds to nothing or to all, either of which would be a claim. */
export function percentText(share: number): string {
  if (share > 0 && share < 0.001) return "<0.1%";
  return `${(share < 1 ? Math.min(share * 100, 99.9) : share * 100).toFixed(1)}%`;
}

export function areaText(squareUnits: number, unit: Unit): string {
  const [large, perLarge] = ({ mm: ["m²", 1e6], cm: ["m²", 1e4], in: ["ft²", 144] } as const)[unit];
  const inLarge = squareUnits / perLarge;
  return inLarge >= 0.1 ? `${numberText(inLarge)} ${large}` : `${numberText(squareUnits)} ${unit}²`;
}

export function secondsText(seconds: number): string {
  return seconds < 0.01 ? "<0.01 s" : `${numberText(seconds)} s`;
}
