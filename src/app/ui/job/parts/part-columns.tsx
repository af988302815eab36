import { MoveHorizontal, RotateCw } from "lucide-react";
import type { MouseEvent, ReactElement } from "react";
import { cutSize, PART_TEXTS, partLabel, type Job, type Part } from "../../../../core/job.ts";
import { say, t } from "../../../../core/message.ts";
import { SIDES, type Side } from "../../../../core/sides.ts";
import { bandPlaces } from "../../../../report/bands.ts";
import { sizeText } from "../../../../report/captions.ts";
import type { Drafts } from "../../../storage/document.ts";
import { tidyLength } from "../../../../report/rounded-length.ts";
import { isBanded, withEdges, withEdgesToggled } from "../../../store/editing/banding.ts";
import { draftKey } from "../../../store/editing/draft-keys.ts";
import { enter, enterNewPart, partField, TEXT_LABELS, type PartColumn } from "../../../store/editing/fields.ts";
import { withPart } from "../../../store/editing/job-edits.ts";
import { materialChoice, materialNames, withPartIn } from "../../../store/editing/material-edits.ts";
import type { PartList } from "../../../store/editing/part-list.ts";
import type { State } from "../../../store/state.ts";
import { throughRows, type CustomColumn, type GridColumn, type TextColumn } from "../../controls/grid-columns.tsx";
import { lengthKeys } from "../../controls/number-keys.ts";
import { fieldCell } from "../field-columns.ts";
import { chooseColumn } from "./extra-columns.ts";
import type { PartLayout } from "./part-layout.ts";

interface Options {
  readonly planner: () => State;
  readonly job: Job;
  readonly drafts: Drafts;
  readonly list: PartList;
  readonly layout: PartLayout;
  readonly fillOf: (partId: string) => string;
  readonly editEdges: (index: number) => void;
}

const EDGE_KEYS: Readonly<Record<string, readonly Side[]>> = {
  ...{ l: ["left"], r: ["right"], b: ["bottom"], t: ["top"] },
  a: SIDES,
};

/** What a column needs beyond a number pad. Undefined if it takes any text. */
export function partKeys({ unit, goal }: Job, column: PartColumn): string | undefined {
  const [length, quantity] = [lengthKeys(unit), goal === "most-value" ? "∞" : ""];
  const keys: Partial<Record<PartColumn, string>> = {
    width: length,
    height: length,
    allowance: `${length}×`,
    quantity,
    value: "",
    extra: "",
    sequence: "",
  };
  return keys[column];
}

const WORDED: readonly PartColumn[] = ["name", ...PART_TEXTS];

/* Each of these columns goes by a part's index in the job, where the blank row has the one after the last. */

function typedColumn(options: Options, key: PartColumn, name: string, whenEmpty = ""): TextColumn {
  const { planner, job, drafts, layout } = options;
  function noteOf(part: Part): string | undefined {
    if (key === "name") return layout.noteOf(part);
    const isCutOtherwise = (key === "width" || key === "height") && cutSize(part)[key] !== part[key];
    return isCutOtherwise && !layout.isRoomy ? t`cut ${tidyLength(cutSize(part)[key], job.unit)}` : undefined;
  }
  return {
    ...{ key, name, isNumber: !WORDED.includes(key), keys: partKeys(job, key) ?? null },
    cell(index) {
      const part = job.parts.at(index);
      if (!part) return { text: "", placeholder: key === "name" ? t`New part…` : "" };
      const placeholder = key === "name" ? part.id : whenEmpty;
      return { ...fieldCell(partField(job, index, key), drafts, placeholder), note: noteOf(part) };
    },
    enter(index, text) {
      const state = planner();
      if (index < state.job.parts.length) enter(state, partField(state.job, index, key), text);
      else enterNewPart(state, key, text);
    },
  };
}

/** The grid takes a press on `.row-select` for a choice of rows, so the box only shows the result. */
function selectMark(label: string, isChecked: boolean, fill?: string): ReactElement {
  return (
    <span className="row-select">
      {fill && <span className="swatch" style={{ background: fill }} />}
      <input type="checkbox" tabIndex={-1} aria-label={label} checked={isChecked} readOnly />
    </span>
  );
}

function nameColumn(options: Options): TextColumn {
  const { job, list, fillOf } = options;
  const { rows, selected } = list;
  return {
    ...typedColumn(options, "name", t`Name`),
    headerMark: rows.length > 0 && selectMark(t`Select all`, selected.size === rows.length),
    mark(index) {
      const part = job.parts.at(index);
      return part && selectMark(t`Select ${partLabel(part)}`, selected.has(part.id), fillOf(part.id));
    },
  };
}

function grainColumn({ planner, job: { parts } }: Options): CustomColumn {
  const toggle = (index: number): void => {
    const { job, edit } = planner();
    if (index < job.parts.length) edit({ job: withPart(job, index, { rotate: !job.parts[index].rotate }) });
  };
  return {
    ...{ key: "rotate", name: t`Grain`, press: toggle },
    render: (index) =>
      index < parts.length && (
        <button
          className="grain-cell"
          role="checkbox"
          tabIndex={-1}
          aria-label={t`${partLabel(parts[index])} may turn`}
          aria-checked={parts[index].rotate}
          title={parts[index].rotate ? t`Any way: may turn` : t`Along the length`}
          onMouseDown={focusCell}
          onClick={() => toggle(index)}
        >
          {parts[index].rotate ? <RotateCw /> : <MoveHorizontal />}
        </button>
      ),
  };
}

