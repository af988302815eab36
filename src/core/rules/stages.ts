import { msg, plural, type Message } from "../message.ts";
import { count } from "./kinds.ts";
import { rule } from "./rule.ts";

const stagesText = (levels: number): Message => plural(levels, "# stage", "# stages");

export const stages = rule({
  kind: count(msg`The number of stages must be a whole number from 1`),
  demands: (freeLevels) => ({
    freeLevels,
    // The level after the last stage may always be passed.
    allowsCuts: (cuts, { lastLevel }) => cuts.level <= (cuts.count > 0 ? lastLevel : freeLevels + 1),
  }),
  within: (last, { level }) => (last === null ? null : Math.max(1, last - level + 1)),
  fault: "stages",
  complaint: (last, { piece, level }) => msg`${piece} is cut at level ${level}, but the rules stop at level ${last}`,
  obstacle: (last, part) => part.isFreedWithout && msg`it takes more than ${stagesText(last)} of cuts to free it`,
  blameOrder: 5,
  group: "cuts",
  title: msg`Stages`,
  hint: () => msg`The most levels of cuts`,
  summary: (last) => last !== null && stagesText(last),
  sentence(last, { limits }) {
    if (last === null) return msg`Any number of stages.`;
    return limits.lastLevel > last
      ? msg`At most ${stagesText(last)}, and one extra cut.`
      : msg`At most ${stagesText(last)}.`;
  },
});
