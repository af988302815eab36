import type { ComponentProps, ReactElement } from "react";
import type { Unit } from "../../core/length.ts";
import { lengthKeys, numberInput } from "../ui/controls/number-keys.ts";
import { isComposing } from "../ui/controls/typing.ts";

interface Props extends Pick<ComponentProps<"input">, "ref" | "onBlur" | "aria-describedby"> {
  readonly label: string;
  readonly text: string;
  readonly unit: Unit;
  readonly isTyped: boolean;
  readonly isRefused: boolean;
  readonly onType: (text: string) => void;
  readonly onEnter: () => void;
  readonly onEscape: () => void;
}

/** A figure on the canvas that can be typed over. */
export function LengthInput(props: Props): ReactElement {
  const { label, text, unit, isTyped, isRefused, onType, onEnter, onEscape, ...input } = props;
  return (
    <input
      {...input}
      aria-label={label}
      aria-invalid={isRefused}
      data-settled={isTyped ? undefined : ""}
      value={text}
      style={{ width: `calc(${Math.min(Math.max(text.length, 2), 14)}ch + 8px)` }}
      {...numberInput(lengthKeys(unit))}
      enterKeyHint="done"
      autoComplete="off"
      spellCheck={false}
      onInput={(event) => onType(event.currentTarget.value)}
      onFocus={(event) => event.target.select()}
      onKeyDown={(event) => {
        if (isComposing(event) || (event.key !== "Enter" && event.key !== "Escape")) return;
        event.stopPropagation();
        (event.key === "Enter" ? onEnter : onEscape)();
      }}
    />
  );
}
