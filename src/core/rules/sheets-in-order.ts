import { msg } from "../message.ts";
import { FLAG } from "./kinds.ts";
import { rule } from "./rule.ts";

/** It binds no single tree: `stockCheck` holds the layouts to it. */
export const sheetsInOrder = rule({
  kind: FLAG,
  group: "stock",
  title: msg`Use sheets in order`,
  hint: (isOn) => (isOn ? msg`A sheet passed over is all waste` : msg`Any sheet may be taken next`),
  summary: (isOn) => isOn && msg`in order`,
  sentence: (isOn) => isOn && msg`Sheets are used in order, and one that is passed over is all waste.`,
  isInUse: Boolean,
});
