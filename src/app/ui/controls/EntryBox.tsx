import { useEffect, useEffectEvent, useState, type ComponentProps, type ReactElement } from "react";
import { msg, say, type Message } from "../../../core/message.ts";
import type { Entry } from "../../store/editing/entry.ts";
import { usePlannerNow } from "../store-context.ts";
import { TextBox } from "./TextBox.tsx";

/** For refused text that no job keeps as a draft: its cause would vanish with the dialog or the menu around it. */
export function useNoticeOnClose(refusal: Message | null): void {
  const planner = usePlannerNow();
  const tell = useEffectEvent(() => {
    if (refusal) planner().notify({ topic: "edit", title: msg`That change was not made`, detail: refusal });
  });
  useEffect(() => () => tell(), []);
}

interface Props<Value> extends Omit<ComponentProps<typeof TextBox>, "onEnter" | "error"> {
  readonly read: (text: string) => Entry<Value>;
  readonly onChange: (value: Value) => void;
}

/** A box for a value that is no field of the job. Text that it refuses stays, with the reason. */
export function EntryBox<Value>({ text, read, onChange, ...box }: Props<Value>): ReactElement {
  const [refused, setRefused] = useState<{ readonly text: string; readonly reason: Message } | null>(null);
  useNoticeOnClose(refused && msg`${box.label} is still ${text}. ${refused.reason}.`);
  function onEnter(typed: string): void {
    const entry = read(typed);
    setRefused(entry.ok ? null : { text: typed, reason: entry.reason });
    if (entry.ok) onChange(entry.value);
  }
  return (
    <TextBox
      {...box}
      text={refused?.text ?? text}
      error={refused ? say(refused.reason) : undefined}
      onEnter={onEnter}
    />
  );
}
