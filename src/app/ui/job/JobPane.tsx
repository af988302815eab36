import type { ReactElement } from "react";
import { overlaps } from "../../../core/geometry.ts";
import { outlineOf } from "../../../report/drawing.ts";
import { GrainSection } from "./grain/GrainSection.tsx";
import { PartsSection } from "./parts/PartsSection.tsx";
import { RulesSection } from "./rules/RulesSection.tsx";
import { SheetsSection } from "./sheets/SheetsSection.tsx";
import type { Goal } from "../../../core/job.ts";
import { UNITS } from "../../../core/length.ts";
import { plural, t } from "../../../core/message.ts";
import { usePlanner, usePlannerNow } from "../store-context.ts";
import { Section } from "../controls/Section.tsx";
import { Segmented } from "../controls/Segmented.tsx";
import { Plus } from "lucide-react";
import { draftKey } from "../../store/editing/draft-keys.ts";
import { newDefect } from "../../store/editing/job-edits.ts";
import { shownSheet } from "../../store/selectors.ts";
import { IconButton } from "../controls/Button.tsx";
import { EditGrid } from "../controls/EditGrid.tsx";
import type { GridColumn } from "../controls/grid-columns.tsx";
import { usePasteRange } from "../import/paste.ts";
import { defectColumns } from "./field-columns.ts";
import { DraftReasons } from "./DraftReasons.tsx";
import "./JobPane.css";

function DefectsSection(): ReactElement | null {
  const planner = usePlannerNow();
  const pasteRange = usePasteRange();
  const job = usePlanner((state) => state.job);
  const drafts = usePlanner((state) => state.drafts);
  const sheet = usePlanner(shownSheet);
  const active = usePlanner((state) => state.activeSheet);
  const selected = usePlanner((state) => state.selectedDefect);
  if (!sheet) return null;

  const { defects } = sheet;
  // A sheet that is made smaller keeps them, as its size may be the slip.
  const strays = defects.flatMap((defect, row) => (overlaps(defect, outlineOf(sheet)) ? [] : [row + 1]));
  // An order is mostly cut from clean sheets, and its parts need the room.
  const isBrief = defects.length === 0 && job.goal === "least-stock";
  const { setDefects, selectDefect } = planner();
  const columns: GridColumn[] = [
    { key: "number", name: t`No.`, width: 36, render: (row) => <span className="soft">{row + 1}</span> },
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
      className={isBrief ? "section-brief" : undefined}
      actions={<IconButton icon={Plus} label={t`Add a defect`} onPress={add} />}
    >
      {defects.length === 0 ? (
        !isBrief && <p className="soft">{t`None. Choose the Defect tool and drag on the sheet.`}</p>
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

const GOALS: readonly Goal[] = ["most-value", "least-stock"];

function GoalSection(): ReactElement {
  const planner = usePlannerNow();
  const goal = usePlanner((state) => state.job.goal);
  const unit = usePlanner((state) => state.job.unit);
  const limited = usePlanner(({ goalChange, job }) => (goalChange?.job === job ? goalChange.limited : 0));
  const { changeGoal, changeUnit } = planner();
  const names = { "most-value": t`Most value`, "least-stock": t`Least stock` };
  const [meaning, counted] =
    goal === "most-value"
      ? [t`Fill the sheets with the parts that are worth most.`, plural(limited, "# sheet", "# sheets")]
      : [t`Cut every part, at the lowest cost of sheets.`, plural(limited, "# part", "# parts")];

  return (
    <Section
      title={t`Goal`}
      className="goal"
      actions={<Segmented label={t`Unit`} options={UNITS} value={unit} onChange={changeUnit} />}
    >
      <Segmented label={t`Goal`} options={GOALS} names={names} value={goal} onChange={changeGoal} />
      <p className="hint" aria-live="polite">
        {meaning}
        {limited > 0 && ` ${t`${counted} with no limit got a quantity of 1.`}`}
      </p>
    </Section>
  );
}

export function JobPane(): ReactElement {
  return (
    <div className="job-pane">
      <GoalSection />
      <SheetsSection />
      <DefectsSection />
      <PartsSection />
      <GrainSection />
      <RulesSection />
    </div>
  );
}
