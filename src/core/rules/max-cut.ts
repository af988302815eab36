import { extentOf, turned } from "../geometry.ts";
import { msg } from "../message.ts";
import { most } from "./kinds.ts";
import { rule } from "./rule.ts";

/** The longest cut that the machine makes, trims aside. */
export const maxCut = rule({
  kind: most(msg`longest cut`),
  demands: (longest) => ({
    allowsCuts: ({ piece, direction, count }) => count === 0 || extentOf(piece, turned(direction)) <= longest,
  }),
  fault: "max-cut",
  complaint: (longest, words) => msg`${words.piece} needs a cut longer than the longest, ${words.length(longest)}`,
  obstacle: (longest, part) =>
    part.isFreedWithout && msg`it cannot be freed by cuts of at most ${part.length(longest)}`,
  blameOrder: 6,
  group: "sizes",
  title: msg`Longest cut`,
  hint: () => msg`As far as the saw travels`,
  summary: (longest, words) => !!longest && msg`cut ≤ ${words.length(longest)}`,
  sentence: (longest, words) => !!longest && msg`No cut may be longer than ${words.length(longest)}.`,
  isInUse: Boolean,
});
