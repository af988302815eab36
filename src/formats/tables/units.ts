// Decides, from the whole table, the unit of its bare numbers.

import type { Size } from "../../core/geometry.ts";
import { convertLength } from "../../core/length-text.ts";
import { toUnits, type Unit } from "../../core/length.ts";
import { allOf, msg, verbatim, type Message } from "../../core/message.ts";
import { numbersIn } from "./conventions.ts";
import type { Findings } from "./findings.ts";
import type { GridRow } from "./grid.ts";
import { FRACTION, MILLIMETRES, ownUnit } from "./numbers.ts";
import { LENGTH_MEANINGS, TABLE_UNITS } from "./reading.ts";
import type { Choices, Column, Kind, TableUnit, Target } from "./reading.ts";
import { plain, unitNamed } from "./words.ts";

const JOB_UNITS: Readonly<Record<TableUnit, Unit>> = { mm: "mm", cm: "cm", m: "mm", in: "in", ft: "in" };

/** A bare number above this is not taken for inches on the word of another cell. */
const MOST_INCHES = 240;
/** The largest size of a list of parts or sheets lies between these. */
const USUAL_MM = { least: 241, most: 6100 };
/** One or two small parts are nothing odd. */
const FEWEST_FOR_DOUBT = 3;
/** No board is this many inches thick, nor more than twice as many centimetres. */
const THICKEST_INCHES = 3;

interface Table {
  readonly kind: Kind;
  readonly titles: readonly GridRow[];
  readonly rows: readonly GridRow[];
  readonly columns: readonly Column[];
}

/** Gives each column of lengths the unit of its bare numbers, and tells the unit of the result. */
export function unitsOf(
  table: Table,
  target: Target,
  choices: Choices,
  findings: Findings,
): { readonly columns: Column[]; readonly unit: Unit } {
  const bare = choices.unit ?? tableUnit(table, target, findings);
  const unit = target.unit ?? JOB_UNITS[bare];
  if (bare !== unit) findings.add("note", msg`Sizes are converted from ${bare} to ${unit}`);
  const unitOf = (column: Column): TableUnit | undefined => {
    if (LENGTH_MEANINGS.includes(column.meaning)) return choices.unit ?? column.unit ?? bare;
    if (column.meaning === "thickness") return column.unit ?? thicknessUnit(table.rows, column, bare, findings);
    if (column.meaning.startsWith("allowance")) return column.unit ?? JOB_UNITS[bare];
    // The bands of a list in centimetres or metres are still given in millimetres.
    return column.meaning.startsWith("band") ? (column.unit ?? (JOB_UNITS[bare] === "in" ? "in" : "mm")) : undefined;
  };
  return { columns: table.columns.map((column) => ({ ...column, unit: unitOf(column) })), unit };
}

export function sheetsScale({
  unit,
  sheets,
}: {
  readonly unit: Unit;
  readonly sheets: readonly Size[];
}): Target["sheets"] {
  const longest = sheets.reduce((most, { width, height }) => Math.max(most, width, height), 0);
  return longest > 0 ? { unit, longest } : undefined;
}

// Not translated: words of lists, as `plain` gives them.
const TITLE_WORDS = {
  ofSizes:
    /(?:\b(?:sizes?|dimensions?|dims|measures?|measurements?|lengths?|widths?|values|figures|all|\w*masse?|\w*angaben|abmessungen|cotes|mesures|medidas|dimensiones|misure)(?: are| given| shown| sind| sont| estan)* (?:in|en)|\b(?:units?|einheit|unites?|unidad(?:es)?)(?: in| en)?|单位) ?(\p{L}{2,})(?![\p{L}\d]| \d)/gu,
  atEnd: /\b(?:in|en) (\p{L}{2,})$/u,
  /** Unlike "foot", "PO" or "meter", these mean nothing else. */
  onlyUnit: /^(mm|cm|in|inch|inches|ft|zoll|pouces|pulgadas|\w+imet\w+|[毫厘]米|英寸)$/,
  ofOther: /thick|band|edg|kerf|blade|dicke|starke|kante|epaisseur|chant|espesor|grosor|canto|厚/,
};

/** As in "All sizes in cm" or "单位：毫米", and not in "Built-in foot locker" or "Thickness in mm". */
export function unitsInTitle(rows: readonly GridRow[]): TableUnit[] {
  const phrases = rows.flatMap(({ cells }) =>
    cells
      .join(" ")
      .slice(0, 500)
      .split(/[,;.，]/),
  );
  const words = phrases.flatMap((phrase) => {
    const text = plain(phrase);
    const loose = [...phrase.matchAll(/[([](\p{L}{2,})[)\]]/gu), TITLE_WORDS.atEnd.exec(text)]
      .map((found) => plain(found?.[1] ?? ""))
      .filter((word) => TITLE_WORDS.onlyUnit.test(word) && !TITLE_WORDS.ofOther.test(text));
    return [...Array.from(text.matchAll(TITLE_WORDS.ofSizes), ([, word]) => word), ...loose];
  });
  return [...new Set(words.flatMap((word) => unitNamed(word) ?? []))];
}

interface Survey {
  /** The units that cells, rows and headers state. A fraction is one of inches. */
  readonly shown: ReadonlySet<TableUnit>;
  readonly bare: readonly number[];
}

function surveyOf(rows: readonly GridRow[], lengths: readonly Column[], unitColumn?: Column): Survey {
  const [shown, bare]: [Set<TableUnit>, number[]] = [new Set(), []];
  for (const row of rows) {
    const rowUnit = unitColumn && unitNamed(row.cells[unitColumn.index] ?? "");
    for (const column of lengths) {
      for (const number of numbersIn(row, column)) {
        const own = ownUnit(number) ?? column.unit ?? rowUnit;
        if (own || FRACTION.test(number)) shown.add(own ?? "in");
        if (!own && /\d|[¼-¾⅐-⅞]/.test(number)) bare.push(roughly(number));
      }
    }
  }
  return { shown, bare };
}

