import { ChevronDown } from "lucide-react";
import type { ReactElement } from "react";
import "./TextBox.css";

interface Props {
  readonly label: string;
  readonly options: readonly (readonly [value: string, text: string])[];
  readonly value: string;
  readonly onChange: (value: string) => void;
}

/** The browser's own list, which suits a phone and stays quick with a thousand options. */
export function Select({ label, options, value, onChange }: Props): ReactElement {
  return (
    <span className="box box-select">
      <select aria-label={label} value={value} onChange={(event) => onChange(event.target.value)}>
        {options.map(([key, text]) => (
          <option key={key} value={key}>
            {text}
          </option>
        ))}
      </select>
      <ChevronDown />
    </span>
  );
}
