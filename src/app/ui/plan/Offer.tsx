import { Columns3 } from "lucide-react";
import { lazy, useState, type ReactElement } from "react";
import { plural, say, t } from "../../../core/message.ts";
import { offeredPlans } from "../../store/solving/alternatives-slice.ts";
import { usePlanner } from "../store-context.ts";
import { Button } from "../controls/Button.tsx";
import { Guard } from "../controls/Guard.tsx";

const Alternatives = lazy(async () => ({ default: (await import("./Alternatives.tsx")).Alternatives }));

/** The way to the other plans of the last solve. It never opens by itself. */
export function Offer(): ReactElement | null {
  const plans = usePlanner(offeredPlans);
  const isSeeking = usePlanner((state) => state.isSeeking);
  const [opened, setOpened] = useState<typeof plans | null>(null);
  if (opened && opened !== plans) setOpened(null);
  if (plans.length === 0) return isSeeking ? <p className="seeking soft">{t`Looking for other plans…`}</p> : null;
  const label = say(plural(plans.length, "Compare # plan", "Compare # plans"));
  return (
    <>
      <Button look="outlined" aria-haspopup="dialog" onPress={() => setOpened(plans)}>
        <Columns3 /> {label}
      </Button>
      <Guard>{opened && <Alternatives plans={plans} onClose={() => setOpened(null)} />}</Guard>
    </>
  );
}
