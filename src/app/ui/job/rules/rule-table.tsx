import type { ReactElement } from "react";
import { SIDES, type Job, type Rules } from "../../../../core/job.ts";
import { convertLength } from "../../../../core/length-text.ts";
import { toLength, type Length } from "../../../../core/length.ts";
import { msg, plural, say, t } from "../../../../core/message.ts";
import { tidyLength } from "../../../../report/rounded-length.ts";
import { draftKey } from "../../../store/editing/draft-keys.ts";
import { withRules } from "../../../store/editing/job-edits.ts";
import { kerfField, limitField, offcutField, trimField, type LimitRule } from "../../../store/editing/rule-fields.ts";
import { planner } from "../../../store/store.ts";
import { Select } from "../../controls/Select.tsx";
import { Switch } from "../../controls/Switch.tsx";
import { FieldBox } from "../FieldBox.tsx";
import { TrimBoxes } from "../TrimBoxes.tsx";

export type RuleName = keyof Rules | "cutOrder";

export interface RuleEntry {
  readonly title: string;
  readonly hint: (rules: Rules, job: Job) => string;
  /** A few words for its closed group, or nothing while the rule asks for nothing. */
  readonly summary: (job: Job) => string | false;
  /** For a rule that a panel shop can do without: whether this job needs it. If not, it waits behind "All rules". */
  readonly isInUse?: (job: Job) => boolean;
  readonly control?: (job: Job, title: string) => ReactElement;
  /** Boxes that take a row of their own. */
  readonly below?: (job: Job) => ReactElement | null;
}

function change<Rule extends keyof Rules>(rule: Rule, value: Rules[Rule]): void {
  const { job, tryEdit } = planner();
  tryEdit(withRules(job, { [rule]: value }), [draftKey("rules", rule)]);
}

const sized = (words: string, length: Length | null, { unit }: Job): string | false =>
  !!length && `${words} ${tidyLength(length, unit)}`;

function limit(rule: LimitRule, title: string, hint: string, short: string): RuleEntry {
  return {
    title,
    hint: () => hint,
    summary: (job) => sized(short, job.rules[rule], job),
    isInUse: ({ rules }) => Boolean(rules[rule]),
    control: (job) => <FieldBox field={limitField(job, rule, title)} placeholder={t`any`} />,
  };
}

function toggle(rule: "cutThroughDefects" | "sheetsInOrder"): RuleEntry["control"] {
  return (job, title) => <Switch label={title} hidesLabel isOn={job.rules[rule]} onChange={(on) => change(rule, on)} />;
}

function choice<Rule extends "extraCut" | "firstCut">(
  rule: Rule,
  names: Record<Rules[Rule], string>,
): RuleEntry["control"] {
  return (job, title) => (
    <Select
      label={title}
      options={Object.entries<string>(names)}
      value={job.rules[rule]}
      onChange={(value) => change(rule, value as Rules[Rule])}
    />
  );
}

function stagesControl({ rules: { stages } }: Job, title: string): ReactElement {
  const counts = [...new Set([1, 2, 3, 4, 5, 6, stages ?? 1])].map((count) => [String(count), String(count)] as const);
  return (
    <Select
      label={title}
      options={[["", t`No limit`], ...counts]}
      value={String(stages ?? "")}
      onChange={(text) => change("stages", text ? Number(text) : null)}
    />
  );
}

const OFFCUTS = {
  none: { name: msg`None`, hint: msg`Every leftover is waste` },
  size: { name: msg`By size`, hint: msg`This big, either way round` },
  "last-strip": { name: msg`Last strip`, hint: msg`The end of the last sheet` },
} as const;

function offcutKind({ offcuts }: Rules): keyof typeof OFFCUTS {
  if (offcuts === null) return "none";
  return offcuts === "last-strip" ? offcuts : "size";
}

function offcutsControl({ rules, unit }: Job, title: string): ReactElement {
  const side = unit === "in" ? toLength(12) : convertLength(toLength(300), "mm", unit);
  const values = { none: null, size: { width: side, height: side }, "last-strip": "last-strip" } as const;
  return (
    <Select
      label={title}
      options={Object.entries(OFFCUTS).map(([kind, { name }]) => [kind, name])}
      value={offcutKind(rules)}
      onChange={(kind) => change("offcuts", values[kind as keyof typeof values])}
    />
  );
}

function offcutBoxes(job: Job): ReactElement | null {
  const { offcuts } = job.rules;
  if (offcuts === null || offcuts === "last-strip") return null;
  return (
    <div className="field-row">
      <FieldBox field={offcutField(job, offcuts, "width")} prefix={t`Width`} />
      <FieldBox field={offcutField(job, offcuts, "height")} prefix={t`Height`} />
    </div>
  );
}

const EXTRA_CUT_HINTS = {
  none: msg`No cut past the last stage`,
  trim: msg`Frees a part from waste`,
  split: msg`Makes any two pieces`,
} as const;