/** The cell takes the keys, and is where an editor returns the focus. */
function focusCell(event: MouseEvent): void {
  event.preventDefault();
  event.currentTarget.parentElement?.focus();
}

function edgesColumn({ planner, job: { parts }, layout: { isRoomy }, editEdges }: Options): CustomColumn {
  // A band brings a cut size, whose width must not push the column away while it is in use.
  const keepShown = (): void => chooseColumn(planner().jobId, "edges", true);
  const open = (index: number): void => {
    keepShown();
    editEdges(index);
  };
  return {
    ...{ key: "edges", name: t`Edges`, fills: isRoomy },
    press: (index) => index < parts.length && open(index),
    takeKey(index, key) {
      const { job, tryEdit } = planner();
      const clears = key === "Delete" || key === "Backspace";
      const sides = EDGE_KEYS[key.toLowerCase()];
      if (index >= parts.length || !(clears || sides)) return false;
      keepShown();
      const changed = clears ? withEdges(job, index, SIDES, null) : withEdgesToggled(job, index, sides);
      tryEdit(changed, [draftKey("part", parts[index].id, "edges")]);
      return true;
    },
    render: (index) =>
      index < parts.length && (
        <button
          className="edges-cell"
          tabIndex={-1}
          data-edges-of={index}
          aria-haspopup="dialog"
          aria-label={t`Edges of ${partLabel(parts[index])}: ${edgesInWords(parts[index])}`}
          title={edgesInWords(parts[index])}
          onMouseDown={focusCell}
          onClick={() => open(index)}
        >
          <EdgesMark edges={parts[index].edges} />
          {isRoomy && isBanded(parts[index]) && <span className="name">{edgesInWords(parts[index])}</span>}
        </button>
      ),
  };
}

function cutSizeColumn({ parts, unit }: Job): CustomColumn {
  return {
    ...{ key: "cut", name: t`Cut size` },
    render: (index) =>
      index < parts.length && <span className="soft cut-size">{sizeText(cutSize(parts[index]), unit)}</span>,
  };
}

/** The browser's own list, in which typing the first letters chooses. */
function materialColumn({ planner, job }: Options): CustomColumn {
  const options = materialNames(job).map((name) => (
    <option key={name} value={name}>
      {say(materialChoice(job, name))}
    </option>
  ));
  return {
    ...{ key: "material", name: t`Material`, fills: true },
    render: (index, tabIndex) =>
      index < job.parts.length && (
        <select
          className="cell-select"
          tabIndex={tabIndex}
          aria-label={t`Material of ${partLabel(job.parts[index])}`}
          title={say(materialChoice(job, job.parts[index].material))}
          value={job.parts[index].material}
          onChange={(event) => planner().tryEdit(withPartIn(planner().job, index, event.target.value))}
        >
          {options}
        </select>
      ),
  };
}

/** The row after the last part is blank, and typing in it starts a new part. */
export function partColumns(options: Options): GridColumn[] {
  const { job, list, layout } = options;
  const typed = typedColumn.bind(null, options);
  return [
    nameColumn(options),
    typed("width", t`Length`),
    typed("height", t`Width`),
    typed("quantity", job.goal === "most-value" ? t`Max` : t`Qty`, "∞"),
    typed("extra", t`Extra`, "–"),
    typed("value", t`Value`, t`area`),
    materialColumn(options),
    grainColumn(options),
    typed("stack", t`Stack`, "–"),
    typed("sequence", t`Seq.`),
    edgesColumn(options),
    typed("allowance", t`Allowance`, "–"),
    cutSizeColumn(job),
    ...PART_TEXTS.map((field) => typed(field, say(TEXT_LABELS[field]))),
  ]
    .filter(({ key }) => layout.widths[key])
    .map((column) => ({
      ...throughRows(column, (row) => list.rows[row] ?? job.parts.length),
      width: layout.widths[column.key],
    }));
}

const STROKES: Readonly<Record<Side, string>> = {
  left: "M2 2V14",
  right: "M20 2V14",
  bottom: "M2 14H20",
  top: "M2 2H20",
};

function edgesInWords(part: Part): string {
  const phrases = bandPlaces(part).map(([band, where]) => `${band || t`Band`} ${say(where)}`);
  return phrases.join("; ") || t`None`;
}

/** The part in outline, with a heavy line on each banded edge. */
function EdgesMark({ edges }: Pick<Part, "edges">): ReactElement {
  return (
    <svg className="edges-mark" viewBox="0 0 22 16" aria-hidden>
      <rect x={2} y={2} width={18} height={12} />
      <path d={SIDES.map((side) => (edges[side] ? STROKES[side] : "")).join("")} />
    </svg>
  );
}
