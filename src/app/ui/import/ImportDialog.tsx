import { useMemo, useState, type ReactElement } from "react";
import { msg, plural, say, t } from "../../../core/message.ts";
import { ALL_WORKSHEETS, worksheetsOffered } from "../../../formats/tables/choose-worksheet.ts";
import { ALL_COLUMNS } from "../../../formats/tables/columns.ts";
import type { Finding } from "../../../formats/tables/findings.ts";
import type { Mode } from "../../../formats/tables/into-job.ts";
import { readTable } from "../../../formats/tables/read-table.ts";
import { answered, withMeaning, type Choices } from "../../../formats/tables/reading.ts";
import { rememberedMeanings, rememberMeanings } from "../../storage/column-meanings.ts";
import type { OfferedTable } from "../../store/files/import-slice.ts";
import { applyImport, importTarget, previewImport } from "../../store/files/table-import.ts";
import { usePlanner, usePlannerNow } from "../store-context.ts";
import { Button } from "../controls/Button.tsx";
import { Dialog } from "../controls/Dialog.tsx";
import { Segmented } from "../controls/Segmented.tsx";
import { SidesHint } from "./SidesHint.tsx";
import { FindingList } from "./FindingList.tsx";
import { ImportChoices } from "./ImportChoices.tsx";
import { OnceButton } from "../controls/OnceButton.tsx";
import { PreviewTable } from "./PreviewTable.tsx";
import "./ImportDialog.css";

const MODES: readonly Mode[] = ["add", "replace"];
const WORDS = {
  parts: {
    list: msg`The job’s parts`,
    add: msg`Add to the parts`,
    count: (n: number) => plural(n, "# part", "# parts"),
  },
  sheets: {
    list: msg`The job’s sheets`,
    add: msg`Add to the sheets`,
    count: (n: number) => plural(n, "# sheet", "# sheets"),
  },
  defects: {
    list: msg`The job’s defects`,
    add: msg`Add to the defects`,
    count: (n: number) => plural(n, "# defect", "# defects"),
  },
};

/** A guess at all the columns is in plain sight, so importing confirms it. */
function blocks({ level, question }: Finding): boolean {
  return level === "fatal" || (level === "question" && question?.key !== ALL_COLUMNS.key);
}

export function ImportDialog({ table }: { readonly table: OfferedTable }): ReactElement {
  const { workbook, kind, worksheet } = table;
  const planner = usePlannerNow();
  const job = usePlanner((state) => state.job);
  const activeSheet = usePlanner((state) => state.activeSheet);
  const [choices, setChoices] = useState<Choices>(() => ({ kind, worksheet, remembered: rememberedMeanings() }));
  const [mode, setMode] = useState<Mode>("add");
  const reading = useMemo(() => readTable(workbook, importTarget(job), choices), [workbook, job, choices]);
  const imported = useMemo(
    () => previewImport({ job, activeSheet }, table, reading, mode),
    [job, activeSheet, table, reading, mode],
  );
  const { findings, count } = imported;
  const { closeTable } = planner();

  const words = WORDS[reading.kind];
  const hasEntries =
    reading.kind === "defects" ? job.sheets.some(({ defects }) => defects.length > 0) : job[reading.kind].length > 0;
  const wrongRows = new Set(findings.flatMap(({ level, rows }) => (level === "wrong" ? rows : []))).size;
  const choose = (changes: Choices): void => setChoices({ ...choices, ...changes });

  function answer(key: string, word: string): void {
    if (key === "worksheet" && word === ALL_WORKSHEETS)
      planner().offerWorksheets(worksheetsOffered(workbook, choices.kind));
    else setChoices(answered(choices, key, word));
  }

  function confirm(): void {
    applyImport(planner(), imported, reading.kind, mode);
    rememberMeanings(reading, choices);
    closeTable();
  }

  return (
    <Dialog title={t`Import: ${workbook.name}`} width={1040} onClose={closeTable}>
      <div className="import">
        <ImportChoices workbook={workbook} reading={reading} choices={choices} onChoose={choose} />
        <FindingList findings={findings} onAnswer={answer} />
        <PreviewTable
          reading={reading}
          findings={findings}
          onMeaning={(column, meaning) => setChoices(withMeaning(choices, column, meaning))}
        />
        <SidesHint columns={reading.columns} />
        <div className="import-foot">
          {hasEntries && !imported.isNewJob && (
            <Segmented
              label={say(words.list)}
              options={MODES}
              names={{ add: say(words.add), replace: t`Replace them` }}
              value={mode}
              onChange={setMode}
            />
          )}
          <span className="import-buttons">
            <Button look="outlined" onPress={closeTable}>{t`Cancel`}</Button>
            <OnceButton look="primary" isDisabled={count === 0 || findings.some(blocks)} onPress={confirm}>
              {wrongRows > 0
                ? t`Import ${words.count(count)}, leave out ${plural(wrongRows, "# row", "# rows")}`
                : t`Import ${words.count(count)}`}
            </OnceButton>
          </span>
        </div>
      </div>
    </Dialog>
  );
}
