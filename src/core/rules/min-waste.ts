import { msg } from "../message.ts";
import { least } from "./kinds.ts";
import { rule } from "./rule.ts";

export const minWaste = rule({
  kind: least(msg`least waste`),
  demands: (size) => ({ leastLeftover: size }),
  fault: "min-waste",
  complaint: (size, words) => msg`${words.piece} is under the least leftover, ${words.length(size)}`,
  obstacle: (size, part) =>
    part.isFreedWithout && msg`it would leave waste narrower than the least of ${part.length(size)}`,
  blameOrder: 1,
  group: "sizes",
  title: msg`Least waste`,
  hint: () => msg`No leftover is thinner`,
  summary: (size, words) => size !== 0 && msg`waste ≥ ${words.length(size)}`,
  sentence: (size, words) => size !== 0 && msg`No leftover may be thinner than ${words.length(size)}.`,
  isInUse: Boolean,
});
