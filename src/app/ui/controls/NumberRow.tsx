import { useState, type ReactElement } from "react";
import { TextBox } from "./TextBox.tsx";

interface Props {
  readonly label: string;
  readonly value: number;
  readonly suffix?: string;
  readonly accepts: (value: number) => boolean;
  readonly rule: string;
  readonly onChange: (value: number) => void;
}

export function NumberRow({ label, value, suffix, accepts, rule, onChange }: Props): ReactElement {
  const [badText, setBadText] = useState<string | null>(null);
  function enter(text: string): void {
    const number = text.trim() === "" ? NaN : Number(text.replace(/,(?=\d\d?$)/, "."));
    setBadText(accepts(number) ? null : text);
    if (accepts(number)) onChange(number);
  }
  return (
    <div className="setting">
      <span>{label}</span>
      <TextBox
        label={label}
        text={badText ?? String(value)}
        suffix={suffix}
        error={badText === null ? undefined : rule}
        onEnter={enter}
      />
    </div>
  );
}
