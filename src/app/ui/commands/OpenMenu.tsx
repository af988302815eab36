import { BookOpen, ChevronRight, ClipboardList, Eye, GraduationCap, LayoutDashboard } from "lucide-react";
import type { LucideIcon } from "lucide-react";
import type { ReactElement } from "react";
import { Menu, MenuItem, Popover, Separator, SubmenuTrigger, Text } from "react-aria-components";
import { say } from "../../../core/message.ts";
import { isPractice } from "../../store/selectors.ts";
import { useIsNarrow } from "../shell/use-is-narrow.ts";
import { usePlanner } from "../store-context.ts";
import type { Group } from "./command.ts";
import { CommandItems } from "./CommandItems.tsx";
import { KEYED } from "./table/keyed.ts";
import { TABLE } from "./table/table.ts";

export type MenuName = "main" | "learn";

function Submenu({ group, icon: Icon }: { readonly group: Group; readonly icon: LucideIcon }): ReactElement {
  const isNarrow = useIsNarrow();
  return (
    <SubmenuTrigger>
      <MenuItem className="command" textValue={say(group.title)}>
        <Icon />
        <Text slot="label">{say(group.title)}</Text>
        <ChevronRight />
      </MenuItem>
      <Popover
        className="popover"
        placement={isNarrow ? "bottom start" : "end top"}
        offset={isNarrow ? 0 : 4}
        crossOffset={isNarrow ? 16 : -5}
      >
        <Menu className="menu">
          <CommandItems commands={group.commands} />
        </Menu>
      </Popover>
    </SubmenuTrigger>
  );
}

export function OpenMenu({ name }: { readonly name: MenuName }): ReactElement {
  const isOwnJob = !usePlanner(isPractice);
  const examples = isOwnJob && <Submenu group={TABLE.examples} icon={BookOpen} />;
  return (
    <Popover className="popover" placement="bottom start" offset={6}>
      {name === "learn" ? (
        <Menu className="menu">
          {examples}
          {isOwnJob && <Separator />}
          <CommandItems commands={TABLE.learn.commands} />
        </Menu>
      ) : (
        <Menu className="menu">
          <CommandItems commands={[KEYED.palette]} />
          {examples}
          <Submenu group={TABLE.learn} icon={GraduationCap} />
          <Separator />
          {isOwnJob && (
            <>
              <CommandItems commands={TABLE.file.commands} />
              <Separator />
              <Submenu group={TABLE.job} icon={ClipboardList} />
            </>
          )}
          <Submenu group={TABLE.plan} icon={LayoutDashboard} />
          <Submenu group={TABLE.view} icon={Eye} />
          <Separator />
          <CommandItems commands={TABLE.page.commands} />
        </Menu>
      )}
    </Popover>
  );
}
