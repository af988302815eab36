import { Undo2 } from "lucide-react";
import { useEffect, useState, type ReactElement } from "react";
import type { Job } from "../../../../core/job.ts";
import { msg, say, t } from "../../../../core/message.ts";
import type { Offcut } from "../../../storage/stock-list.ts";
import { draftKey, withoutDrafts } from "../../../store/editing/draft-keys.ts";
import { enter, type Field } from "../../../store/editing/fields.ts";
import { materialNames } from "../../../store/editing/material-edits.ts";
import { materialNameField, thicknessField } from "../../../store/editing/material-fields.ts";
import { sheetSizeField } from "../../../store/editing/sheet-fields.ts";
import { offcutQuantityField, offcutAsJob, offcutFromJob } from "../../../store/stock/offcut-fields.ts";
import { offcutLabel, pieceCount } from "../../../store/stock/stock-edits.ts";
import { withOffcut, withOffcutsAdded, withoutOffcut } from "../../../store/stock/stock-edits.ts";
import type { NewOffcut } from "../../../store/stock/stock-edits.ts";
import { usePlanner, usePlannerNow } from "../../store-context.ts";
import { IconButton } from "../../controls/Button.tsx";
import { Dialog } from "../../controls/Dialog.tsx";
import { EditGrid } from "../../controls/EditGrid.tsx";
import type { GridColumn, TextColumn } from "../../controls/grid-columns.tsx";
import { chord, takeOverUndo } from "../../shell/shortcuts.ts";
import { useIsNarrow } from "../../shell/use-is-narrow.ts";
import { fieldCell, type Edited } from "../field-columns.ts";
import { AddOffcut } from "./AddOffcut.tsx";
import { OffcutDetails } from "./OffcutDetails.tsx";
import type { Drafts } from "../../../storage/document.ts";
import type { Edit } from "../../../store/document-slice.ts";
import type { StockChange } from "../../../store/stock/stock-slice.ts";
import "./StockDialog.css";

export function StockDialog({ onClose }: { readonly onClose: () => void }): ReactElement {
  const planner = usePlannerNow();
  const offcuts = usePlanner((state) => state.stock.offcuts);
  const job = usePlanner((state) => state.job);
  const { documentOf, drafts, add, remove, undo } = useOffcutEditing();
  const [chosenNumber, setChosenNumber] = useState<number | null>(null);
  const isNarrow = useIsNarrow();
  const found = offcuts.findIndex(({ number }) => number === chosenNumber);
  const chosenRow = Math.max(0, found);
  const chosen = offcuts.at(chosenRow);
  const materials = [...new Set([...materialNames(job), ...offcuts.map(({ material }) => material)])].filter(Boolean);
  useEffect(() => takeOverUndo(() => undo?.()), [undo]);

  const typed = (name: string, fieldOf: (job: Job) => Field, width?: number, placeholder = ""): TextColumn => ({
    ...{ key: name, name, width, isNumber: width !== undefined },
    cell(row) {
      const document = documentOf(offcuts[row]);
      return fieldCell(fieldOf(document.job), document.drafts, placeholder);
    },
    enter(row, text) {
      const document = documentOf(offcuts[row]);
      enter(document, fieldOf(document.job), text);
    },
  });
  const fact = (key: string, name: string, width: number, of: (offcut: Offcut) => string | number): GridColumn => ({
    ...{ key, name, width },
    render: (row) => <span className="soft">{of(offcuts[row])}</span>,
  });
  const lengthWidth = job.unit === "in" ? 68 : 58;
  const columns: GridColumn[] = [
    fact("number", t`No.`, 44, offcutLabel),
    {
      ...typed(t`Material`, (own) => materialNameField(own, 0), undefined, t`Unnamed`),
      least: 90,
      suggestions: materials,
    },
    typed(isNarrow ? t`Thick` : t`Thickness`, (own) => thicknessField(own, 0), isNarrow ? 42 : 70, "–"),
    typed(t`Width`, (own) => ({ ...sheetSizeField(own, 0, "width"), label: msg`The width` }), lengthWidth),
    typed(t`Height`, (own) => ({ ...sheetSizeField(own, 0, "height"), label: msg`The height` }), lengthWidth),
    typed(t`Qty`, (own) => ({ ...offcutQuantityField(own), label: msg`The quantity` }), 36),
  ];
  const facts: GridColumn[] = [
    fact("defects", t`Defects`, 64, ({ defects }) => defects.length || "–"),
    {
      key: "source",
      name: t`Left by`,
      fills: true,
      render: (row) => <span className="cell-text soft">{offcuts[row].source}</span>,
    },
  ];
  // The trim's boxes show their own reasons.
  const reasons = offcuts.flatMap((offcut) =>
    Object.entries(drafts[offcut.number] ?? {})
      .filter(([key]) => !key.includes(draftKey("trim")))
      .map(([, { label, reason }]) => `${say(label)} (${offcutLabel(offcut)}): ${say(reason)}`),
  );

  const actions = (
    <IconButton
      icon={Undo2}
      label={t`Undo in the list`}
      shortcut={chord("Z")}
      isDisabled={!undo}
      onPress={() => undo?.()}
    />
  );
  return (
    <Dialog title={t`Offcut stock`} count={pieceCount(offcuts)} width={680} actions={actions} onClose={onClose}>
      <p className="hint">{t`Least-stock jobs take these at no cost when the material matches. The width runs along the grain.`}</p>
      <AddOffcut
        materials={materials}
        onAdd={(offcut) => {
          setChosenNumber(planner().stock.nextNumber);
          add(offcut);
        }}
      />
      {chosen ? (
        <>
          <EditGrid
            label={t`Offcuts`}
            columns={isNarrow ? columns : [...columns, ...facts]}
            rowCount={offcuts.length}
            maxRowsShown={isNarrow ? 6 : 10}
            nameOf={(row) => offcutLabel(offcuts[row])}
            markedRow={chosenRow}
            onRowFocus={(row) => setChosenNumber(offcuts[row].number)}
            onRemove={(row) => remove(offcuts[row])}
          />
          {reasons.map((reason) => (
            <p key={reason} role="alert" className="field-error">
              {reason}
            </p>
          ))}
          <OffcutDetails key={chosen.number} label={offcutLabel(chosen)} document={documentOf(chosen)} />
        </>
      ) : (
        <p className="dialog-empty soft">{t`No offcuts yet. Add those on your rack, or put a finished plan’s in stock.`}</p>
      )}
    </Dialog>
  );
}

