import type { ReactElement } from "react";
import type { Goal } from "../../../core/job.ts";
import { UNITS } from "../../../core/length.ts";
import { plural, t } from "../../../core/message.ts";
import { Section } from "../controls/Section.tsx";
import { Segmented } from "../controls/Segmented.tsx";
import { usePlanner, usePlannerNow } from "../store-context.ts";
import { GrainSection } from "./grain/GrainSection.tsx";
import { RulesSection } from "./rules/RulesSection.tsx";

const GOALS: readonly Goal[] = ["most-value", "least-stock"];

function GoalSection(): ReactElement {
  const planner = usePlannerNow();
  const goal = usePlanner((state) => state.job.goal);
  const unit = usePlanner((state) => state.job.unit);
  const limited = usePlanner(({ goalChange, job }) => (goalChange?.job === job ? goalChange.limited : 0));
  const { changeGoal, changeUnit } = planner();
  const names = { "most-value": t`Most value`, "least-stock": t`Least stock` };
  const [meaning, counted] =
    goal === "most-value"
      ? [t`Fill the sheets with the parts that are worth most.`, plural(limited, "# sheet", "# sheets")]
      : [t`Cut every part, at the lowest cost of sheets.`, plural(limited, "# part", "# parts")];

  return (
    <Section
      title={t`Goal`}
      className="goal"
      actions={<Segmented label={t`Unit`} options={UNITS} value={unit} onChange={changeUnit} />}
    >
      <Segmented label={t`Goal`} options={GOALS} names={names} value={goal} onChange={changeGoal} />
      <p className="hint" aria-live="polite">
        {meaning}
        {limited > 0 && ` ${t`${counted} with no limit got a quantity of 1.`}`}
      </p>
    </Section>
  );
}

export function RulesTab(): ReactElement {
  return (
    <>
      <GoalSection />
      <RulesSection />
      <GrainSection />
    </>
  );
}
