import { msg } from "../message.ts";
import { choice } from "./kinds.ts";
import { rule } from "./rule.ts";

export const firstCut = rule({
  kind: choice({ vertical: msg`Vertical`, horizontal: msg`Horizontal`, any: msg`Either` }, "any"),
  demands: (way) => (way === "any" ? {} : { firstCut: way }),
  within: (_, { direction }) => direction,
  fault: "first-cut",
  complaint: (way, { piece }) =>
    way === "vertical"
      ? msg`${piece} has horizontal cuts, but the first cut must be vertical`
      : msg`${piece} has vertical cuts, but the first cut must be horizontal`,
  obstacle: (way, part) =>
    part.isFreedWithout &&
    (way === "vertical"
      ? msg`it cannot be cut when the first cut is vertical`
      : msg`it cannot be cut when the first cut is horizontal`),
  blameOrder: 4,
  group: "cuts",
  title: msg`First cut`,
  hint: () => msg`Cuts the sheet into strips`,
  summary: (way) => way !== "any" && (way === "vertical" ? msg`vertical first` : msg`horizontal first`),
  sentence: (way) =>
    way !== "any" && (way === "vertical" ? msg`The first cut is vertical.` : msg`The first cut is horizontal.`),
});
