import { Plus } from "lucide-react";
import { useEffect, useRef, type ReactElement } from "react";
import { overlaps } from "../../../../core/geometry.ts";
import { t } from "../../../../core/message.ts";
import { outlineOf } from "../../../../report/drawing.ts";
import { draftKey } from "../../../store/editing/draft-keys.ts";
import { newDefect } from "../../../store/editing/job-edits.ts";
import { shownSheet } from "../../../store/selectors.ts";
import { IconButton } from "../../controls/Button.tsx";
import { EditGrid } from "../../controls/EditGrid.tsx";
import type { GridColumn } from "../../controls/grid-columns.tsx";
import { Section } from "../../controls/Section.tsx";
import { usePasteRange } from "../../import/paste.ts";
import { usePlanner, usePlannerNow } from "../../store-context.ts";
import { DraftReasons } from "../DraftReasons.tsx";
import { defectColumns } from "../field-columns.ts";

export function DefectsSection(): ReactElement | null {
  const planner = usePlannerNow();
  const pasteRange = usePasteRange();
  const job = usePlanner((state) => state.job);
  const drafts = usePlanner((state) => state.drafts);
  const sheet = usePlanner(shownSheet);
  const active = usePlanner((state) => state.activeSheet);
  const selected = usePlanner((state) => state.selectedDefect);
  const end = useRef<HTMLDivElement>(null);
  useEffect(() => void (selected !== null && end.current?.scrollIntoView({ block: "nearest" })), [selected]);
  if (!sheet) return null;

  const { defects } = sheet;
  // A sheet that is made smaller keeps them, as its size may be the slip.
  const strays = defects.flatMap((defect, row) => (overlaps(defect, outlineOf(sheet)) ? [] : [row + 1]));
  const { setDefects, selectDefect } = planner();
  const columns: GridColumn[] = [
    { key: "number", name: t`No.`, width: 30, render: (row) => <span className="soft">{row + 1}</span> },
    ...defectColumns({ job, drafts }, active, planner),
  ];

  const add = (): void => {
    setDefects([...defects, newDefect(sheet)]);
    selectDefect(defects.length);
  };
  const remove = (row: number): void => {
    selectDefect(null);
    setDefects(defects.toSpliced(row, 1));
  };

  return (
    <Section
      title={job.sheets.length > 1 ? t`Defects of sheet ${sheet.id}` : t`Defects`}
      count={defects.length}
      actions={<IconButton icon={Plus} label={t`Add a defect`} onPress={add} />}
    >
      {defects.length === 0 ? (
        <p className="soft">{t`None. Choose the Defect tool and drag on the sheet.`}</p>
      ) : (
        <EditGrid
          key={sheet.id}
          label={t`Defects`}
          columns={columns}
          rowCount={defects.length}
          maxRowsShown={5}
          nameOf={(row) => t`defect ${row + 1}`}
          markedRow={selected}
          onRowFocus={selectDefect}
          onPasteRange={(text, row, from) =>
            pasteRange(text, { kind: "defects", row, rowCount: defects.length, columns: from })
          }
          onRemove={remove}
        />
      )}
      <div ref={end} />
      <DraftReasons prefix={draftKey("defect", sheet.id)} />
      {strays.length > 0 && (
        <p role="status" className="field-error field-missing">
          {strays.length === 1
            ? t`Defect ${strays[0]} lies off the sheet.`
            : t`Defect ${strays[0]} and ${strays.length - 1} more lie off the sheet.`}
        </p>
      )}
    </Section>
  );
}
