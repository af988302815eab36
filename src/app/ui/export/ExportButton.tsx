import { Download } from "lucide-react";
import { lazy, Suspense, useState, type ReactElement } from "react";
import { Button, IconButton } from "../controls/Button.tsx";

const Dialog = lazy(async () => ({ default: (await import("./ExportDialog.tsx")).ExportDialog }));

export function ExportButton({ isNarrow }: { readonly isNarrow: boolean }): ReactElement {
  const [isOpen, setIsOpen] = useState(false);
  const open = (): void => setIsOpen(true);
  return (
    <>
      {isNarrow ? (
        <IconButton icon={Download} label="Export" onPress={open} />
      ) : (
        <Button onPress={open}>
          <Download />
          Export
        </Button>
      )}
      <Suspense>{isOpen && <Dialog onClose={() => setIsOpen(false)} />}</Suspense>
    </>
  );
}