/** Keyed by rule, so that a rule cannot be added to the core without a control here. */
export const RULES: Readonly<Record<RuleName, RuleEntry>> = {
  kerf: {
    title: msg`Kerf`,
    hint: () => t`The width of the blade`,
    summary: (job) => sized("kerf", job.rules.kerf, job),
    control: (job) => <FieldBox field={kerfField(job)} />,
  },
  trim: {
    title: msg`Trim`,
    hint: () => t`Taken off each edge first, blade included`,
    summary(job) {
      const lengths = new Set(SIDES.map((side) => job.rules.trim[side]));
      return lengths.size > 1 ? t`uneven trim` : sized("trim", job.rules.trim.left, job);
    },
    below: (job) => <TrimBoxes fieldOf={(side) => trimField(job, side)} />,
  },
  stages: {
    title: msg`Stages`,
    hint: () => t`The most levels of cuts`,
    summary: ({ rules }) => rules.stages !== null && say(plural(rules.stages, "# stage", "# stages")),
    control: stagesControl,
  },
  extraCut: {
    title: msg`Extra cut`,
    hint: ({ stages, extraCut }) => (stages === null ? t`Needs a limit on stages` : EXTRA_CUT_HINTS[extraCut]),
    summary: ({ rules }) => rules.stages !== null && rules.extraCut !== "none" && t`${rules.extraCut} cut`,
    isInUse: ({ rules }) => rules.stages !== null || rules.extraCut !== "none",
    control: choice("extraCut", { none: msg`None`, trim: msg`Trim`, split: msg`Split` }),
  },
  firstCut: {
    title: msg`First cut`,
    hint: () => t`Cuts the sheet into strips`,
    summary: ({ rules }) => rules.firstCut !== "any" && t`${rules.firstCut} first`,
    control: choice("firstCut", { any: msg`Either`, vertical: msg`Vertical`, horizontal: msg`Horizontal` }),
  },
  cutOrder: {
    title: msg`Cut order`,
    hint: (_, { cutOrder }) =>
      cutOrder === "rips-first" ? t`All strips, then each in turn` : t`Finish each strip in turn`,
    summary: ({ cutOrder }) => cutOrder === "rips-first" && t`rips first`,
    control: (job, title) => (
      <Select
        label={title}
        options={Object.entries({ "depth-first": msg`Depth first`, "rips-first": msg`Rips first` })}
        value={job.cutOrder}
        onChange={(value) => planner().tryEdit({ ...planner().job, cutOrder: value as Job["cutOrder"] }, [])}
      />
    ),
  },
  cutThroughDefects: {
    title: msg`Cuts may cross defects`,
    hint: (rules) => (rules.cutThroughDefects ? t`Only parts must avoid them` : t`Each stays whole in one leftover`),
    summary: ({ rules }) => (rules.cutThroughDefects ? t`may cross defects` : t`clear of defects`),
    isInUse: ({ rules, sheets }) => !rules.cutThroughDefects || sheets.some(({ defects }) => defects.length > 0),
    control: toggle("cutThroughDefects"),
  },
  minStrip: limit("minStrip", msg`Least strip`, msg`Between first-level cuts`, "strip ≥"),
  maxStrip: limit("maxStrip", msg`Widest strip`, msg`Leftovers may be wider`, "strip ≤"),
  minSecond: limit("minSecond", msg`Least second level`, msg`Between cuts in a strip`, "second ≥"),
  minWaste: limit("minWaste", msg`Least waste`, msg`No leftover is thinner`, "waste ≥"),
  sheetsInOrder: {
    title: msg`Use sheets in order`,
    hint: (rules) => (rules.sheetsInOrder ? t`A sheet passed over is all waste` : t`Any sheet may be taken next`),
    summary: ({ rules }) => rules.sheetsInOrder && t`in order`,
    isInUse: ({ rules }) => rules.sheetsInOrder,
    control: toggle("sheetsInOrder"),
  },
  offcuts: {
    title: msg`Offcuts kept`,
    hint: (rules) => OFFCUTS[offcutKind(rules)].hint,
    summary: ({ rules }) =>
      rules.offcuts !== null && (rules.offcuts === "last-strip" ? t`last strip kept` : t`offcuts kept`),
    control: offcutsControl,
    below: offcutBoxes,
  },
};

export interface RuleGroup {
  readonly title: string;
  readonly rules: readonly RuleName[];
  /** The summary while none of its rules asks for anything. */
  readonly whenFree: string;
}

export const RULE_GROUPS: readonly RuleGroup[] = [
  { title: msg`Blade and edges`, rules: ["kerf", "trim"], whenFree: msg`no kerf, no trim` },
  { title: msg`Cuts`, rules: ["stages", "extraCut", "firstCut", "cutOrder", "cutThroughDefects"], whenFree: "any" },
  { title: msg`Size limits`, rules: ["minStrip", "maxStrip", "minSecond", "minWaste"], whenFree: "none" },
  { title: msg`Stock`, rules: ["sheetsInOrder", "offcuts"], whenFree: msg`no offcuts kept` },
];
