import { lazy, type ReactElement } from "react";
import { usePlanner, usePlannerNow } from "../store-context.ts";
import { Guard } from "../controls/Guard.tsx";

const Dialog = lazy(async () => ({ default: (await import("./KeysDialog.tsx")).KeysDialog }));

/** The list of shortcuts, loaded when it is first opened. */
export function Keys(): ReactElement {
  const planner = usePlannerNow();
  const isOpen = usePlanner((state) => state.showsKeys);
  return <Guard>{isOpen && <Dialog onClose={() => planner().showKeys(false)} />}</Guard>;
}
