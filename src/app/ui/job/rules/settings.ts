import type { Job } from "../../../../core/job.ts";
import { msg, type Message } from "../../../../core/message.ts";
import { choice } from "../../../../core/rules/kinds.ts";
import { rule, type Rule, type RuleGroup } from "../../../../core/rules/rule.ts";
import { RULE_LIST, type RuleField } from "../../../../core/rules/table.ts";
import { withRules } from "../../../store/editing/job-edits.ts";

/** A row of the section: a rule, or the cut order, which binds no plan but is set among the rules. */
export interface Setting extends Rule {
  readonly field: RuleField | "cutOrder";
  valueIn(job: Job): unknown;
  withValue(job: Job, value: unknown): Job;
}

const CUT_ORDER: Setting = {
  ...rule({
    kind: choice({ "depth-first": msg`Depth first`, "rips-first": msg`Rips first` }, "depth-first"),
    group: "cuts",
    title: msg`Cut order`,
    hint: (order) => (order === "rips-first" ? msg`All strips, then each in turn` : msg`Finish each strip in turn`),
    summary: (order) => order === "rips-first" && msg`rips first`,
  }),
  field: "cutOrder",
  valueIn: (job) => job.cutOrder,
  withValue: (job, cutOrder: Job["cutOrder"]) => ({ ...job, cutOrder }),
};

const SETTINGS = RULE_LIST.flatMap((each): Setting[] => [
  {
    ...each,
    valueIn: (job) => job.rules[each.field],
    withValue: (job, value) => withRules(job, { [each.field]: value }),
  },
  ...(each.field === "firstCut" ? [CUT_ORDER] : []),
]);

/** Stacks fix the order in which parts come off. */
export function settingsFor({ parts }: Job): Setting[] {
  return SETTINGS.filter((setting) => setting !== CUT_ORDER || parts.every(({ stack }) => stack === null));
}

export interface Group {
  readonly id: RuleGroup;
  readonly title: Message;
  /** The summary while none of its rules asks for anything. */
  readonly whenFree: Message;
}

export const GROUPS: readonly Group[] = [
  { id: "blade", title: msg`Blade and edges`, whenFree: msg`no kerf, no trim` },
  { id: "cuts", title: msg`Cuts`, whenFree: msg`any` },
  { id: "sizes", title: msg`Size limits`, whenFree: msg`none` },
  { id: "stock", title: msg`Stock`, whenFree: msg`no offcuts kept` },
];
