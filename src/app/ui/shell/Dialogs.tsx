import { createElement, lazy, type ReactElement } from "react";
import { usePlanner, usePlannerNow } from "../store-context.ts";
import { Guard } from "../controls/Guard.tsx";

const DIALOGS = {
  jobs: lazy(async () => ({ default: (await import("../job-list/JobsDialog.tsx")).JobsDialog })),
  share: lazy(async () => ({ default: (await import("../share/ShareDialog.tsx")).ShareDialog })),
  keys: lazy(async () => ({ default: (await import("../keys/KeysDialog.tsx")).KeysDialog })),
};

/** Each is loaded when it is first opened. */
export function Dialogs(): ReactElement {
  const planner = usePlannerNow();
  const dialog = usePlanner((state) => state.dialog);
  const onClose = (): void => planner().showDialog(null);
  return <Guard>{dialog && createElement(DIALOGS[dialog], { key: dialog, onClose })}</Guard>;
}
