import type { ReactElement } from "react";
import { msg, say, t, type Message } from "../../../core/message.ts";
import type { Offered } from "../../store/solving/alternatives-slice.ts";
import { usePlanner, usePlannerNow } from "../store-context.ts";
import { CompareView } from "../compare/CompareView.tsx";

const AIMS: Readonly<Record<Offered["aim"], { readonly title: Message; readonly note: Message }>> = {
  "least-stock": { title: msg`Least stock`, note: msg`The lowest cost, then the least waste` },
  "most-value": { title: msg`Most value`, note: msg`The most from the sheets given` },
  simplest: { title: msg`Simplest to saw`, note: msg`Few cuts, turns and fence settings` },
  "largest-offcut": { title: msg`Largest offcut`, note: msg`Leaves the largest piece to keep` },
  first: { title: msg`First found`, note: msg`The plan that the solve ended on` },
};

interface Props {
  readonly plans: readonly Offered[];
  readonly onClose: () => void;
}

export function Alternatives({ plans, onClose }: Props): ReactElement {
  const planner = usePlannerNow();
  const job = usePlanner((state) => state.job);
  const layouts = usePlanner((state) => state.solved?.plan.layouts);
  function take(index: number): void {
    planner().takeAlternative(index);
    onClose();
  }
  return (
    <CompareView
      title={t`Compare plans`}
      job={job}
      plans={plans.map(({ aim, plan }) => ({ title: say(AIMS[aim].title), note: say(AIMS[aim].note), plan }))}
      inUse={plans.findIndex(({ plan }) => plan.layouts === layouts)}
      onUse={take}
      onClose={onClose}
    />
  );
}
