import { Check } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { Menu as AriaMenu, MenuItem, MenuTrigger, Popover, Text } from "react-aria-components";
import "./Menu.css";

interface MenuProps {
  readonly trigger: ReactElement;
  readonly children: ReactNode;
  readonly placement?: "bottom start" | "bottom end";
}

export function Menu({ trigger, children, placement = "bottom start" }: MenuProps): ReactElement {
  return (
    <MenuTrigger>
      {trigger}
      <Popover className="popover" placement={placement} offset={6}>
        <AriaMenu className="menu">{children}</AriaMenu>
      </Popover>
    </MenuTrigger>
  );
}

interface CommandProps {
  /** Needed in a section that has a selection. */
  readonly id?: string;
  readonly label: string;
  readonly description?: string;
  readonly shortcut?: string;
  readonly isDisabled?: boolean;
  readonly onAction: () => void;
}

export function Command({ label, description, shortcut, ...props }: CommandProps): ReactElement {
  return (
    <MenuItem {...props} className="menu-item" textValue={label}>
      {({ isSelected }) => (
        <>
          <Text slot="label">{label}</Text>
          {isSelected && <Check />}
          {shortcut && <kbd aria-hidden>{shortcut}</kbd>}
          {description && <Text slot="description">{description}</Text>}
        </>
      )}
    </MenuItem>
  );
}
