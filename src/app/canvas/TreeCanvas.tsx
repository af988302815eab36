import { useRef, type ReactElement } from "react";
import { t } from "../../core/message.ts";
import { usePlanner } from "../ui/store-context.ts";
import { TreeDrawing } from "./tree/TreeDrawing.tsx";
import type { TreeProps } from "./use-plan-rows.ts";
import { useScreen } from "./use-screen.ts";
import "./tree/tree.css";

/** The cut tree of the sheet in view. It fills its parent, and is drawn to suit that room. */
export function TreeCanvas({ solved }: TreeProps): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  const screen = useScreen(frame);
  const sheet = usePlanner((state) => state.activeLayout);
  return (
    <div ref={frame} className="cut-tree-canvas">
      {sheet === null ? (
        <p className="soft">{t`The plan does not cut this sheet.`}</p>
      ) : (
        screen.right > 0 && sheet < solved.plan.layouts.length && <TreeDrawing {...{ solved, sheet, screen }} />
      )}
    </div>
  );
}
