import { lazy, type ReactElement } from "react";
import { planner } from "../../store/store.ts";
import { usePlanner } from "../store-context.ts";
import { Guard } from "../controls/Guard.tsx";

const Jobs = lazy(async () => ({ default: (await import("../job-list/JobsDialog.tsx")).JobsDialog }));
const Share = lazy(async () => ({ default: (await import("../share/ShareDialog.tsx")).ShareDialog }));

const close = (): void => planner().showKeepingDialog(null);

/** The list of jobs and the ways to share one, each loaded when it is first opened. */
export function KeepingDialogs(): ReactElement {
  const dialog = usePlanner((state) => state.keepingDialog);
  return (
    <Guard>
      {dialog === "jobs" && <Jobs onClose={close} />}
      {dialog === "share" && <Share onClose={close} />}
    </Guard>
  );
}
