import { Bookmark, Trash2 } from "lucide-react";
import { useMemo, useState, type ReactElement } from "react";
import type { Job } from "../../../core/job.ts";
import { say, t, type Message } from "../../../core/message.ts";
import { sameLayouts } from "../../../core/plan-difference.ts";
import { MOST_KEPT_PLANS, type KeptPlan, type Solved } from "../../storage/document.ts";
import { canTakeBack, type Change } from "../../store/history.ts";
import { fitOf } from "../../store/solving/kept-fit.ts";
import { usePlanner, usePlannerNow } from "../store-context.ts";
import { Button } from "../controls/Button.tsx";
import { TextBox } from "../controls/TextBox.tsx";
import { CompareView, type TitledPlan } from "./CompareView.tsx";
import { RestoreDialog } from "./RestoreDialog.tsx";

interface Deleted {
  readonly name: string;
  readonly change: Change;
}

interface HeadProps {
  readonly name: string;
  readonly index: number;
  readonly onDeleted: (deleted: Deleted) => void;
}

function KeptHead({ name, index, onDeleted }: HeadProps): ReactElement {
  const planner = usePlannerNow();
  const [refused, setRefused] = useState<{ readonly name: string; text: string; reason: Message } | null>(null);
  const shown = refused?.name === name ? refused : null;
  function rename(text: string): void {
    const reason = planner().renameKeptPlan(index, text);
    setRefused(reason ? { name, text, reason } : null);
  }
  function remove(): void {
    planner().deleteKeptPlan(index);
    onDeleted({ name, change: planner().lastChange() });
  }
  return (
    <div className="compare-head">
      <TextBox
        label={t`Name of ${name}`}
        text={shown?.text ?? name}
        error={shown ? say(shown.reason) : undefined}
        onEnter={rename}
      />
      <Button className="button-icon" aria-label={t`Delete ${name}`} onPress={remove}>
        <Trash2 />
      </Button>
    </div>
  );
}

function CurrentHead(): ReactElement {
  const planner = usePlannerNow();
  return (
    <div className="compare-head">
      <span>{t`This plan`}</span>
      <Button aria-label={t`Keep plan`} onPress={planner().keepPlan}>
        <Bookmark /> {t`Keep`}
      </Button>
    </div>
  );
}

/** The kept plans, and after them the plan in view where it is none of them. */
function columnsOf(job: Job, kept: readonly KeptPlan[], current: Solved | null, onDeleted: HeadProps["onDeleted"]) {
  const plans = kept.map((each, index): TitledPlan => {
    const fit = fitOf(each, job);
    return {
      title: each.name,
      head: <KeptHead name={each.name} {...{ index, onDeleted }} />,
      warning: fit.misfit ? t`No longer suits the job. ${fit.misfit}.` : undefined,
      plan: fit.solved.plan,
      formerJob: fit.misfit ? fit.solved.job : undefined,
    };
  });
  if (!current) return { plans, inUse: -1 };
  const same = plans.findIndex(({ plan, formerJob }) => !formerJob && sameLayouts(plan.layouts, current.plan.layouts));
  if (same >= 0) return { plans, inUse: same };
  const top = kept.length < MOST_KEPT_PLANS ? { head: <CurrentHead /> } : { note: t`Delete another to keep this one` };
  return { plans: [...plans, { title: t`This plan`, ...top, plan: current.plan }], inUse: kept.length };
}

export function KeptPlans({ onClose }: { readonly onClose: () => void }): ReactElement {
  const planner = usePlannerNow();
  const job = usePlanner((state) => state.job);
  const kept = usePlanner((state) => state.keptPlans);
  const current = usePlanner(({ solved }) => (solved?.job === job && solved.faults.length === 0 ? solved : null));
  const [deleted, setDeleted] = useState<Deleted | null>(null);
  const canUndo = usePlanner((state) => deleted !== null && canTakeBack(state, deleted.change));
  const [restoring, setRestoring] = useState<KeptPlan | null>(null);

  const { plans, inUse } = useMemo(() => columnsOf(job, kept, current, setDeleted), [job, kept, current]);

  function take(chosen: KeptPlan): void {
    planner().takeKeptPlan(fitOf(chosen, job).solved);
    onClose();
  }
  if (restoring)
    return <RestoreDialog kept={restoring} onRestore={() => take(restoring)} onClose={() => setRestoring(null)} />;

  const onUse = (index: number): void => (fitOf(kept[index], job).misfit ? setRestoring : take)(kept[index]);
  return (
    <CompareView title={t`Kept plans`} {...{ job, plans, inUse, onUse, onClose }}>
      {deleted && canUndo && (
        <div className="compare-note" role="status">
          <p>{t`“${deleted.name}” was deleted.`}</p>
          <Button look="outlined" autoFocus onPress={() => planner().takeBack(deleted.change)}>{t`Undo`}</Button>
        </div>
      )}
    </CompareView>
  );
}
