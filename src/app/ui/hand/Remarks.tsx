import { Ban } from "lucide-react";
import { useEffect, useState, type ReactElement } from "react";
import { say } from "../../../core/message.ts";
import type { Remark } from "../../store/hand/hand-slice.ts";
import { usePlanner, usePlannerNow } from "../store-context.ts";
import { useHand } from "../use-hand.ts";

const SHOWN_MS = 7000;

/** Shows what stands in the way, or what the knife has snapped to. Every remark is read out. */
export function Remarks(): ReactElement {
  const planner = usePlannerNow();
  const remark = usePlanner((state) => state.remark);
  const hasKnife = usePlanner((state) => state.tool === "knife");
  const knifeRefusal = useHand((tools) => tools.knife.blade?.typed?.refusal ?? tools.knifeRefusal);
  const snap = useHand(({ knife }) => knife.blade?.why);
  const [past, setPast] = useState<Remark | null>(() => planner().remark);
  useEffect(() => {
    if (!remark?.isRefusal) return undefined;
    const forget = (): void => setPast(remark);
    const timer = setTimeout(forget, SHOWN_MS);
    addEventListener("pointerdown", forget, { capture: true });
    return () => {
      clearTimeout(timer);
      removeEventListener("pointerdown", forget, { capture: true });
    };
  }, [remark]);

  const refusal = (hasKnife && knifeRefusal) || (remark?.isRefusal && remark !== past ? remark.text : null);
  return (
    <>
      <p className="visually-hidden" aria-live="polite" aria-atomic data-testid="hand-remark">
        {remark && say(remark.text)}
      </p>
      {refusal ? (
        <p className="hand-refusal" aria-hidden>
          <Ban /> {say(refusal)}
        </p>
      ) : (
        hasKnife && snap && <p className="hand-keys">{say(snap)}</p>
      )}
    </>
  );
}
