import type { ReactElement } from "react";
import type { Goal } from "../../../core/job.ts";
import { UNITS } from "../../../core/length.ts";
import { counted } from "../../../core/limits.ts";
import { planner, usePlanner } from "../../store/store.ts";
import { Section } from "../controls/Section.tsx";
import { Segmented } from "../controls/Segmented.tsx";

const GOALS: readonly Goal[] = ["most-value", "least-stock"];
const NAMES: Readonly<Record<Goal, string>> = { "most-value": "Most value", "least-stock": "Least stock" };
const MEANINGS: Readonly<Record<Goal, string>> = {
  "most-value": "Fill the sheets with the parts that are worth most.",
  "least-stock": "Cut every part, at the lowest cost of sheets.",
};

export function GoalSection(): ReactElement {
  const goal = usePlanner((state) => state.job.goal);
  const unit = usePlanner((state) => state.job.unit);
  const limited = usePlanner(({ goalChange, job }) => (goalChange?.job === job ? goalChange.limited.size : 0));
  const { changeGoal, changeUnit } = planner();

  return (
    <Section
      title="Goal"
      className="goal"
      actions={<Segmented label="Unit" options={UNITS} value={unit} onChange={changeUnit} />}
    >
      <Segmented label="Goal" options={GOALS} names={NAMES} value={goal} onChange={changeGoal} />
      <p className="hint" aria-live="polite">
        {MEANINGS[goal]}
        {limited > 0 &&
          ` ${counted(limited, goal === "least-stock" ? "part" : "sheet")} with no limit got a quantity of 1.`}
      </p>
    </Section>
  );
}
