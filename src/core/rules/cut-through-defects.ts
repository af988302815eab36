import { msg } from "../message.ts";
import { FLAG } from "./kinds.ts";
import { rule } from "./rule.ts";

/** Its test of one defect is `mustStayWhole`. */
export const cutThroughDefects = rule({
  kind: FLAG,
  group: "cuts",
  title: msg`Cuts may cross defects`,
  hint: (may) => (may ? msg`Only parts must avoid them` : msg`Each stays whole in one leftover`),
  summary: (may) => (may ? msg`may cross defects` : msg`clear of defects`),
  sentence: (may, { hasDefects }) =>
    hasDefects && (may ? msg`Cuts may cross defects.` : msg`No cut may cross a defect.`),
  isInUse: (may, { hasDefects }) => !may || hasDefects,
});
