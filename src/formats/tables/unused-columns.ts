// A column that is left unused must not be able to change what is cut, so one that looks as if it could is asked about.

import type { Goal } from "../../core/job.ts";
import { msg, oneOf, type Message } from "../../core/message.ts";
import { SIDES } from "../../core/sides.ts";
import { quoted } from "../field-errors.ts";
import { edgesCoded } from "./band-columns.ts";
import * as looks from "./contents.ts";
import type { Findings } from "./findings.ts";
import { columnLetter, type GridRow } from "./grid.ts";
import { HINTS } from "./header-words.ts";
import { hasWholeSize, headingOf } from "./header.ts";
import { MEANING_NAMES } from "./meaning-names.ts";
import {
  LENGTH_MEANINGS,
  SIZE_MEANINGS,
  suits,
  type Choices,
  type Column,
  type Kind,
  type Meaning,
} from "./reading.ts";
import { textNamed, withTexts } from "./text-columns.ts";
import { PIECES, plain, unitNamed } from "./words.ts";

const SAMPLED_VALUES = 300;
/** Larger whole numbers, row after row, are those of drawings or orders. */
const MOST_USUAL_COUNT = 999;

interface Table {
  readonly kind: Kind;
  readonly goal: Goal;
  /** Those that look like entries. */
  readonly rows: readonly GridRow[];
  readonly columns: readonly Column[];
  readonly choices: Choices;
}

/** What a column could be, as in "Its cells could be quantities", and the meanings that would use it. */
type Doubt = readonly [Message, readonly Meaning[]];

/** One column, and what its table lacks. */
class Sample {
  readonly cells: readonly string[];
  readonly values: readonly string[];
  readonly column: Column;
  readonly table: Table;

  constructor(column: Column, table: Table) {
    this.column = column;
    this.table = table;
    this.cells = table.rows.map(({ cells }) => cells[column.index] ?? "").filter((cell) => !looks.isBlank(cell));
    this.values = [...new Set(this.cells)].slice(0, SAMPLED_VALUES);
  }

  /** The column of a meaning, if it holds anything. */
  used(meaning: Meaning): Column | undefined {
    const column = this.table.columns.find((each) => each.meaning === meaning);
    return column && this.table.rows.some(({ cells }) => cells[column.index]) ? column : undefined;
  }

  hints(hint: keyof typeof HINTS): boolean {
    return HINTS[hint].test(plain(this.column.header));
  }

  get isAside(): boolean {
    return this.isNoName || textNamed(this.column.header) !== undefined;
  }

  get isNoName(): boolean {
    return this.hints("aside") || this.hints("place");
  }

  all(test: (cell: string) => boolean): boolean {
    return this.values.every(test);
  }

  /** A slip in one cell must not hide what a column is. */
  mostly(test: (cell: string) => boolean): boolean {
    const cells = this.cells.slice(0, SAMPLED_VALUES);
    return cells.filter(test).length >= 0.6 * cells.length;
  }

  get isFull(): boolean {
    return this.cells.length >= 0.6 * this.table.rows.length;
  }

  get median(): number {
    const figures = this.cells.slice(0, SAMPLED_VALUES).map((cell) => looks.roughly(cell) || 0);
    return figures.sort((a, b) => a - b)[figures.length >> 1];
  }

  /** In a short list, 1, 2, 3 may as well be counts. */
  get isNumbering(): boolean {
    const numbers = this.cells.map(Number);
    if (!numbers.every((number, at) => at === 0 || number > numbers[at - 1])) return false;
    const { index, header, meaning } = this.column;
    if (index === this.table.columns[0].index && (meaning !== "ignore" || header === "")) return true;
    return numbers.length >= 5 && numbers.every((number, at) => number === numbers[0] + at * (numbers[1] - numbers[0]));
  }

  /** Whether it tells apart rows that the list gives one material. */
  get partsMaterial(): boolean {
    const stock = (["material", "decor", "thickness"] as const).flatMap((meaning) => this.used(meaning) ?? []);
    const seen = new Map<string, string>();
    return this.table.rows.some(({ cells }) => {
      const key = stock.map(({ index }) => cells[index] ?? "").join("\n");
      const own = (cells[this.column.index] ?? "").toLowerCase();
      if (!seen.has(key)) seen.set(key, own);
      return seen.get(key) !== own;
    });
  }

  differsFrom({ index }: Column): boolean {
    return this.table.rows.some(({ cells }) => cells[this.column.index] && cells[this.column.index] !== cells[index]);
  }
}

