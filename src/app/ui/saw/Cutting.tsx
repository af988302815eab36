import { CircleCheckBig, LayoutGrid, TriangleAlert, X } from "lucide-react";
import { useMemo, useState, type ReactElement } from "react";
import { counted } from "../../../core/limits.ts";
import { unplacedCount } from "../../../core/plan.ts";
import type { SawProgress } from "../../../core/saw/progress.ts";
import { partsCut, sawPlan, type SawPlan } from "../../../core/saw/saw-plan.ts";
import { numberText } from "../../../report/amounts.ts";
import type { Sawing } from "../../storage/document.ts";
import { hasPlanToCut, isSawingBehind } from "../../store/saw/saw-slice.ts";
import { isDamaged } from "../../store/selectors.ts";
import { planner, usePlanner } from "../../store/store.ts";
import { Button } from "../controls/Button.tsx";
import { Controls } from "./Controls.tsx";
import { Panel } from "./Panel.tsx";
import { SheetsPanel } from "./SheetsPanel.tsx";
import { spoiledCount, SpoiledPanel } from "./SpoiledPanel.tsx";
import { StepView } from "./StepView.tsx";
import { useCursor, type Shown } from "./use-cursor.ts";
import { stepTitle } from "./words.ts";

type Open = "sheets" | "spoiled" | "start-over" | null;

function Title({ plan, shown }: { readonly plan: SawPlan; readonly shown: Shown | null }): ReactElement {
  if (!shown) return <h2 className="saw-title">{plan.job.name || "At the saw"}</h2>;
  const { place, copy, step, standing } = shown;
  const { count } = plan.layouts[copy.layout];
  return (
    <h2 className="saw-title">
      <strong>
        {stepTitle(step)}{" "}
        {standing !== "due" && (
          <em data-standing={standing === "done" ? "Done" : "Later"}>{standing === "done" ? "Done" : "Later"}</em>
        )}
      </strong>{" "}
      <span className="soft">
        Sheet {numberText(place + 1)} of {numberText(plan.sheetCount)}
        <span className="saw-wide">
          {` · Layout ${numberText(copy.layout + 1)}`}
          {count > 1 && `, copy ${numberText(copy.copy + 1)} of ${numberText(count)}`}
        </span>
      </span>
    </h2>
  );
}

interface FinishedProps {
  readonly plan: SawPlan;
  readonly progress: SawProgress;
  readonly onRemake: () => void;
}

function Finished({ plan, progress, onRemake }: FinishedProps): ReactElement {
  const spoiled = spoiledCount(progress);
  const good = progress.reduce((sum, copy) => sum + partsCut(plan, copy).length, -spoiled);
  return (
    <div className="saw-message" role="status">
      <CircleCheckBig />
      <p className="saw-size">All cut</p>
      <p className="soft">
        {counted(good, "good part")} from {counted(plan.sheetCount, "sheet")}.
      </p>
      <Button look="outlined" onPress={spoiled > 0 ? onRemake : () => planner().showSaw(false)}>
        {spoiled > 0 ? `Remake ${counted(spoiled, "spoiled part")}…` : "Back to the planner"}
      </Button>
    </div>
  );
}

export function Cutting({ job, plan: { layouts, unplaced }, progress }: Sawing): ReactElement {
  const plan = useMemo(() => sawPlan(job, layouts), [job, layouts]);
  const cursor = useCursor(plan, progress);
  const [open, setOpen] = useState<Open>(null);
  const isBehind = usePlanner(isSawingBehind);
  const hasNewPlan = usePlanner(hasPlanToCut) && isBehind;
  const awaitsRepair = usePlanner(isDamaged);
  const isContinuing = usePlanner((state) => state.isContinuing);
  const { shown } = cursor;
  const spoiled = spoiledCount(progress);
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
  const startOver = (): void => {
    planner().setSawProgress([]);
    cursor.resume();
    close();
  };

  return (
    <>
      <div className="saw-head">
        <Button aria-label="Leave the saw" className="saw-square" onPress={() => planner().showSaw(false)}>
          <X />
        </Button>
        <Title plan={plan} shown={shown} />
        <Button {...opens("spoiled")} className="saw-tool" data-spoiled={spoiled > 0 || undefined}>
          <TriangleAlert />
          {spoiled > 0 ? `${numberText(spoiled)} spoiled` : "Spoiled"}
        </Button>
        <Button {...opens("sheets")} className="saw-tool">
          <LayoutGrid />
          Sheets
        </Button>
      </div>
      <div className="saw-progress" role="progressbar" aria-label="This sheet" aria-valuenow={Math.round(share * 100)}>
        <div style={{ scale: `${share} 1` }} />
      </div>
      {isBehind && (
        <div className="saw-note">
          <p>
            {awaitsRepair
              ? "A defect was marked since cutting began. Repair the plan in the planner before you cut on."
              : "The planner has changed since cutting began. This is still the plan that you began."}
          </p>
          {hasNewPlan && <Button {...opens("start-over")}>Use the new plan…</Button>}
        </div>
      )}
      {missing > 0 && (progress.length === 0 || !shown) && (
        <p className="saw-note">This plan leaves out {counted(missing, "part")}. The planner says which, and why.</p>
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
          title={hasNewPlan ? "Start the new plan?" : "Start over?"}
          onClose={close}
          actions={
            <>
              <Button look="outlined" onPress={close}>
                Keep the ticks
              </Button>
              <Button look="primary" onPress={startOver}>
                Clear the ticks
              </Button>
            </>
          }
        >
          <p>
            This clears the ticks on {counted(progress.length, "sheet")}
            {spoiled > 0 && ` and the marks on ${counted(spoiled, "spoiled part")}`}. It cannot be undone.
          </p>
        </Panel>
      )}
    </>
  );
}
