import { countValue, msg } from "../../core/message.ts";
import { countIn, roughly } from "./contents.ts";
import type { Findings } from "./findings.ts";
import type { GridRow } from "./grid.ts";
import { SIZE_MEANINGS, type Column } from "./reading.ts";
import { plain, STARTS_AS_TOTAL, TOTAL, TOTAL_COUNT } from "./words.ts";

/** Adds up the rows as they come, to tell a row of totals from an entry, and to hold the list to its own total. */
export class Totals {
  private rows = 0;
  /** Of all rows, and of those that are read. */
  private counts = [0, 0];
  private atLastTotal = [0, 0];
  private readonly sizeSums: number[];
  private readonly sizes: readonly Column[];
  private readonly quantity: Column | undefined;
  private readonly hasNames: boolean;
  private readonly findings: Findings;

  constructor(columns: readonly Column[], findings: Findings) {
    this.sizes = columns.filter(({ meaning }) => SIZE_MEANINGS.includes(meaning)).slice(0, 2);
    this.sizeSums = this.sizes.map(() => 0);
    this.quantity = columns.find(({ meaning }) => meaning === "quantity");
    this.hasNames = columns.some(({ meaning }) => meaning === "name");
    this.findings = findings;
  }

  add(row: GridRow, isRead: boolean): void {
    const count = countIn(this.countCell(row) || "1");
    this.rows++;
    this.counts = [this.counts[0] + count, this.counts[1] + (isRead ? count : 0)];
    this.sizes.forEach(({ index }, at) => (this.sizeSums[at] += roughly(row.cells[index] ?? "")));
  }

  isTotal(row: GridRow, hasSizes: boolean, isLast: boolean): boolean {
    const label = plain(
      row.cells.find((cell) => /\p{L}/u.test(cell) && !/^=|^\d[^\p{L}]*\p{L}{1,4}\.?$/u.test(cell)) ?? "",
    );
    const isTotal = hasSizes
      ? this.isTotalWithSizes(row, label, isLast)
      : label === ""
        ? this.addsUp(row)
        : STARTS_AS_TOTAL.test(label) || statedIn(row, false) >= 0;
    if (!isTotal) return false;
    this.check(
      row,
      this.countCell(row) && !/\p{L}{4}/u.test(this.countCell(row))
        ? countIn(this.countCell(row))
        : statedIn(row, true),
    );
    this.atLastTotal = this.counts;
    return true;
  }

  /** Call it after the last row, for a title such as "Total: 9 parts". */
  checkTitle(row: GridRow): void {
    this.check(row, statedIn(row, false));
  }

  private isTotalWithSizes(row: GridRow, label: string, isLast: boolean): boolean {
    if (this.rows === 0 || (label !== "" && !TOTAL.test(label))) return false;
    const summed = this.sizes.map(
      ({ index }, at) => this.rows > 1 && Math.abs(roughly(row.cells[index] ?? "") - this.sizeSums[at]) < 1e-6,
    );
    if (label !== "" && (this.addsUp(row) || summed[0])) return true;
    const isLike = this.quantity
      ? this.addsUp(row) && (this.hasNames ? summed[0] : summed.every(Boolean))
      : summed.every(Boolean);
    if (!isLast || (label === "" && !isLike)) return false;
    const cause = label
      ? msg`It is called a total, but has sizes and adds up to nothing`
      : msg`It has no name, and equals the sums of the rows above`;
    const answers = { read: msg`Read it`, total: msg`Skip it as a total` };
    return this.findings.ask("last-row", cause, answers, { row: row.number }) === "total";
  }

  private countCell({ cells }: GridRow): string {
    return cells[this.quantity?.index ?? -1] ?? "";
  }

  private addsUp(row: GridRow): boolean {
    return this.rows > 0 && this.countCell(row) !== "" && this.isSum(countIn(this.countCell(row)));
  }

  private isSum(stated: number): boolean {
    return this.counts.some((count, at) => stated === count || stated === count - this.atLastTotal[at]);
  }

  private check({ number }: GridRow, stated: number): void {
    // A count that cannot be read has a finding of its own.
    if (this.rows === 0 || Number.isNaN(stated + this.counts[0]) || this.isSum(stated)) return;
    const read = countValue(this.counts[1] - this.atLastTotal[1] || this.counts[1]);
    const cause = msg`The list’s own total is ${countValue(stated)}, but its quantities add up to ${read}`;
    this.findings.ask("total", cause, { ignore: msg`The rows are right` }, { row: number });
  }
}

/** The count in a line such as "Total: 9 pieces". Under the rows, "Total: 9" in one cell is one too. */
function statedIn({ cells }: GridRow, isFoot: boolean): number {
  const filled = cells.filter(Boolean);
  const text = filled.join(" ");
  const [figure, ...others] = text.match(/\d+(?:[.,]\d+)*/g) ?? [];
  if (!figure || others.length > 0) return Number.NaN;
  const words = plain(text.replace(figure, " "));
  const isCount =
    TOTAL_COUNT.test(words) || (isFoot && filled.length === 1 && TOTAL.test(words) && !/\p{Sc}/u.test(text));
  return isCount ? countIn(figure.replace(/[.,](?=\d{3}\b)/g, "")) : Number.NaN;
}
