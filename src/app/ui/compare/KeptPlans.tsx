import { Bookmark, Trash2 } from "lucide-react";
import { useMemo, useState, type ReactElement } from "react";
import { plural, t } from "../../../core/message.ts";
import { sameLayouts } from "../../../core/plan-difference.ts";
import { MOST_KEPT_PLANS, type KeptPlan } from "../../storage/document.ts";
import { standingOf, type Standing } from "../../store/solving/kept-standing.ts";
import { planner } from "../../store/store.ts";
import { usePlanner } from "../store-context.ts";
import { Button } from "../controls/Button.tsx";
import { TextBox } from "../controls/TextBox.tsx";
import { CompareView, type TitledPlan } from "./CompareView.tsx";

interface HeadProps {
  readonly name: string;
  readonly index: number;
  readonly onDelete: (index: number) => void;
}

function KeptHead({ name, index, onDelete }: HeadProps): ReactElement {
  const [refused, setRefused] = useState<{ readonly name: string; text: string; reason: string } | null>(null);
  const shown = refused?.name === name ? refused : null;
  function rename(text: string): void {
    const reason = planner().renameKeptPlan(index, text);
    setRefused(reason ? { name, text, reason } : null);
  }
  return (
    <div className="compare-head">
      <TextBox label={t`Name of ${name}`} text={shown?.text ?? name} error={shown?.reason} onEnter={rename} />
      <Button className="button-icon" aria-label={t`Delete ${name}`} onPress={() => onDelete(index)}>
        <Trash2 />
      </Button>
    </div>
  );
}

function CurrentHead(): ReactElement {
  return (
    <div className="compare-head">
      <span>{t`This plan`}</span>
      <Button aria-label={t`Keep plan`} onPress={planner().keepPlan}>
        <Bookmark /> {t`Keep`}
      </Button>
    </div>
  );
}

function warningOf({ misfit, lacks }: Standing): string | undefined {
  if (misfit) return t`No longer suits the job. ${misfit}.`;
  return lacks > 0 ? t`Lacks ${plural(lacks, "# part", "# parts")} that the job has gained.` : undefined;
}

/** The kept plans in the comparing view, and after them the plan in view where it is none of them. */
export function KeptPlans({ onClose }: { readonly onClose: () => void }): ReactElement {
  const job = usePlanner((state) => state.job);
  const kept = usePlanner((state) => state.keptPlans);
  const current = usePlanner(({ solved }) => (solved?.job === job && solved.faults.length === 0 ? solved : null));
  const [deleted, setDeleted] = useState<{ readonly name: string; readonly left: readonly KeptPlan[] } | null>(null);

  const { plans, inUse } = useMemo(() => {
    function onDelete(index: number): void {
      planner().deleteKeptPlan(index);
      setDeleted({ name: kept[index].name, left: planner().keptPlans });
    }
    const columns = kept.map((each, index): TitledPlan => {
      const standing = standingOf(each, job);
      return {
        title: each.name,
        head: <KeptHead name={each.name} {...{ index, onDelete }} />,
        warning: warningOf(standing),
        plan: standing.solved.plan,
        formerJob: standing.misfit ? standing.solved.job : undefined,
      };
    });
    if (!current) return { plans: columns, inUse: -1 };
    const same = columns.findIndex(
      ({ plan, formerJob }) => !formerJob && sameLayouts(plan.layouts, current.plan.layouts),
    );
    if (same >= 0) return { plans: columns, inUse: same };
    const top =
      kept.length < MOST_KEPT_PLANS ? { head: <CurrentHead /> } : { note: t`Delete another to keep this one` };
    return { plans: [...columns, { title: t`This plan`, ...top, plan: current.plan }], inUse: kept.length };
  }, [job, kept, current]);

  const onUse = (index: number): void => planner().takeKeptPlan(standingOf(kept[index], job).solved);
  return (
    <CompareView title={t`Kept plans`} {...{ job, plans, inUse, onUse, onClose }}>
      {deleted?.left === kept && (
        <div className="compare-note" role="status">
          <p>{t`“${deleted.name}” was deleted.`}</p>
          <Button look="outlined" autoFocus onPress={planner().undo}>{t`Undo`}</Button>
        </div>
      )}
    </CompareView>
  );
}
