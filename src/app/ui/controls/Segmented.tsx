import type { ReactElement } from "react";
import { ToggleButton, ToggleButtonGroup } from "react-aria-components";
import "./Segmented.css";

interface Props<Value extends string> {
  readonly label: string;
  readonly options: readonly Value[];
  /** The words for each option, where they are not the option itself. */
  readonly names?: Readonly<Record<Value, string>>;
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

export function Segmented<Value extends string>({
  label,
  options,
  names,
  value,
  onChange,
}: Props<Value>): ReactElement {
  return (
    <ToggleButtonGroup className="segmented" aria-label={label} selectedKeys={[value]} disallowEmptySelection>
      {options.map((option) => (
        <ToggleButton key={option} id={option} onPress={() => option !== value && onChange(option)}>
          {names?.[option] ?? option}
        </ToggleButton>
      ))}
    </ToggleButtonGroup>
  );
}
