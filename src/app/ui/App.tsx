import "@fontsource-variable/inter/wght.css";
import "./theme.css";
import { useEffect, type ReactElement } from "react";
import type { PlannerStore } from "../store/state.ts";
import { StoreContext, usePlanner, useSelected } from "./store-context.ts";
import { Guard, hole } from "./controls/Guard.tsx";
import { NumberKeys } from "./controls/NumberKeys.tsx";
import { AtTheSaw } from "./saw/SawEntry.tsx";
import { usePrinting } from "./export/printing.ts";
import { Learn } from "./learn/Learn.tsx";
import { FileDrop } from "./shell/FileDrop.tsx";
import { Dialogs } from "./shell/Dialogs.tsx";
import { Notices } from "./shell/Notices.tsx";
import { Panes } from "./shell/Panes.tsx";
import { useShortcuts } from "./shell/shortcuts.ts";
import { TopBar } from "./shell/TopBar.tsx";
import "./App.css";

export function App({ store }: { readonly store: PlannerStore }): ReactElement {
  const practice = useSelected(store, (state) => state.practice);
  // With the key, no component carries what it holds of one store over to the other.
  return (
    <StoreContext key={practice ? "practice" : "own"} value={practice ?? store}>
      <Guard instead={hole}>
        <Planner />
      </Guard>
    </StoreContext>
  );
}

function Planner(): ReactElement {
  const name = usePlanner((state) => state.job.name);
  useEffect(() => {
    // Not translated: the product's name.
    document.title = name ? `${name} – Sheetwise` : "Sheetwise";
  }, [name]);
  useShortcuts();
  usePrinting();

  return (
    <div className="app">
      <Guard instead={hole}>
        <TopBar />
      </Guard>
      <Panes />
      <Dialogs />
      <AtTheSaw />
      <Learn />
      <Notices />
      <FileDrop />
      <NumberKeys />
    </div>
  );
}
