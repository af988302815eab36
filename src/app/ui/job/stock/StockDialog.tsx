import { Lock, Undo2 } from "lucide-react";
import { useEffect, useState, type ReactElement } from "react";
import type { Job } from "../../../../core/job.ts";
import { msg, say, t } from "../../../../core/message.ts";
import { convertLength } from "../../../../core/length-text.ts";
import { tidyLength } from "../../../../report/rounded-length.ts";
import type { Draft } from "../../../storage/document.ts";
import type { Offcut } from "../../../storage/stock-list.ts";
import { draftKey } from "../../../store/editing/draft-keys.ts";
import { enter, type Field } from "../../../store/editing/fields.ts";
import { materialNames } from "../../../store/editing/material-edits.ts";
import { materialNameField, thicknessField } from "../../../store/editing/material-fields.ts";
import { sheetSizeField } from "../../../store/editing/sheet-fields.ts";
import { ledgerOf, piecesOnRack, rackOf } from "../../../store/stock/ledger.ts";
import { offcutQuantityField } from "../../../store/stock/offcut-fields.ts";
import { useNoticeOnClose } from "../../controls/EntryBox.tsx";
import { lengthKeys } from "../../controls/number-keys.ts";
import { numberColumnWidth } from "../../controls/text-widths.ts";
import { usePlanner } from "../../store-context.ts";
import { IconButton } from "../../controls/Button.tsx";
import { Dialog } from "../../controls/Dialog.tsx";
import { EditGrid } from "../../controls/EditGrid.tsx";
import type { GridColumn, TextColumn } from "../../controls/grid-columns.tsx";
import { Segmented } from "../../controls/Segmented.tsx";
import { chord } from "../../commands/key-text.ts";
import { takeOverUndo } from "../../shell/shortcuts.ts";
import { useIsNarrow } from "../../shell/use-is-narrow.ts";
import { fieldCell } from "../field-columns.ts";
import { AddOffcut } from "./AddOffcut.tsx";
import { GoneOffcuts, goneOffcuts } from "./GoneOffcuts.tsx";
import { rackState } from "./offcut-words.ts";
import { OffcutDetails } from "./OffcutDetails.tsx";
import { Reservations } from "./Reservations.tsx";
import { useOffcutEditing } from "./use-offcut-editing.ts";
import "./StockDialog.css";

const VIEWS = ["rack", "gone"] as const;

