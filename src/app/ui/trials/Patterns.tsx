import { useMemo, type ReactElement } from "react";
import type { Job } from "../../../core/job.ts";
import { plural, t } from "../../../core/message.ts";
import { numberText, secondsText } from "../../../report/amounts.ts";
import { usePlanner, usePlannerNow } from "../store-context.ts";
import type { MethodResult } from "../../store/trials/results.ts";
import { CompareView, type TitledPlan } from "../compare/CompareView.tsx";
import type { FigureRow } from "../compare/figure-rows.ts";
import { titleOf } from "./result-list.ts";

interface Props {
  readonly job: Job;
  readonly results: readonly MethodResult[];
  readonly onUsed: () => void;
  readonly onClose: () => void;
}

function columnsOf(results: readonly MethodResult[]): { plans: TitledPlan[]; extraRows: FigureRow[] } {
  const planned = results.flatMap(({ best, lacks, isRival }) => (best ? [{ ...best, lacks, isRival }] : []));
  const rows: FigureRow[] = [
    { label: t`Time`, best: null, text: secondsText, values: planned.map(({ seconds }) => seconds) },
    { label: t`Work`, best: null, text: numberText, values: planned.map(({ work }) => work || null) },
  ];
  const columns = planned.map(({ method, seed, found: { plan }, lacks, isRival }): TitledPlan => ({
    title: titleOf(method),
    note: plan.status === "optimal" ? t`Seed ${seed}, proven optimal` : t`Seed ${seed}`,
    warning: isRival ? undefined : t`Lacks ${plural(lacks, "# part", "# parts")}.`,
    plan,
  }));
  return { plans: columns, extraRows: rows };
}

/** Each method's best plan in the comparing view. */
export function Patterns({ job, results, onUsed, onClose }: Props): ReactElement {
  const planner = usePlannerNow();
  const layouts = usePlanner(({ solved }) => (solved?.job === job ? solved.plan.layouts : null));
  const { plans, extraRows } = useMemo(() => columnsOf(results), [results]);

  function onUse(index: number): void {
    planner().replacePlan({ job, plan: plans[index].plan, faults: [] });
    onUsed();
  }

  const inUse = plans.findIndex(({ plan }) => plan.layouts === layouts);
  return <CompareView title={t`The methods’ patterns`} {...{ job, plans, extraRows, inUse, onUse, onClose }} />;
}