function quantityDoubt(sample: Sample): Doubt | false {
  const isCount = (cell: string): boolean => looks.countIn(cell) >= 0 || looks.isFormula(cell);
  if (!sample.mostly(isCount)) return false;
  const doubt: Doubt = [msg`quantities`, ["quantity"]];
  const isNamed = sample.hints("quantity") || headingOf(sample.column.header).meaning === "quantity";
  const used = sample.used("quantity");
  if (used) return isNamed && !sample.table.choices.meanings?.[used.index] && sample.differsFrom(used) && doubt;
  if (isNamed || sample.mostly((cell) => PIECES.test(cell))) return doubt;
  const changesNothing = sample.table.kind === "parts" && sample.all((cell) => cell === "1");
  const isSize = !hasWholeSize(sample.table.columns.map(({ meaning }) => meaning)) && sample.median >= 100;
  if (changesNothing || isSize || sample.hints("aside") || sample.hints("money") || sample.isNumbering) return false;
  return sample.median <= MOST_USUAL_COUNT && doubt;
}

function sizeDoubt(sample: Sample): Doubt | false {
  const { column, table } = sample;
  const meanings = table.columns.map(({ meaning }) => meaning);
  if (sample.isAside || sample.hints("money")) return false;
  if (sample.mostly(looks.isWholeSize)) {
    const wanted = hasWholeSize(meanings) ? "cut-size" : "size";
    const isNamed = wanted === "size" || headingOf(column.header).meaning === wanted;
    return isNamed && !meanings.includes(wanted) && [msg`sizes`, [wanted]];
  }
  if (!sample.mostly(looks.isNumber) || sample.isNumbering) return false;
  if (!hasWholeSize(meanings)) {
    const sides = (["length", "width"] as const).filter((side) => !meanings.includes(side));
    const isSmall = sample.median < 10 && sample.all((cell) => looks.countIn(cell) >= 0);
    return sample.isFull && !isSmall && [msg`sizes`, sides];
  }
  const named = headingOf(column.header).meaning;
  const rival = LENGTH_MEANINGS.includes(named) && sample.used(named);
  if (rival) return !table.choices.meanings?.[rival.index] && sample.differsFrom(rival) && [msg`sizes`, [named]];
  // A second size, near the first in every row, is the size at the saw.
  const twins = (["length", "width", "height"] as const).filter((side) => {
    const twin = !sample.used(`cut-${side}`) && sample.used(side);
    if (!twin || !sample.isFull || !sample.differsFrom(twin)) return false;
    return table.rows.slice(0, SAMPLED_VALUES).every(({ cells }) => {
      const [own, other] = [column, twin].map(({ index }) => looks.roughly(cells[index] ?? ""));
      return !(Math.abs(own - other) > 0.15 * other);
    });
  });
  return twins.length > 0 && [msg`sizes at the saw`, twins.map((side) => `cut-${side}` as const)];
}

function materialDoubt(sample: Sample): Doubt | false {
  const isNamed = sample.hints("material") && !sample.isAside;
  if (sample.hints("band") || (!isNamed && sample.mostly(looks.isNumber) && !sample.mostly(looks.namesMaterial)))
    return false;
  const isKnown = sample.mostly(looks.namesMaterial) && (sample.isFull || !sample.isAside);
  if (sample.used("material")) {
    // OpenCutList's veneers are no second material.
    const isSecond = isNamed || (isKnown && sample.isFull && !sample.isAside && !sample.used("material-type"));
    return isSecond && !sample.used("decor") && sample.partsMaterial && [msg`kinds of one material`, ["decor"]];
  }
  const { values, cells } = sample;
  const isSort = sample.hints("kind") || headingOf(sample.column.header).meaning === "sheet";
  const repeats = values.length > 1 && (values.length <= 0.7 * cells.length || isSort) && !sample.all(looks.isYesOrNo);
  const groups = repeats && sample.isFull && !sample.isAside && !sample.all(looks.isDirection);
  const isOther = sample.hints("stack") || sample.hints("shape") || sample.hints("turn");
  return (
    (isNamed || isKnown || (groups && !isOther)) && [
      msg`materials`,
      sample.used("name") ? ["material"] : ["material", "name"],
    ]
  );
}

function thicknessDoubt(sample: Sample): Doubt | false {
  if (sample.used("thickness") || !sample.mostly(looks.isThickness)) return false;
  const isOther = sample.isAside || sample.hints("money");
  const isLike =
    !isOther &&
    sample.isFull &&
    !sample.isNumbering &&
    sample.all((cell) => !/^[12]$/.test(cell) && looks.isThickness(cell));
  const isFew = sample.values.length <= 6;
  return (
    (sample.hints("thickness") || (isLike && isFew && sample.partsMaterial)) &&
    !sample.hints("band") && [msg`thicknesses`, ["thickness"]]
  );
}

