import { hasPrices, type Job } from "../../../core/job.ts";
import { compareMeasures, nearlyEqual, yieldOf, type Measures } from "../../../core/measures.ts";
import { t } from "../../../core/message.ts";
import type { Layout } from "../../../core/plan.ts";
import { withTrims } from "../../../core/trims.ts";
import { areaGapText, areaText, distanceText, moneyText, numberText, percentText } from "../../../report/amounts.ts";
import { measuresOf } from "../../store/selectors.ts";
import { sheetCounts } from "../plan/sheet-counts.ts";

/** One figure, for each plan. */
export interface FigureRow {
  readonly label: string;
  /** In the order of the plans. Null where a plan has no such figure. */
  readonly values: readonly (number | null)[];
  readonly text: (value: number) => string;
  /** For a figure whose difference `text` would put in another unit. */
  readonly gapText?: (a: number, b: number) => string;
  /** Null where neither more nor less is better. */
  readonly best: "least" | "most" | null;
  /** Such a figure also ranks plans that are no rivals. */
  readonly countsParts?: boolean;
}

/**
 * For each plan, whether it places as much of an order as any: one that lacks parts would win every other figure.
 * Null stands for a plan that is not ranked at all.
 */
export function rivalsAmong(job: Job, layoutsOfEach: readonly (readonly Layout[] | null)[]): boolean[] {
  const plans = layoutsOfEach.map((layouts) => layouts && measuresOf(job, layouts));
  const [top] = plans.filter((plan) => plan !== null).sort((a, b) => compareMeasures(job.goal, a, b));
  return plans.map(
    (plan) =>
      plan !== null &&
      (job.goal === "most-value" ? plan.parts > 0 : plan.parts === top.parts && nearlyEqual(plan.value, top.value)),
  );
}

/** For each plan, whether its figure is the best. Figures that read alike tie, and where all tie none is marked. */
export function bestOf({ values, text, best }: FigureRow): boolean[] {
  const known = values.filter((value) => value !== null);
  if (best === null || known.length === 0) return values.map(() => false);
  const winner = text(best === "least" ? Math.min(...known) : Math.max(...known));
  const isContested = known.some((value) => text(value) !== winner);
  return values.map((value) => isContested && value !== null && text(value) === winner);
}

export interface Change {
  /** With its sign. */
  readonly text: string;
  readonly trend: "better" | "worse" | "neither";
}

/** How one plan's figure differs from another's. Null where the two read alike. */
export function changeIn({ values, text, gapText, best }: FigureRow, from: number, to: number): Change | null {
  const [before, after] = [values[from] ?? null, values[to] ?? null];
  if (before === null || after === null || text(before) === text(after)) return null;
  const isMore = after > before;
  const trend = best === null ? "neither" : isMore === (best === "most") ? "better" : "worse";
  return { text: `${isMore ? "+" : "−"}${gapText?.(before, after) ?? text(Math.abs(after - before))}`, trend };
}

/** The figures that every comparison has: what the plans take, what they leave, and the work at the saw. */
export function figureRows(
  job: Job,
  layoutsOfEach: readonly (readonly Layout[])[],
  jobOfEach: readonly Job[] = [],
): FigureRow[] {
  const plans = layoutsOfEach.map((layouts, index) => {
    const own = jobOfEach[index] ?? job;
    return { ...withTrims(own, layouts, measuresOf(own, layouts)), ...sheetCounts(own, layouts), unit: own.unit };
  });
  const takesOwn = plans.some(({ own }) => own > 0);
  const area = (squareUnits: number): string => areaText(squareUnits, job.unit);
  const distance = (length: number): string => distanceText(length, job.unit);
  function row(label: string, best: FigureRow["best"], of: (plan: Measures) => number, text = numberText): FigureRow {
    const values = plans.map((plan) => (plan.unit === job.unit ? of(plan) : null));
    return { label, best, text, values, gapText: text === area ? (a, b) => areaGapText(a, b, job.unit) : undefined };
  }
  function counts(label: string, best: FigureRow["best"], kind: "bought" | "own"): FigureRow {
    return { label, best, text: numberText, values: plans.map((plan) => plan[kind]) };
  }
  const isOrder = job.goal === "least-stock";
  const isValued = job.parts.some((part) => part.value !== null);
  const keepsOffcuts = plans.some(({ offcuts }) => offcuts > 0);
  return [
    !isOrder && {
      ...row(isValued ? t`Value` : t`Part area`, "most", ({ value }) => value, isValued ? numberText : area),
      countsParts: true,
    },
    plans.some(({ sheets }) => isOrder || sheets > 1) &&
      counts(takesOwn ? t`Sheets to buy` : t`Sheets`, "least", "bought"),
    takesOwn && counts(t`From stock`, null, "own"),
    isOrder && hasPrices(job) && row(t`Cost`, "least", ({ cost }) => cost, moneyText),
    plans.some(({ parts }) => parts !== plans[0].parts) && {
      ...row(t`Parts`, isOrder ? "most" : null, ({ parts }) => parts),
      countsParts: true,
    },
    row(t`Yield`, "most", yieldOf, percentText),
    row(t`Waste`, "least", ({ waste }) => waste, area),
    keepsOffcuts && row(t`Offcuts`, null, ({ offcuts }) => offcuts),
    keepsOffcuts && row(t`Largest offcut`, "most", ({ largestOffcut }) => largestOffcut, area),
    row(t`Cuts`, "least", ({ cuts }) => cuts),
    row(t`Cut length`, "least", ({ cutLength }) => cutLength, distance),
    row(t`Turns`, "least", ({ turns }) => turns),
    row(t`Fence settings`, "least", ({ settings }) => settings),
  ].filter((each) => each !== false);
}
