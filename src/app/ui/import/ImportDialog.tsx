import { useMemo, useState, type ReactElement } from "react";
import { counted } from "../../../core/limits.ts";
import { plural, t } from "../../../core/message.ts";
import type { Finding } from "../../../formats/tables/findings.ts";
import type { Mode } from "../../../formats/tables/into-job.ts";
import { readTable } from "../../../formats/tables/read-table.ts";
import type { Choices, Meaning } from "../../../formats/tables/reading.ts";
import type { OfferedTable } from "../../store/files/import-slice.ts";
import { applyImport, previewImport } from "../../store/files/table-import.ts";
import { usePlanner, usePlannerNow } from "../store-context.ts";
import { Button } from "../controls/Button.tsx";
import { Dialog } from "../controls/Dialog.tsx";
import { Segmented } from "../controls/Segmented.tsx";
import { FindingList } from "./FindingList.tsx";
import { ImportChoices } from "./ImportChoices.tsx";
import { PreviewTable } from "./PreviewTable.tsx";
import "./ImportDialog.css";

const MODES: readonly Mode[] = ["add", "replace"];

/** A guess at the columns or the worksheet is in plain sight, so importing confirms it. */
function blocks({ level, topic }: Finding): boolean {
  return level === "fatal" || (level === "question" && (topic === "decimal" || topic === "unit"));
}

export function ImportDialog({ table: { workbook, kind } }: { readonly table: OfferedTable }): ReactElement {
  const planner = usePlannerNow();
  const job = usePlanner((state) => state.job);
  const activeSheet = usePlanner((state) => state.activeSheet);
  const [choices, setChoices] = useState<Choices>({ kind });
  const [mode, setMode] = useState<Mode>("add");
  const { unit, goal } = job;
  const reading = useMemo(() => readTable(workbook, { unit, goal }, choices), [workbook, unit, goal, choices]);
  const imported = useMemo(() => previewImport(job, reading, mode, activeSheet), [job, reading, mode, activeSheet]);
  const { findings, count } = imported;
  const { closeTable } = planner();

  const noun = reading.kind.slice(0, -1);
  const hasEntries =
    reading.kind === "defects" ? job.sheets.some(({ defects }) => defects.length > 0) : job[reading.kind].length > 0;
  const wrongRows = new Set(findings.flatMap(({ level, rows }) => (level === "wrong" ? rows : []))).size;
  const choose = (changes: Choices): void => setChoices({ ...choices, ...changes });

  /** The other columns stay as they are shown, but for one that had this meaning. */
  function setMeaning(column: number, meaning: Meaning): void {
    const shown = reading.columns.map((each) => [each.index, each.meaning === meaning ? "ignore" : each.meaning]);
    choose({ meanings: { ...Object.fromEntries(shown), [column]: meaning } });
  }

  function confirm(): void {
    applyImport(planner(), imported.job, reading.kind, mode);
    closeTable();
  }

  return (
    <Dialog title={t`Import: ${workbook.name}`} width={1040} onClose={closeTable}>
      <div className="import">
        <ImportChoices workbook={workbook} reading={reading} choices={choices} onChoose={choose} />
        <FindingList findings={findings} unit={unit} onChoose={choose} />
        <PreviewTable reading={reading} findings={findings} onMeaning={setMeaning} />
        <div className="import-foot">
          {hasEntries && (
            <Segmented
              label={t`The job’s ${reading.kind}`}
              options={MODES}
              names={{ add: t`Add to the ${reading.kind}`, replace: t`Replace them` }}
              value={mode}
              onChange={setMode}
            />
          )}
          <span className="import-buttons">
            <Button look="outlined" onPress={closeTable}>{t`Cancel`}</Button>
            <Button look="primary" isDisabled={count === 0 || findings.some(blocks)} onPress={confirm}>
              {t`Import ${counted(count, noun)}`}
              {wrongRows > 0 && t`, leave out ${plural(wrongRows, "# row", "# rows")}`}
            </Button>
          </span>
        </div>
      </div>
    </Dialog>
  );
}
