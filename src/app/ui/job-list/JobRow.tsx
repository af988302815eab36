import { Ellipsis, FileWarning, List } from "lucide-react";
import { useEffect, useRef, useState, type ReactElement } from "react";
import { Button as AriaButton } from "react-aria-components";
import { t } from "../../../core/message.ts";
import type { Sketch } from "../../storage/card.ts";
import { copyEntry, recordOf, renameEntry, type Entry } from "../../store/saving/job-list.ts";
import { nameOf } from "../../store/saving/stored-job.ts";
import { downloadRecord } from "../../store/saving/warnings.ts";
import { Button } from "../controls/Button.tsx";
import { Command, Menu } from "../controls/Menu.tsx";
import { TextBox } from "../controls/TextBox.tsx";
import { usePlannerStore } from "../store-context.ts";
import { changeText, cuttingText, figuresText } from "./entry-text.ts";
import type { JobList } from "./use-job-list.ts";

function Picture({ width, height, parts }: Sketch): ReactElement {
  return (
    <svg className="job-sketch" viewBox={`0 0 ${width} ${height}`}>
      <rect width={width} height={height} />
      {parts.map(([x, y, across, up], index) => (
        <rect key={index} x={x} y={height - y - up} width={Math.max(0, across)} height={Math.max(0, up)} />
      ))}
    </svg>
  );
}

interface NameProps {
  readonly name: string;
  readonly onEnter: (name: string) => void;
  readonly onDone: (byKey: boolean) => void;
}

function NameBox({ name, onEnter, onDone }: NameProps): ReactElement {
  const holder = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // The menu that called gives the focus back to its button as it closes.
    let frame = requestAnimationFrame(() => {
      frame = requestAnimationFrame(() => holder.current?.querySelector("input")?.focus());
    });
    return () => cancelAnimationFrame(frame);
  }, []);
  return (
    <div
      ref={holder}
      className="job-rename"
      onBlur={() => onDone(false)}
      onKeyDown={(event) => {
        if (event.nativeEvent.isComposing || (event.key !== "Enter" && event.key !== "Escape")) return;
        // The key ends the renaming, and neither closes the dialog nor presses the button that takes the focus.
        event.preventDefault();
        event.stopPropagation();
        onDone(true);
      }}
      onKeyUp={({ key }) => key === "Escape" && onDone(true)}
    >
      <TextBox label={t`New name`} placeholder={t`Untitled job`} text={name} onEnter={(text) => onEnter(text.trim())} />
    </div>
  );
}

interface Props extends Pick<JobList, "act" | "remove"> {
  readonly entry: Entry;
  readonly onOpen: (entry: Entry) => void;
}

export function JobRow({ entry, act, remove, onOpen }: Props): ReactElement {
  const store = usePlannerStore();
  const { card, fault, isOpen, isUnsaved } = entry;
  const [isRenaming, setIsRenaming] = useState(false);
  const row = useRef<HTMLLIElement>(null);
  const name = nameOf(card);
  const sketch = card.plan?.sketch;
  const picture = (
    <span className="job-picture" aria-hidden>
      {sketch ? <Picture {...sketch} /> : fault ? <FileWarning /> : <List />}
    </span>
  );
  const trigger = (
    <Button className="button-icon" aria-label={t`Actions for ${name}`}>
      <Ellipsis />
    </Button>
  );
  function endRenaming(byKey: boolean): void {
    if (byKey) requestAnimationFrame(() => row.current?.querySelector<HTMLElement>(".button-icon")?.focus());
    setIsRenaming(false);
  }

  return (
    <li ref={row} className="job-row" aria-current={isOpen || undefined}>
      {isRenaming ? (
        <div className="job-entry">
          {picture}
          <NameBox
            name={card.name}
            onEnter={(text) => act(() => renameEntry(store, entry, text))}
            onDone={endRenaming}
          />
        </div>
      ) : (
        <AriaButton className="job-entry" onPress={() => onOpen(entry)}>
          {picture}
          <span className="job-title">
            <strong>{name}</strong>
            {isOpen && <span className="job-tag">{t`Open`}</span>}
            {card.isAtSaw && (
              <span className={card.ending ? "job-tag job-tag-plain" : "job-tag job-tag-good"}>
                {cuttingText(card)}
              </span>
            )}
            {isUnsaved && <span className="job-tag job-tag-bad">{t`Not saved`}</span>}
          </span>
          <span className="job-figures soft">{fault ? t`Cannot be read. ${fault}` : figuresText(card)}</span>
          <span className="job-time soft">{changeText(card.savedAt)}</span>
        </AriaButton>
      )}
      <Menu trigger={trigger} placement="bottom end">
        {fault ? (
          <Command label={t`Download it`} onAction={() => act(() => recordOf(store, entry).then(downloadRecord))} />
        ) : (
          <>
            <Command label={t`Rename`} onAction={() => setIsRenaming(true)} />
            <Command label={t`Make a copy`} onAction={() => act(() => copyEntry(store, entry))} />
          </>
        )}
        <Command label={t`Delete`} onAction={() => remove(entry)} />
      </Menu>
    </li>
  );
}
