import { t } from "../../../core/message.ts";
import type { Command } from "./command.ts";

const IS_APPLE = /Mac|iPhone|iPad/.test(navigator.platform);

/** A shortcut as this platform writes it. */
export function chord(key: string, withShift = false): string {
  if (IS_APPLE) return `${withShift ? "⇧" : ""}⌘${key}`;
  return withShift ? t`Ctrl+Shift+${key}` : t`Ctrl+${key}`;
}

export function keyText({ keys }: Command): string | undefined {
  if (!keys) return undefined;
  const [{ key, isChord, withShift }] = keys;
  if (isChord) return chord(key, withShift);
  return key === "Delete" ? t`Del` : key;
}
