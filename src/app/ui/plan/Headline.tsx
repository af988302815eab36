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
export function Headline(): ReactElement {
  const toggle = usePaneToggle("plan");
  const measures = usePlanner((state) => (isBroken(state) ? null : planMeasures(state)));
  const practises = usePlanner(isPractice);
  if (practises) return <Button {...toggle} className="headline">{t`Outline`}</Button>;
  return (
    <Button {...toggle} className="headline">
      <span className={measures?.sheets ? "visually-hidden" : undefined}>{t`Plan`}</span>
      {measures && measures.sheets > 0 && (
        <>
          <b>{say(plural(measures.sheets, "# sheet", "# sheets"))}</b>
          <span className="headline-yield">{t`${percentText(yieldOf(measures))} yield`}</span>
        </>
      )}
      <StatusBadge />
    </Button>
  );
}
