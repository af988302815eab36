import type { ReactElement } from "react";
import { formatSize } from "../../../core/length-text.ts";
import { UNITS } from "../../../core/length.ts";
import { sheetField } from "../../store/fields.ts";
import { standardSheetSize } from "../../store/job-edits.ts";
import { planner, usePlanner } from "../../store/store.ts";
import { Button } from "../controls/Button.tsx";
import { Section } from "../controls/Section.tsx";
import { Segmented } from "../controls/Segmented.tsx";
import { Select } from "../controls/Select.tsx";
import { FieldBox } from "./FieldBox.tsx";

export function SheetSection(): ReactElement {
  const job = usePlanner((state) => state.job);
  const active = usePlanner((state) => state.activeSheet);
  const standard = standardSheetSize(job.unit);

  function addStandardSheet(): void {
    planner().sizeSheet(standard);
    planner().setTool("select");
  }

  return (
    <Section
      title="Sheet"
      actions={<Segmented label="Unit" options={UNITS} value={job.unit} onChange={planner().changeUnit} />}
    >
      {job.sheets.length > 1 && (
        <Select
          label="Sheet in view"
          options={job.sheets.map((sheet, index) => [String(index), `${sheet.id} · ${formatSize(sheet, job.unit)}`])}
          value={String(active)}
          onChange={(index) => planner().showSheet(Number(index))}
        />
      )}
      {active < job.sheets.length ? (
        <div className="field-row">
          <FieldBox field={sheetField(job, active, "width")} prefix="Width" />
          <FieldBox field={sheetField(job, active, "height")} prefix="Height" />
        </div>
      ) : (
        <Button look="outlined" onPress={addStandardSheet}>
          Add a {formatSize(standard, job.unit)} sheet
        </Button>
      )}
    </Section>
  );
}
