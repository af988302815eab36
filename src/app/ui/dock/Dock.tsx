import { Layers } from "lucide-react";
import { lazy, type ReactElement } from "react";
import { t } from "../../../core/message.ts";
import { stacksOf } from "../../../report/stacks.ts";
import type { State } from "../../store/state.ts";
import { Guard } from "../controls/Guard.tsx";
import { PartTray, SheetStrip } from "../first-screen.tsx";
import { usePlanner, usePlannerNow } from "../store-context.ts";
import { Player } from "../workspace/Player.tsx";
import { DockToggle } from "./DockToggle.tsx";
import "./Dock.css";

const StackTray = lazy(async () => ({ default: (await import("./StackTray.tsx")).StackTray }));

/** Follows from the job where it can, so that the strip does not come and go during a solve. */
function hasManySheets({ job: { sheets }, solved }: State): boolean {
  return sheets.length > 1 || sheets.some(({ quantity }) => quantity !== 1) || (solved?.plan.layouts.length ?? 0) > 1;
}

/** One row under the drawing: the sheets, the player, and the tray. The stacks open a second. */
export function Dock(): ReactElement | null {
  const { setColouring } = usePlannerNow()();
  const hasStrip = usePlanner((state) => hasManySheets(state) || state.overview);
  const hasWork = usePlanner(({ job, solved }) => solved !== null || (job.parts.length > 0 && job.sheets.length > 0));
  const hasStacks = usePlanner(({ job, solved }) => stacksOf(solved?.job ?? job).names.length > 0);
  const byStack = usePlanner((state) => state.colouring === "stack");
  if (!hasStrip && !hasWork) return null;
  return (
    <div className="dock">
      <div className="dock-row">
        {hasStrip && (
          <div className="dock-sheets">
            <Guard>
              <SheetStrip />
            </Guard>
          </div>
        )}
        <div className="dock-bench">
          <Player />
          <Guard>
            <PartTray />
          </Guard>
        </div>
        {hasStacks && (
          <DockToggle
            icon={Layers}
            label={t`Colour by stacks`}
            isSelected={byStack}
            onChange={(isOn) => setColouring(isOn ? "stack" : "part")}
          >
            <span className="dock-word">{t`Stacks`}</span>
          </DockToggle>
        )}
      </div>
      {hasStacks && byStack && (
        <div className="dock-stacks">
          <Guard>
            <StackTray />
          </Guard>
        </div>
      )}
    </div>
  );
}