function bandDoubt(sample: Sample): Doubt | false {
  if (sample.isAside || sample.all((cell) => /^0$|^no/i.test(cell))) return false;
  const { rows, columns } = sample.table;
  const isMark = (cell: string): boolean => looks.isYesOrNo(cell) || (looks.isNumber(cell) && looks.roughly(cell) <= 3);
  const isCoded =
    sample.mostly((cell) => /\p{L}/u.test(cell) && edgesCoded(cell) !== null) &&
    // Alone, these are the grain, or the marks of windows.
    (sample.hints("band") || !sample.all((cell) => /^(\p{L}|[wsbk]\d+)$/iu.test(cell)));
  const isBanded = columns.some(({ meaning }) => meaning.startsWith("band"));
  // With no word to go by, marks are banding where they stand side by side, as for the edges of a part.
  const hasNeighbour = (): boolean =>
    columns.some(({ index, meaning }) => {
      if (Math.abs(index - sample.column.index) !== 1 || !/^(ignore|band)/.test(meaning)) return false;
      const cells = rows.slice(0, SAMPLED_VALUES).flatMap((row) => row.cells[index] || []);
      return cells.length > 0 && cells.every(isMark);
    });
  const isLike = sample.hints("band")
    ? isCoded ||
      sample.mostly((cell) => isMark(cell) || cell === "4" || looks.namesTape(cell) || looks.namesMaterial(cell))
    : (!isBanded && (isCoded || sample.mostly(looks.namesTape))) || (sample.all(isMark) && hasNeighbour());
  if (!isLike) return false;
  const sides = SIDES.map((side) => `band-${side}` as const);
  const isCount = sample.all((cell) => /^[012]$/.test(cell));
  const meanings: Meaning[] = isCoded
    ? ["band"]
    : [...(isCount ? (["band-long", "band-short"] as const) : []), "band", ...sides];
  const free = meanings.filter((meaning) => !columns.some((column) => column.meaning === meaning));
  const isWhole = sides.every((side) => columns.some(({ meaning }) => meaning === side));
  return (!isWhole || sample.hints("band")) && [msg`edge banding`, free];
}

function turnDoubt(sample: Sample): Doubt | false {
  if (sample.used("turn") || sample.used("grain") || sample.isAside || sample.hints("band")) return false;
  const isFlags = sample.all(looks.isYesOrNo) && !sample.all((cell) => cell === "1");
  const isDirections =
    sample.all((cell) => looks.isDirection(cell) || looks.isYesOrNo(cell)) && sample.values.some(looks.isDirection);
  if (isDirections) return [msg`the grain`, ["grain"]];
  return (isFlags || sample.hints("turn")) && [msg`whether a part may turn`, ["turn", "grain"]];
}

function moneyDoubt(sample: Sample): Doubt | false {
  const isMoney = sample.mostly((cell) => /\p{Sc}/u.test(cell));
  const isNumbers = sample.mostly(looks.isNumber);
  if (sample.table.kind === "sheets") {
    return !sample.used("cost") && (isMoney || (isNumbers && sample.hints("money"))) && [msg`costs`, ["cost"]];
  }
  const isLike = isMoney || (isNumbers && sample.isFull && !sample.isAside && !sample.isNumbering);
  return sample.table.goal === "most-value" && !sample.used("value") && isLike && [msg`values`, ["value"]];
}

function orderDoubt(sample: Sample): Doubt | false {
  if (!sample.used("stack")) return sample.hints("stack") && [msg`stacks`, ["stack"]];
  const isLike = sample.hints("sequence") && sample.mostly(looks.isNumber);
  return isLike && !sample.used("sequence") && [msg`the order within a stack`, ["sequence"]];
}

function shapeDoubt(sample: Sample): Doubt | false {
  const isShapes =
    sample.mostly((cell) => (looks.namesShape(cell) && !cell.includes(" ")) || looks.isRectangle(cell)) &&
    sample.values.some(looks.namesShape);
  const isLike = sample.hints("shape") ? !sample.all(looks.isRectangle) : isShapes && !sample.isAside;
  return isLike && !sample.used("shape") && [msg`shapes other than rectangles`, ["shape"]];
}

function unitDoubt(sample: Sample): Doubt | false {
  return (
    !sample.used("unit") &&
    sample.all((cell) => cell.length > 1 && unitNamed(cell) !== undefined) && [msg`units`, ["unit"]]
  );
}

const TESTS = [
  sizeDoubt,
  quantityDoubt,
  thicknessDoubt,
  materialDoubt,
  bandDoubt,
  turnDoubt,
  moneyDoubt,
  orderDoubt,
  shapeDoubt,
  unitDoubt,
];

/** A header that hints at one of these narrows the question to it. */
const HINTED = ["quantity", "thickness", "band", "turn", "stack", "shape"] as const;

