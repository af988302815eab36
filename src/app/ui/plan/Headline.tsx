import { PanelRight, Pin } from "lucide-react";
import type { ReactElement } from "react";
import { yieldOf } from "../../../core/measures.ts";
import { plural, say, t } from "../../../core/message.ts";
import { percentText } from "../../../report/amounts.ts";
import { isBroken, isPractice, planMeasures } from "../../store/selectors.ts";
import { Button } from "../controls/Button.tsx";
import { usePaneToggle } from "../shell/PaneFrame.tsx";
import { usePlanner } from "../store-context.ts";
import { StatusBadge } from "./StatusBadge.tsx";
import "./Headline.css";

/** The plan in one line, which opens the plan pane. */
export function Headline(): ReactElement | null {
  const toggle = usePaneToggle("plan");
  const measures = usePlanner((state) => (isBroken(state) ? null : planMeasures(state)));
  const practises = usePlanner(isPractice);
  const hasPins = usePlanner(({ job }) => Boolean(job.pins?.length));
  if (practises) return null;
  const shown = measures?.sheets ? measures : null;
  // The badge stands outside the button, where a screen reader hears it change.
  return (
    <div className="headline">
      <Button {...toggle}>
        <span className={shown ? "visually-hidden" : undefined}>{t`Plan`}</span>
        {shown && <b>{say(plural(shown.sheets, "# sheet", "# sheets"))}</b>}
        {shown && <span className="headline-yield">{t`${percentText(yieldOf(shown))} yield`}</span>}
      </Button>
      {hasPins && <Pin className="headline-pin" role="img" aria-label={t`The plan has pins`} />}
      <StatusBadge />
      <PanelRight />
    </div>
  );
}
