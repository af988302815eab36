import type { Size } from "../../core/geometry.ts";
import { convertLength, lengthValue, parseLength } from "../../core/length-text.ts";
import { toLength, type Length, type Unit } from "../../core/length.ts";
import { LIMITS } from "../../core/limits.ts";
import { countValue, listed, msg, verbatim, type Message } from "../../core/message.ts";
import { quoted } from "../field-errors.ts";
import type { Decimal } from "./conventions.ts";
import type { Findings } from "./findings.ts";
import type { GridRow } from "./grid.ts";
import { amountOf, FRACTION, looksLikeDate, ownUnit, PLAIN_NUMBER } from "./numbers.ts";
import { plainNumber, settled, sizeSides, TWO_WAY } from "./numbers.ts";
import { LENGTH_MEANINGS, nounOf, SIZE_MEANINGS, type Column, type Meaning } from "./reading.ts";
import { NO, NO_LIMIT, PIECES, plain, unitNamed, YES } from "./words.ts";

const THICKEST_MM = toLength(100);
const CURRENCY = /^(?:\p{Sc}|[A-Z]{3}) ?|(?:[.,]-+)? ?(?:\p{Sc}|[A-Z]{3}|元)$|[.,]-+$/gu;

/** What holds for every row of a table. */
export interface Scheme {
  readonly columns: ReadonlyMap<Meaning, Column>;
  readonly decimals: readonly (Decimal | undefined)[];
  /** Of the result. */
  readonly unit: Unit;
  readonly findings: Findings;
}

/** Reads one row's cells. A bad cell becomes a finding and gives a stand-in, so that the others are still checked. */
export class RowReader {
  readonly understood: (Message | undefined)[] = [];
  isWrong = false;
  /** The third side of a size such as 720 x 560 x 18. */
  private depth: Length | null = null;
  readonly row: GridRow;
  readonly scheme: Scheme;

  constructor(row: GridRow, scheme: Scheme) {
    this.row = row;
    this.scheme = scheme;
  }

  has(meaning: Meaning): boolean {
    return this.scheme.columns.has(meaning);
  }

  text(meaning: Meaning): string {
    return this.row.cells[this.scheme.columns.get(meaning)?.index ?? -1] ?? "";
  }

  note(message: Message, meaning?: Meaning): void {
    this.scheme.findings.add("note", message, this.place(meaning));
  }

  ask<Word extends string>(
    key: string,
    cause: Message,
    answers: Readonly<Partial<Record<Word, Message>>>,
    meaning?: Meaning,
  ): Word | undefined {
    return this.scheme.findings.ask(key, cause, answers, this.place(meaning));
  }

  refuse(message: Message, meaning?: Meaning): number {
    this.scheme.findings.add("wrong", message, this.place(meaning));
    this.isWrong = true;
    return Number.NaN;
  }

  show(meaning: Meaning, value: Message): void {
    this.understood[this.scheme.columns.get(meaning)!.index] = value;
  }

  /** `text` is the whole cell, or a plain number from it. */
  length(meaning: Meaning, text = plainNumber(this.text(meaning))): Length {
    if (text === "") return this.refuse(msg`The ${nounOf(meaning)} is missing`, meaning);
    const number = this.number(meaning, text);
    if (number === null) return Number.NaN;
    const { unit, columns } = this.scheme;
    const rowUnit = this.has("unit") ? unitNamed(this.text("unit")) : undefined;
    const isInches = !LENGTH_MEANINGS.includes(meaning) && FRACTION.test(number);
    const from = isInches ? "in" : (rowUnit ?? columns.get(meaning)!.unit ?? unit);
    let length = from === unit && PLAIN_NUMBER.test(number) ? toLength(Number(number)) : undefined;
    if (length === undefined) {
      const alone = parseLength(number, unit);
      const parsed = from === unit || !alone.ok || ownUnit(number) ? alone : parseLength(`${number} ${from}`, unit);
      if (!parsed.ok) return this.refuse(parsed.reason, meaning);
      length = parsed.length;
    }
    if (/^[~≈]/.test(this.text(meaning))) this.note(msg`Marked as rounded (~), and read as it stands`, meaning);
    this.show(meaning, lengthValue(length, unit));
    return length;
  }

