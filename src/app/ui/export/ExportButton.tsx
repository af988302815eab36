import { Download } from "lucide-react";
import { lazy, useState, type ReactElement } from "react";
import { t } from "../../../core/message.ts";
import { Button, IconButton } from "../controls/Button.tsx";
import { Guard } from "../controls/Guard.tsx";

const Dialog = lazy(async () => ({ default: (await import("./ExportDialog.tsx")).ExportDialog }));

export function ExportButton({ isNarrow }: { readonly isNarrow: boolean }): ReactElement {
  const [isOpen, setIsOpen] = useState(false);
  const open = (): void => setIsOpen(true);
  return (
    <>
      {isNarrow ? (
        <IconButton icon={Download} label={t`Export`} onPress={open} />
      ) : (
        <Button onPress={open}>
          <Download />
          {t`Export`}
        </Button>
      )}
      <Guard>{isOpen && <Dialog onClose={() => setIsOpen(false)} />}</Guard>
    </>
  );
}
