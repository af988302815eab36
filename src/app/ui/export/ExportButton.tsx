import { Download } from "lucide-react";
import type { ReactElement } from "react";
import { t } from "../../../core/message.ts";
import { Button, IconButton } from "../controls/Button.tsx";
import { usePlannerNow } from "../store-context.ts";

export function ExportButton({ isNarrow }: { readonly isNarrow: boolean }): ReactElement {
  const { showDialog } = usePlannerNow()();
  const open = (): void => showDialog("export");
  if (isNarrow) return <IconButton icon={Download} label={t`Export`} onPress={open} />;
  return (
    <Button onPress={open}>
      <Download />
      {t`Export`}
    </Button>
  );
}
