import { cutOf, wasteOf } from "../../../src/core/cut-tree/tree.ts";
import { endOf, sliceOf, startOf, turned } from "../../../src/core/geometry.ts";
import { usableRect } from "../../../src/core/job.ts";
import { Random } from "../../../src/solvers/shared/random.ts";
import { jobOf } from "../../core/build.ts";

/** Random trees of up to five levels, on sheets with trims of their own, and the job whose parts they hold. */
export function randomPlan(seed, kerf) {
  const random = new Random(seed);
  const edge = () => random.pick([0, 0, 5, 12.5]);
  const sheets = [0, 1, 2].map((index) => ({
    id: `S${index}`,
    width: 300 + random.below(600),
    height: 300 + random.below(600),
    quantity: 3,
    material: random.pick(["oak", "ash"]),
    trim: { left: edge(), right: edge(), bottom: edge(), top: edge() },
  }));
  const fields = {
    unit: random.pick(["mm", "cm", "in"]),
    sheets,
    rules: { kerf, offcuts: { width: 1e-6, height: 1e-6 } },
  };
  const { rules, sheets: stock } = jobOf(fields);
  const parts = [];

  function piece(rect, direction, levels, material) {
    if (levels === 0) {
      const kind = random.pick(["part", "part", "part", "waste", "offcut"]);
      if (kind !== "part") return { ...rect, kind };
      const [id, rotated] = [`P${parts.length}`, random.below(2) === 0];
      const [width, height] = rotated ? [rect.height, rect.width] : [rect.width, rect.height];
      parts.push({ id, width: width / 1e6, height: height / 1e6, quantity: 3, rotate: rotated, material });
      return { ...rect, kind, part: id, rotated };
    }
    const children = [];
    const last = endOf(rect, direction);
    for (let start = startOf(rect, direction); start < last;) {
      const end = children.length === 2 ? last : Math.min(last, start + 20e6 + random.below(300e6));
      const child = piece(sliceOf(rect, direction, start, end), turned(direction), random.below(levels), material);
      children.push(child);
      start = end + rules.kerf;
    }
    return children.every(({ kind }) => kind === "waste") ? wasteOf(rect) : cutOf(rect, direction, children);
  }

  const layouts = stock.map((sheet) => ({
    sheet: sheet.id,
    count: 1 + random.below(3),
    root: piece(usableRect(sheet, rules), random.pick(["vertical", "horizontal"]), random.below(6), sheet.material),
  }));
  return { job: jobOf({ ...fields, parts }), plan: { layouts, unplaced: [] } };
}
