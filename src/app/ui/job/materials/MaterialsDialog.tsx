import { Plus } from "lucide-react";
import { useEffect, useRef, useState, type ReactElement } from "react";
import type { Job } from "../../../../core/job.ts";
import { nameKey } from "../../../../core/materials.ts";
import { plural, say, t } from "../../../../core/message.ts";
import { listedMaterial } from "../../../../report/materials.ts";
import { draftKey } from "../../../store/editing/draft-keys.ts";
import { enter, type Field } from "../../../store/editing/fields.ts";
import { materialLabel, materialNames } from "../../../store/editing/material-edits.ts";
import { withMaterial, withoutMaterial, withTurning } from "../../../store/editing/material-edits.ts";
import { allowanceField, materialNameField, thicknessField } from "../../../store/editing/material-fields.ts";
import type { State } from "../../../store/state.ts";
import { rackOf } from "../../../store/stock/ledger.ts";
import { lengthKeys } from "../../controls/number-keys.ts";
import { useIsNarrow } from "../../shell/use-is-narrow.ts";
import { usePlanner, usePlannerNow } from "../../store-context.ts";
import { Button, IconButton } from "../../controls/Button.tsx";
import { Dialog } from "../../controls/Dialog.tsx";
import { EditGrid, type EditGridHandle } from "../../controls/EditGrid.tsx";
import type { GridColumn, TextColumn } from "../../controls/grid-columns.tsx";
import { Select } from "../../controls/Select.tsx";
import { DraftReasons } from "../DraftReasons.tsx";
import { fieldCell } from "../field-columns.ts";

interface NoteProps {
  readonly job: Job;
  readonly name: string;
  readonly onDone: () => void;
}

function ofMaterial<T extends { readonly material: string }>(entries: readonly T[], name: string): T[] {
  return entries.filter(({ material }) => material === name);
}

function deleteMaterial({ job, tryEdit }: State, name: string, heir: string | null): void {
  const sheets = ofMaterial(job.sheets, name).flatMap(({ id }) => [draftKey("sheet", id), draftKey("defect", id)]);
  const parts = heir === null ? ofMaterial(job.parts, name).map(({ id }) => draftKey("part", id)) : [];
  tryEdit(withoutMaterial(job, name, heir), [draftKey("material"), ...sheets, ...parts]);
}

function DeleteQuestion({ job, name, onDone }: NoteProps): ReactElement {
  const planner = usePlannerNow();
  const heirs = materialNames(job).filter((each) => each !== name);
  const [choice, setChoice] = useState("0");
  const confirm = (): void => {
    deleteMaterial(planner(), name, heirs.at(Number(choice)) ?? null);
    onDone();
  };
  const fates = [...heirs.map((heir) => t`Move to ${materialLabel(heir)}`), t`Delete them too`];
  return (
    <div className="dialog-note" role="group" aria-label={t`Delete ${materialLabel(name)}`}>
      <p>{t`${materialLabel(name)} has ${plural(ofMaterial(job.parts, name).length, "# part", "# parts")}. Its sheets are deleted with it.`}</p>
      <Select
        label={t`Its parts`}
        options={fates.map((fate, at) => [String(at), fate])}
        value={choice}
        onChange={setChoice}
      />
      <Button look="primary" autoFocus onPress={confirm}>{t`Delete`}</Button>
      <Button onPress={onDone}>{t`Cancel`}</Button>
    </div>
  );
}

/** The grain only sets the default for new parts, so the parts at hand are changed on request. */
function TurnOffer({ job, name, onDone }: NoteProps): ReactElement | null {
  const planner = usePlannerNow();
  const grain = listedMaterial(job, name)?.grain;
  const count = ofMaterial(job.parts, name).filter(({ rotate }) => rotate === grain).length;
  if (count === 0) return null;
  const [parts, label] = [plural(count, "# part", "# parts"), materialLabel(name)];
  const apply = (): void => {
    planner().tryEdit(withTurning(job, name, !grain));
    onDone();
  };
  return (
    <div className="dialog-note" role="status">
      <p>
        {grain ? t`${parts} of ${label} may still turn across the grain.` : t`${parts} of ${label} still may not turn.`}
      </p>
      <Button look="outlined" onPress={apply}>
        {grain ? t`Keep to the grain` : t`Allow turning`}
      </Button>
    </div>
  );
}

