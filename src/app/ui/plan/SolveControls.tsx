import { ChevronDown } from "lucide-react";
import type { ReactElement } from "react";
import { Dialog, DialogTrigger, Popover } from "react-aria-components";
import type { Run } from "../../store/solving/solve-slice.ts";
import { usePlanner } from "../../store/store.ts";
import { Button, Hint } from "../controls/Button.tsx";
import { chord, solveOrStop } from "../shell/shortcuts.ts";
import { SolveSettings } from "./SolveSettings.tsx";
import { useElapsedSeconds } from "./use-elapsed-seconds.ts";
import "./SolveControls.css";

function Progress({ run }: { readonly run: Run }): ReactElement {
  const share = Math.min(1, useElapsedSeconds(run) / run.seconds);
  return (
    <div
      className="solve-progress"
      role="progressbar"
      aria-label="Time limit used"
      aria-valuenow={Math.round(share * 100)}
      style={{ scale: `${share} 1` }}
    />
  );
}

export function SolveControls(): ReactElement {
  const run = usePlanner((state) => state.run);
  return (
    <div className="solve-controls">
      <Hint label={run ? "Stop, and keep the best plan" : "Find the best plan"} shortcut={chord("Enter")}>
        <Button look="primary" className="solve-button" onPress={solveOrStop}>
          {run ? "Stop" : "Solve"}
        </Button>
      </Hint>
      <DialogTrigger>
        <Button look="primary" className="solve-more" aria-label="Solve settings">
          <ChevronDown />
        </Button>
        <Popover className="popover" placement="bottom end" offset={6}>
          <Dialog className="solve-settings" aria-label="Solve settings">
            <SolveSettings />
          </Dialog>
        </Popover>
      </DialogTrigger>
      {run && <Progress run={run} />}
    </div>
  );
}
