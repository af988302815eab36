import { msg } from "../message.ts";
import { most } from "./kinds.ts";
import { rule } from "./rule.ts";

export const maxStrip = rule({
  kind: most(msg`widest strip`),
  conflict: (size, limits) =>
    size > 0 && size < limits.leastPiece(1) && msg`The widest strip cannot be narrower than the least strip`,
  demands: (size) => ({ pieces: { level: 1, most: size } }),
  within: (size, { level }) => (level === 1 ? size : null),
  fault: "max-strip",
  complaint: (size, words) => msg`${words.piece} is wider than the widest strip, ${words.length(size)}`,
  obstacle: (size, part) =>
    part.narrowestStrip > size &&
    msg`it needs a strip of ${part.length(part.narrowestStrip)}, but a strip may be at most ${part.length(size)}`,
  blameOrder: 0,
  group: "sizes",
  title: msg`Widest strip`,
  hint: () => msg`Leftovers may be wider`,
  summary: (size, words) => !!size && msg`strip ≤ ${words.length(size)}`,
  sentence: (size, words) => !!size && msg`A strip with parts is at most ${words.length(size)} across.`,
  isInUse: Boolean,
});
