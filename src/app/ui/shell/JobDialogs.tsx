import { lazy, type ReactElement } from "react";
import { usePlanner, usePlannerNow } from "../store-context.ts";
import { Guard } from "../controls/Guard.tsx";

const Jobs = lazy(async () => ({ default: (await import("../job-list/JobsDialog.tsx")).JobsDialog }));
const Share = lazy(async () => ({ default: (await import("../share/ShareDialog.tsx")).ShareDialog }));

/** The list of jobs and the ways to share one, each loaded when it is first opened. */
export function JobDialogs(): ReactElement {
  const planner = usePlannerNow();
  const close = (): void => planner().showJobDialog(null);
  const dialog = usePlanner((state) => state.jobDialog);
  return (
    <Guard>
      {dialog === "jobs" && <Jobs onClose={close} />}
      {dialog === "share" && <Share onClose={close} />}
    </Guard>
  );
}
