import { extraOf } from "../../core/extras.ts";
import { partLabel, type Defect, type Goal, type Job, type Part, type Rules, type Sheet } from "../../core/job.ts";
import { msg, type Message } from "../../core/message.ts";
import { fitsIn } from "./kerfless.ts";
import { problemOf } from "./problem.ts";
import { outgrowsSaw } from "./stock.ts";

/** The fields that only describe, or that every solver gets from the `Problem` as a size, a value or a cost. */
type Plain =
  | ("name" | "unit" | "materials" | "parts" | "rules" | "cutOrder" | "useStock" | "turned")
  | (
      | "id"
      | "x"
      | "y"
      | "width"
      | "height"
      | "edges"
      | "allowance"
      | "order"
      | "cabinet"
      | "note"
      | "rotate"
      | "value"
      | "sequence"
      | "cost"
      | "stock"
      | "late"
    );

/**
 * What a job can ask of a solver. `sheets` is their number, `quantity` a cap on a part, and `material` there being several.
 * A new rule or field is a feature until it is listed as plain, so that no record compiles without an answer to it.
 */
export type Feature = keyof Rules | Exclude<keyof Job | keyof Sheet | keyof Part | keyof Defect, Plain>;

/**
 * What a solver does with each feature. It `keeps` it in every plan or bound; or it `relaxes` it, as a bound may;
 * or a function says why it refuses some jobs, and it keeps the feature in the others. The first refusal listed is shown.
 */
export type Features<Cause = Message> = Readonly<
  Record<Feature, "keeps" | "relaxes" | ((job: Job) => Cause | null | false)>
>;

/** An engine that only `auto` runs need give no words. */
export type EngineFeatures = Features<Message | true>;

export interface Obstacle<Cause = Message> {
  readonly feature: string;
  readonly cause: Cause;
}

export function obstacleTo<Cause>(features: Features<Cause>, job: Job): Obstacle<Cause> | null {
  for (const [feature, answer] of Object.entries(features)) {
    const cause = typeof answer === "function" && answer(job);
    if (cause) return { feature, cause };
  }
  return null;
}

export function takes(features: EngineFeatures, job: Job): boolean {
  return obstacleTo(features, job) === null;
}

export function onlyGoal(taken: Goal): (job: Job) => Message | false {
  return ({ goal }) => goal !== taken && msg`its goal is "${goal}", and the method takes only "${taken}"`;
}

/** Whether `maxCut` asks more than to cut each sheet along its `axes`, into strips no wider than that. */
export function mustPassLevels(job: Job): boolean {
  if (!outgrowsSaw(job)) return false;
  const { stock, parts, limits } = problemOf(job);
  const long = parts.flatMap(({ ways }) => ways).filter(({ size }) => Math.max(...size) > limits.maxCut);
  return stock.some(({ axes, size }) => axes.length === 0 || long.some((way) => fitsIn(way.size, size)));
}

/** Answers that refuse every job which has the feature. */
export const REFUSES = {
  pins: ({ pins }) => !!pins && msg`it has pins, which only "auto" keeps`,
  grainGroups: ({ grainGroups }) => !!grainGroups && msg`it has grain groups`,
  extra: (job) => {
    const filling = job.parts.find((part) => extraOf(job, part) > 0);
    return !!filling && msg`part "${partLabel(filling)}" has extra copies, which only "auto" cuts`;
  },
  material: ({ parts, sheets }) =>
    new Set([...parts, ...sheets].map(({ material }) => material)).size > 1 && msg`it has several materials`,
  sheets: ({ sheets }) =>
    (sheets.length !== 1 || sheets[0].quantity !== 1) && msg`the method takes exactly one sheet, with a quantity of 1`,
  quantity: ({ parts }) => {
    const capped = parts.find((part) => part.quantity !== null);
    return !!capped && msg`part "${partLabel(capped)}" has a quantity, and the method takes only unlimited copies`;
  },
  stack: ({ parts }) => {
    const stacked = parts.find((part) => part.stack !== null);
    return !!stacked && msg`part "${partLabel(stacked)}" is in a stack, and the method keeps no order`;
  },
  stages: ({ rules }) => !!rules.stages && msg`it has a limit on stages (the rule "stages")`,
  minStrip: ({ rules }) => !!rules.minStrip && msg`it has a least strip size (the rule "minStrip")`,
  maxStrip: ({ rules }) => !!rules.maxStrip && msg`it has a greatest strip size (the rule "maxStrip")`,
  minSecond: ({ rules }) =>
    !!rules.minSecond && msg`it has a least size for second-level pieces (the rule "minSecond")`,
  minWaste: ({ rules }) => !!rules.minWaste && msg`it has a least size for waste (the rule "minWaste")`,
  maxCut: (job) => outgrowsSaw(job) && msg`a sheet is longer than the longest cut (the rule "maxCut")`,
} satisfies Partial<Features>;
