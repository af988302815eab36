import type { Sketch } from "../../engines/exact/brute-force-jobs.ts";

type Pair = [number, number];

/** The papers' formulas with nothing made fast, for a sketch with no kerf, trim, turning or cuts through defects. */
export function literalValue({ width, height, parts, defects = [] }: Sketch, method: "qhdp" | "ihdp"): number {
  const items = parts.map((part) => ({
    size: [part.width, part.height],
    value: part.value ?? part.width * part.height,
  }));
  const boxes = defects.map((d) => ({ low: [d.x, d.y], high: [d.x + d.width, d.y + d.height] }));
  const known = new Map<number, number>();

  function f(corner: Pair, size: Pair): number {
    const key = ((corner[0] * height + corner[1]) * (width + 1) + size[0]) * (height + 1) + size[1];
    if (!known.has(key)) known.set(key, evaluate(corner, size));
    return known.get(key)!;
  }

  function evaluate(corner: Pair, size: Pair): number {
    const fitting = items.filter((item) => item.value > 0 && item.size[0] <= size[0] && item.size[1] <= size[1]);
    if (fitting.length === 0) return 0;
    const inside = boxes.filter((d) => [0, 1].every((k) => d.low[k] < corner[k] + size[k] && corner[k] < d.high[k]));
    const grids = fitting.map((i) => Math.floor(size[0] / i.size[0]) * Math.floor(size[1] / i.size[1]) * i.value);
    let best = inside.length > 0 ? 0 : Math.max(0, ...grids);
    for (const axis of [0, 1]) {
      const [start, extent] = [corner[axis], size[axis]];
      const sums = new Set([0]);
      for (const sum of sums)
        for (const item of fitting) if (sum + item.size[axis] <= extent) sums.add(sum + item.size[axis]);
      const edges = method === "ihdp" ? inside : [];
      const origins = [0, ...edges.map((d) => d.high[axis] - start)];
      for (let at = 1; at < extent; at++) {
        const isTried = origins.some((origin) => sums.has(at - origin)) || (inside.length > 0 && sums.has(extent - at));
        if (!isTried || inside.some((d) => d.low[axis] < start + at && start + at < d.high[axis])) continue;
        const on = (pair: Pair, value: number) => pair.with(axis, value) as Pair;
        best = Math.max(best, f(corner, on(size, at)) + f(on(corner, start + at), on(size, extent - at)));
      }
    }
    return best;
  }

  return f([0, 0], [width, height]);
}
