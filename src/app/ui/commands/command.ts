import type { LucideIcon } from "lucide-react";
import { say, type Message } from "../../../core/message.ts";
import type { PlannerStore, State } from "../../store/state.ts";

type ByState<Value> = Value | ((state: State) => Value);

export interface Keys {
  /** As a keyboard event gives it, with letters in upper case. */
  readonly key: string;
  /** With Ctrl or ⌘. */
  readonly isChord?: boolean;
  readonly withShift?: boolean;
}

/** One thing that a person can ask for. Menus, the palette, the keys and the selection's bar are all made of these. */
export interface Command {
  readonly name: ByState<Message>;
  /** For the list of keys, where the name needs a selection. */
  readonly generalName?: Message;
  readonly icon: LucideIcon;
  /** For the selection's bar, where the name is too long. The name holds it, so that it can be spoken. */
  readonly shortName?: (state: State) => Message;
  readonly description?: Message;
  /** Other words by which the palette finds it. */
  readonly aliases?: Message;
  /** The first is the one that is shown. */
  readonly keys?: readonly Keys[];
  /** Where it makes no sense, it is offered nowhere. */
  readonly applies?: (state: State) => boolean;
  /** Why it cannot be done just now. It is still listed, with this reason. */
  readonly obstacle?: (state: State) => Message | null;
  readonly run: (state: State, store: PlannerStore) => unknown;
}

export interface Group {
  readonly title: Message;
  readonly commands: readonly Command[];
  /** It is left out during a lesson or an exercise. */
  readonly isForOwnJob?: boolean;
}

export const nameOf = ({ name }: Command, state: State): string => say(typeof name === "function" ? name(state) : name);

export const applying = (commands: readonly Command[], state: State): Command[] =>
  commands.filter(({ applies }) => applies?.(state) ?? true);

export const perform = (command: Command, store: PlannerStore): void => void command.run(store.getState(), store);

/** Shift counts only in a chord: many keyboards need it to type a sign. */
export function commandFor(
  commands: readonly Command[],
  state: State,
  { key, ctrlKey, metaKey, shiftKey }: Pick<KeyboardEvent, "key" | "ctrlKey" | "metaKey" | "shiftKey">,
): Command | undefined {
  const isPressed = ({ isChord = false, withShift = false, ...keys }: Keys): boolean =>
    keys.key.toLowerCase() === key.toLowerCase() &&
    isChord === (ctrlKey || metaKey) &&
    (!isChord || withShift === shiftKey);
  const pressed = commands.filter(({ keys }) => keys?.some(isPressed));
  return applying(pressed, state).at(0);
}
