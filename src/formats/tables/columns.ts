import type { Goal } from "../../core/job.ts";
import { msg } from "../../core/message.ts";
import { SIDES } from "../../core/sides.ts";
import { countIn, isBlank, isNumber, isWholeSize } from "./contents.ts";
import { TURNED } from "./entries.ts";
import { columnName, type Findings, type Question } from "./findings.ts";
import { filledWidth, type GridRow } from "./grid.ts";
import { hasWholeSize, headingOf, type Heading } from "./header.ts";
import { hasFigures, type Layout } from "./layout.ts";
import { suits, type Choices, type Column, type Kind, type Meaning } from "./reading.ts";
import { withUnusedSettled } from "./unused-columns.ts";
import { NOT_SHEET_GOODS, plain, SHEET_GOODS, STARTS_AS_TOTAL } from "./words.ts";

/** It is answered by giving each column its meaning. */
export const ALL_COLUMNS: Question = { key: "columns", answers: {} };

/** The columns that hold anything, with their meanings. A column has a unit here only if its header states it. */
export function columnsOf(
  { header, body }: Layout,
  kind: Kind,
  goal: Goal,
  choices: Choices,
  findings: Findings,
): readonly Column[] {
  const chosen = choices.meanings ?? {};
  const width = body.reduce((most, row) => Math.max(most, filledWidth(row)), header ? filledWidth(header) : 0);
  const headers = Array.from({ length: width }, (_, index) => header?.cells[index] ?? "");
  const headings = headers.map(headingOf);
  const rows = body.filter((row) => hasFigures(row) && !STARTS_AS_TOTAL.test(plain(row.cells.find(Boolean)!)));
  const found = header ? namedMeanings(headers, headings, kind, goal, rows) : guessMeanings(body, width, kind);
  const taken = Object.values(chosen);
  const isFilled = (index: number): boolean => body.some(({ cells }) => cells[index]);
  const named = headers
    .map((text, index): Column => {
      const meaning = chosen[index] ?? (taken.includes(found[index]) ? "ignore" : found[index]);
      return { index, header: text, meaning: suits(meaning, kind) ? meaning : "ignore", unit: headings[index].unit };
    })
    .filter(({ index, meaning }) => meaning !== "ignore" || isFilled(index));
  const columns = withUnusedSettled({ kind, goal, rows, columns: named, choices }, findings);

  const meanings = columns.map(({ meaning }) => meaning);
  const offered = findings.list().flatMap(({ question }) => Object.keys(question?.answers ?? {}) as Meaning[]);
  const lack = !hasWholeSize([...meanings, ...offered])
    ? msg`A length and a width are needed, as two columns or as one such as 720 x 560`
    : kind === "defects" && !(meanings.includes("x") && meanings.includes("y"))
      ? msg`A defect needs a column for X and one for Y`
      : null;
  if (lack) {
    const seen = headers.filter(Boolean).slice(0, 12).join(", ").slice(0, 200);
    findings.add("fatal", header ? msg`${lack}. The header has ${seen}` : lack, {
      row: header?.number,
      question: ALL_COLUMNS,
    });
  } else if (!header && columns.some(({ index, meaning }) => meaning !== "ignore" && !chosen[index])) {
    const guess = headers.map((_, at) => columns.find(({ index }) => index === at)?.meaning ?? "ignore").join(",");
    findings.add("question", msg`No header was found, so the columns are a guess: ${guess}`, { question: ALL_COLUMNS });
  }
  const unused = columns.filter(({ meaning }) => meaning === "ignore").map(columnName);
  if (unused.length > 0) findings.add("note", msg`Columns that are not used: ${unused.join(", ")}`);
  return columns;
}

/** CutList Optimizer holds Length as a part's height, so its top band lies across the length. */
export function isCutListOptimizer(headers: readonly string[]): boolean {
  const words = headers.map(plain);
  return ["length", "width", "qty", "enabled"].every((word) => words.includes(word));
}

const QUARTER_TURN = new Map(SIDES.map((side) => [`band-${side}`, `band-${TURNED[side]}` as const]));

