import { convertRules } from "./convert-job.ts";
import { DEFAULT_RULES, type Goal, type Job, type Rules } from "./job.ts";
import { toLength, type Unit } from "./length.ts";
import { msg, type Message } from "./message.ts";
import { RULE_LIST } from "./rules/table.ts";

/** A trade's usual rules. A preset only fills in a job, which keeps no trace of it. */
export interface Preset {
  readonly id: "glass-line" | "panel-saw" | "classroom";
  readonly title: Message;
  readonly description: Message;
  rules(unit: Unit): Rules;
  readonly goal: Goal;
  /** Whether new parts may be turned. */
  readonly rotate: boolean;
}

const GLASS_RULES_MM: Rules = {
  ...DEFAULT_RULES,
  stages: 3,
  extraCut: "split",
  firstCut: "vertical",
  minStrip: toLength(100),
  maxStrip: toLength(3500),
  minSecond: toLength(100),
  minWaste: toLength(20),
  sheetsInOrder: true,
  offcuts: "last-strip",
};
const PANEL_RULES_MM = panelRules({ kerf: 3.2, trim: 10, offcut: [600, 200] });
const PANEL_RULES_IN = panelRules({ kerf: 1 / 8, trim: 3 / 8, offcut: [24, 8] });

export const GLASS_LINE: Preset = {
  id: "glass-line",
  title: msg`Glass line (ROADEF 2018)`,
  description: msg`Three stages and one more cut, around the defects. Sheets go in order, and the last strip is kept.`,
  rules: (unit) => convertRules(GLASS_RULES_MM, "mm", unit),
  goal: "least-stock",
  rotate: true,
};

export const PANEL_SAW: Preset = {
  id: "panel-saw",
  title: msg`Panel saw`,
  description: msg`A blade with a kerf, and trimmed edges. Cuts may cross defects, and large offcuts are kept.`,
  rules: (unit) => (unit === "in" ? PANEL_RULES_IN : convertRules(PANEL_RULES_MM, "mm", unit)),
  goal: "least-stock",
  rotate: false,
};

export const PRESETS: readonly Preset[] = [
  GLASS_LINE,
  PANEL_SAW,
  {
    id: "classroom",
    title: msg`Classroom`,
    description: msg`The textbook problem: the most value from a sheet, with any number of cuts that have no width.`,
    rules: () => DEFAULT_RULES,
    goal: "most-value",
    rotate: false,
  },
];

/** The preset whose rules the job has, also after a change of unit. */
export function presetOf({ rules, unit }: Pick<Job, "rules" | "unit">): Preset | null {
  const matches = (preset: Preset): boolean =>
    (["mm", "in"] as const).some((from) => sameRules(rules, convertRules(preset.rules(from), from, unit)));
  return PRESETS.find(matches) ?? null;
}

function panelRules(sizes: { kerf: number; trim: number; offcut: readonly [number, number] }): Rules {
  const edge = toLength(sizes.trim);
  const trim = { left: edge, right: edge, bottom: edge, top: edge };
  const [width, height] = sizes.offcut.map(toLength);
  return { ...DEFAULT_RULES, kerf: toLength(sizes.kerf), trim, cutThroughDefects: true, offcuts: { width, height } };
}

function sameRules(a: Rules, b: Rules): boolean {
  return RULE_LIST.every(({ field, kind }) => kind.isSame(a[field], b[field]));
}
