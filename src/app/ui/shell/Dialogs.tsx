import { createElement, lazy, type ReactElement } from "react";
import { PaletteOnNeed } from "../commands/PaletteOnNeed.tsx";
import { contextMenu } from "../commands/use-context-menu.ts";
import { Guard } from "../controls/Guard.tsx";
import { usePlanner, usePlannerNow, useSelected } from "../store-context.ts";

const DIALOGS = {
  palette: PaletteOnNeed,
  jobs: lazy(async () => ({ default: (await import("../job-list/JobsDialog.tsx")).JobsDialog })),
  share: lazy(async () => ({ default: (await import("../share/ShareDialog.tsx")).ShareDialog })),
  keys: lazy(async () => ({ default: (await import("../keys/KeysDialog.tsx")).KeysDialog })),
  export: lazy(async () => ({ default: (await import("../export/ExportDialog.tsx")).ExportDialog })),
  stock: lazy(async () => ({ default: (await import("../job/stock/StockDialog.tsx")).StockDialog })),
  materials: lazy(async () => ({ default: (await import("../job/materials/MaterialsDialog.tsx")).MaterialsDialog })),
  kept: lazy(async () => ({ default: (await import("../compare/KeptPlans.tsx")).KeptPlans })),
};

const ContextMenu = lazy(async () => ({ default: (await import("../commands/ContextMenu.tsx")).ContextMenu }));

/** Each is loaded when it is first opened. */
export function Dialogs(): ReactElement {
  const planner = usePlannerNow();
  const dialog = usePlanner((state) => state.dialog);
  const menu = useSelected(contextMenu, ({ open }) => open);
  const onClose = (): void => planner().showDialog(null);
  return (
    <>
      <Guard>{dialog && createElement(DIALOGS[dialog], { key: dialog, onClose })}</Guard>
      <Guard>{menu && <ContextMenu {...menu} />}</Guard>
    </>
  );
}
