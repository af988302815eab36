import { Menu as MenuIcon } from "lucide-react";
import { lazy, useState, type ReactElement } from "react";
import { MenuTrigger } from "react-aria-components";
import { t } from "../../../core/message.ts";
import { Button } from "../controls/Button.tsx";
import { Guard } from "../controls/Guard.tsx";
import type { MenuName } from "./OpenMenu.tsx";

const OpenMenu = lazy(async () => ({ default: (await import("./OpenMenu.tsx")).OpenMenu }));

function MenuOnNeed({ name, children }: { readonly name: MenuName; readonly children: ReactElement }): ReactElement {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <MenuTrigger isOpen={isOpen} onOpenChange={setIsOpen}>
      {children}
      <Guard>{isOpen && <OpenMenu name={name} />}</Guard>
    </MenuTrigger>
  );
}

/** Learn is in the menu too. Where there is room it also has a button, for whoever does not know what to look for. */
export function MainMenu({ isCompact }: { readonly isCompact: boolean }): ReactElement {
  return (
    <>
      <MenuOnNeed name="main">
        <Button className={isCompact ? "button-icon" : ""} aria-label={t`Menu`}>
          <MenuIcon />
          {!isCompact && t`Menu`}
        </Button>
      </MenuOnNeed>
      {!isCompact && (
        <MenuOnNeed name="learn">
          <Button>{t`Learn`}</Button>
        </MenuOnNeed>
      )}
    </>
  );
}
