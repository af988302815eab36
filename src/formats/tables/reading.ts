// What the reader is told, and what it gives back.

import { PART_TEXTS, type Defect, type Goal, type Part, type Sheet } from "../../core/job.ts";
import type { Length, Unit } from "../../core/length.ts";
import { msg, verbatim, type Message } from "../../core/message.ts";
import type { Answers, Finding } from "./findings.ts";
import { columnIndex } from "./grid.ts";

export const KINDS = ["parts", "sheets", "defects"] as const;
export type Kind = (typeof KINDS)[number];

export const TABLE_UNITS = ["mm", "cm", "m", "in", "ft"] as const;
export type TableUnit = (typeof TABLE_UNITS)[number];

export type DecimalMark = "." | ",";

const SIZES = ["length", "width", "height", "size"] as const;
const CUT_SIZES = ["cut-length", "cut-width", "cut-height", "cut-size"] as const;
export const ALLOWANCES = ["allowance", "allowance-length", "allowance-width", "allowance-height"] as const;
const STOCK = [
  "quantity",
  "material",
  "decor",
  "thickness",
  "grain",
  "material-type",
  "enabled",
  "unit",
  "id",
] as const;
const SHARED_BANDS = ["band", "band-long", "band-short"] as const;
const BANDS = (["bottom", "top", "left", "right"] as const).flatMap(
  (side) => [`band-${side}`, `band-${side}-thickness`] as const,
);

/** What a column can mean. `--columns` takes these words. */
export const MEANINGS = {
  parts: [
    "name",
    ...SIZES,
    ...STOCK,
    "turn",
    ...CUT_SIZES,
    ...SHARED_BANDS,
    ...BANDS,
    "value",
    "stack",
    "sequence",
    "shape",
    "extra",
    ...ALLOWANCES,
    ...PART_TEXTS,
  ],
  sheets: ["name", ...SIZES, ...STOCK, "cost"],
  defects: ["sheet", "x", "y", ...SIZES, "late", "unit"],
} as const;
export type Meaning = (typeof MEANINGS)[Kind][number] | "ignore";

export function suits(meaning: Meaning, kind: Kind): boolean {
  return (MEANINGS[kind] as readonly Meaning[]).includes(meaning);
}

export const SIZE_MEANINGS: readonly Meaning[] = [...SIZES, ...CUT_SIZES];
export const LENGTH_MEANINGS: readonly Meaning[] = [...SIZE_MEANINGS, "x", "y"];

const NOUNS: Readonly<Partial<Record<Meaning, Message>>> = {
  length: msg`length`,
  width: msg`width`,
  height: msg`height`,
  size: msg`size`,
  "cut-length": msg`cut length`,
  "cut-width": msg`cut width`,
  "cut-height": msg`cut height`,
  "cut-size": msg`cut size`,
  thickness: msg`thickness`,
  quantity: msg`quantity`,
};

/** Within a sentence. */
export function nounOf(meaning: Meaning): Message {
  return NOUNS[meaning] ?? verbatim(meaning);
}

/** The user's word, which goes before anything found in the table. */
export interface Choices {
  readonly kind?: Kind;
  /** Of a text file. */
  readonly encoding?: string;
  readonly worksheet?: number;
  /** 0 for none. */
  readonly headerRow?: number;
  /** By column. */
  readonly meanings?: Readonly<Partial<Record<number, Meaning>>>;
  /** By `headerKey`: what the user chose for earlier lists. It holds only where the reader would ask. */
  readonly remembered?: Readonly<Partial<Record<string, Meaning>>>;
  /** Of the numbers with no unit in their own cell. */
  readonly unit?: TableUnit;
  readonly decimal?: DecimalMark;
  /** To the questions that none of the above settles. */
  readonly answers?: Answers;
}

/** No other column keeps that meaning. */
export function withMeaning(choices: Choices, column: number, meaning: Meaning): Choices {
  const others = Object.entries(choices.meanings ?? {}).map(([index, had]) => [
    index,
    had === meaning ? "ignore" : had,
  ]);
  return { ...choices, meanings: { ...Object.fromEntries(others), [column]: meaning } };
}

/** The choices with one more question answered. */
export function answered(choices: Choices, key: string, word: string): Choices {
  if (key === "encoding") return { ...choices, encoding: word };
  if (key === "worksheet") return { ...choices, worksheet: Number(word) - 1 };
  if (/^column-[a-z]+$/.test(key))
    return withMeaning(choices, columnIndex(key.slice("column-".length)), word as Meaning);
  if (key === "unit") return { ...choices, unit: word as TableUnit };
  if (key === "decimal") return { ...choices, decimal: word === "point" ? "." : "," };
  return { ...choices, answers: { ...choices.answers, [key]: word } };
}

/** The job that the table is for. */
export interface Target {
  /** Null to take the table's own. */
  readonly unit: Unit | null;
  /** The user gave `unit` for this very table, so it settles what the table leaves open. */
  readonly isUnitStated?: boolean;
  readonly goal: Goal;
  /** Of the sheets that the parts are for, where they are known. Bare sizes are then in their unit, if they fit. */
  readonly sheets?: { readonly unit: Unit; readonly longest: Length };
}

export interface Column {
  readonly index: number;
  /** Empty without a header. */
  readonly header: string;
  readonly meaning: Meaning;
  /** Of its bare numbers, for a column of lengths. */
  readonly unit?: TableUnit;
}

export interface ReadRow {
  readonly number: number;
  readonly cells: readonly string[];
  readonly status: "read" | "skipped" | "wrong";
  /** By column: the value that a cell gave. */
  readonly understood: readonly (Message | undefined)[];
}

interface Stock {
  /** Empty where the table gives none. */
  readonly id: string;
  readonly thickness: Length | null;
}

/** Against the size that is read first. `some`: there is a grain, and the list does not say which way. */
export type Grain = "along" | "across" | "some" | "none";

/** Its allowance is absent where the list leaves it to the material, and may be 0. */
export type PartRow = Omit<Part, "rotate"> & Stock & { readonly row: number; readonly rotate: boolean | null };
/** Its size is as listed, whichever way the grain runs. Its quantity is undefined where the list gives none. */
export type SheetRow = Omit<Sheet, "quantity"> &
  Stock & { readonly row: number; readonly quantity: number | null | undefined; readonly grain: Grain | null };
export type DefectRow = Defect & { readonly row: number; readonly sheet: string };

export interface Reading {
  readonly kind: Kind;
  readonly worksheet: number;
  /** 0 for none. */
  readonly headerRow: number;
  readonly columns: readonly Column[];
  /** Of every length in the result. */
  readonly unit: Unit;
  /** Every row that is not empty, but for the header. */
  readonly rows: readonly ReadRow[];
  readonly findings: readonly Finding[];
  /** For the questions that arise when it goes into a job. */
  readonly answers: Answers;
  readonly parts: readonly PartRow[];
  readonly sheets: readonly SheetRow[];
  readonly defects: readonly DefectRow[];
}
