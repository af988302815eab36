import type { LucideIcon } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { ToggleButton } from "react-aria-components";
import { Hint } from "../controls/Button.tsx";

interface Props {
  readonly icon: LucideIcon;
  readonly label: string;
  readonly isSelected: boolean;
  readonly onChange: (isSelected: boolean) => void;
  readonly children: ReactNode;
}

export function DockToggle({ icon: Icon, label, children, ...props }: Props): ReactElement {
  return (
    <Hint label={label}>
      <ToggleButton {...props} className="button dock-toggle" aria-label={label}>
        <Icon /> {children}
      </ToggleButton>
    </Hint>
  );
}
