import { CircleCheckBig, LayoutGrid, TriangleAlert, X } from "lucide-react";
import { useMemo, useState, type ReactElement } from "react";
import { countValue, plural, t } from "../../../core/message.ts";
import { unplacedCount } from "../../../core/plan.ts";
import type { Sawing } from "../../../core/saw/cutting.ts";
import { partsCut, sawPlan, type SawPlan } from "../../../core/saw/saw-plan.ts";
import { hasPlanToCut, isSawingBehind } from "../../store/saw/saw-slice.ts";
import { isDamaged } from "../../store/selectors.ts";
import { BookOffcuts } from "../job/stock/BookOffcuts.tsx";
import { usePlanner, usePlannerNow, usePlannerStore } from "../store-context.ts";
import { Button } from "../controls/Button.tsx";
import { Controls } from "./Controls.tsx";
import { Panel } from "./Panel.tsx";
import { RemakeNotes } from "./RemakeNotes.tsx";
import { SheetsPanel } from "./SheetsPanel.tsx";
import { StepView } from "./StepView.tsx";
import { useCursor, type Shown, type Work } from "./use-cursor.ts";
import { stepTitle } from "./words.ts";
import type { SawProgress } from "../../../core/saw/progress.ts";
import { planTheRest } from "../../store/saw/plan-the-rest.ts";
import { CutParts } from "./CutParts.tsx";

function spoiledCount(progress: SawProgress): number {
  return progress.reduce((sum, { spoiled }) => sum + spoiled.length, 0);
}

function SpoiledPanel({ plan, progress, onClose }: Work & { readonly onClose: () => void }): ReactElement {
  const store = usePlannerStore();
  const hasCutParts = progress.some((copy) => partsCut(plan, copy).length > 0);
  const planAgain = (): void => {
    onClose();
    void planTheRest(store);
  };
  const actions = (
    <>
      <Button look="outlined" onPress={onClose}>{t`Keep cutting`}</Button>
      <Button
        look="primary"
        isDisabled={spoiledCount(progress) === 0}
        onPress={planAgain}
      >{t`Plan the rest again`}</Button>
    </>
  );
  return (
    <Panel title={t`Which parts are spoiled?`} onClose={onClose} actions={actions}>
      <p className="soft">
        {hasCutParts
          ? t`They are planned again with the uncut parts, on the loose pieces and the sheets that are left. This job is kept as it is.`
          : t`No part is cut yet. Tick off the cut that frees a part, and then mark it here.`}
      </p>
      <RemakeNotes plan={plan} progress={progress} />
      <CutParts plan={plan} progress={progress} onChange={store.getState().setSawProgress} />
    </Panel>
  );
}

type Open = "sheets" | "spoiled" | "start-over" | null;

function Title({ plan, shown }: { readonly plan: SawPlan; readonly shown: Shown | null }): ReactElement {
  if (!shown) return <h2 className="saw-title">{plan.job.name || t`At the saw`}</h2>;
  const { place, copy, step, standing } = shown;
  const { count } = plan.layouts[copy.layout];
  const [isDone, layout] = [standing === "done", countValue(copy.layout + 1)];
  return (
    <h2 className="saw-title">
      <strong>
        {stepTitle(step)} {standing !== "due" && <em data-done={isDone}>{isDone ? t`Done` : t`Later`}</em>}
      </strong>{" "}
      <span className="soft">
        {t`Sheet ${countValue(place + 1)} of ${countValue(plan.sheetCount)}`}
        <span className="saw-wide">
          {" · "}
          {count > 1
            ? t`Layout ${layout}, copy ${countValue(copy.copy + 1)} of ${countValue(count)}`
            : t`Layout ${layout}`}
        </span>
      </span>
    </h2>
  );
}

function Finished({ plan, progress, onRemake }: Work & { readonly onRemake: () => void }): ReactElement {
  const planner = usePlannerNow();
  const spoiled = spoiledCount(progress);
  const good = progress.reduce((sum, copy) => sum + partsCut(plan, copy).length, -spoiled);
  return (
    <div className="saw-message" role="status">
      <CircleCheckBig />
      <p className="saw-size">{t`All cut`}</p>
      <p className="soft">{t`${plural(good, "# good part", "# good parts")} from ${plural(plan.sheetCount, "# sheet", "# sheets")}.`}</p>
      <BookOffcuts />
      <Button look="outlined" onPress={spoiled > 0 ? onRemake : () => planner().showSaw(false)}>
        {spoiled > 0 ? t`Remake ${plural(spoiled, "# spoiled part", "# spoiled parts")}…` : t`Back to the planner`}
      </Button>
    </div>
  );
}

