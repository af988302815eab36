import { BadgeCheck, TriangleAlert } from "lucide-react";
import type { ReactElement } from "react";
import { msg, say } from "../../../core/message.ts";
import { BY_HAND } from "../../../core/plan.ts";
import { isBroken } from "../../store/selectors.ts";
import { looksStale } from "../../store/solving/live-slice.ts";
import type { State } from "../../store/state.ts";
import { usePlanner } from "../store-context.ts";
import "./StatusBadge.css";

const LABELS = {
  solving: msg`Solving`,
  broken: msg`Not valid`,
  stale: msg`Out of date`,
  optimal: msg`Proven optimal`,
  feasible: msg`Best found`,
  hand: msg`Made by hand`,
  partial: msg`Parts left over`,
  none: msg`Not solved`,
} as const;

function statusOf(state: State): keyof typeof LABELS {
  if (state.run) return "solving";
  if (isBroken(state)) return "broken";
  if (looksStale(state)) return "stale";
  const plan = state.solved?.plan;
  return plan?.status === "feasible" && plan.method === BY_HAND ? "hand" : (plan?.status ?? "none");
}

export function StatusBadge(): ReactElement {
  const status = usePlanner(statusOf);
  return (
    <span role="status" className={`badge badge-${status}`}>
      {status === "optimal" && <BadgeCheck />}
      {status === "broken" && <TriangleAlert />}
      {say(LABELS[status])}
    </span>
  );
}
