import { Copy, Ellipsis, Plus } from "lucide-react";
import type { ReactElement } from "react";
import { MenuSection, Separator } from "react-aria-components";
import type { Job, Sheet } from "../../../../core/job.ts";
import { sizeValue } from "../../../../core/length-text.ts";
import { t } from "../../../../core/message.ts";
import { SIDES } from "../../../../core/sides.ts";
import { listedMaterial } from "../../../../report/materials.ts";
import { isBought, standardSheetSize } from "../../../store/editing/job-edits.ts";
import {
  sheetCostField,
  sheetQuantityField,
  sheetSizeField,
  sheetTrimField,
} from "../../../store/editing/sheet-fields.ts";
import { isListed } from "../../../store/stock/sheet-links.ts";
import { usePlanner, usePlannerNow } from "../../store-context.ts";
import { Button, IconButton } from "../../controls/Button.tsx";
import { Command, Menu } from "../../controls/Menu.tsx";
import { Section } from "../../controls/Section.tsx";
import { FieldBox } from "../FieldBox.tsx";
import { GrainHint } from "../GrainHint.tsx";
import { MaterialRow } from "../materials/MaterialRow.tsx";
import { StockRow } from "../stock/StockRow.tsx";
import { TrimBoxes } from "../TrimBoxes.tsx";
import { SheetList } from "./SheetList.tsx";

interface Props {
  readonly job: Job;
  readonly active: number;
}

function SheetMenu({ job, active }: Props): ReactElement {
  const planner = usePlannerNow();
  const { moveSheet, removeSheet, setOwnTrim } = planner();
  const isFromList = usePlanner(({ stock }) => isListed(stock, job.sheets[active]));
  const last = job.sheets.length - 1;
  const hasOwnTrim = job.sheets[active].trim !== null;
  return (
    <Menu trigger={<IconButton icon={Ellipsis} label={t`More for this sheet`} />} placement="bottom end">
      <MenuSection
        aria-label={t`Trim`}
        selectionMode="multiple"
        selectedKeys={hasOwnTrim ? ["trim"] : []}
        shouldCloseOnSelect
      >
        <Command
          id="trim"
          label={t`Own trim`}
          description={t`In place of the job’s, as for clean edges`}
          onAction={() => setOwnTrim(!hasOwnTrim)}
        />
      </MenuSection>
      <Separator />
      <Command label={t`Move to the top`} isDisabled={active === 0} onAction={() => moveSheet(0)} />
      <Command label={t`Move up`} isDisabled={active === 0} onAction={() => moveSheet(active - 1)} />
      <Command label={t`Move down`} isDisabled={active === last} onAction={() => moveSheet(active + 1)} />
      <Command label={t`Move to the end`} isDisabled={active === last} onAction={() => moveSheet(last)} />
      <Separator />
      <Command label={isFromList ? t`Leave out of this job` : t`Delete the sheet`} onAction={removeSheet} />
    </Menu>
  );
}

/** As offcuts mostly have. Four boxes of 0 would only push the defects about as one pages through the sheets. */
function hasCleanEdges(sheet: Sheet): boolean {
  return !isBought(sheet) && SIDES.every((side) => sheet.trim?.[side] === 0);
}

function SheetBoxes({ job, active }: Props): ReactElement {
  return (
    <>
      <div className="field-row">
        <FieldBox field={sheetSizeField(job, active, "width")} prefix={t`Length`} />
        <FieldBox field={sheetSizeField(job, active, "height")} prefix={t`Width`} />
        <FieldBox
          field={sheetQuantityField(job, active)}
          prefix={t`Quantity`}
          placeholder={t`no limit`}
          keys="∞"
          isLength={false}
        />
        {isBought(job.sheets[active]) ? (
          <FieldBox
            field={sheetCostField(job, active)}
            prefix={t`Cost`}
            placeholder={t`its area`}
            keys=""
            isLength={false}
          />
        ) : (
          <p className="hint own-offcut">{t`Own offcut, at no cost`}</p>
        )}
      </div>
      <MaterialRow job={job} active={active} />
      {listedMaterial(job, job.sheets[active].material)?.grain !== false && <GrainHint />}
      {job.sheets[active].trim && !hasCleanEdges(job.sheets[active]) && (
        <>
          <p className="hint">{t`This sheet’s own trim`}</p>
          <TrimBoxes fieldOf={(side) => sheetTrimField(job, active, side)} />
        </>
      )}
    </>
  );
}

export function SheetsSection(): ReactElement {
  const planner = usePlannerNow();
  const job = usePlanner((state) => state.job);
  const active = usePlanner((state) => state.activeSheet);
  const { addSheet, copySheet } = planner();
  const count = job.sheets.length;

  if (active >= count) {
    return (
      <Section title={t`Sheet`}>
        <Button
          look="outlined"
          onPress={addSheet}
        >{t`Add a ${sizeValue(standardSheetSize(job.unit), job.unit)} sheet`}</Button>
        <MaterialRow job={job} active={active} />
      </Section>
    );
  }
  const actions = (
    <>
      <SheetMenu job={job} active={active} />
      <IconButton icon={Copy} label={t`Copy the sheet`} onPress={copySheet} />
      <IconButton icon={Plus} label={t`Add a sheet`} onPress={addSheet} />
    </>
  );
  return (
    <Section title={count > 1 ? t`Sheets` : t`Sheet`} count={count > 1 ? count : undefined} actions={actions}>
      {count > 1 && <SheetList job={job} active={active} />}
      <SheetBoxes job={job} active={active} />
      <StockRow job={job} />
    </Section>
  );
}
