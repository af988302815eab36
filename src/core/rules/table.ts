import { cutThroughDefects } from "./cut-through-defects.ts";
import { extraCut } from "./extra-cut.ts";
import { firstCut } from "./first-cut.ts";
import { kerf } from "./kerf.ts";
import { maxCut } from "./max-cut.ts";
import { maxStrip } from "./max-strip.ts";
import { minSecond } from "./min-second.ts";
import { minStrip } from "./min-strip.ts";
import { minWaste } from "./min-waste.ts";
import { offcuts } from "./offcuts.ts";
import type { Rule } from "./rule.ts";
import { sheetsInOrder } from "./sheets-in-order.ts";
import { stages } from "./stages.ts";
import { trim } from "./trim.ts";

/** Every rule by its field, in the order of the file and of the page. */
export const RULES = {
  kerf,
  trim,
  stages,
  extraCut,
  firstCut,
  minStrip,
  maxStrip,
  minSecond,
  minWaste,
  maxCut,
  cutThroughDefects,
  sheetsInOrder,
  offcuts,
};

export type RuleField = keyof typeof RULES;
export type RuleValues = { readonly [Field in RuleField]: (typeof RULES)[Field]["kind"]["absent"] };
export type RuleEntries = { [Field in RuleField]?: ReturnType<(typeof RULES)[Field]["kind"]["write"]> };
export type RuleFault = NonNullable<(typeof RULES)[RuleField]["fault"]>;

/** A rule, for code that treats all alike. */
export interface ListedRule extends Rule<unknown, unknown, RuleFault> {
  readonly field: RuleField;
}

export const RULE_LIST = Object.entries(RULES).map(([field, rule]) => ({ ...rule, field }) as ListedRule);

/** `valueOf` must give a value of the rule's kind. */
export function rulesFrom(valueOf: (rule: ListedRule) => unknown): RuleValues {
  return Object.fromEntries(RULE_LIST.map((rule) => [rule.field, valueOf(rule)])) as RuleValues;
}

/** The rules that are not at their defaults, with their values. */
export function rulesSet(rules: RuleValues): (readonly [ListedRule, NonNullable<unknown>])[] {
  return RULE_LIST.flatMap((rule) => {
    const value = rules[rule.field];
    return value === null || rule.kind.isSame(value, rule.kind.absent) ? [] : [[rule, value] as const];
  });
}
