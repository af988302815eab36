import { useMemo, useState, type ReactElement } from "react";
import { Dialog, Modal } from "react-aria-components";
import { t } from "../../../core/message.ts";
import { INKS } from "../../../report/palette.ts";
import { inkVariables } from "../../canvas/ink-variables.ts";
import { continuationOf } from "../../store/saw/cut-facts.ts";
import { openTheRest } from "../../store/saw/open-the-rest.ts";
import { beingCut } from "../../store/saw/saw-slice.ts";
import { usePlanner, usePlannerNow, usePlannerStore } from "../store-context.ts";
import { Button } from "../controls/Button.tsx";
import { Cutting } from "./Cutting.tsx";
import "./SawView.css";

function Planning(): ReactElement {
  const planner = usePlannerNow();
  const sheets = usePlanner(({ solved }) => solved?.plan.summary.sheets);
  return (
    <div className="saw-message" role="status">
      <p className="saw-size">{t`Planning…`}</p>
      <p className="soft">{t`Keep the loose pieces and offcuts at hand.`}</p>
      <Button look="primary" isDisabled={!sheets} onPress={planner().stop}>{t`Use the best plan so far`}</Button>
    </div>
  );
}

function NothingToCut(): ReactElement {
  const planner = usePlannerNow();
  return (
    <div className="saw-message" role="status">
      <p className="saw-size">{t`No plan to cut`}</p>
      <p className="soft">{t`The job needs solving, or a sheet that its parts fit on.`}</p>
      <Button look="primary" onPress={() => planner().showSaw(false)}>{t`Back to the planner`}</Button>
    </div>
  );
}

function Continued({ name }: { readonly name: string }): ReactElement {
  const store = usePlannerStore();
  const { recordFact, showSaw } = store.getState();
  const [isGone, setIsGone] = useState(false);
  return (
    <div className="saw-message" role="status">
      <p className="saw-size">{t`Planned again`}</p>
      <p className="soft">
        {isGone
          ? t`“${name}” is not among the jobs in this browser.`
          : t`What was left of this plan is cut as “${name}”.`}
      </p>
      {!isGone && (
        <Button look="primary" onPress={async () => setIsGone(!(await openTheRest(store)))}>{t`Open the rest`}</Button>
      )}
      <Button look="outlined" onPress={() => recordFact({ kind: "resume" })}>{t`Cut this plan after all`}</Button>
      <Button look="outlined" onPress={() => showSaw(false)}>{t`Back to the planner`}</Button>
    </div>
  );
}

function Content(): ReactElement {
  const job = usePlanner((state) => state.job);
  const solved = usePlanner((state) => state.solved);
  const sawing = usePlanner((state) => state.sawing);
  const isSolving = usePlanner((state) => state.run !== null);
  const cutting = useMemo(() => beingCut({ job, solved, sawing }), [job, solved, sawing]);
  const rest = usePlanner(continuationOf);
  if (rest) return <Continued key={rest.restId} name={rest.name} />;
  if (isSolving && !sawing) return <Planning />;
  return cutting ? <Cutting {...cutting} /> : <NothingToCut />;
}

/** Covers the planner, and shows one step of the work at a time. */
export function SawView(): ReactElement {
  const planner = usePlannerNow();
  const inks = INKS[usePlanner((state) => state.theme)];

  return (
    <Modal className="saw saw-view" style={inkVariables(inks)} isOpen onOpenChange={planner().showSaw}>
      <Dialog aria-label={t`At the saw`}>
        <Content />
      </Dialog>
    </Modal>
  );
}
