import { X, type LucideIcon } from "lucide-react";
import type { ReactElement } from "react";
import { Button as AriaButton, Tooltip, TooltipTrigger, type ButtonProps } from "react-aria-components";
import { t } from "../../../core/message.ts";
import "./Button.css";

export type Look = "primary" | "outlined" | "quiet";

interface Props extends Omit<ButtonProps, "className"> {
  readonly look?: Look;
  readonly className?: string;
}

export function Button({ look = "quiet", className = "", ...props }: Props): ReactElement {
  return <AriaButton {...props} className={`button button-${look} ${className}`} />;
}

interface HintProps {
  readonly label: string;
  readonly shortcut?: string;
  readonly children: ReactElement;
}

export function Hint({ label, shortcut, children }: HintProps): ReactElement {
  return (
    <TooltipTrigger delay={600} closeDelay={0}>
      {children}
      <Tooltip className="tooltip" offset={8} placement="bottom">
        {label}
        {shortcut && <kbd>{shortcut}</kbd>}
      </Tooltip>
    </TooltipTrigger>
  );
}

interface IconButtonProps extends Omit<Props, "children">, Omit<HintProps, "children"> {
  readonly icon: LucideIcon;
}

export function IconButton({ icon: Icon, label, shortcut, className = "", ...props }: IconButtonProps): ReactElement {
  return (
    <Hint label={label} shortcut={shortcut}>
      <Button {...props} aria-label={label} className={`button-icon ${className}`}>
        <Icon />
      </Button>
    </Hint>
  );
}

/** It has no tooltip, which would take the first Escape. */
export function CloseButton({ onPress }: Pick<Props, "onPress">): ReactElement {
  return (
    <Button className="button-icon" aria-label={t`Close`} onPress={onPress}>
      <X />
    </Button>
  );
}
