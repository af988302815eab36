import type { Message } from "../../core/message.ts";
import type { Findings } from "./findings.ts";
import type { GridRow } from "./grid.ts";
import type { Column, Meaning } from "./reading.ts";

/** Changes copies of the rows. A column that it adds lies past the table's own. */
export class Filler {
  readonly rows: readonly (GridRow & { readonly cells: string[] })[];
  readonly refused = new Set<number>();
  columns: readonly Column[];
  readonly findings: Findings;
  private width: number;

  constructor(rows: readonly GridRow[], columns: readonly Column[], findings: Findings) {
    this.rows = rows.map((row) => ({ ...row, cells: [...row.cells] }));
    this.columns = columns;
    this.findings = findings;
    this.width = columns.at(-1)!.index + 1;
  }

  columnOf(meaning: Meaning): Column | undefined {
    return this.columns.find((column) => column.meaning === meaning);
  }

  text({ cells }: GridRow, meaning: Meaning): string {
    return cells[this.columnOf(meaning)?.index ?? -1] ?? "";
  }

  set({ cells }: Filler["rows"][number], meaning: Meaning, text: string, header = ""): void {
    if (!this.columnOf(meaning)) this.columns = [...this.columns, { index: this.width++, header, meaning }];
    cells[this.columnOf(meaning)!.index] = text;
  }

  drop(meaning: Meaning): void {
    this.columns = this.columns.filter((column) => column.meaning !== meaning);
  }

  refuse({ number }: GridRow, meaning: Meaning, cause: Message): void {
    this.findings.add("wrong", cause, { row: number, column: this.columnOf(meaning) });
    this.refused.add(number);
  }
}