  /** The size along the grain is the length, or the width where there is a width and a height. */
  size(prefix: "" | "cut-" = ""): Size | null {
    const whole = `${prefix}size` as const;
    const sides = (["length", "width", "height"] as const)
      .map((side) => `${prefix}${side}` as const)
      .filter((side) => this.has(side));
    if (sides.length >= 2) return { width: this.side(sides[0]), height: this.side(sides[1]) };
    if (!this.has(whole)) return null;
    const texts = sizeSides(this.text(whole));
    if (texts.length < 2 || texts.length > 3 || texts.includes("")) {
      const width = this.refuse(msg`${quoted(this.text(whole))} is not a size. Write it like 720 x 560`, whole);
      return { width, height: width };
    }
    const [width, height, depth = null] = texts.map((text) => this.side(whole, text));
    if (depth !== null && depth > Math.min(width, height)) {
      this.refuse(msg`The thickness has to come last, as in 720 x 560 x 18`, whole);
    }
    this.depth = depth;
    const shown = [width, height].map((side) => lengthValue(side, this.scheme.unit));
    if (!this.isWrong) this.show(whole, listed(shown, " × "));
    return { width, height };
  }

  /** Call it after `size`. */
  thickness({ width, height }: Size): Length | null {
    if (/^[-–0]?$/.test(this.text("thickness"))) return this.depth;
    const thickness = this.side("thickness");
    const isThick = convertLength(thickness, this.scheme.unit, "mm") > THICKEST_MM;
    if (!isThick || thickness <= Math.min(width, height)) return thickness;
    return this.refuse(msg`${quoted(this.text("thickness"))} is too large to be the thickness`, "thickness");
  }

  /** Null for no limit, and undefined for an empty cell. */
  quantity(): number | null | undefined {
    const text = this.text("quantity");
    if (text === "") return undefined;
    if (text === "∞" || NO_LIMIT.test(plain(text))) return null;
    const count = this.figure("quantity", plainNumber(text).replace(PIECES, ""));
    if (Number.isNaN(count)) return count;
    if (!Number.isInteger(count) || count < 0) {
      return this.refuse(msg`The quantity must be a whole number, 0 or more, not ${quoted(text)}`, "quantity");
    }
    if (count <= LIMITS.quantity) return count;
    return this.refuse(msg`The quantity is past the limit of ${countValue(LIMITS.quantity)}`, "quantity");
  }

  extra(): number {
    const text = this.text("extra");
    if (/^[-–]?$/.test(text)) return 0;
    const count = this.figure("extra", plainNumber(text).replace(PIECES, ""));
    if (Number.isNaN(count) || (Number.isInteger(count) && count >= 0 && count <= LIMITS.quantity)) return count;
    return this.refuse(
      msg`The extra copies must be a whole number from 0 to ${countValue(LIMITS.quantity)}, not ${quoted(text)}`,
      "extra",
    );
  }

  amount(meaning: "cost" | "value" | "sequence"): number | null {
    const text = this.text(meaning);
    if (/^[-–]?$/.test(text)) return null;
    const amount = this.figure(meaning, plainNumber(text).replace(CURRENCY, ""));
    if (!(amount < 0) || meaning === "sequence") return amount;
    return this.refuse(
      meaning === "cost" ? msg`The cost cannot be negative` : msg`The value cannot be negative`,
      meaning,
    );
  }

  /** Null for an empty cell. */
  flag(meaning: Meaning): boolean | null {
    const text = this.text(meaning);
    if (text === "") return null;
    const isYes = /^[✓✔√]/.test(text) || YES.test(plain(text));
    if (!isYes && !/^[-–]$/.test(text) && !NO.test(plain(text))) {
      this.refuse(msg`${quoted(text)} is neither yes nor no`, meaning);
    } else this.show(meaning, isYes ? msg`yes` : msg`no`);
    return isYes;
  }

