import { cutSize, PART_TEXTS, partLabel, type Job, type Part, type PartText } from "../../../../core/job.ts";
import { plural, say, t } from "../../../../core/message.ts";
import { tidyLength } from "../../../../report/rounded-length.ts";
import { isBanded } from "../../../store/editing/banding.ts";
import { allowanceText } from "../../../store/editing/fields.ts";
import { materialChoice, materialLabel, materialNames } from "../../../store/editing/material-edits.ts";
import { ROW_HEIGHT } from "../../controls/row-height.ts";
import { CELL_PADDING, lineCount, numberColumnWidth, numberWidth } from "../../controls/text-widths.ts";
import type { Extra } from "./extra-columns.ts";

/** In pixels. */
const MARK = 26;
/** What the names keep from a further column, with a material under them and without; and what they always keep. */
const [NAME_WITH_NOTE, NAME, LEAST_NAME] = [MARK + 100, MARK + 66, MARK + 54];
const [LINE, NOTE_LINE, ROW_PADDING] = [16, 13, 7];
/** A note's type beside that of its cell. */
const NOTE_SCALE = 10.5 / 13;
const MOST_LINES = 5;

export interface PartLayout {
  /** Of the columns on show, by key. */
  readonly widths: Readonly<Record<string, number | undefined>>;
  readonly shown: readonly Extra[];
  /** There is room to spell out cut sizes and bands. */
  readonly isRoomy: boolean;
  /** Under a name, what has no room for a column. */
  readonly noteOf: (part: Part) => string;
  readonly heightOf: (part: Part) => number;
}

const bandCount = (edges: Part["edges"]): number => Object.values(edges ?? {}).filter(Boolean).length;

function textColumnWidth(least: number, texts: readonly string[]): number {
  const longest = texts.reduce((most, text) => Math.max(most, text.length), 0);
  return Math.max(least, Math.min(longest * 7 + 2 * CELL_PADDING + 8, 200));
}

/** Each number gets the room that it needs. A wanted column shows if the names keep theirs, and a forced one always. */
export function partLayout(job: Job, room: number, wanted: readonly Extra[], forced: readonly Extra[]): PartLayout {
  const { parts, unit } = job;
  const lengths = (sizes: readonly number[]): string[] => [...new Set(sizes)].map((size) => tidyLength(size, unit));
  const cutSizes = parts.filter((part) => isBanded(part) || part.allowance).map(cutSize);
  function allowanceOf({ allowance }: Part): string {
    const { text, rounded } = allowanceText(allowance, unit);
    return rounded ?? text;
  }
  const ofText = (field: PartText) => () => ({
    [field]: textColumnWidth(
      60,
      parts.map((part) => part[field] ?? ""),
    ),
  });
  const sideWidth = (side: "width" | "height", least: number): number => {
    const notes = lengths(cutSizes.map((size) => size[side])).map((text) => (numberWidth(text) + 23) * NOTE_SCALE);
    const forNotes = Math.ceil(Math.max(0, ...notes)) + CELL_PADDING;
    return numberColumnWidth(Math.max(least, forNotes), lengths(parts.map((part) => part[side])));
  };
  const fitting = (least: number, key: "quantity" | "value" | "sequence" | "stack" | "extra"): number =>
    Math.min(
      160,
      numberColumnWidth(
        least,
        parts.map((part) => String(part[key] ?? "")),
      ),
    );

  const widths: Record<string, number> = {
    ...{ width: sideWidth("width", 48), height: sideWidth("height", 44) },
    ...{ quantity: fitting(33, "quantity"), rotate: 35 },
  };
  const spare = (): number => Object.values(widths).reduce((left, width) => left - width, room);
  const extras: Record<Extra, () => Record<string, number>> = {
    value: () => ({ value: fitting(42, "value") }),
    extra: () => ({ extra: fitting(40, "extra") }),
    edges: () => ({ edges: 37 }),
    stacks: () => ({ stack: fitting(42, "stack"), sequence: fitting(36, "sequence") }),
    allowance: () => ({ allowance: numberColumnWidth(68, [...new Set(parts.map(allowanceOf))]) }),
    ...{ order: ofText("order"), cabinet: ofText("cabinet"), note: ofText("note") },
    material: () => ({
      material: textColumnWidth(
        76,
        materialNames(job).map((name) => say(materialChoice(job, name))),
      ),
    }),
  };
  const shown = [...forced];
  for (const extra of forced) Object.assign(widths, extras[extra]());
  for (const extra of wanted.filter((each) => !forced.includes(each))) {
    const added = extras[extra]();
    const hasNote = (["material", ...PART_TEXTS] as const).some(
      (each) => wanted.includes(each) && !shown.includes(each),
    );
    const kept = hasNote ? NAME_WITH_NOTE : NAME;
    if (Object.values(added).reduce((left, width) => left - width, spare()) < kept) continue;
    Object.assign(widths, added);
    shown.push(extra);
  }
  const isRoomy = shown.includes("edges") && spare() > 520;
  if (isRoomy) Object.assign(widths, { edges: Math.floor(spare() * 0.4), cut: widths.width + widths.height + 12 });
  // What long names do not need is air between the numbers.
  const air = Math.max(0, Math.min(14, Math.floor((spare() - 200) / 8)));
  for (const key of Object.keys(widths)) widths[key] += air;
  widths.name = Math.max(forced.length > 0 ? NAME : LEAST_NAME, Math.floor(spare()));

  const lacks = (extra: Extra): boolean => wanted.includes(extra) && !shown.includes(extra);
  const noteOf = (part: Part): string => {
    const { material, stack, sequence, value, edges } = part;
    return [
      lacks("material") && say(materialLabel(material)),
      lacks("edges") && bandCount(edges) > 0 && say(plural(bandCount(edges), "# band", "# bands")),
      lacks("stacks") && stack !== null && t`Stack ${stack}, no. ${String(sequence)}`,
      lacks("value") && value !== null && t`Value ${String(value)}`,
      lacks("extra") && part.extra && t`Up to ${String(part.extra)} extra`,
      lacks("allowance") && part.allowance && t`Allowance ${allowanceOf(part)}`,
      ...PART_TEXTS.map((field) => lacks(field) && part[field]),
    ]
      .filter(Boolean)
      .join(" · ");
  };
  const textRoom = widths.name - MARK - 1;
  function heightOf(part: Part): number {
    const note = noteOf(part);
    const ofName = LINE * Math.min(MOST_LINES, lineCount(partLabel(part), textRoom));
    const ofNote = note ? NOTE_LINE * Math.min(MOST_LINES, lineCount(note, textRoom / NOTE_SCALE)) : 0;
    const ofSizes = !isRoomy && cutSizes.length > 0 ? LINE + NOTE_LINE : 0;
    return Math.max(ROW_HEIGHT, Math.max(ofName + ofNote, ofSizes) + ROW_PADDING);
  }
  return { widths, shown, isRoomy, noteOf, heightOf };
}
