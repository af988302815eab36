import { useEffect, useState, type ReactElement } from "react";
import { FileTrigger } from "react-aria-components";
import { say, t } from "../../../core/message.ts";
import { canPickFolder } from "../../storage/backup-folder.ts";
import { backupFileOf } from "../../store/saving/backup-file.ts";
import { restoreFile } from "../../store/saving/backups.ts";
import { saveBackup } from "../../store/saving/make-backup.ts";
import { backupAge, isPersistent, MAY_BE_CLEARED } from "../../store/saving/safekeeping.ts";
import { Button } from "../controls/Button.tsx";
import { usePlannerStore, useSelected } from "../store-context.ts";
import type { JobList } from "./use-job-list.ts";

/** How safe the work is, and the ways to make it safer. `act` draws it again when its action has ended. */
export function Backups({ act }: Pick<JobList, "act">): ReactElement {
  const store = usePlannerStore();
  const file = backupFileOf(store);
  const { place, fault } = useSelected(file.status, (status) => status);
  const [isKept, setIsKept] = useState(true);
  useEffect(() => void isPersistent().then(setIsKept), []);
  const where = place && `${place.folder.name}/${place.fileName}`;

  return (
    <div className="jobs-foot">
      <p className="hint">
        {isKept ? t`Your jobs and offcut stock are kept only in this browser.` : say(MAY_BE_CLEARED)} {say(backupAge())}
      </p>
      {where && (
        <div role="status" className="dialog-note">
          <p>{fault ? t`“${where}” is behind. ${fault}` : t`“${where}” is kept up to date.`}</p>
          {fault && <Button look="outlined" onPress={() => act(() => file.resume())}>{t`Update it`}</Button>}
          <Button look="outlined" onPress={() => act(() => file.stop())}>{t`Stop updating`}</Button>
        </div>
      )}
      <Button look="outlined" onPress={() => act(() => saveBackup(store))}>{t`Back up all`}</Button>
      {!place && canPickFolder() && (
        <Button look="outlined" onPress={() => act(() => file.choose())}>{t`Keep a backup up to date…`}</Button>
      )}
      <FileTrigger
        acceptedFileTypes={[".json"]}
        onSelect={(files) => files?.[0] && act(() => restoreFile(store, files[0]))}
      >
        <Button look="outlined">{t`Restore…`}</Button>
      </FileTrigger>
    </div>
  );
}