/** Edits the stock list, with an undo of its own. `undo` is null when there is nothing to undo. */
function useOffcutEditing() {
  const planner = usePlannerNow();
  const unit = usePlanner((state) => state.job.unit);
  const [drafts, setDrafts] = useState<Readonly<Record<number, Drafts>>>({});
  const [inverses, setInverses] = useState<readonly StockChange[]>([]);

  function apply(change: StockChange): boolean {
    const { changeStock, takeStock } = planner();
    const isMade = changeStock(change);
    // Also under a plan in hand, which may cut the very offcut that was changed.
    takeStock();
    return isMade;
  }

  function perform(change: StockChange, inverse: StockChange): void {
    if (apply(change)) setInverses((earlier) => [...earlier, inverse]);
  }

  /** The offcut as a job of one sheet. */
  function documentOf(offcut: Offcut): Edited {
    const own = drafts[offcut.number] ?? {};
    const edit = ({ job, settles = [], drafts: added }: Edit): void => {
      setDrafts({ ...drafts, [offcut.number]: { ...withoutDrafts(own, settles), ...added } });
      if (!job) return;
      perform(
        (list) => withOffcut(list, { ...offcut, ...offcutFromJob(job) }),
        (list) => withOffcut(list, offcut),
      );
    };
    return { job: offcutAsJob(offcut, unit), drafts: own, edit };
  }

  function undo(): void {
    apply(inverses.at(-1)!);
    setInverses(inverses.slice(0, -1));
  }

  return {
    documentOf,
    drafts,
    add(offcut: NewOffcut) {
      const { nextNumber } = planner().stock;
      perform(
        (list) => withOffcutsAdded(list, [offcut]),
        (list) => withoutOffcut(list, nextNumber),
      );
    },
    remove: (offcut: Offcut) =>
      perform(
        (list) => withoutOffcut(list, offcut.number),
        (list) => withOffcut(list, offcut),
      ),
    undo: inverses.length > 0 ? undo : null,
  };
}
