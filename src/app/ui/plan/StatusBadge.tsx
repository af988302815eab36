import { BadgeCheck, TriangleAlert } from "lucide-react";
import type { ReactElement } from "react";
import type { State } from "../../store/create-store.ts";
import { isBroken, isStale } from "../../store/selectors.ts";
import { usePlanner } from "../../store/store.ts";
import "./StatusBadge.css";

const LABELS = {
  solving: "Solving",
  broken: "Not valid",
  stale: "Out of date",
  optimal: "Proven optimal",
  feasible: "Best found",
  partial: "Parts left over",
  none: "Not solved",
} as const;

function statusOf(state: State): keyof typeof LABELS {
  if (state.run) return "solving";
  if (isBroken(state)) return "broken";
  return isStale(state) ? "stale" : (state.solved?.plan.status ?? "none");
}

export function StatusBadge(): ReactElement {
  const status = usePlanner(statusOf);
  return (
    <span role="status" className={`badge badge-${status}`}>
      {status === "optimal" && <BadgeCheck />}
      {status === "broken" && <TriangleAlert />}
      {LABELS[status]}
    </span>
  );
}