  private side(meaning: Meaning, text?: string): Length {
    const length = this.length(meaning, text);
    return length <= 0 ? this.refuse(msg`${quoted(this.text(meaning))} must be more than 0`, meaning) : length;
  }

  private figure(meaning: Meaning, text: string): number {
    const number = this.number(meaning, text);
    if (number === null) return Number.NaN;
    const amount = amountOf(number);
    if (Number.isNaN(amount)) {
      const cell = quoted(this.text(meaning));
      return this.refuse(
        meaning === "quantity" ? msg`${cell} is not a quantity` : msg`${cell} is not a number`,
        meaning,
      );
    }
    this.show(meaning, verbatim(String(amount)));
    return amount;
  }

  /** The text with no doubt left about its marks, or null. */
  private number(meaning: Meaning, text: string): string | null {
    const { index } = this.scheme.columns.get(meaning)!;
    const type = this.row.types?.[index];
    if (type === "number" || PLAIN_NUMBER.test(text)) return text;
    const cell = quoted(this.text(meaning));
    const fault =
      type === "date" || looksLikeDate(text)
        ? msg`${cell} is a date. A spreadsheet makes one of 3/4 or 12.5: format the cell as text, and type it again`
        : type === "uncalculated" || text.startsWith("=")
          ? msg`The formula ${cell} has no saved result. Open the file in a spreadsheet, and save it again`
          : type === "error" || /^#[A-Z#/]/.test(text)
            ? msg`${cell} is a spreadsheet's error, not a number`
            : text.length > 100 && msg`${cell} is too long to be a number`;
    if (fault) {
      this.refuse(fault, meaning);
      return null;
    }
    const twoWay = TWO_WAY.exec(text);
    if (!twoWay) return text;
    const [, whole, mark, rest] = twoWay;
    const decimal: Decimal | undefined = /^(band|allowance)/.test(meaning)
      ? { mark: mark as "." }
      : this.scheme.decimals[index];
    const { unit } = this.scheme.columns.get(meaning)!;
    // Nobody cuts 1.2 mm, or counts in thousandths, on the word of a 412.5 elsewhere.
    const isTiny = meaning === "quantity" || (SIZE_MEANINGS.includes(meaning) && unit === "mm" && Number(whole) < 10);
    const isDoubtful = isTiny && mark === decimal?.mark && decimal.shownBy && !/[.,]\d{3}/.test(decimal.shownBy.number);
    if (!decimal || isDoubtful) {
      const [large, small] = [Number(whole + rest), Number(`${whole}.${rest}`)];
      const [point, comma] = mark === "." ? [small, large] : [large, small];
      const answers = { point: msg`${point} (decimal point)`, comma: msg`${comma} (decimal comma)` };
      this.ask("decimal", msg`${cell} could mean ${large} or ${small}`, answers, meaning);
      this.isWrong = true;
      return null;
    }
    const isUsual = mark === "." && decimal.mark === "." && (Number(whole) >= 10 || unit !== "mm");
    if (decimal.shownBy && !isUsual) this.note(markNote(mark, decimal.mark, decimal.shownBy), meaning);
    return settled(text, decimal.mark);
  }

  private place(meaning: Meaning | undefined): { row: number; column?: Column } {
    return { row: this.row.number, column: meaning && this.scheme.columns.get(meaning) };
  }
}

function markNote(mark: string, decimal: string, { number, row }: NonNullable<Decimal["shownBy"]>): Message {
  const cell = quoted(number);
  if (decimal === ".") {
    return mark === "."
      ? msg`"." marks decimals, as ${cell} in row ${row} shows a decimal point`
      : msg`"," marks thousands, as ${cell} in row ${row} shows a decimal point`;
  }
  return mark === ","
    ? msg`"," marks decimals, as ${cell} in row ${row} shows a decimal comma`
    : msg`"." marks thousands, as ${cell} in row ${row} shows a decimal comma`;
}
