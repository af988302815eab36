import type { Direction } from "./geometry.ts";
import type { Rules } from "./job.ts";
// TEMPORARY: use core/rules

export function rulesWithin(rules: Rules, level: number, direction: Direction): Rules {
  const stages = rules.stages === null ? null : rules.stages - level + 1;
  return {
    ...rules,
    ...(level > 1 && { minStrip: level === 2 ? rules.minSecond : 0, maxStrip: null, minSecond: 0 }),
    ...(stages === null || stages > 0 ? { stages } : { stages: 1, extraCut: "none" }),
    firstCut: direction,
    offcuts: rules.offcuts === "last-strip" && level > 1 ? null : rules.offcuts,
  };
}

export function countsLevels({ stages, minStrip, maxStrip, minSecond }: Rules): boolean {
  return !(stages === null && minStrip === 0 && maxStrip === null && minSecond === 0);
}

export function fillingAt({ stages, extraCut }: Rules, level: number): "cuts" | "one-part" | "nothing" {
  return level <= (stages ?? Infinity) ? "cuts" : extraCut === "split" ? "one-part" : "nothing";
}
