import { Pin } from "lucide-react";
import type { ReactElement } from "react";
import { plural, t } from "../../../core/message.ts";
import { pinProblems } from "../../../core/pins/problems.ts";
import { isStale } from "../../store/selectors.ts";
import { usePlanner, usePlannerNow } from "../store-context.ts";
import { Button } from "../controls/Button.tsx";
import "./PinNote.css";

/** What is pinned in the whole job, or the first pin that an edit has made impossible. */
export function PinNote(): ReactElement {
  const planner = usePlannerNow();
  const job = usePlanner((state) => state.job);
  const isSolving = usePlanner((state) => state.run !== null);
  const { unpinAll, unpinMisfits } = planner();
  // It starts from the plan in view where it can, so that the result is never worse.
  const planTheRest = usePlanner((state) => (state.solved && !isStale(state) ? state.keepImproving : state.solve));
  const pins = job.pins ?? [];
  const pieces = pins.reduce((sum, pin) => sum + pin.pieces.length, 0);
  const [problem, ...others] = pinProblems(job);
  return (
    <section className="pin-note" aria-label={t`Pins`} data-misfit={problem ? "" : undefined}>
      <Pin />
      <p role="status">
        {!problem
          ? t`${plural(pieces, "# piece", "# pieces")} pinned on ${plural(pins.length, "# sheet", "# sheets")}`
          : others.length > 0
            ? t`${problem.message}. ${plural(others.length, "# more pin cannot be kept.", "# more pins cannot be kept.")}`
            : t`${problem.message}.`}
      </p>
      <div>
        {problem ? (
          <Button look="outlined" onPress={unpinMisfits}>{t`Unpin what no longer fits`}</Button>
        ) : (
          <Button look="outlined" isDisabled={isSolving} onPress={() => void planTheRest()}>{t`Plan the rest`}</Button>
        )}
        <Button onPress={unpinAll}>{t`Unpin all`}</Button>
      </div>
    </section>
  );
}