/** A side that has no partner gives nothing, as the Length beside a section of 70 x 70. */
function isIdle({ meaning }: Column, { columns }: Table): boolean {
  const meanings = columns.map((column) => column.meaning);
  const isAlike = (other: Meaning): boolean =>
    !other.endsWith("size") && other.startsWith("cut-") === meaning.startsWith("cut-");
  const sides = meanings.filter((other) => SIZE_MEANINGS.includes(other) && isAlike(other));
  return sides.length === 1 && sides[0] === meaning && hasWholeSize(meanings);
}

function doubtsOn(sample: Sample): Doubt[] {
  const { column, table } = sample;
  if (sample.cells.length === 0) return [];
  // "No." and "Pieces" may head the count, too.
  const isLabel = (column.meaning === "id" || column.meaning === "name") && !sample.used("quantity");
  const tests = column.meaning === "ignore" ? TESTS : isLabel ? [quantityDoubt] : [];
  const doubts = tests
    .flatMap((test): Doubt[] => {
      const doubt = test(sample);
      return doubt ? [[doubt[0], doubt[1].filter((meaning) => suits(meaning, table.kind))]] : [];
    })
    .filter(([, meanings]) => meanings.length > 0);
  const named = doubts.filter(([, [meaning]]) => HINTED.some((hint) => meaning.startsWith(hint) && sample.hints(hint)));
  return named.length > 0 ? named : doubts;
}

/** The key by which an answer is remembered for a header. */
export function headerKey(kind: Kind, header: string): string {
  return `${kind} ${plain(header)}`;
}

/** Asks about each doubtful column that the user has not explained, now or for an earlier list. */
export function withUnusedSettled(found: Table, findings: Findings): readonly Column[] {
  const { kind, choices } = found;
  let table = found;
  const open = (): Sample[] =>
    table.columns.filter(({ index }) => !table.choices.meanings?.[index]).map((column) => new Sample(column, table));
  const settle = ({ index }: Column, meaning: Meaning): void => {
    const columns = table.columns.map((column): Column => {
      return column.index === index
        ? { ...column, meaning }
        : column.meaning === meaning
          ? { ...column, meaning: "ignore" }
          : column;
    });
    table = { ...table, columns, choices: { meanings: { ...table.choices.meanings, [index]: meaning } } };
  };

  for (const column of found.columns) {
    const known = plain(column.header) && choices.remembered?.[headerKey(kind, column.header)];
    if (!known || choices.meanings?.[column.index]) continue;
    const offered = doubtsOn(new Sample(column, table)).flatMap(([, meanings]) => meanings);
    if (offered.length === 0 || ![column.meaning, textNamed(column.header), ...offered].includes(known)) continue;
    settle(column, known);
    findings.add("note", msg`Set to “${MEANING_NAMES[known]}”, as for an earlier list`, { column });
  }

  let name: Column | undefined;
  const unused: Column[] = [];
  for (const sample of open()) {
    const { column, values } = sample;
    const doubts = doubtsOn(sample);
    const ask = (cause: Message, meanings: readonly Meaning[]): void => {
      const answers = Object.fromEntries(meanings.map((meaning) => [meaning, MEANING_NAMES[meaning]]));
      findings.ask(`column-${columnLetter(column.index).toLowerCase()}`, cause, answers, { column });
    };
    const examples = values
      .slice(0, 3)
      .map((value) => (looks.isNumber(value) ? value : quoted(value)))
      .join(", ");
    const text = kind === "parts" && column.meaning === "ignore" && textNamed(column.header);
    if (text && doubts.length === 0 && values.length > 0) unused.push(column);
    if (doubts.length > 0) {
      const cause = msg`Its cells (${examples}) could be ${oneOf(doubts.map(([what]) => what))}`;
      ask(cause, [...doubts.flatMap(([, meanings]) => meanings), ...(text ? [text] : []), column.meaning]);
    } else if (isIdle(column, table) && values.length > 0) {
      const cause = msg`Other columns give the whole size, so this size (${examples}) would be left out`;
      ask(cause, suits("thickness", kind) && sample.mostly(looks.isThickness) ? ["thickness", "ignore"] : ["ignore"]);
    } else if (
      column.meaning === "ignore" &&
      values.length * 2 > table.rows.length &&
      !sample.isNoName &&
      !sample.hints("band")
    ) {
      if (sample.mostly((cell) => /\p{L}{2}/u.test(cell) && !looks.isNumber(cell))) name ??= column;
    }
  }
  // A name changes nothing that is cut, so it may be taken on its looks.
  if (name && kind === "parts" && !table.columns.some(({ meaning }) => meaning === "name")) settle(name, "name");
  return withTexts(
    table.columns,
    unused.filter(({ index }) => !table.choices.meanings?.[index]),
  );
}
