import { Pin } from "lucide-react";
import type { ReactElement } from "react";
import { counted } from "../../../core/limits.ts";
import { pinProblems } from "../../../core/pins/problems.ts";
import { isStale } from "../../store/selectors.ts";
import { planner, usePlanner } from "../../store/store.ts";
import { Button } from "../controls/Button.tsx";
import "./PinNote.css";

/** Starts from the plan in view where it can, so that the result is never worse. */
function planTheRest(): void {
  const state = planner();
  void (state.solved && !isStale(state) ? state.keepImproving() : state.solve());
}

/** What is pinned in the whole job, or the first pin that an edit has made impossible. */
export function PinNote(): ReactElement {
  const job = usePlanner((state) => state.job);
  const isSolving = usePlanner((state) => state.run !== null);
  const { unpinAll, unpinMisfits } = planner();
  const pins = job.pins ?? [];
  const pieces = pins.reduce((sum, pin) => sum + pin.pieces.length, 0);
  const [problem, ...others] = pinProblems(job);
  return (
    <section className="pin-note" aria-label="Pins" data-misfit={problem ? "" : undefined}>
      <Pin />
      <p role="status">
        {problem
          ? `${problem.message}.${others.length > 0 ? ` ${counted(others.length, "more pin")} cannot be kept.` : ""}`
          : `${counted(pieces, "piece")} pinned on ${counted(pins.length, "sheet")}`}
      </p>
      <div>
        {problem ? (
          <Button look="outlined" onPress={unpinMisfits}>
            Unpin what no longer fits
          </Button>
        ) : (
          <Button look="outlined" isDisabled={isSolving} onPress={planTheRest}>
            Plan the rest
          </Button>
        )}
        <Button onPress={unpinAll}>Unpin all</Button>
      </div>
    </section>
  );
}