export function MaterialsDialog({ onClose }: { readonly onClose: () => void }): ReactElement {
  const planner = usePlannerNow();
  const job = usePlanner((state) => state.job);
  const drafts = usePlanner((state) => state.drafts);
  const offcuts = usePlanner((state) => rackOf(state.stock));
  const [note, setNote] = useState<{ readonly Note: typeof TurnOffer; readonly name: string } | null>(null);
  const grid = useRef<EditGridHandle>(null);
  const isNarrow = useIsNarrow();
  const names = materialNames(job);
  const inJob = new Set(names.map(nameKey));
  const onlyInStock = [...new Set(offcuts.map(({ material }) => material))].filter(
    (name) => name && !inJob.has(nameKey(name)),
  );

  useEffect(() => grid.current?.focusCell(0, 0), []);

  function toggleGrain(row: number): void {
    if (row >= names.length) return;
    planner().tryEdit(withMaterial(job, names[row], { grain: !listedMaterial(job, names[row])?.grain }));
    setNote({ Note: TurnOffer, name: names[row] });
  }

  function remove(row: number): void {
    if (ofMaterial(job.parts, names[row]).length > 0) setNote({ Note: DeleteQuestion, name: names[row] });
    else deleteMaterial(planner(), names[row], null);
  }

  /** It stops at a row that is refused, whose place the next one would take. */
  function paste(text: string, first: number, from: readonly GridColumn[]): void {
    const lines = text.trim().split(/[\r\n]+/);
    planner().asOneStep(() => {
      for (const [down, line] of lines.entries()) {
        const row = Math.max(0, first) + down;
        if (row > materialNames(planner().job).length) return;
        for (const [across, cell] of line.split("\t").entries()) {
          const column = from.at(across);
          if (column && "enter" in column) column.enter(row, cell);
        }
      }
    });
  }

  const typed = (fieldOf: (job: Job, row: number) => Field, empty: string, emptyNew: string) =>
    ({
      cell: (row) => fieldCell(fieldOf(job, row), drafts, row < names.length ? empty : emptyNew),
      enter: (row, text) => enter(planner(), fieldOf(planner().job, row), text),
    }) satisfies Partial<TextColumn>;
  const tally = (key: "sheets" | "parts", name: string): GridColumn => ({
    ...{ key, name, width: 48 },
    render: (row) =>
      row < names.length && (
        <span className="soft">{ofMaterial<{ material: string }>(job[key], names[row]).length}</span>
      ),
  });
  const columns: GridColumn[] = [
    {
      ...{ key: "name", name: t`Name`, isNumber: false, suggestions: onlyInStock },
      ...typed(materialNameField, t`Unnamed`, t`New material…`),
    },
    {
      key: "thickness",
      name: t`Thickness`,
      width: 70,
      isNumber: true,
      keys: lengthKeys(job.unit),
      ...typed(thicknessField, "–", ""),
    },
    {
      ...{ key: "grain", name: t`Grain`, width: 48, press: toggleGrain },
      render: (row) =>
        row < names.length && (
          <input
            ref={(box) => void (box && (box.indeterminate = !listedMaterial(job, names[row])))}
            type="checkbox"
            tabIndex={-1}
            aria-label={t`${materialLabel(names[row])} has a grain`}
            checked={listedMaterial(job, names[row])?.grain ?? false}
            onChange={() => toggleGrain(row)}
          />
        ),
    },
    {
      ...{ key: "allowance", name: t`Allowance`, width: 78, isNumber: true, keys: `${lengthKeys(job.unit)}×` },
      ...typed(allowanceField, "–", ""),
    },
    ...(isNarrow ? [] : [tally("sheets", t`Sheets`), tally("parts", t`Parts`)]),
  ];

  const add = (
    <IconButton icon={Plus} label={t`Add a material`} onPress={() => grid.current?.editCell(names.length, 0)} />
  );
  return (
    <Dialog title={t`Materials`} width={600} actions={add} onClose={onClose}>
      <EditGrid
        ref={grid}
        label={t`Materials`}
        columns={columns}
        rowCount={names.length + 1}
        maxRowsShown={12}
        nameOf={(row) => (row < names.length && names.length > 1 ? say(materialLabel(names[row])) : null)}
        onRemove={remove}
        onPasteRange={paste}
      />
      <DraftReasons prefix={draftKey("material")} />
      {note && names.includes(note.name) && (
        <note.Note key={note.name} job={job} name={note.name} onDone={() => setNote(null)} />
      )}
      <p className="hint">{t`The grain runs along a sheet’s length. New parts may turn where there is none. A new material comes with a sheet.`}</p>
      <p className="hint">{t`The allowance is added to each part’s cut length and width, unless the part has its own.`}</p>
    </Dialog>
  );
}
