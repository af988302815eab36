import { FileClock, Search } from "lucide-react";
import { useEffect, useId, useState, type KeyboardEvent, type ReactElement } from "react";
import { Dialog, Modal, ModalOverlay } from "react-aria-components";
import { flushSync } from "react-dom";
import { textOf } from "../../../core/input-error.ts";
import { msg, say, t, verbatim } from "../../../core/message.ts";
import { listJobs, openEntry, type Entry } from "../../store/saving/job-list.ts";
import { nameOf as nameOfJob } from "../../store/saving/stored-job.ts";
import { CloseButton } from "../controls/Button.tsx";
import { usePlanner, usePlannerStore } from "../store-context.ts";
import { nameOf, perform, type Command, type Group } from "./command.ts";
import { keyText } from "./key-text.ts";
import { search } from "./search.ts";
import { groupsFor } from "./table/findable.ts";
import "../controls/Dialog.css";
import "./commands.css";

const MOST_SHOWN = 150;
const STEPS: Partial<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1 };

function useStoredJobs(): Group {
  const { own } = usePlannerStore();
  const [entries, setEntries] = useState<readonly Entry[]>([]);
  // The list of jobs tells why they cannot be read. The palette has its other commands.
  useEffect(() => void listJobs(own).then(setEntries, () => {}), [own]);
  const opening = (entry: Entry): Command => ({
    name: verbatim(nameOfJob(entry.card)),
    icon: FileClock,
    aliases: msg`open`,
    run: ({ notify }) =>
      openEntry(own, entry).catch((error: unknown) =>
        notify({ topic: "file", title: msg`Nothing was opened`, detail: textOf(error) }),
      ),
  });
  return { title: msg`Your jobs`, commands: entries.filter(({ isOpen }) => !isOpen).map(opening) };
}

interface Props {
  readonly query: string;
  readonly setQuery: (query: string) => void;
  readonly onClose: () => void;
}

/** A command that cannot be done is still found and can be reached, so that its reason is read out. */
export function Palette({ query, setQuery, onClose }: Props): ReactElement {
  const store = usePlannerStore();
  const state = usePlanner((all) => all);
  const jobs = useStoredJobs();
  const id = useId();
  const [wanted, setWanted] = useState(0);

  const rows = [...groupsFor(state), jobs].flatMap(({ title, commands }) =>
    commands.map((command) => ({
      command,
      group: say(title),
      name: nameOf(command, state),
      more: [title, command.aliases, command.description].map((text) => (text ? say(text) : "")).join(" "),
      obstacle: command.obstacle?.(state),
    })),
  );
  const found = search(rows, query).slice(0, MOST_SHOWN);
  const active = Math.min(wanted, found.length - 1);

  function take(index: number): void {
    const row = found.at(index);
    if (!row || row.obstacle) return;
    // The page takes no focus while the palette stands over it.
    flushSync(onClose);
    perform(row.command, store);
  }
  function goTo(index: number): void {
    setWanted(index);
    document.getElementById(`${id}-${index}`)?.scrollIntoView({ block: "nearest" });
  }
  function onKeyDown(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (event.nativeEvent.isComposing || found.length === 0 || (!step && event.key !== "Enter")) return;
    event.preventDefault();
    if (step) goTo((active + step + found.length) % found.length);
    else take(active);
  }

  return (
    <ModalOverlay className="dialog-backdrop" isOpen isDismissable onOpenChange={onClose}>
      <Modal className="dialog palette">
        <Dialog aria-label={t`Commands`}>
          <div className="palette-search">
            <Search />
            <input
              autoFocus
              role="combobox"
              aria-label={t`Find a command`}
              aria-expanded={found.length > 0}
              aria-controls={id}
              aria-autocomplete="list"
              aria-activedescendant={active < 0 ? undefined : `${id}-${active}`}
              placeholder={t`Find a command, a job or a lesson`}
              autoComplete="off"
              spellCheck={false}
              enterKeyHint="go"
              value={query}
              onChange={({ target }) => {
                setQuery(target.value);
                goTo(0);
              }}
              onFocus={({ target }) => target.setSelectionRange(query.length, query.length)}
              onKeyDown={onKeyDown}
            />
            <CloseButton onPress={onClose} />
          </div>
          <div id={id} role="listbox" aria-label={t`Commands`} hidden={found.length === 0}>
            {found.map(({ command, name, group, obstacle }, index) => (
              <div
                key={index}
                id={`${id}-${index}`}
                role="option"
                className="command"
                aria-selected={index === active}
                aria-disabled={obstacle ? true : undefined}
                data-focused={index === active || undefined}
                onPointerMove={() => setWanted(index)}
                onMouseDown={(event) => event.preventDefault()}
                onClick={() => take(index)}
              >
                <command.icon />
                <span>
                  {name} <small>{group}</small>
                </span>
                {command.keys && <kbd aria-hidden>{keyText(command)}</kbd>}
                {obstacle && <span slot="description">{say(obstacle)}</span>}
              </div>
            ))}
          </div>
          <p role="status" className="soft palette-empty">
            {found.length === 0 && t`Nothing is called “${query.trim()}”.`}
          </p>
        </Dialog>
      </Modal>
    </ModalOverlay>
  );
}
