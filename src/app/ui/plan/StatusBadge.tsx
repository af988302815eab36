import { BadgeCheck } from "lucide-react";
import type { ReactElement } from "react";
import type { State } from "../../store/create-store.ts";
import { isStale } from "../../store/selectors.ts";
import { usePlanner } from "../../store/store.ts";
import "./StatusBadge.css";

const LABELS = {
  solving: "Solving",
  stale: "Out of date",
  optimal: "Proven optimal",
  feasible: "Best found",
  partial: "Parts left over",
  none: "Not solved",
} as const;

function statusOf(state: State): keyof typeof LABELS {
  if (state.run) return "solving";
  return isStale(state) ? "stale" : (state.solved?.plan.status ?? "none");
}

export function StatusBadge(): ReactElement {
  const status = usePlanner(statusOf);
  return (
    <span role="status" className={`badge badge-${status}`}>
      {status === "optimal" && <BadgeCheck />}
      {LABELS[status]}
    </span>
  );
}
