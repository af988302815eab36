import { lazy, useEffect, useLayoutEffect, type ReactElement } from "react";
import { t } from "../../../core/message.ts";
import { hasPlanToCut, isSawingBehind } from "../../store/saw/saw-slice.ts";
import { usePlanner, usePlannerNow } from "../store-context.ts";
import { Button } from "../controls/Button.tsx";
import { Guard } from "../controls/Guard.tsx";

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

export function SawButton(): ReactElement | null {
  const planner = usePlannerNow();
  const isOffered = usePlanner((state) => state.sawing !== null || (!state.run && hasPlanToCut(state)));
  const isBehind = usePlanner(isSawingBehind);
  const isUnderWay = usePlanner(({ sawing, step }) => sawing !== null || Boolean(step));
  if (!isOffered) return null;
  return (
    <>
      <Button look="outlined" onPress={() => planner().showSaw(true)}>{t`At the saw`}</Button>
      {isUnderWay && (
        <Button look="outlined" onPress={() => planner().showContinuing(true)}>{t`Continue from here…`}</Button>
      )}
      {isBehind && (
        <p className="hint">{t`The cuts ticked off at the saw are kept, with the plan they were made on.`}</p>
      )}
    </>
  );
}

export function AtTheSaw(): ReactElement {
  const planner = usePlannerNow();
  const isAtSaw = usePlanner((state) => state.isAtSaw);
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
