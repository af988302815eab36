import { expect, test } from "vitest";
import { harvest } from "../../../src/solvers/columns/harvest.ts";
import { fitsIn } from "../../../src/solvers/model/kerfless.ts";
import { LaneBudget } from "../../../src/solvers/runtime/budget.ts";
import { Random } from "../../../src/solvers/shared/random.ts";

function randomPricing(seed) {
  const random = new Random(seed);
  const size = [12 + random.below(14), 12 + random.below(14)];
  const poses = Array.from({ length: 6 }, (_, kind) => ({ kind, size: [2 + random.below(10), 2 + random.below(10)] }));
  const weights = Float64Array.from(poses, ({ size }) => size[0] * size[1] * (10 + random.below(3)));
  const levels = [3, 4, Infinity][seed % 3];
  return { size, poses, weights, step: [1, 1], axis: seed % 2, levels, mostMarks: Infinity };
}

function cropOf(pricing, supply) {
  const steps = harvest(pricing, new Float64Array(6).fill(supply), new LaneBudget({ work: 1e9 }, () => 0));
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}

/** Tries every cut at every whole number. */
function heaviestByEveryCut({ size, poses, weights, axis, levels }) {
  const known = new Map();
  const best = (piece, along, left) => {
    if (left === 0) return Math.max(0, ...poses.map((pose) => (fitsIn(pose.size, piece) ? weights[pose.kind] : 0)));
    const key = (piece[0] * 32 + piece[1]) * 32 + left;
    if (known.has(key)) return known.get(key);
    let most = 0;
    for (let cut = 1; cut <= piece[along]; cut++) {
      const rest = best(piece.with(along, piece[along] - cut), along, left);
      most = Math.max(most, best(piece.with(along, cut), 1 - along, left - 1) + rest);
    }
    known.set(key, most);
    return most;
  };
  return best(size, axis, Math.min(levels, 8));
}

/** The poses of a piece, or null if something does not fit or lies too deep. */
function posesIn(piece, size, levelsLeft) {
  if ("kind" in piece) return String(piece.size) === String(size) ? [piece] : null;
  const { axis, slices } = piece;
  if (slices.reduce((sum, slice) => sum + slice.size, 0) > size[axis]) return null;
  if (levelsLeft < 0 || (levelsLeft === 0 && slices.length > 1)) return null;
  const inside = slices.map((slice) => posesIn(slice.piece, size.with(axis, slice.size), levelsLeft - 1));
  return inside.includes(null) ? null : inside.flat();
}

test("the table's weight is that of the best pattern in so many levels, and its first row has it", () => {
  for (let seed = 0; seed < 45; seed++) {
    const pricing = randomPricing(seed);
    const { weight, rows } = cropOf(pricing, Infinity);
    expect(weight, `seed ${seed}`).toBe(heaviestByEveryCut(pricing));
    expect(rows[0].poses.reduce((sum, { kind }) => sum + pricing.weights[kind], 0)).toBe(weight);
  }
});

test("every pattern fits its sheet, its levels and the supply, on a coarse table too", () => {
  for (let seed = 0; seed < 120; seed++) {
    const pricing = { ...randomPricing(seed), step: [1, 1 + (seed % 2)], mostMarks: 4 + (seed % 20) };
    for (const row of cropOf(pricing, 2).rows) {
      expect(posesIn(row, pricing.size, pricing.levels), `seed ${seed}`).toEqual(row.poses);
      expect(Math.max(...row.poses.map((pose) => row.poses.filter((other) => other === pose).length))).toBeLessThan(3);
    }
  }
});
