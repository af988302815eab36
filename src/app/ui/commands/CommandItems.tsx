import type { ReactElement } from "react";
import { MenuItem, Text } from "react-aria-components";
import { say } from "../../../core/message.ts";
import { usePlanner, usePlannerStore } from "../store-context.ts";
import { applying, nameOf, perform, type Command } from "./command.ts";
import { keyText } from "./key-text.ts";
import "../controls/Menu.css";
import "./commands.css";

/** The items of a menu. One that cannot be done says why. */
export function CommandItems({ commands }: { readonly commands: readonly Command[] }): ReactElement[] {
  const store = usePlannerStore();
  const state = usePlanner((all) => all);
  return applying(commands, state).map((command) => {
    const [name, keys, obstacle] = [nameOf(command, state), keyText(command), command.obstacle?.(state)];
    const note = obstacle ?? command.description;
    return (
      <MenuItem
        key={commands.indexOf(command)}
        className="command"
        textValue={name}
        isDisabled={Boolean(obstacle)}
        onAction={() => perform(command, store)}
      >
        <command.icon />
        <Text slot="label">{name}</Text>
        {keys && <kbd aria-hidden>{keys}</kbd>}
        {note && <Text slot="description">{say(note)}</Text>}
      </MenuItem>
    );
  });
}
