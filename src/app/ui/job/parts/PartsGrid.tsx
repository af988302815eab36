import { lazy, useId, useState, type ReactElement, type Ref, type RefObject } from "react";
import { partLabel } from "../../../../core/job.ts";
import { t } from "../../../../core/message.ts";
import { partFills } from "../../../../report/palette.ts";
import { isBanded } from "../../../store/editing/banding.ts";
import { draftKey } from "../../../store/editing/draft-keys.ts";
import { removePart } from "../../../store/editing/fields.ts";
import { shownColouring } from "../../../store/selectors.ts";
import { usePlanner, usePlannerNow } from "../../store-context.ts";
import { EditGrid, type EditGridHandle } from "../../controls/EditGrid.tsx";
import { Guard } from "../../controls/Guard.tsx";
import { ROW_HEIGHT } from "../../controls/row-height.ts";
import { usePasteRange } from "../../import/paste.ts";
import { DraftReasons } from "../DraftReasons.tsx";
import type { Extra } from "./ColumnsMenu.tsx";
import { partColumns } from "./part-columns.tsx";
import "./parts.css";

const EdgesEditor = lazy(async () => ({ default: (await import("./EdgesEditor.tsx")).EdgesEditor }));

/** Holds a cut size under the finished one. */
const TALL_ROW_HEIGHT = Math.max(ROW_HEIGHT, 36);

interface Props {
  readonly shown: readonly Extra[];
  readonly isRoomy?: boolean;
  readonly maxRowsShown: number;
  readonly ref?: Ref<EditGridHandle>;
}

export function PartsGrid({ shown, isRoomy = false, maxRowsShown, ref }: Props): ReactElement {
  const planner = usePlannerNow();
  const pasteRange = usePasteRange();
  const job = usePlanner((state) => state.job);
  const drafts = usePlanner((state) => state.drafts);
  const theme = usePlanner((state) => state.theme);
  const colouring = usePlanner(shownColouring);
  const [edited, setEdited] = useState<{ row: number; anchor: RefObject<Element | null> } | null>(null);
  const id = useId();
  const fillOf = partFills(job, theme, colouring);
  const count = job.parts.length;
  if (edited && edited.row >= count) setEdited(null);

  function editEdges(row: number): void {
    setEdited({ row, anchor: { current: document.getElementById(id)!.querySelector(`[data-edges-of="${row}"]`) } });
  }

  return (
    <div id={id} className="parts-grid">
      <EditGrid
        ref={ref}
        label={t`Parts`}
        columns={partColumns({ planner, job, drafts, fillOf, shown, isRoomy, editEdges })}
        rowCount={count + 1}
        rowHeight={!isRoomy && job.parts.some(isBanded) ? TALL_ROW_HEIGHT : ROW_HEIGHT}
        maxRowsShown={maxRowsShown}
        nameOf={(row) => (row < count ? partLabel(job.parts[row]) : null)}
        onPasteRange={(text, row, columns) => pasteRange(text, { kind: "parts", row, rowCount: count, columns })}
        onRemove={(row) => removePart(planner(), row)}
      />
      {!edited || edited.row >= count ? (
        <DraftReasons prefix={draftKey("part")} />
      ) : (
        <Guard>
          <EdgesEditor job={job} index={edited.row} anchor={edited.anchor} onClose={() => setEdited(null)} />
        </Guard>
      )}
    </div>
  );
}
