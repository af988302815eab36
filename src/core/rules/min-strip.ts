import { msg } from "../message.ts";
import { least } from "./kinds.ts";
import { rule } from "./rule.ts";

export const minStrip = rule({
  kind: least(msg`least strip`),
  demands: (size) => ({ pieces: { level: 1, least: size } }),
  within: (_, { level }, limits) => limits.leastPiece(level),
  fault: "min-strip",
  complaint: (size, words) => msg`${words.piece} is narrower than the least strip, ${words.length(size)}`,
  obstacle: (size, part) => part.isFreedWithout && msg`it cannot be cut from a strip of at least ${part.length(size)}`,
  blameOrder: 2,
  group: "sizes",
  title: msg`Least strip`,
  hint: () => msg`Between first-level cuts`,
  summary: (size, words) => size !== 0 && msg`strip ≥ ${words.length(size)}`,
  sentence: (size, words) => size !== 0 && msg`A strip with parts is at least ${words.length(size)} across.`,
  isInUse: Boolean,
});
