import { useMemo, type ReactElement } from "react";
import { say, t } from "../../../core/message.ts";
import type { KeptPlan } from "../../storage/document.ts";
import { usePlanner } from "../store-context.ts";
import { Button } from "../controls/Button.tsx";
import { Dialog } from "../controls/Dialog.tsx";
import { OnceButton } from "../controls/OnceButton.tsx";
import { restoreChanges } from "./restore-changes.ts";

interface Props {
  readonly kept: KeptPlan;
  readonly onRestore: () => void;
  readonly onClose: () => void;
}

/** Lists what going back to a kept plan's job would undo, before it is done. */
export function RestoreDialog({ kept, onRestore, onClose }: Props): ReactElement {
  const job = usePlanner((state) => state.job);
  const drafts = usePlanner((state) => state.drafts);
  const changes = useMemo(() => restoreChanges({ job, drafts }, kept.job), [job, drafts, kept]);
  return (
    <Dialog title={t`Restore the job of “${kept.name}”?`} width={480} onClose={onClose}>
      <p className="soft">{t`This takes back what has changed since the plan was kept:`}</p>
      <ul className="restore-changes" aria-label={t`What changes`} tabIndex={0}>
        {changes.map((change, index) => (
          <li key={index}>{say(change)}</li>
        ))}
      </ul>
      <div className="restore-actions">
        <Button look="outlined" autoFocus onPress={onClose}>{t`Cancel`}</Button>
        <OnceButton look="primary" onPress={onRestore}>{t`Restore the job`}</OnceButton>
      </div>
    </Dialog>
  );
}
