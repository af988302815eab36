import type { ReactElement } from "react";
import "./Switch.css";

interface Props {
  readonly label: string;
  /** For a switch whose row already names it. */
  readonly hidesLabel?: boolean;
  readonly isOn: boolean;
  readonly onChange: (isOn: boolean) => void;
}

export function Switch({ label, hidesLabel, isOn, onChange }: Props): ReactElement {
  return (
    <label className="switch">
      <span className={hidesLabel ? "visually-hidden" : undefined}>{label}</span>
      <input type="checkbox" role="switch" checked={isOn} onChange={(event) => onChange(event.target.checked)} />
    </label>
  );
}
