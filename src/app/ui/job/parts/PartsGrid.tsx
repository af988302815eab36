import { lazy, useId, useMemo, useState, type ReactElement, type Ref, type RefObject } from "react";
import { partLabel } from "../../../../core/job.ts";
import { t } from "../../../../core/message.ts";
import { partFills } from "../../../../report/palette.ts";
import { draftKey } from "../../../store/editing/draft-keys.ts";
import { removeParts } from "../../../store/editing/many-parts.ts";
import { arranged, isSortable, type PartList } from "../../../store/editing/part-list.ts";
import { shownColouring } from "../../../store/selectors.ts";
import { usePlanner, usePlannerNow } from "../../store-context.ts";
import { EditGrid, type EditGridHandle } from "../../controls/EditGrid.tsx";
import { Guard } from "../../controls/Guard.tsx";
import { ROW_HEIGHT } from "../../controls/row-height.ts";
import { usePasteRange } from "../../import/paste.ts";
import { DraftReasons } from "../DraftReasons.tsx";
import { partColumns } from "./part-columns.tsx";
import type { PartLayout } from "./part-layout.ts";
import { partAt, useLitPart } from "./use-lit-part.ts";
import { setPartList } from "./use-part-list.ts";

const EdgesEditor = lazy(async () => ({ default: (await import("./EdgesEditor.tsx")).EdgesEditor }));

interface Props {
  readonly list: PartList;
  readonly layout: PartLayout;
  /** These act on the selection. */
  readonly onDuplicate: () => void;
  readonly onRemove: () => void;
  readonly ref: Ref<EditGridHandle>;
}

export function PartsGrid({ list, layout, onDuplicate, onRemove, ref }: Props): ReactElement {
  const planner = usePlannerNow();
  const pasteRange = usePasteRange();
  const job = usePlanner((state) => state.job);
  const drafts = usePlanner((state) => state.drafts);
  const theme = usePlanner((state) => state.theme);
  const colouring = usePlanner(shownColouring);
  const pointedId = usePlanner((state) => partAt(state, state.hovered));
  const chosenId = usePlanner((state) => partAt(state, state.selected));
  const light = useLitPart();
  const [edited, setEdited] = useState<{ index: number; anchor: RefObject<Element | null> } | null>(null);
  const id = useId();
  const fillOf = partFills(job, theme, colouring);
  if (edited && edited.index >= job.parts.length) setEdited(null);

  const parts = useMemo(() => list.rows.map((index) => list.parts[index]), [list.rows, list.parts]);
  const count = parts.length;
  const rowHeight = useMemo(() => {
    const heights = parts.map(layout.heightOf);
    return ({ index }: { readonly index: number }) => heights[index] ?? ROW_HEIGHT;
  }, [parts, layout]);
  const selectedRows = useMemo(
    () => new Set([...parts.keys()].filter((row) => list.selected.has(parts[row].id))),
    [parts, list.selected],
  );
  const idAt = (row: number | null): string | null => (row !== null && parts[row]?.id) || null;
  const rowWith = (partId: string | null): number | null => {
    const row = partId === null ? -1 : parts.findIndex((part) => part.id === partId);
    return row < 0 ? null : row;
  };

  function editEdges(index: number): void {
    setEdited({ index, anchor: { current: document.getElementById(id)!.querySelector(`[data-edges-of="${index}"]`) } });
  }

  return (
    <div id={id} className="parts-grid" data-selecting={selectedRows.size > 0 || undefined}>
      <EditGrid
        ref={ref}
        label={t`Parts`}
        columns={partColumns({ planner, job, drafts, list, layout, fillOf, editEdges })}
        rowCount={count + 1}
        rowHeight={rowHeight}
        nameOf={(row) => (row < count ? partLabel(parts[row]) : null)}
        markedRow={rowWith(chosenId)}
        litRow={rowWith(pointedId)}
        onRowPoint={(row) => light.point(idAt(row))}
        onFocusWithin={(row) => light.focus(idAt(row))}
        sorting={{ sort: list.sort, isSortable, onChange: (sort) => setPartList(arranged({ ...list, sort }, job)) }}
        selection={{
          ...{ rows: selectedRows, count, onDuplicate, onRemove },
          onChange: (rows) => setPartList({ ...list, selected: new Set([...rows].map((row) => parts[row].id)) }),
        }}
        onPasteRange={(text, row, columns) => pasteRange(text, { kind: "parts", row, rowCount: count, columns })}
        onRemove={(row) => removeParts(planner(), new Set([parts[row].id]))}
      />
      {!edited || edited.index >= job.parts.length ? (
        <DraftReasons prefix={draftKey("part")} />
      ) : (
        <Guard>
          <EdgesEditor job={job} index={edited.index} anchor={edited.anchor} onClose={() => setEdited(null)} />
        </Guard>
      )}
    </div>
  );
}