/** Before the decimal mark is known. "1.200" may be either, and counts as 0. */
function roughly(number: string): number {
  if (/^[1-9][.,]\d{3}$/.test(number)) return 0;
  return Number.parseFloat(number.replace(/(?<=^[1-9])[ .,](?=\d{3}(?!\d))/, "").replace(",", ".")) || 0;
}

/** The unit for the columns whose header states none. */
function tableUnit(table: Table, target: Target, findings: Findings): TableUnit {
  const { rows, columns } = table;
  const lengths = columns.filter(({ meaning }) => LENGTH_MEANINGS.includes(meaning));
  const unitColumn = columns.find(({ meaning }) => meaning === "unit");
  const { shown, bare } = surveyOf(rows, lengths, unitColumn);
  const largest = bare.reduce((most, number) => Math.max(most, number), 0);
  const fallback = target.unit ?? target.sheets?.unit ?? "mm";
  const only = shown.size === 1 ? [...shown][0] : undefined;
  if (bare.length === 0) return only ?? fallback;
  const taken = (unit: TableUnit, note: Message): TableUnit => {
    findings.add("note", note);
    return unit;
  };
  /** Not the key "unit", whose flag would hold for the other tables of the command too. */
  const asked = (cause: Message, units: readonly TableUnit[]): TableUnit => {
    const answers = Object.fromEntries(units.map((unit) => [unit, verbatim(unit)]));
    return findings.ask<TableUnit>("sizes", cause, answers) ?? fallback;
  };
  const isUsualIn = (unit: TableUnit): boolean =>
    largest * MILLIMETRES[unit] >= USUAL_MM.least && largest * MILLIMETRES[unit] <= USUAL_MM.most;
  const titled = unitsInTitle(table.titles);
  if (titled.length > 1) return asked(msg`The title names more than one unit`, titled);
  if (titled.length > 0) return taken(titled[0], msg`Numbers with no unit are read as ${titled[0]}, as the title says`);
  // Beside a length in feet, a width is as likely to be in inches.
  const fits = only !== "ft" && only !== undefined && (only === "mm" || largest * MILLIMETRES[only] <= USUAL_MM.most);
  if (fits && lengths.some(({ unit }) => unit === only))
    return taken(only, msg`Numbers with no unit are read as ${only}, as another header says`);
  if (target.isUnitStated || (fits && only === fallback)) return fallback;
  if (only === "in" && largest <= MOST_INCHES)
    return taken(only, msg`Numbers with no unit are read as ${only}, as others have fractions or inch marks`);
  if (only === "mm" && largest > MOST_INCHES)
    return taken(only, msg`Numbers with no unit are read as ${only}, as the others are`);
  if (shown.size > 0 && (largest <= MOST_INCHES || fallback !== "mm")) {
    const units = allOf(Array.from(shown, verbatim));
    const offered = TABLE_UNITS.filter((unit) => MILLIMETRES[unit] < 100 || shown.has(unit));
    return asked(msg`Some sizes are in ${units}, and others have no unit`, offered);
  }
  if (isOddIn(fallback, bare, largest, table, target)) {
    const offered = TABLE_UNITS.filter((unit) => unit === fallback || unit === "mm" || isUsualIn(unit));
    return asked(msg`The sizes have no unit, and the largest, ${largest}, is unusual in ${fallback}`, offered);
  }
  return taken(fallback, msg`Numbers with no unit are read as ${fallback}`);
}

/** Whether a list with these bare sizes is more likely to be in another unit. */
function isOddIn(unit: Unit, bare: readonly number[], largest: number, { kind, rows }: Table, target: Target): boolean {
  if (kind === "defects") return false;
  const longest = target.sheets && toUnits(convertLength(target.sheets.longest, target.sheets.unit, "mm"));
  const room = kind === "parts" && longest ? longest : USUAL_MM.most;
  if (unit !== "mm") return largest * MILLIMETRES[unit] > room;
  if (bare.includes(0) || largest >= USUAL_MM.least || (longest ?? Infinity) < largest * MILLIMETRES.cm) return false;
  if (largest <= MOST_INCHES / 2 && !bare.every(Number.isInteger)) return true;
  // Small whole numbers are what a textbook's problem has.
  if (target.goal === "most-value") return false;
  return kind === "sheets" || (rows.length >= FEWEST_FOR_DOUBT && largest * MILLIMETRES.in >= USUAL_MM.least);
}

/** Lists in inches or centimetres often give the thickness in millimetres. */
function thicknessUnit(rows: readonly GridRow[], column: Column, bare: TableUnit, findings: Findings): TableUnit {
  const unit = JOB_UNITS[bare];
  const cells = rows.flatMap((row) => numbersIn(row, column));
  const thickest = cells
    .filter((number) => !ownUnit(number) && !FRACTION.test(number))
    .reduce((most, number) => Math.max(most, roughly(number)), 0);
  if (unit === "mm" || thickest < THICKEST_INCHES) return unit;
  if (unit === "cm" && thickest <= 2 * THICKEST_INCHES) {
    const cause = msg`A thickness of ${thickest} could be in mm or in cm`;
    return findings.ask("thickness", cause, { mm: verbatim("mm"), cm: verbatim("cm") }, { column }) ?? "mm";
  }
  findings.add("note", msg`The thickness is read as mm, as no board is ${thickest} ${unit} thick`, { column });
  return "mm";
}
