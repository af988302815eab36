import { withGroups } from "../../../../src/core/grain.ts";
import { toLength } from "../../../../src/core/length.ts";
import { Random } from "../../../../src/solvers/shared/random.ts";
import { randomJob } from "../../random-job.ts";

/** A job over all rules at once, with one or two grain groups whose fronts may repeat and have spare copies. */
export function groupedJob(seed) {
  const job = randomJob(seed, { types: 5 });
  const random = new Random(seed + 7777);
  const parts = [...job.parts];
  const groups = Array.from({ length: 1 + random.below(2) }, (_, index) => {
    const direction = random.pick(["vertical", "horizontal"]);
    const [along, across] = direction === "vertical" ? ["width", "height"] : ["height", "width"];
    const like = { ...job.parts[0], stack: null, sequence: 0, edges: {}, material: job.sheets[0].material };
    const shared = { [across]: toLength(6 + random.below(18)), rotate: random.below(2) === 0 };
    const kinds = ["a", "b", "c"].map((letter) => `${letter}${index}`);
    const ids = Array.from({ length: 2 + random.below(2) }, () => random.pick(kinds));
    const quantity = 1 + random.below(3);
    for (const id of new Set(ids)) {
      const needed = quantity * ids.filter((each) => each === id).length;
      parts.push({
        ...like,
        ...shared,
        id,
        [along]: toLength(4 + random.below(7)),
        quantity: needed + random.below(2),
      });
    }
    return { id: `Group ${index}`, direction, parts: ids, quantity };
  });
  return withGroups({ ...job, parts }, groups);
}
