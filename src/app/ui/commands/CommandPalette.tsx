import { Search } from "lucide-react";
import type { ReactElement } from "react";
import { t } from "../../../core/message.ts";
import { IconButton } from "../controls/Button.tsx";
import { chord } from "../shell/shortcuts.ts";
import { usePlannerNow } from "../store-context.ts";

export function CommandPalette(): ReactElement {
  const { showDialog } = usePlannerNow()();
  return (
    <IconButton icon={Search} label={t`Find a command`} shortcut={chord("K")} onPress={() => showDialog("keys")} />
  );
}
