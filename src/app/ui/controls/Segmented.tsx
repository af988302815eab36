import type { ReactElement } from "react";
import { ToggleButton, ToggleButtonGroup } from "react-aria-components";
import "./Segmented.css";

interface Props<Value> {
  readonly label: string;
  readonly options: readonly Value[];
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

export function Segmented<Value extends string>({ label, options, value, onChange }: Props<Value>): ReactElement {
  return (
    <ToggleButtonGroup className="segmented" aria-label={label} selectedKeys={[value]} disallowEmptySelection>
      {options.map((option) => (
        <ToggleButton key={option} id={option} onPress={() => option !== value && onChange(option)}>
          {option}
        </ToggleButton>
      ))}
    </ToggleButtonGroup>
  );
}
