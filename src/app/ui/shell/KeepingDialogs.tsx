import { lazy, Suspense, type ReactElement } from "react";
import { planner, usePlanner } from "../../store/store.ts";

const Jobs = lazy(async () => ({ default: (await import("../jobs/JobsDialog.tsx")).JobsDialog }));
const Share = lazy(async () => ({ default: (await import("../share/ShareDialog.tsx")).ShareDialog }));

const close = (): void => planner().showKeepingDialog(null);

/** The list of jobs and the ways to share one, each loaded when it is first opened. */
export function KeepingDialogs(): ReactElement {
  const dialog = usePlanner((state) => state.keepingDialog);
  return (
    <Suspense>
      {dialog === "jobs" && <Jobs onClose={close} />}
      {dialog === "share" && <Share onClose={close} />}
    </Suspense>
  );
}
