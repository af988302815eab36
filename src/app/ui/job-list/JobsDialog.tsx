import { Plus, Search } from "lucide-react";
import { useEffect, useState, type ReactElement } from "react";
import { say, t } from "../../../core/message.ts";
import { openEntry, type Entry } from "../../store/saving/job-list.ts";
import { nameOf } from "../../store/saving/stored-job.ts";
import { Button } from "../controls/Button.tsx";
import { Dialog } from "../controls/Dialog.tsx";
import { openNewJob } from "../job/parts/new-job.ts";
import { takeOverUndo } from "../shell/shortcuts.ts";
import { usePlannerStore } from "../store-context.ts";
import { Backups } from "./Backups.tsx";
import { matches } from "./entry-text.ts";
import { JobRow } from "./JobRow.tsx";
import { useJobList } from "./use-job-list.ts";
import "./JobsDialog.css";

const SEARCH_FROM = 7;
const ROWS_AT_A_TIME = 50;

export function JobsDialog({ onClose }: { readonly onClose: () => void }): ReactElement | null {
  const store = usePlannerStore();
  const { entries, failure, deleted, act, remove, undo } = useJobList();
  const [search, setSearch] = useState("");
  const [mostRows, setMostRows] = useState(ROWS_AT_A_TIME);
  const count = entries?.length ?? 0;
  useEffect(() => takeOverUndo(undo), [undo]);
  if (!entries && !failure) return null;

  const found = (entries ?? []).filter(({ card }) => matches(nameOf(card), search));
  const open = (entry: Entry): void => act(async () => (await openEntry(store, entry)) && onClose());
  // Two revisions of one job are rare, and a row that kept its key through a save keeps its focus.
  const rowKey = (entry: Entry, index: number): string =>
    found.findIndex(({ key }) => key[0] === entry.key[0]) === index ? entry.key[0] : entry.key.join();
  function startNew(): void {
    onClose();
    openNewJob(store.getState());
  }
  const actions = (
    <Button onPress={startNew}>
      <Plus /> {t`New job`}
    </Button>
  );

  return (
    <Dialog title={t`Jobs`} count={count} width={640} actions={actions} onClose={onClose}>
      {(count >= SEARCH_FROM || search) && (
        <label className="box">
          <Search className="soft" />
          <input
            aria-label={t`Search jobs`}
            placeholder={t`Search by name`}
            autoComplete="off"
            value={search}
            onChange={(event) => setSearch(event.target.value)}
          />
        </label>
      )}
      {failure && (
        <p role="alert" className="jobs-failure">
          {say(failure)}
        </p>
      )}
      {deleted !== null && (
        <div role="status" className="dialog-note">
          <p>{t`“${deleted}” was deleted.`}</p>
          <Button look="outlined" onPress={undo}>{t`Bring it back`}</Button>
        </div>
      )}
      {found.length > 0 ? (
        <ul className="job-rows" aria-label={t`Jobs`}>
          {found.slice(0, mostRows).map((entry, index) => (
            <JobRow key={rowKey(entry, index)} entry={entry} act={act} remove={remove} onOpen={open} />
          ))}
          {found.length > mostRows && (
            <li>
              <Button onPress={() => setMostRows(mostRows + ROWS_AT_A_TIME)}>{t`Show older jobs`}</Button>
            </li>
          )}
        </ul>
      ) : (
        !failure && (
          <p className="dialog-empty soft">
            {count > 0
              ? t`No job has that in its name.`
              : t`No jobs yet. A new job or an example is listed once you change it.`}
          </p>
        )
      )}
      <Backups act={act} />
    </Dialog>
  );
}
