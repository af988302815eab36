import { Minimize2, Network, PanelLeft, PanelRight, Redo2, Undo2 } from "lucide-react";
import type { ReactElement } from "react";
import { t } from "../../../core/message.ts";
import { isPractice } from "../../store/selectors.ts";
import { CommandPalette } from "../commands/CommandPalette.tsx";
import { chord } from "../commands/key-text.ts";
import { MainMenu } from "../commands/MainMenu.tsx";
import { Button, IconButton } from "../controls/Button.tsx";
import { TextBox } from "../controls/TextBox.tsx";
import { ExportButton } from "../export/ExportButton.tsx";
import { Headline } from "../plan/Headline.tsx";
import { SolveControls } from "../plan/SolveControls.tsx";
import { SawShortcut } from "../saw/SawEntry.tsx";
import { usePlanner, usePlannerNow } from "../store-context.ts";
import { usePaneToggle } from "./PaneFrame.tsx";
import { useIsNarrow } from "./use-is-narrow.ts";
import "./TopBar.css";

function JobName(): ReactElement {
  const planner = usePlannerNow();
  const name = usePlanner((state) => state.job.name);
  const rename = (text: string): void => planner().edit({ job: { ...planner().job, name: text.trim() } });
  return (
    <TextBox className="job-name" label={t`Job name`} placeholder={t`Untitled job`} text={name} onEnter={rename} />
  );
}

export function TopBar(): ReactElement {
  const planner = usePlannerNow();
  const isNarrow = useIsNarrow();
  const canUndo = usePlanner(({ past }) => past.length > 0);
  const canRedo = usePlanner(({ future }) => future.length > 0);
  const practises = usePlanner(isPractice);
  const presenting = usePlanner((state) => state.presenting);
  const [jobToggle, treeToggle, planToggle] = [usePaneToggle("job"), usePaneToggle("tree"), usePaneToggle("plan")];
  // In a presentation it shrinks to a few buttons, wherever the sheet's margin or the bottom bar has room for them.
  const hasMargin = usePlanner(({ overview, treeFills }) => !overview && !treeFills);
  const floats = presenting && (isNarrow ? !practises : hasMargin);
  const { undo, redo, setPresenting } = planner();

  return (
    <header className="top-bar" data-floats={floats || undefined}>
      <div className="top-bar-side">
        <h1 className={isNarrow || floats ? "visually-hidden" : "brand"}>
          <img src="./icon.svg" alt="" width={22} height={22} />
          {t`Sheetwise`}
        </h1>
        <MainMenu isCompact={isNarrow || floats} />
        {!isNarrow && !practises && !presenting && <IconButton icon={PanelLeft} label={t`Job pane`} {...jobToggle} />}
        {!practises && !floats && <JobName />}
        {practises && isNarrow && (
          <Button {...treeToggle}>
            <Network /> {t`Tree`}
          </Button>
        )}
        {floats && !isNarrow && !practises && <IconButton icon={PanelRight} label={t`Plan`} {...planToggle} />}
      </div>
      {!isNarrow && !floats && <Headline />}
      <div className="top-bar-side top-bar-end">
        {!isNarrow && <CommandPalette />}
        <IconButton
          className="undo"
          icon={Undo2}
          label={t`Undo`}
          shortcut={chord("Z")}
          isDisabled={!canUndo}
          onPress={undo}
        />
        <IconButton icon={Redo2} label={t`Redo`} shortcut={chord("Z", true)} isDisabled={!canRedo} onPress={redo} />
        {presenting && (
          <IconButton
            className="stop-presenting"
            icon={Minimize2}
            label={t`Stop presenting`}
            onPress={() => setPresenting(false)}
          />
        )}
        {!isNarrow && !practises && !planToggle["aria-expanded"] && <SawShortcut />}
        <ExportButton isNarrow={isNarrow} />
        {!practises && <SolveControls />}
      </div>
    </header>
  );
}
