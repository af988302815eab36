import "@fontsource-variable/inter/wght.css";
import { t } from "../../core/message.ts";
import "./theme.css";
import { useEffect, type ReactElement } from "react";
import { usePlanner } from "./store-context.ts";
import { Guard, hole } from "./controls/Guard.tsx";
import { AtTheSaw } from "./saw/SawEntry.tsx";
import { usePrinting } from "./export/printing.ts";
import { Keys } from "./keys/Keys.tsx";
import { Learn } from "./learn/Learn.tsx";
import { FileDrop } from "./shell/FileDrop.tsx";
import { KeepingDialogs } from "./shell/KeepingDialogs.tsx";
import { Notices } from "./shell/Notices.tsx";
import { Panes } from "./shell/Panes.tsx";
import { useShortcuts } from "./shell/shortcuts.ts";
import { TopBar } from "./shell/TopBar.tsx";
import "./App.css";

export function App(): ReactElement {
  const name = usePlanner((state) => state.job.name);
  useEffect(() => {
    document.title = name ? `${name} – Sheetwise` : t`Sheetwise`;
  }, [name]);
  useShortcuts();
  usePrinting();

  return (
    <div className="app">
      <Guard instead={hole}>
        <TopBar />
      </Guard>
      <Panes />
      <KeepingDialogs />
      <AtTheSaw />
      <Learn />
      <Keys />
      <Notices />
      <FileDrop />
    </div>
  );
}
