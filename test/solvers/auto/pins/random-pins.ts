import { withPins } from "../../../../src/core/pins/match.ts";
import { Random } from "../../../../src/solvers/shared/random.ts";

/** The job with parts, strips and whole sheets of a plan pinned, as the page does it or else without their cuts. */
export function withRandomPins(job, plan, seed, withCuts = true) {
  const random = new Random(seed);
  const piecesOf = (node) => {
    if (node.kind === "part") return random.fraction() < 0.4 ? [node] : [];
    if (node.kind !== "cut") return [];
    return random.fraction() < 0.12 ? [node] : node.children.flatMap(piecesOf);
  };
  const pins = plan.layouts.flatMap(({ sheet, root }) => {
    const pieces = random.fraction() < 0.6 ? piecesOf(root) : [];
    return pieces.length > 0 ? [{ sheet, pieces, ...(withCuts && { cuts: root }) }] : [];
  });
  return withPins(job, pins);
}
