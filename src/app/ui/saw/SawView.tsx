import { useMemo, useEffect, type ReactElement } from "react";
import { Dialog, Modal } from "react-aria-components";
import { t } from "../../../core/message.ts";
import { INKS } from "../../../report/palette.ts";
import { inkVariables } from "../../canvas/ink-variables.ts";
import { beingCut } from "../../store/saw/saw-slice.ts";
import { usePlanner, usePlannerNow } from "../store-context.ts";
import { Button } from "../controls/Button.tsx";
import { Cutting } from "./Cutting.tsx";
import "./SawView.css";

/** Keeps the screen on. The browser drops the lock whenever the page is hidden, and has none on plain HTTP. */
function useWakeLock(): void {
  useEffect(() => {
    if (!("wakeLock" in navigator)) return undefined;
    let lock: Promise<WakeLockSentinel | null> | undefined;
    const take = (): void => {
      if (document.visibilityState === "visible") lock = navigator.wakeLock.request("screen").catch(() => null);
    };
    take();
    document.addEventListener("visibilitychange", take);
    return () => {
      document.removeEventListener("visibilitychange", take);
      void lock?.then((held) => held?.release());
    };
  }, []);
}

function Planning(): ReactElement {
  const planner = usePlannerNow();
  const sheets = usePlanner(({ solved }) => solved?.plan.summary.sheets);
  return (
    <div className="saw-message" role="status">
      <p className="saw-size">{t`Planning…`}</p>
      <p className="soft">{t`Keep the loose pieces and offcuts at hand.`}</p>
      <Button look="primary" isDisabled={!sheets} onPress={planner().stop}>{t`Use the best plan so far`}</Button>
    </div>
  );
}

function NothingToCut(): ReactElement {
  const planner = usePlannerNow();
  return (
    <div className="saw-message" role="status">
      <p className="saw-size">{t`No plan to cut`}</p>
      <p className="soft">{t`The job needs solving, or a sheet that its parts fit on.`}</p>
      <Button look="primary" onPress={() => planner().showSaw(false)}>{t`Back to the planner`}</Button>
    </div>
  );
}

function Content(): ReactElement {
  const job = usePlanner((state) => state.job);
  const solved = usePlanner((state) => state.solved);
  const sawing = usePlanner((state) => state.sawing);
  const isSolving = usePlanner((state) => state.run !== null);
  const cutting = useMemo(() => beingCut({ job, solved, sawing }), [job, solved, sawing]);
  if (isSolving && !sawing) return <Planning />;
  return cutting ? <Cutting {...cutting} /> : <NothingToCut />;
}

/** Covers the planner, and shows one step of the work at a time. */
export function SawView(): ReactElement {
  const planner = usePlannerNow();
  useWakeLock();
  const inks = INKS[usePlanner((state) => state.theme)];

  return (
    <Modal className="saw saw-view" style={inkVariables(inks)} isOpen onOpenChange={planner().showSaw}>
      <Dialog aria-label={t`At the saw`}>
        <Content />
      </Dialog>
    </Modal>
  );
}
