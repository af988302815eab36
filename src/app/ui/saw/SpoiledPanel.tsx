import type { ReactElement } from "react";
import { t } from "../../../core/message.ts";
import type { SawProgress } from "../../../core/saw/progress.ts";
import { partsCut } from "../../../core/saw/saw-plan.ts";
import { planTheRest } from "../../store/saw/plan-the-rest.ts";
import { Button } from "../controls/Button.tsx";
import { usePlannerStore } from "../store-context.ts";
import { CutParts } from "./CutParts.tsx";
import { Panel } from "./Panel.tsx";
import type { Work } from "./use-cursor.ts";

export function spoiledCount(progress: SawProgress): number {
  return progress.reduce((sum, { spoiled }) => sum + spoiled.length, 0);
}

export function SpoiledPanel({ plan, progress, onClose }: Work & { readonly onClose: () => void }): ReactElement {
  const store = usePlannerStore();
  const hasCutParts = progress.some((copy) => partsCut(plan, copy).length > 0);
  const planAgain = (): void => {
    onClose();
    void planTheRest(store);
  };
  const actions = (
    <>
      <Button look="outlined" onPress={onClose}>{t`Keep cutting`}</Button>
      <Button
        look="primary"
        isDisabled={spoiledCount(progress) === 0}
        onPress={planAgain}
      >{t`Plan the rest again`}</Button>
    </>
  );
  return (
    <Panel title={t`Which parts are spoiled?`} onClose={onClose} actions={actions}>
      <p className="soft">
        {hasCutParts
          ? t`They are planned again with the uncut parts, on the loose pieces and the sheets that are left. This job is kept as it is.`
          : t`No part is cut yet. Tick off the cut that frees a part, and then mark it here.`}
      </p>
      <CutParts plan={plan} progress={progress} onChange={store.getState().setSawProgress} />
    </Panel>
  );
}
