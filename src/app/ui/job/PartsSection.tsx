import { Plus } from "lucide-react";
import { useRef, type ReactElement } from "react";
import { partLabel, type Job } from "../../../core/job.ts";
import { partFills } from "../../../report/palette.ts";
import type { Drafts } from "../../storage/document.ts";
import { draftKey } from "../../store/draft-keys.ts";
import { enter, enterNewPart, partField, removePart, type PartColumn } from "../../store/fields.ts";
import { withPart } from "../../store/job-edits.ts";
import { shownColouring } from "../../store/selectors.ts";
import { planner, usePlanner } from "../../store/store.ts";
import { IconButton } from "../controls/Button.tsx";
import { EditGrid, type EditGridHandle, type GridColumn, type TextColumn } from "../controls/EditGrid.tsx";
import { Section } from "../controls/Section.tsx";
import { ColumnsMenu, useExtraColumns, type Extra } from "./ColumnsMenu.tsx";
import { DraftReasons } from "./DraftReasons.tsx";

function toggleTurn(row: number): void {
  const { job, edit } = planner();
  if (row < job.parts.length) edit({ job: withPart(job, row, { rotate: !job.parts[row].rotate }) });
}

/** The row after the last part is blank, and typing in it starts a new part. */
function partColumns(
  job: Job,
  drafts: Drafts,
  fillOf: (partId: string) => string,
  shown: readonly Extra[],
): GridColumn[] {
  const { parts } = job;
  const typed = (key: PartColumn, name: string, width?: number, whenEmpty = ""): TextColumn => ({
    key,
    name,
    width,
    isNumber: key !== "name",
    cell(row) {
      if (row >= parts.length) return { text: "", placeholder: key === "name" ? "New part…" : "" };
      const field = partField(job, row, key);
      return {
        text: field.text,
        rounded: field.rounded,
        draft: drafts[field.key],
        placeholder: key === "name" ? parts[row].id : whenEmpty,
      };
    },
    enter(row, text) {
      const state = planner();
      if (row < state.job.parts.length) enter(state, partField(state.job, row, key), text);
      else enterNewPart(state, key, text);
    },
  });
  const lengthWidth = job.unit === "in" ? 68 : 54;

  return [
    {
      ...typed("name", "Name"),
      mark: (row) => row < parts.length && <span className="swatch" style={{ background: fillOf(parts[row].id) }} />,
    },
    typed("width", "Width", lengthWidth),
    typed("height", "Height", lengthWidth),
    typed("quantity", job.goal === "most-value" ? "Max" : "Qty", 36, "∞"),
    ...(shown.includes("value") ? [typed("value", "Value", 46, "area")] : []),
    {
      key: "rotate",
      name: "Turn",
      width: 36,
      press: toggleTurn,
      render: (row) =>
        row < parts.length && (
          <input
            type="checkbox"
            tabIndex={-1}
            aria-label={`${partLabel(parts[row])} may turn`}
            checked={parts[row].rotate}
            onChange={() => toggleTurn(row)}
          />
        ),
    },
    ...(shown.includes("stacks") ? [typed("stack", "Stack", 46, "–"), typed("sequence", "Seq.", 36)] : []),
  ];
}

export function PartsSection(): ReactElement {
  const job = usePlanner((state) => state.job);
  const drafts = usePlanner((state) => state.drafts);
  const theme = usePlanner((state) => state.theme);
  const colouring = usePlanner(shownColouring);
  const grid = useRef<EditGridHandle>(null);
  const count = job.parts.length;
  const extras = useExtraColumns();

  return (
    <Section
      title="Parts"
      count={count}
      actions={
        <>
          <ColumnsMenu {...extras} />
          <IconButton icon={Plus} label="Add a part" onPress={() => grid.current?.editCell(count, 0)} />
        </>
      }
    >
      <EditGrid
        ref={grid}
        label="Parts"
        columns={partColumns(job, drafts, partFills(job, theme, colouring), extras.shown)}
        rowCount={count + 1}
        maxRowsShown={12}
        nameOf={(row) => (row < count ? partLabel(job.parts[row]) : null)}
        onRemove={(row) => removePart(planner(), row)}
      />
      <DraftReasons prefix={draftKey("part")} />
    </Section>
  );
}