export function StockDialog({ onClose }: { readonly onClose: () => void }): ReactElement {
  const stock = usePlanner((state) => state.stock);
  const offcuts = rackOf(stock);
  const offcutLabel = (offcut: Offcut): string => ledgerOf(stock).label(offcut);
  const job = usePlanner((state) => state.job);
  const { documentOf, drafts, add, remove, putBack, undo } = useOffcutEditing();
  const [chosenId, setChosenId] = useState<string | null>(null);
  const [view, setView] = useState<(typeof VIEWS)[number]>("rack");
  const hasGone = goneOffcuts(stock).length > 0;
  const isNarrow = useIsNarrow();
  const found = offcuts.findIndex(({ id }) => id === chosenId);
  const chosenRow = Math.max(0, found);
  const chosen = offcuts.at(chosenRow);
  const materials = [...new Set([...materialNames(job), ...offcuts.map(({ material }) => material)])].filter(Boolean);
  useEffect(() => takeOverUndo(() => undo?.()), [undo]);

  const typed = (name: string, fieldOf: (job: Job) => Field, width?: number, placeholder = ""): TextColumn => ({
    ...{ key: name, name, width, isNumber: width !== undefined, keys: lengthKeys(job.unit) },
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
  const isReserved = ({ id }: Offcut): boolean => ledgerOf(stock).holdsOn(id).length > 0;
  const lengthWidth = numberColumnWidth(
    58,
    offcuts.flatMap(({ width, height, unit }) =>
      [width, height].map((side) => tidyLength(convertLength(side, unit, job.unit), job.unit)),
    ),
  );
  const quantityWidth = numberColumnWidth(
    36,
    offcuts.map(({ quantity }) => String(quantity)),
  );
  const columns: GridColumn[] = [
    {
      ...{ key: "number", name: t`No.`, width: isNarrow ? 58 : 48, fills: true },
      render: (row) => (
        <span className="offcut-fact soft">
          {offcutLabel(offcuts[row])}
          {isNarrow && isReserved(offcuts[row]) && <Lock role="img" aria-label={t`Reserved`} />}
        </span>
      ),
    },
    {
      ...typed(t`Material`, (own) => materialNameField(own, 0), undefined, t`Unnamed`),
      least: 90,
      suggestions: materials,
    },
    typed(isNarrow ? t`Thick` : t`Thickness`, (own) => thicknessField(own, 0), isNarrow ? 42 : 70, "–"),
    typed(t`Length`, (own) => ({ ...sheetSizeField(own, 0, "width"), label: msg`The length` }), lengthWidth),
    typed(t`Width`, (own) => ({ ...sheetSizeField(own, 0, "height"), label: msg`The width` }), lengthWidth),
    typed(t`Qty`, (own) => ({ ...offcutQuantityField(own), label: msg`The quantity` }), quantityWidth),
  ];
  const facts: GridColumn[] = [
    {
      ...{ key: "state", name: t`State`, width: 104, fills: true },
      render: (row) => (
        <span className={isReserved(offcuts[row]) ? "offcut-fact" : "offcut-fact soft"}>
          {rackState(stock, offcuts[row])}
          {isReserved(offcuts[row]) && <Lock aria-hidden />}
        </span>
      ),
    },
    fact("defects", t`Defects`, 64, ({ defects }) => defects.length || "–"),
    {
      key: "source",
      name: t`Left by`,
      fills: true,
      render: (row) => <span className="cell-text soft">{offcuts[row].source}</span>,
    },
  ];
  const refusalText = (offcut: Offcut, { label, reason }: Draft) => msg`${label} (${offcutLabel(offcut)}): ${reason}`;
  // The trim's boxes show their own reasons.
  const reasons = offcuts.flatMap((offcut) =>
    Object.entries(drafts[offcut.id] ?? {})
      .filter(([key]) => !key.includes(draftKey("trim")))
      .map(([, draft]) => say(refusalText(offcut, draft))),
  );

  const refused = offcuts.flatMap((offcut) =>
    Object.values(drafts[offcut.id] ?? {}).map((draft) => refusalText(offcut, draft)),
  );
  useNoticeOnClose(refused.at(0) ?? null);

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
    <Dialog title={t`Offcut stock`} count={piecesOnRack(stock)} width={760} actions={actions} onClose={onClose}>
      <p className="hint">{t`Least-stock jobs take these at no cost when material and thickness match. The length runs along the grain.`}</p>
      <AddOffcut
        materials={materials}
        onAdd={(offcut) => {
          setChosenId(add(offcut));
          setView("rack");
        }}
      />
      {hasGone && (
        <Segmented
          label={t`Offcuts shown`}
          options={VIEWS}
          names={{ rack: t`On the rack`, gone: t`Cut or removed` }}
          value={view}
          onChange={setView}
        />
      )}
      {hasGone && view === "gone" ? (
        <GoneOffcuts onPutBack={putBack} />
      ) : chosen ? (
        <>
          <EditGrid
            label={t`Offcuts`}
            columns={isNarrow ? columns : [...columns, ...facts]}
            rowCount={offcuts.length}
            maxRowsShown={isNarrow ? 6 : 10}
            nameOf={(row) => offcutLabel(offcuts[row])}
            markedRow={chosenRow}
            onRowFocus={(row) => setChosenId(offcuts[row].id)}
            onRemove={(row) => remove(offcuts[row])}
          />
          {reasons.map((reason) => (
            <p key={reason} role="alert" className="field-error">
              {reason}
            </p>
          ))}
          <Reservations offcut={chosen} />
          <OffcutDetails key={chosen.id} label={offcutLabel(chosen)} document={documentOf(chosen)} />
        </>
      ) : (
        <p className="dialog-empty soft">{t`No offcuts in stock. Add those on your rack, or book a plan’s once it is cut.`}</p>
      )}
    </Dialog>
  );
}
