import { FileUp } from "lucide-react";
import { useEffect, useState, type ReactElement } from "react";
import { openFiles } from "../../store/files.ts";
import { store } from "../../store/store.ts";
import "./FileDrop.css";

/** Takes files dropped anywhere on the page. */
export function FileDrop(): ReactElement | null {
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
    return () => listening.abort();
  }, []);

  if (!isOver) return null;
  return (
    <div className="file-drop" onDragLeave={() => setIsOver(false)}>
      <p>
        <FileUp /> Drop a job, a plan, or the ROADEF challenge’s files
      </p>
    </div>
  );
}
