import { cutSize, partLabel, type Job, type Part } from "../../../../core/job.ts";
import { say, t } from "../../../../core/message.ts";
import { SIDES, type Side } from "../../../../core/sides.ts";
import { sizeText } from "../../../../report/captions.ts";
import type { Drafts } from "../../../storage/document.ts";
import { tidyLength } from "../../../../report/rounded-length.ts";
import { isBanded, withEdges, withEdgesToggled } from "../../../store/editing/banding.ts";
import { draftKey } from "../../../store/editing/draft-keys.ts";
import { enter, enterNewPart, partField, type PartColumn } from "../../../store/editing/fields.ts";
import { withPart } from "../../../store/editing/job-edits.ts";
import { materialChoice, materialNames, withPartIn } from "../../../store/editing/material-edits.ts";
import type { State } from "../../../store/state.ts";
import type { CustomColumn, GridColumn, TextColumn } from "../../controls/grid-columns.tsx";
import { fieldCell } from "../field-columns.ts";
import type { Extra } from "./ColumnsMenu.tsx";
import type { ReactElement } from "react";
import { bandPlaces } from "../../../../report/bands.ts";

interface Options {
  readonly planner: () => State;
  readonly job: Job;
  readonly drafts: Drafts;
  readonly fillOf: (partId: string) => string;
  readonly shown: readonly Extra[];
  /** There is room to spell out cut sizes and bands. */
  readonly isRoomy: boolean;
  readonly editEdges: (row: number) => void;
}

const EDGE_KEYS: Readonly<Record<string, readonly Side[]>> = {
  ...{ l: ["left"], r: ["right"], b: ["bottom"], t: ["top"] },
  a: SIDES,
};

function typedColumn(options: Options, key: PartColumn, name: string, width?: number, whenEmpty = ""): TextColumn {
  const { planner, job, drafts, isRoomy } = options;
  const cutLength = (part: Part): string | undefined =>
    !isRoomy && (key === "width" || key === "height") && cutSize(part)[key] !== part[key]
      ? t`cut ${tidyLength(cutSize(part)[key], job.unit)}`
      : undefined;
  return {
    ...{ key, name, width, isNumber: key !== "name" },
    cell(row) {
      const part = job.parts.at(row);
      if (!part) return { text: "", placeholder: key === "name" ? t`New part…` : "" };
      const placeholder = key === "name" ? part.id : whenEmpty;
      return { ...fieldCell(partField(job, row, key), drafts, placeholder), note: cutLength(part) };
    },
    enter(row, text) {
      const state = planner();
      if (row < state.job.parts.length) enter(state, partField(state.job, row, key), text);
      else enterNewPart(state, key, text);
    },
  };
}

function turnColumn({ planner, job: { parts } }: Options): CustomColumn {
  const toggleTurn = (row: number): void => {
    const { job, edit } = planner();
    if (row < job.parts.length) edit({ job: withPart(job, row, { rotate: !job.parts[row].rotate }) });
  };
  return {
    ...{ key: "rotate", name: t`Turn`, width: 36, press: toggleTurn },
    render: (row) =>
      row < parts.length && (
        <input
          type="checkbox"
          tabIndex={-1}
          aria-label={t`${partLabel(parts[row])} may turn`}
          checked={parts[row].rotate}
          onChange={() => toggleTurn(row)}
        />
      ),
  };
}

function edgesColumn({ planner, job: { parts }, isRoomy, editEdges }: Options): CustomColumn {
  return {
    ...{ key: "edges", name: t`Edges`, width: isRoomy ? undefined : 40, fills: isRoomy },
    press: (row) => row < parts.length && editEdges(row),
    takeKey(row, key) {
      const { job, tryEdit } = planner();
      const clears = key === "Delete" || key === "Backspace";
      const sides = EDGE_KEYS[key.toLowerCase()];
      if (row >= parts.length || !(clears || sides)) return false;
      const changed = clears ? withEdges(job, row, SIDES, null) : withEdgesToggled(job, row, sides);
      tryEdit(changed, [draftKey("part", parts[row].id, "edges")]);
      return true;
    },
    render: (row) =>
      row < parts.length && (
        <button
          className="edges-cell"
          tabIndex={-1}
          data-edges-of={row}
          aria-haspopup="dialog"
          aria-label={t`Edges of ${partLabel(parts[row])}: ${edgesInWords(parts[row])}`}
          title={edgesInWords(parts[row])}
          onMouseDown={(event) => {
            // The focus goes to the cell, which is where the editor returns it.
            event.preventDefault();
            event.currentTarget.parentElement?.focus();
          }}
          onClick={() => editEdges(row)}
        >
          <EdgesMark edges={parts[row].edges} />
          {isRoomy && isBanded(parts[row]) && <span className="name">{edgesInWords(parts[row])}</span>}
        </button>
      ),
  };
}

function cutSizeColumn({ parts, unit }: Job): CustomColumn {
  return {
    ...{ key: "cut", name: t`Cut size`, width: unit === "in" ? 150 : 116 },
    render(row) {
      if (row >= parts.length) return null;
      return <span className="soft cut-size">{sizeText(cutSize(parts[row]), unit)}</span>;
    },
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
    ...{ key: "material", name: t`Material`, fills: true, least: 76 },
    render: (row, tabIndex) =>
      row < job.parts.length && (
        <select
          className="cell-select"
          tabIndex={tabIndex}
          aria-label={t`Material of ${partLabel(job.parts[row])}`}
          title={say(materialChoice(job, job.parts[row].material))}
          value={job.parts[row].material}
          onChange={(event) => planner().tryEdit(withPartIn(planner().job, row, event.target.value))}
        >
          {options}
        </select>
      ),
  };
}

/** The row after the last part is blank, and typing in it starts a new part. */
export function partColumns(options: Options): GridColumn[] {
  const { job, fillOf, shown, isRoomy } = options;
  const { parts } = job;
  const typed = typedColumn.bind(null, options);
  // A cut size such as 23 29/32 stands under the finished one, and must not lose its end.
  const inchWidth = parts.some(isBanded) ? 76 : 68;
  const lengthWidth = (job.unit === "in" ? inchWidth : 54) + (isRoomy ? 12 : 0);
  const hasMaterials = materialNames(job).length > 1;

  return [
    {
      ...typed("name", t`Name`),
      ...(hasMaterials && { least: 92, share: isRoomy ? 1.2 : 1.5 }),
      mark: (row) => row < parts.length && <span className="swatch" style={{ background: fillOf(parts[row].id) }} />,
    },
    typed("width", t`Width`, lengthWidth),
    typed("height", t`Height`, lengthWidth),
    typed("quantity", job.goal === "most-value" ? t`Max` : t`Qty`, 36, "∞"),
    ...(shown.includes("value") ? [typed("value", t`Value`, 46, t`area`)] : []),
    ...(hasMaterials ? [materialColumn(options)] : []),
    turnColumn(options),
    ...(shown.includes("stacks") ? [typed("stack", t`Stack`, 46, "–"), typed("sequence", t`Seq.`, 36)] : []),
    ...(shown.includes("edges") ? [edgesColumn(options)] : []),
    ...(isRoomy && (shown.includes("edges") || parts.some(isBanded)) ? [cutSizeColumn(job)] : []),
  ];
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
