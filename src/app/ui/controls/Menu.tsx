import type { ReactElement, ReactNode } from "react";
import { Menu as AriaMenu, MenuItem, MenuTrigger, Popover, Text } from "react-aria-components";
import "./Menu.css";

interface MenuProps {
  readonly trigger: ReactElement;
  readonly children: ReactNode;
}

export function Menu({ trigger, children }: MenuProps): ReactElement {
  return (
    <MenuTrigger>
      {trigger}
      <Popover className="popover" placement="bottom start" offset={6}>
        <AriaMenu className="menu">{children}</AriaMenu>
      </Popover>
    </MenuTrigger>
  );
}

interface CommandProps {
  readonly label: string;
  readonly description?: string;
  readonly shortcut?: string;
  readonly isDisabled?: boolean;
  readonly onAction: () => void;
}

export function Command({ label, description, shortcut, ...props }: CommandProps): ReactElement {
  return (
    <MenuItem {...props} className="menu-item" textValue={label}>
      <Text slot="label">{label}</Text>
      {shortcut && <kbd aria-hidden>{shortcut}</kbd>}
      {description && <Text slot="description">{description}</Text>}
    </MenuItem>
  );
}
