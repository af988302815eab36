import { ChevronDown } from "lucide-react";
import { lazy, type ReactElement } from "react";
import { Dialog, DialogTrigger, Popover } from "react-aria-components";
import { t } from "../../../core/message.ts";
import type { Run } from "../../store/solving/solve-slice.ts";
import { Guard } from "../controls/Guard.tsx";
import { usePlanner, usePlannerNow } from "../store-context.ts";
import { Button, Hint } from "../controls/Button.tsx";
import { chord } from "../shell/shortcuts.ts";
import { useElapsedSeconds } from "./use-elapsed-seconds.ts";
import "./SolveControls.css";

const SolveSettings = lazy(async () => ({ default: (await import("./SolveSettings.tsx")).SolveSettings }));

function Progress({ run }: { readonly run: Run }): ReactElement {
  const share = Math.min(1, useElapsedSeconds(run) / run.seconds);
  return (
    <div
      className="solve-progress"
      role="progressbar"
      aria-label={t`Time limit used`}
      aria-valuenow={Math.round(share * 100)}
      style={{ scale: `${share} 1` }}
    />
  );
}

export function SolveControls(): ReactElement {
  const run = usePlanner((state) => state.run);
  const planner = usePlannerNow();
  return (
    <div className="solve-controls">
      <Hint label={run ? t`Stop, and keep the best plan` : t`Find the best plan`} shortcut={chord("Enter")}>
        <Button look="primary" className="solve-button" onPress={planner().solveOrStop}>
          {run ? t`Stop` : t`Solve`}
        </Button>
      </Hint>
      <DialogTrigger>
        <Button look="primary" className="solve-more" aria-label={t`Solve settings`}>
          <ChevronDown />
        </Button>
        <Popover className="popover" placement="bottom end" offset={6}>
          <Dialog className="solve-settings" aria-label={t`Solve settings`}>
            <Guard>
              <SolveSettings />
            </Guard>
          </Dialog>
        </Popover>
      </DialogTrigger>
      {run && <Progress run={run} />}
    </div>
  );
}
