import { msg } from "../message.ts";
import { choice } from "./kinds.ts";
import { rule } from "./rule.ts";

const HINTS = {
  none: msg`No cut past the last stage`,
  trim: msg`Frees a part from waste`,
  split: msg`Makes any two pieces`,
};

/** A single cut in a piece, one level past the stages. */
export const extraCut = rule({
  kind: choice({ none: msg`None`, trim: msg`Trim`, split: msg`Split` }, "none"),
  demands: (cut) => ({
    extraLevels: 1,
    allowsCuts: ({ level, count, parts }, { lastFreeLevel }) =>
      level <= lastFreeLevel || count === 0 || (count === 1 && (cut === "split" || parts === 1)),
  }),
  within: (cut, { level }, { lastFreeLevel }) => (level > lastFreeLevel ? "none" : cut),
  fault: "stages",
  complaint: (_, { piece, level, count }) =>
    count > 1
      ? msg`${piece} takes ${count} cuts at level ${level}, where the rules allow a single extra cut`
      : msg`${piece} has an extra cut at level ${level} that does not free one part from a leftover`,
  group: "cuts",
  title: msg`Extra cut`,
  hint: (cut, { limits }) => (limits.lastLevel < Infinity ? HINTS[cut] : msg`Needs a limit on stages`),
  summary: (cut, { limits }) =>
    limits.lastLevel < Infinity && cut !== "none" && (cut === "trim" ? msg`trim cut` : msg`split cut`),
  isInUse: (cut, { limits }) => limits.lastLevel < Infinity || cut !== "none",
});
