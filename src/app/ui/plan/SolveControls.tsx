import { ChevronDown } from "lucide-react";
import { lazy, useState, type ReactElement } from "react";
import { Dialog, DialogTrigger, Popover } from "react-aria-components";
import { t } from "../../../core/message.ts";
import { isLive, isPlanSpared } from "../../store/solving/live-slice.ts";
import type { Run } from "../../store/solving/solve-slice.ts";
import { useAction } from "../commands/use-action.ts";
import { Guard } from "../controls/Guard.tsx";
import { usePlanner, usePlannerNow } from "../store-context.ts";
import { Button, Hint } from "../controls/Button.tsx";
import { Switch } from "../controls/Switch.tsx";
import { chord } from "../commands/key-text.ts";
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

function LiveSwitch(): ReactElement {
  const { setLive } = usePlannerNow()();
  const isAuto = usePlanner(({ settings }) => settings.method === "auto");
  const [isOn, isSpared] = [usePlanner(isLive), usePlanner(isPlanSpared)];
  const hint = !isAuto
    ? t`Live needs the Automatic method`
    : isSpared
      ? t`Live leaves this plan as it is`
      : t`Plan again as the job changes`;
  return (
    <fieldset className="live-switch" role="none" title={hint} disabled={!isAuto} data-resting={isSpared || undefined}>
      <Switch label={t`Live`} isOn={isOn} onChange={setLive} />
    </fieldset>
  );
}

export function SolveControls(): ReactElement {
  const run = usePlanner((state) => state.run);
  const planner = usePlannerNow();
  const [isOpen, setOpen] = useState(false);
  useAction("solve-settings", () => setOpen(true));
  return (
    <div className="solve-controls">
      <LiveSwitch />
      <Hint label={run ? t`Stop, and keep the best plan` : t`Find the best plan`} shortcut={chord("Enter")}>
        <Button look="primary" className="solve-button" onPress={planner().solveOrStop}>
          {run ? t`Stop` : t`Solve`}
        </Button>
      </Hint>
      <DialogTrigger isOpen={isOpen} onOpenChange={setOpen}>
        <Button look="primary" className="solve-more" aria-label={t`Solve settings`}>
          <ChevronDown />
        </Button>
        <Popover className="popover" placement="bottom end" offset={6}>
          <Dialog className="solve-settings" aria-label={t`Solve settings`}>
            <LiveSwitch />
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
