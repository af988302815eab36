import { useRef, type ComponentProps, type ReactElement } from "react";
import { Button } from "./Button.tsx";

/** For a place where a press brings another button under the pointer: the second click of two counts for nothing. */
export function OnceButton({ onPress, ...props }: ComponentProps<typeof Button>): ReactElement {
  const isRepeat = useRef(false);
  return (
    <Button
      {...props}
      onMouseDown={({ detail }) => (isRepeat.current = detail > 1)}
      onPress={(event) => (event.pointerType === "keyboard" || !isRepeat.current) && onPress?.(event)}
    />
  );
}
