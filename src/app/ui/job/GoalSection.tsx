import type { ReactElement } from "react";
import type { Goal } from "../../../core/job.ts";
import { UNITS } from "../../../core/length.ts";
import { counted } from "../../../core/limits.ts";
import { msg, t } from "../../../core/message.ts";
import { usePlanner, usePlannerNow } from "../store-context.ts";
import { Section } from "../controls/Section.tsx";
import { Segmented } from "../controls/Segmented.tsx";

const GOALS: readonly Goal[] = ["most-value", "least-stock"];
const NAMES: Readonly<Record<Goal, string>> = { "most-value": msg`Most value`, "least-stock": msg`Least stock` };
const MEANINGS: Readonly<Record<Goal, string>> = {
  "most-value": msg`Fill the sheets with the parts that are worth most.`,
  "least-stock": msg`Cut every part, at the lowest cost of sheets.`,
};

export function GoalSection(): ReactElement {
  const planner = usePlannerNow();
  const goal = usePlanner((state) => state.job.goal);
  const unit = usePlanner((state) => state.job.unit);
  const limited = usePlanner(({ goalChange, job }) => (goalChange?.job === job ? goalChange.limited.size : 0));
  const { changeGoal, changeUnit } = planner();

  return (
    <Section
      title={t`Goal`}
      className="goal"
      actions={<Segmented label={t`Unit`} options={UNITS} value={unit} onChange={changeUnit} />}
    >
      <Segmented label={t`Goal`} options={GOALS} names={NAMES} value={goal} onChange={changeGoal} />
      <p className="hint" aria-live="polite">
        {MEANINGS[goal]}
        {limited > 0 &&
          t` ${counted(limited, goal === "least-stock" ? "part" : "sheet")} with no limit got a quantity of 1.`}
      </p>
    </Section>
  );
}
