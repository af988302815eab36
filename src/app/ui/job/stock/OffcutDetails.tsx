import { Plus } from "lucide-react";
import type { ReactElement } from "react";
import { usableRect, type Defect, type Job } from "../../../../core/job.ts";
import { toUnits } from "../../../../core/length.ts";
import type { Rect } from "../../../../core/geometry.ts";
import { LIMITS } from "../../../../core/limits.ts";
import { msg, say, t } from "../../../../core/message.ts";
import { SIDES, type Side } from "../../../../core/sides.ts";
import { draftKey } from "../../../store/editing/draft-keys.ts";
import type { Field } from "../../../store/editing/fields.ts";
import { newDefect, withSheet } from "../../../store/editing/job-edits.ts";
import { sheetTrimField } from "../../../store/editing/sheet-fields.ts";
import { Button } from "../../controls/Button.tsx";
import { EditGrid } from "../../controls/EditGrid.tsx";
import { FieldBox } from "../FieldBox.tsx";
import { defectColumns, type Edited } from "../field-columns.ts";
import { SIDE_NAMES } from "../TrimBoxes.tsx";

function Sketch({ job: { sheets, rules } }: { readonly job: Job }): ReactElement {
  const [sheet] = sheets;
  const placed = ({ x, y, width, height }: Rect) => ({
    ...{ x: toUnits(x), y: toUnits(sheet.height - y - height) },
    ...{ width: toUnits(Math.max(0, width)), height: toUnits(Math.max(0, height)) },
  });
  return (
    <svg className="offcut-sketch" viewBox={`0 0 ${toUnits(sheet.width)} ${toUnits(sheet.height)}`} aria-hidden>
      <rect className="offcut-trim" {...placed({ ...sheet, x: 0, y: 0 })} />
      <rect className="offcut-face" {...placed(usableRect(sheet, rules))} />
      {sheet.defects.map((defect, index) => (
        <rect key={index} className="offcut-defect" {...placed(defect)} />
      ))}
    </svg>
  );
}

export function OffcutDetails(props: { readonly label: string; readonly document: Edited }): ReactElement {
  const { label, document } = props;
  const { job, edit } = document;
  const [sheet] = job.sheets;
  const setDefects = (defects: readonly Defect[]): void =>
    edit({ job: withSheet(job, 0, { defects }), settles: [draftKey("defect")] });
  const trimLabels = {
    left: msg`Trim left of ${label}`,
    right: msg`Trim right of ${label}`,
    bottom: msg`Trim bottom of ${label}`,
    top: msg`Trim top of ${label}`,
  };
  const trimField = (side: Side): Field => ({ ...sheetTrimField(job, 0, side), label: trimLabels[side] });
  const columns = defectColumns(document, 0, () => document);

  return (
    <section className="offcut-details" aria-label={t`Offcut ${label}`}>
      <Sketch job={job} />
      <div>
        <p className="hint">{t`Trim of ${label}. A clean edge needs none.`}</p>
        <div className="field-row">
          {SIDES.map((side) => (
            <FieldBox key={side} field={trimField(side)} prefix={say(SIDE_NAMES[side])} document={document} />
          ))}
        </div>
        {sheet.defects.length > 0 && (
          <EditGrid
            label={t`Defects of ${label}`}
            columns={columns}
            rowCount={sheet.defects.length}
            maxRowsShown={3}
            nameOf={(row) => t`defect ${row + 1}`}
            onRemove={(row) => setDefects(sheet.defects.toSpliced(row, 1))}
          />
        )}
        <Button
          className="button-link"
          isDisabled={sheet.defects.length >= LIMITS.defectsPerSheet}
          onPress={() => setDefects([...sheet.defects, newDefect(sheet)])}
        >
          <Plus /> {t`Add a defect`}
        </Button>
      </div>
    </section>
  );
}
