import { Random } from "../../../../src/solvers/shared/random.ts";
import { jobOf } from "../../../core/build.ts";

/** Parts that were sawn from one of each sheet with nothing left over. Those that may turn are listed either way. */
export function sawnJob(seed, sheets, count, { rules = {}, rotate = false } = {}) {
  const random = new Random(seed);
  const kerf = rules.kerf ?? 0;
  const sizes = sheets.map(({ width, height }) => [width, height]);
  while (sizes.length < count) {
    const size = sizes.sort((a, b) => b[0] * b[1] - a[0] * a[1])[random.below(2)];
    const axis = size[0] > size[1] ? 0 : 1;
    const cut = Math.round(size[axis] * (0.25 + random.fraction() / 2));
    sizes.push(size.with(axis, size[axis] - cut - kerf));
    size[axis] = cut;
  }
  const parts = sizes.map((size, id) => {
    const [width, height] = rotate && id % 2 ? size.toReversed() : size;
    return { id: `P${id}`, width, height, rotate };
  });
  return jobOf({ goal: "least-stock", sheets, parts, rules });
}
