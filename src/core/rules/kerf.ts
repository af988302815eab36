import { msg } from "../message.ts";
import { length } from "./kinds.ts";
import { rule } from "./rule.ts";

export const kerf = rule({
  kind: length(msg`kerf`),
  group: "blade",
  title: msg`Kerf`,
  hint: () => msg`The width of the blade`,
  summary: (width, words) => width !== 0 && msg`kerf ${words.length(width)}`,
  sentence: (width, words) => width > 0 && msg`The blade takes ${words.length(width)}.`,
});