export function Cutting({ job, plan: { layouts, unplaced }, progress }: Sawing): ReactElement {
  const planner = usePlannerNow();
  const plan = useMemo(() => sawPlan(job, layouts), [job, layouts]);
  const cursor = useCursor(plan, progress);
  const [open, setOpen] = useState<Open>(null);
  const isBehind = usePlanner(isSawingBehind);
  const hasNewPlan = usePlanner(hasPlanToCut) && isBehind;
  const awaitsRepair = usePlanner(isDamaged);
  const isContinuing = usePlanner((state) => state.isContinuing);
  const { shown } = cursor;
  const spoiled = spoiledCount(progress);
  const ticked = plural(progress.length, "# sheet", "# sheets");
  const missing = unplacedCount(unplaced);
  const share = shown ? shown.copy.done / plan.passesOf(shown.copy.layout).length : 1;
  const close = (): void => setOpen(null);
  const opens = (panel: Open) =>
    ({ look: "outlined", preventFocusOnPress: true, onPress: () => setOpen(panel) }) as const;
  const choose = (place: number): void => {
    cursor.showSheet(place);
    close();
  };
  const continueFromHere = (): void => {
    close();
    planner().showContinuing(true);
  };
  const startOver = (wasCut: boolean) => (): void => {
    if (wasCut) planner().startOver();
    else planner().setSawProgress([]);
    cursor.resume();
    close();
  };

  return (
    <>
      <div className="saw-head">
        <Button aria-label={t`Leave the saw`} className="saw-square" onPress={() => planner().showSaw(false)}>
          <X />
        </Button>
        <Title plan={plan} shown={shown} />
        <Button {...opens("spoiled")} className="saw-tool" data-spoiled={spoiled > 0 || undefined}>
          <TriangleAlert />
          {spoiled > 0 ? t`${countValue(spoiled)} spoiled` : t`Spoiled`}
        </Button>
        <Button {...opens("sheets")} className="saw-tool">
          <LayoutGrid />
          {t`Sheets`}
        </Button>
      </div>
      <div
        className="saw-progress"
        role="progressbar"
        aria-label={t`This sheet`}
        aria-valuenow={Math.round(share * 100)}
      >
        <div style={{ scale: `${share} 1` }} />
      </div>
      {isBehind && (
        <div className="saw-note">
          <p>
            {awaitsRepair
              ? t`A defect was marked since cutting began. Repair the plan in the planner before you cut on.`
              : t`The planner has changed since cutting began. This is still the plan that you began.`}
          </p>
          {hasNewPlan && <Button {...opens("start-over")}>{t`Use the new plan…`}</Button>}
        </div>
      )}
      {missing > 0 && (progress.length === 0 || !shown) && (
        <p className="saw-note">{t`This plan leaves out ${plural(missing, "# part", "# parts")}. The planner says which, and why.`}</p>
      )}
      {shown ? (
        <StepView plan={plan} layout={shown.copy.layout} step={shown.step} />
      ) : (
        <Finished plan={plan} progress={progress} onRemake={() => setOpen("spoiled")} />
      )}
      <Controls cursor={cursor} hasKeys={open === null && !isContinuing} />

      {open === "spoiled" && <SpoiledPanel plan={plan} progress={progress} onClose={close} />}
      {open === "sheets" && (
        <SheetsPanel
          {...{ plan, progress, current: shown?.place }}
          onChoose={choose}
          onContinue={continueFromHere}
          onStartOver={() => setOpen("start-over")}
          onClose={close}
        />
      )}
      {open === "start-over" && (
        <Panel
          title={hasNewPlan ? t`Start the new plan?` : t`Start over?`}
          onClose={close}
          actions={
            <>
              <Button look="outlined" onPress={close}>{t`Keep the ticks`}</Button>
              <Button look="outlined" onPress={startOver(false)}>{t`Nothing was cut`}</Button>
              <Button look="primary" onPress={startOver(true)}>{t`Start on new sheets`}</Button>
            </>
          }
        >
          <p>
            {spoiled > 0
              ? t`This clears the ticks on ${ticked} and the marks on ${plural(spoiled, "# spoiled part", "# spoiled parts")}. It cannot be undone.`
              : t`This clears the ticks on ${ticked}. It cannot be undone.`}
          </p>
          <p className="soft">{t`An offcut from stock that was begun stays used up, unless nothing was cut.`}</p>
        </Panel>
      )}
    </>
  );
}