function namedMeanings(
  headers: readonly string[],
  headings: readonly Heading[],
  kind: Kind,
  goal: Goal,
  rows: readonly GridRow[],
): Meaning[] {
  const has = (meaning: Meaning): boolean => headings.some((heading) => heading.meaning === meaning);
  const isUpright = isCutListOptimizer(headers);
  const ranked = headings.map(({ meaning, rank }, index): Heading => {
    const word = plain(headers[index]);
    // French for a count, and Spanish for a name.
    const isFrench = (): boolean => headers.some((other) => /longueur|largeur|hauteur/i.test(other));
    if (word === "nombre" && isFrench()) return { meaning: "quantity", rank: 99 };
    if (meaning === "material-type" && !holdsTypes(rows, index)) return { meaning: "ignore", rank };
    // "Oversize" may head a yes or a no.
    if (meaning.startsWith("allowance") && !rows.some(({ cells }) => /[\d¼-¾⅛-⅞]/.test(cells[index] ?? "")))
      return { meaning: "ignore", rank };
    if (meaning === "extra" && (goal !== "least-stock" || !holdsCounts(rows, index)))
      return { meaning: "ignore", rank };
    // In Hebrew and Russian, OpenCutList calls a finished size a cut size too.
    const isRepeated = meaning.startsWith("cut-") && headings.findIndex((each) => each.meaning === meaning) < index;
    if (isRepeated && has("material-type")) return { meaning: meaning.slice("cut-".length) as Meaning, rank: 99 };
    if (word === "a" && has("length") && !has("width")) return { meaning: "width", rank };
    if (meaning === "sheet" && kind === "sheets") return { meaning: has("id") ? "name" : "id", rank };
    if (meaning === "value" && kind === "sheets") return { meaning: "cost", rank: 99 };
    if (meaning === "height" && has("length") && has("width")) return { meaning: "thickness", rank: 99 };
    if (meaning === "size" && hasWholeSize(headings.map((each) => each.meaning).filter((each) => each !== "size"))) {
      return { meaning: has("length") || has("width") ? "ignore" : meaning, rank };
    }
    return { meaning: (isUpright && QUARTER_TURN.get(meaning)) || meaning, rank };
  });
  return ranked.map(({ meaning, rank }, index) => {
    const isBeaten = ranked.some(
      (other, at) => other.meaning === meaning && (other.rank < rank || (other.rank === rank && at < index)),
    );
    return isBeaten ? "ignore" : meaning;
  });
}

/** Under "Material type", a shop's own list has the materials themselves. */
function holdsTypes(rows: readonly GridRow[], index: number): boolean {
  const types = [...new Set(rows.flatMap(({ cells }) => cells[index] || []))].map(plain);
  return types.some((type) => SHEET_GOODS.test(type)) || types.every((type) => NOT_SHEET_GOODS.test(type));
}

/** "Extras" may as well be hinges and handles. */
function holdsCounts(rows: readonly GridRow[], index: number): boolean {
  const filled = rows.flatMap(({ cells }) => cells[index] || []).filter((cell) => !isBlank(cell));
  return filled.filter(isNumber).length * 2 > filled.length;
}

const SAMPLED_ROWS = 200;

interface Sample {
  readonly index: number;
  readonly cells: readonly string[];
}

/** For a table with no header: text is a name, the small whole numbers are the quantity, and the rest are sizes. */
function guessMeanings(rows: readonly GridRow[], width: number, kind: Kind): Meaning[] {
  const meanings = Array.from({ length: width }, (): Meaning => "ignore");
  const sampled = rows.slice(0, SAMPLED_ROWS);
  const samples = meanings
    .map((_, index) => ({ index, cells: sampled.flatMap(({ cells }) => cells[index] || []) }))
    .filter(({ cells }) => cells.length > 0);
  const mostly = ({ cells }: Sample, test: (cell: string) => boolean): boolean =>
    cells.filter(test).length * 2 >= cells.length;
  const assign = (columns: readonly Sample[], ...names: Meaning[]): void =>
    columns.slice(0, names.length).forEach(({ index }, at) => (meanings[index] = names[at]));

  const sizes = samples.filter((sample) => mostly(sample, isWholeSize));
  const others = samples.filter((sample) => !sizes.includes(sample));
  let numbers = others.filter((sample) => mostly(sample, isNumber));
  const texts = others.filter((sample) => !numbers.includes(sample));
  const sides: Meaning[] = sizes.length > 0 ? [] : kind === "defects" ? ["width", "height"] : ["length", "width"];
  assign(sizes, "size");
  if (kind === "defects") {
    const hasNumberedSheets = texts.length === 0 && numbers.length > sides.length + 2;
    assign(hasNumberedSheets ? numbers : texts, "sheet");
    assign(numbers.slice(hasNumberedSheets ? 1 : 0), "x", "y", ...sides);
    return meanings;
  }
  assign(texts, "name", "material");
  if (numbers.length > sides.length + 1 && numbers[0].cells.every((cell, at) => cell === String(at + 1))) {
    assign(numbers, "id");
    numbers = numbers.slice(1);
  }
  if (numbers.length > sides.length) {
    const counts = numbers.filter((sample) => mostly(sample, (cell) => countIn(cell) >= 0));
    const [least] = counts.toReversed().toSorted((a, b) => median(a) - median(b));
    if (least) assign([least], "quantity");
    numbers = numbers.filter((sample) => sample !== least);
  }
  assign(numbers, ...sides);
  return meanings;
}

function median({ cells }: Sample): number {
  return cells.map((cell) => Number.parseFloat(cell) || 0).sort((a, b) => a - b)[cells.length >> 1];
}
