import { msg } from "../message.ts";
import { least } from "./kinds.ts";
import { rule } from "./rule.ts";

export const minSecond = rule({
  kind: least(msg`least second-level size`),
  demands: (size) => ({ pieces: { level: 2, least: size } }),
  within: (_, { level }, limits) => limits.leastPiece(level + 1),
  fault: "min-second",
  complaint: (size, words) => msg`${words.piece} is under the least second-level size, ${words.length(size)}`,
  obstacle: (size, part) =>
    part.isFreedWithout && msg`it cannot be cut from a second-level piece of at least ${part.length(size)}`,
  blameOrder: 3,
  group: "sizes",
  title: msg`Least second level`,
  hint: () => msg`Between cuts in a strip`,
  summary: (size, words) => size !== 0 && msg`second ≥ ${words.length(size)}`,
  sentence: (size, words) =>
    size !== 0 && msg`A piece with parts that is cut from a strip is at least ${words.length(size)} across.`,
  isInUse: Boolean,
});
