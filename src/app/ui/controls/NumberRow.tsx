import type { ReactElement } from "react";
import { verbatim } from "../../../core/message.ts";
import { accept, plainDigits, refuse, type Entry } from "../../store/editing/entry.ts";
import { EntryBox } from "./EntryBox.tsx";

interface Props {
  readonly label: string;
  readonly value: number;
  readonly suffix?: string;
  readonly accepts: (value: number) => boolean;
  readonly rule: string;
  readonly onChange: (value: number) => void;
}

export function NumberRow({ label, value, suffix, accepts, rule, onChange }: Props): ReactElement {
  function read(text: string): Entry<number> {
    const number = Number(plainDigits(text).replace(/,(?=\d\d?$)/, ".") || NaN);
    return accepts(number) ? accept(number) : refuse(verbatim(rule));
  }
  return (
    <div className="setting">
      <span>{label}</span>
      <EntryBox {...{ label, suffix, read, onChange }} keys="" text={String(value)} />
    </div>
  );
}
