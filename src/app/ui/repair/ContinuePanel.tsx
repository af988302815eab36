import { useMemo, useState, type ReactElement } from "react";
import { countValue, plural, t } from "../../../core/message.ts";
import type { Sawing } from "../../../core/saw/cutting.ts";
import { isSameBreakage, breakables, type Breakage } from "../../../core/saw/remaining-job.ts";
import { remainingParts } from "../../../core/saw/remaining-parts.ts";
import { sawPlan } from "../../../core/saw/saw-plan.ts";
import { planTheRest, workSoFar } from "../../store/saw/plan-the-rest.ts";
import type { State } from "../../store/state.ts";
import { Button } from "../controls/Button.tsx";
import { CutParts } from "../saw/CutParts.tsx";
import { Panel, usePages } from "../saw/Panel.tsx";
import { RemakeNotes } from "../saw/RemakeNotes.tsx";
import { usePlanner, usePlannerNow, usePlannerStore } from "../store-context.ts";
import { ToggleButton } from "react-aria-components";
import { SheetMap } from "../saw/SheetMap.tsx";
import type { Work } from "../saw/use-cursor.ts";
import { longFirst } from "../saw/words.ts";
import "../saw/SawView.css";

function startText({ progress }: Sawing, { sawing, step }: State): string {
  if (progress.length === 0) return t`Nothing is cut yet.`;
  if (sawing) return t`Cuts are ticked off on ${plural(progress.length, "# sheet", "# sheets")}.`;
  return t`The cuts up to cut ${countValue(step ?? 0)}, where the player stands, count as made.`;
}

function Choices({ work }: { readonly work: Sawing }): ReactElement {
  const store = usePlannerStore();
  const close = (): void => store.getState().showContinuing(false);
  const plan = useMemo(() => sawPlan(work.job, work.plan.layouts), [work]);
  const order = usePlanner((state) => state.job);
  const [progress, setProgress] = useState(work.progress);
  const [broken, setBroken] = useState<readonly Breakage[]>([]);
  const parts = useMemo(
    () => remainingParts(plan, progress, order).parts.reduce((sum, { quantity }) => sum + (quantity ?? 0), 0),
    [plan, progress, order],
  );
  const mark = (what: Breakage, isBroken: boolean): void =>
    setBroken(isBroken ? [...broken, what] : broken.filter((each) => !isSameBreakage(each, what)));
  const planAgain = (): void => {
    close();
    void planTheRest(store, broken, { ...work, progress });
  };
  const actions = (
    <>
      <Button look="outlined" onPress={close}>{t`Cancel`}</Button>
      <Button look="primary" isDisabled={parts === 0} onPress={planAgain}>
        {parts > 0 ? t`Plan ${plural(parts, "# part", "# parts")}` : t`No part is left`}
      </Button>
    </>
  );
  return (
    <Panel title={t`Continue from here`} onClose={close} actions={actions}>
      <p className="soft">
        {startText(work, store.getState())}{" "}
        {t`Mark what broke. What is left becomes a new job, and this one is kept as it is.`}
      </p>
      <RemakeNotes plan={plan} progress={progress} />
      <Breakables plan={plan} progress={progress} broken={broken} onMark={mark} />
      <CutParts title={t`Parts that are cut`} plan={plan} progress={progress} onChange={setProgress} />
    </Panel>
  );
}

export function ContinuePanel(): ReactElement | null {
  const planner = usePlannerNow();
  // Marks that were made before another tab's ticks came in would untick those.
  const cuts = usePlanner((state) => state.cuts);
  const work = useMemo(() => cuts && workSoFar(planner()), [planner, cuts]);
  return work && <Choices key={cuts.entries.length} work={work} />;
}

const PER_PAGE = 12;

interface BreakablesProps extends Work {
  readonly broken: readonly Breakage[];
  readonly onMark: (what: Breakage, isBroken: boolean) => void;
}

function Breakables({ plan, progress, broken, onMark }: BreakablesProps): ReactElement | null {
  const all = useMemo(() => breakables(plan, progress), [plan, progress]);
  const [places, pager] = usePages(all.length, PER_PAGE, [t`Earlier`, t`Later`]);
  if (all.length === 0) return null;
  return (
    <>
      <h3>{t`Loose pieces and sheets`}</h3>
      <div className="saw-sheets">
        {places.map((index) => {
          const what = all[index];
          const sheet = countValue(plan.placeOf(what) + 1);
          const { layout, piece } = what;
          const isBroken = broken.some((each) => isSameBreakage(each, what));
          return (
            <ToggleButton
              key={index}
              className="button button-outlined"
              isSelected={isBroken}
              onChange={(breaks) => onMark(what, breaks)}
            >
              <div aria-hidden>
                <SheetMap plan={plan} layout={layout} marked={piece ?? undefined} />
              </div>
              <strong>{piece ? t`Piece of sheet ${sheet}` : t`Sheet ${sheet}`}</strong>{" "}
              <span className="soft">{longFirst(piece ?? plan.sheetOf(layout), plan.job.unit)}</span>{" "}
              {isBroken && <em>{t`Broken`}</em>}
            </ToggleButton>
          );
        })}
      </div>
      {pager}
    </>
  );
}
