import type { ReactElement } from "react";
import { SIDES, type Job, type Rules } from "../../../../core/job.ts";
import { convertLength } from "../../../../core/length-text.ts";
import { toLength, type Length } from "../../../../core/length.ts";
import { counted } from "../../../../core/limits.ts";
import { tidyLength } from "../../../../report/rounded-length.ts";
import { draftKey } from "../../../store/editing/draft-keys.ts";
import { withRules } from "../../../store/editing/job-edits.ts";
import { kerfField, limitField, offcutField, trimField, type LimitRule } from "../../../store/editing/rule-fields.ts";
import { planner } from "../../../store/store.ts";
import { Select } from "../../controls/Select.tsx";
import { Switch } from "../../controls/Switch.tsx";
import { FieldBox } from "../FieldBox.tsx";
import { TrimBoxes } from "../TrimBoxes.tsx";

/** Whether a job takes offcuts from the stock list is switched beside its sheets. */
export type RuleName = Exclude<keyof Rules, "useStock">;

export interface RuleEntry {
  readonly title: string;
  readonly hint: (rules: Rules) => string;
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
    control: (job) => <FieldBox field={limitField(job, rule, title)} placeholder="any" />,
  };
}

function toggle(rule: "cutThroughDefects" | "sheetsInOrder"): RuleEntry["control"] {
  return (job, title) => <Switch label={title} hidesLabel isOn={job.rules[rule]} onChange={(on) => change(rule, on)} />;
}

function choice<Rule extends "extraCut" | "firstCut" | "cutOrder">(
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
      options={[["", "No limit"], ...counts]}
      value={String(stages ?? "")}
      onChange={(text) => change("stages", text ? Number(text) : null)}
    />
  );
}

const OFFCUTS = {
  none: { name: "None", hint: "Every leftover is waste" },
  size: { name: "By size", hint: "This big, either way round" },
  "last-strip": { name: "Last strip", hint: "The end of the last sheet" },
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
      <FieldBox field={offcutField(job, offcuts, "width")} prefix="Width" />
      <FieldBox field={offcutField(job, offcuts, "height")} prefix="Height" />
    </div>
  );
}

const EXTRA_CUT_HINTS = {
  none: "No cut past the last stage",
  trim: "Frees a part from waste",
  split: "Makes any two pieces",
} as const;

/** Keyed by rule, so that a rule cannot be added to the core without a control here. */
export const RULES: Readonly<Record<RuleName, RuleEntry>> = {
  kerf: {
    title: "Kerf",
    hint: () => "The width of the blade",
    summary: (job) => sized("kerf", job.rules.kerf, job),
    control: (job) => <FieldBox field={kerfField(job)} />,
  },
  trim: {
    title: "Trim",
    hint: () => "Taken off each edge first, blade included",
    summary(job) {
      const lengths = new Set(SIDES.map((side) => job.rules.trim[side]));
      return lengths.size > 1 ? "uneven trim" : sized("trim", job.rules.trim.left, job);
    },
    below: (job) => <TrimBoxes fieldOf={(side) => trimField(job, side)} />,
  },
  stages: {
    title: "Stages",
    hint: () => "The most levels of cuts",
    summary: ({ rules }) => rules.stages !== null && counted(rules.stages, "stage"),
    control: stagesControl,
  },
  extraCut: {
    title: "Extra cut",
    hint: ({ stages, extraCut }) => (stages === null ? "Needs a limit on stages" : EXTRA_CUT_HINTS[extraCut]),
    summary: ({ rules }) => rules.stages !== null && rules.extraCut !== "none" && `${rules.extraCut} cut`,
    isInUse: ({ rules }) => rules.stages !== null || rules.extraCut !== "none",
    control: choice("extraCut", { none: "None", trim: "Trim", split: "Split" }),
  },
  firstCut: {
    title: "First cut",
    hint: () => "Cuts the sheet into strips",
    summary: ({ rules }) => rules.firstCut !== "any" && `${rules.firstCut} first`,
    control: choice("firstCut", { any: "Either", vertical: "Vertical", horizontal: "Horizontal" }),
  },
  cutOrder: {
    title: "Cut order",
    hint: ({ cutOrder }) => (cutOrder === "rips-first" ? "All strips, then each in turn" : "Finish each strip in turn"),
    summary: ({ rules }) => rules.cutOrder === "rips-first" && "rips first",
    control: choice("cutOrder", { "depth-first": "Depth first", "rips-first": "Rips first" }),
  },
  cutThroughDefects: {
    title: "Cuts may cross defects",
    hint: (rules) => (rules.cutThroughDefects ? "Only parts must avoid them" : "Each stays whole in one leftover"),
    summary: ({ rules }) => (rules.cutThroughDefects ? "may cross defects" : "clear of defects"),
    isInUse: ({ rules, sheets }) => !rules.cutThroughDefects || sheets.some(({ defects }) => defects.length > 0),
    control: toggle("cutThroughDefects"),
  },
  minStrip: limit("minStrip", "Least strip", "Between first-level cuts", "strip ≥"),
  maxStrip: limit("maxStrip", "Widest strip", "Leftovers may be wider", "strip ≤"),
  minSecond: limit("minSecond", "Least second level", "Between cuts in a strip", "second ≥"),
  minWaste: limit("minWaste", "Least waste", "No leftover is thinner", "waste ≥"),
  sheetsInOrder: {
    title: "Use sheets in order",
    hint: (rules) => (rules.sheetsInOrder ? "A sheet passed over is all waste" : "Any sheet may be taken next"),
    summary: ({ rules }) => rules.sheetsInOrder && "in order",
    isInUse: ({ rules }) => rules.sheetsInOrder,
    control: toggle("sheetsInOrder"),
  },
  offcuts: {
    title: "Offcuts kept",
    hint: (rules) => OFFCUTS[offcutKind(rules)].hint,
    summary: ({ rules }) =>
      rules.offcuts !== null && (rules.offcuts === "last-strip" ? "last strip kept" : "offcuts kept"),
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
  { title: "Blade and edges", rules: ["kerf", "trim"], whenFree: "no kerf, no trim" },
  { title: "Cuts", rules: ["stages", "extraCut", "firstCut", "cutOrder", "cutThroughDefects"], whenFree: "any" },
  { title: "Size limits", rules: ["minStrip", "maxStrip", "minSecond", "minWaste"], whenFree: "none" },
  { title: "Stock", rules: ["sheetsInOrder", "offcuts"], whenFree: "no offcuts kept" },
];
