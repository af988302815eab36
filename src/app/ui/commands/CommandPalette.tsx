import { Search } from "lucide-react";
import type { ReactElement } from "react";
import { t } from "../../../core/message.ts";
import { IconButton } from "../controls/Button.tsx";
import { usePlannerNow } from "../store-context.ts";
import { keyText } from "./key-text.ts";
import { KEYED } from "./table/keyed.ts";

/** The palette's button. The palette itself is one of the dialogs. */
export function CommandPalette(): ReactElement {
  const { showDialog } = usePlannerNow()();
  const open = (): void => showDialog("palette");
  return <IconButton icon={Search} label={t`Find a command`} shortcut={keyText(KEYED.palette)} onPress={open} />;
}
