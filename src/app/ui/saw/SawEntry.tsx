import { Scissors } from "lucide-react";
import { lazy, useEffect, useLayoutEffect, type ReactElement } from "react";
import { plural, t } from "../../../core/message.ts";
import { continuationOf, isAllCut } from "../../store/saw/cut-facts.ts";
import { hasPlanToCut } from "../../store/saw/saw-slice.ts";
import type { State } from "../../store/state.ts";
import { usePlanner, usePlannerNow } from "../store-context.ts";
import { Button } from "../controls/Button.tsx";
import { Guard } from "../controls/Guard.tsx";
import { useWakeLock } from "./use-wake-lock.ts";

const SawView = lazy(async () => ({ default: (await import("./SawView.tsx")).SawView }));
const ContinuePanel = lazy(async () => ({ default: (await import("../repair/ContinuePanel.tsx")).ContinuePanel }));

const OPEN_KEY = "sheetwise-at-the-saw";

/** Per tab, so that a tablet that reloads is back at its cut. Where storage is refused, it is back at the planner. */
function inTabStorage(act: (storage: Storage) => void): void {
  try {
    act(sessionStorage);
  } catch {
    // The progress itself is saved with the job.
  }
}

const canSaw = (state: State): boolean => state.sawing !== null || (!state.run && hasPlanToCut(state));

/** Stands in the top bar while the plan pane is folded. */
export function SawShortcut(): ReactElement {
  const planner = usePlannerNow();
  const isOffered = usePlanner(canSaw);
  return (
    <Button className="saw-shortcut" isDisabled={!isOffered} onPress={() => planner().showSaw(true)}>
      <Scissors />
      {t`At the saw`}
    </Button>
  );
}

export function SawButton(): ReactElement | null {
  const planner = usePlannerNow();
  const isOffered = usePlanner(canSaw);
  const begun = usePlanner(({ sawing }) => sawing?.progress.length ?? 0);
  const isCut = usePlanner(isAllCut);
  const rest = usePlanner(continuationOf);
  const isUnderWay = usePlanner(({ sawing, step }) => sawing !== null || Boolean(step));
  if (!isOffered) return null;
  return (
    <>
      <Button look="outlined" onPress={() => planner().showSaw(true)}>{t`At the saw`}</Button>
      {isUnderWay && !rest && (
        <Button look="outlined" onPress={() => planner().showContinuing(true)}>{t`Continue from here…`}</Button>
      )}
      {(rest || begun > 0) && (
        <p className="hint">
          {rest
            ? t`What was left of this plan is cut as “${rest.name}”.`
            : isCut
              ? t`Every sheet of this plan is cut.`
              : t`Cutting has begun on ${plural(begun, "# sheet", "# sheets")}. What is cut stays as it is.`}
        </p>
      )}
    </>
  );
}

export function AtTheSaw(): ReactElement {
  const planner = usePlannerNow();
  const isAtSaw = usePlanner((state) => state.isAtSaw);
  useWakeLock(isAtSaw);
  useLayoutEffect(() => {
    inTabStorage((storage) => storage.getItem(OPEN_KEY) === "true" && planner().showSaw(true));
    // Another store must not take over this one's place at the saw.
    return () => inTabStorage((storage) => storage.removeItem(OPEN_KEY));
  }, [planner]);
  useEffect(() => inTabStorage((storage) => storage.setItem(OPEN_KEY, String(isAtSaw))), [isAtSaw]);
  const isContinuing = usePlanner((state) => state.isContinuing);
  return (
    <>
      <Guard>{isAtSaw && <SawView />}</Guard>
      <Guard>{isContinuing && <ContinuePanel />}</Guard>
    </>
  );
}
