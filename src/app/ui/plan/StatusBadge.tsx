import { BadgeCheck, TriangleAlert } from "lucide-react";
import type { ReactElement } from "react";
import { BY_HAND } from "../../../core/edit/finish.ts";
import { isBroken, isStale } from "../../store/selectors.ts";
import type { State } from "../../store/state.ts";
import { usePlanner } from "../../store/store.ts";
import "./StatusBadge.css";

const LABELS = {
  solving: "Solving",
  broken: "Not valid",
  stale: "Out of date",
  optimal: "Proven optimal",
  feasible: "Best found",
  hand: "Made by hand",
  partial: "Parts left over",
  none: "Not solved",
} as const;

function statusOf(state: State): keyof typeof LABELS {
  if (state.run) return "solving";
  if (isBroken(state)) return "broken";
  if (isStale(state)) return "stale";
  const plan = state.solved?.plan;
  return plan?.status === "feasible" && plan.method === BY_HAND ? "hand" : (plan?.status ?? "none");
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
