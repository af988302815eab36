import { FileUp } from "lucide-react";
import { lazy, useEffect, useEffectEvent, useState, type ReactElement } from "react";
import { t } from "../../../core/message.ts";
import { openFiles } from "../../store/files/files.ts";
import { usePlanner, usePlannerStore } from "../store-context.ts";
import { Guard } from "../controls/Guard.tsx";
import { isRange, usePasteRange } from "../import/paste.ts";
import "./FileDrop.css";

const ImportDialog = lazy(async () => ({ default: (await import("../import/ImportDialog.tsx")).ImportDialog }));

/** Takes files dropped, and ranges pasted, anywhere on the page. */
export function FileDrop(): ReactElement {
  const store = usePlannerStore();
  const pasteRange = useEffectEvent(usePasteRange());
  const table = usePlanner((state) => state.offeredTables.at(0));
  const [isOver, setIsOver] = useState(false);

  useEffect(() => {
    const listening = new AbortController();
    const on = (type: "dragover" | "drop", handle: (files: FileList) => void): void => {
      const listener = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        handle(event.dataTransfer.files);
      };
      addEventListener(type, listener, { signal: listening.signal });
    };
    on("dragover", () => setIsOver(true));
    on("drop", (files) => {
      setIsOver(false);
      void openFiles(store, [...files]);
    });
    const onPaste = (event: ClipboardEvent): void => {
      const text = event.clipboardData?.getData("text/plain") ?? "";
      const isTaken = event.target instanceof Element && event.target.closest("input, textarea, [role=dialog]");
      if (!event.defaultPrevented && !isTaken && isRange(text)) pasteRange(text);
    };
    addEventListener("paste", onPaste, { signal: listening.signal });
    return () => listening.abort();
  }, [store]);

  if (!isOver) return <Guard>{table && <ImportDialog key={table.key} table={table} />}</Guard>;
  return (
    <div className="file-drop" onDragLeave={() => setIsOver(false)}>
      <p>
        <FileUp /> {t`Drop a job, a plan, or a list in CSV or XLSX`}
      </p>
    </div>
  );
}
