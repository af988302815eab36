import type { ReactElement } from "react";
import type { Offered } from "../../store/solving/alternatives-slice.ts";
import { planner, usePlanner } from "../../store/store.ts";
import { CompareView } from "../compare/CompareView.tsx";

const AIMS: Readonly<Record<Offered["aim"], { readonly title: string; readonly note: string }>> = {
  "least-stock": { title: "Least stock", note: "The lowest cost, then the least waste" },
  "most-value": { title: "Most value", note: "The most from the sheets given" },
  simplest: { title: "Simplest to saw", note: "Few cuts, turns and fence settings" },
  "largest-offcut": { title: "Largest offcut", note: "Leaves the largest piece to keep" },
  first: { title: "First found", note: "The plan that the solve ended on" },
};

interface Props {
  readonly plans: readonly Offered[];
  readonly onClose: () => void;
}

export function Alternatives({ plans, onClose }: Props): ReactElement {
  const job = usePlanner((state) => state.job);
  const layouts = usePlanner((state) => state.solved?.plan.layouts);
  return (
    <CompareView
      title="Compare plans"
      job={job}
      plans={plans.map(({ aim, plan }) => ({ ...AIMS[aim], plan }))}
      inUse={plans.findIndex(({ plan }) => plan.layouts === layouts)}
      onUse={planner().takeAlternative}
      onClose={onClose}
    />
  );
}
