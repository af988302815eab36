import { countValue, msg, type Message } from "../../core/message.ts";
import { quoted } from "../field-errors.ts";
import { columnLetter } from "./grid.ts";

/**
 * `fatal`: nothing can be imported. `question`: the user has to choose. `wrong`: its rows cannot be read.
 * `skipped`: its rows are no entries. `note`: how something was understood.
 */
const LEVELS = ["fatal", "question", "wrong", "skipped", "note"] as const;
export type Level = (typeof LEVELS)[number];

/** By the key of each question, the word that answers it. */
export type Answers = Readonly<Partial<Record<string, string>>>;

export interface Question {
  /** The same whenever this table is read. It has no space, "," or "=". */
  readonly key: string;
  /** Each word that answers it, with what that means. */
  readonly answers: Readonly<Record<string, Message>>;
  /** Absent while the question is open. */
  readonly given?: string;
}

export interface Finding {
  readonly level: Level;
  readonly message: Message;
  /** Empty for the whole table. */
  readonly rows: readonly number[];
  readonly column?: { readonly index: number; readonly header: string };
  /** Once it is answered the finding is a note, so that the answer can be changed. */
  readonly question?: Question;
}

interface Place extends Pick<Finding, "column" | "question"> {
  readonly row?: number;
}

/** Gathers the rows of one cause into one finding. */
export class Findings {
  private readonly byCause = new Map<string, Finding & { readonly rows: number[] }>();
  readonly answers: Answers;

  constructor(answers: Answers = {}) {
    this.answers = answers;
  }

  /** Gives the user's answer. Without one nothing can be imported, and the caller goes on with any stand-in. */
  ask<Word extends string>(
    key: string,
    message: Message,
    answers: Readonly<Partial<Record<Word, Message>>>,
    place: Place = {},
  ): Word | undefined {
    const given = (Object.keys(answers) as Word[]).find((word) => word === this.answers[key]);
    const question = { key, answers: answers as Question["answers"], given };
    this.add(given ? "note" : "question", message, { ...place, question });
    return given;
  }

  add(level: Level, message: Message, { row, column, question }: Place = {}): void {
    const key = `${level} ${column?.index} ${question?.key} ${JSON.stringify(message)}`;
    const finding = this.byCause.get(key) ?? { level, message, rows: [], column, question };
    if (row !== undefined && finding.rows.at(-1) !== row) finding.rows.push(row);
    this.byCause.set(key, finding);
  }

  list(): Finding[] {
    return gravestFirst([...this.byCause.values()]);
  }
}

export function gravestFirst(findings: readonly Finding[]): Finding[] {
  return LEVELS.flatMap((level) => findings.filter((finding) => finding.level === level));
}

export function columnName({ index, header }: NonNullable<Finding["column"]>): string {
  return header ? quoted(header) : columnLetter(index);
}

/** Such as `Rows 3, 7–9, column "Length"`. Null for a finding on the whole table. */
export function placeOf({ rows, column }: Finding, mostRuns = 12): Message | null {
  if (rows.length === 0) return column ? msg`Column ${columnName(column)}` : null;
  const runs: [number, number][] = [];
  for (const row of rows) {
    const last = runs.at(-1);
    if (last?.[1] === row - 1) last[1] = row;
    else runs.push([row, row]);
  }
  const named = runs
    .slice(0, mostRuns)
    .map(([from, to]) => (from === to ? from : `${from}–${to}`))
    .join(", ");
  const more = runs.slice(mostRuns).reduce((sum, [from, to]) => sum + to - from + 1, 0);
  const place =
    rows.length === 1 ? msg`Row ${named}` : more ? msg`Rows ${named} and ${countValue(more)} more` : msg`Rows ${named}`;
  return column ? msg`${place}, column ${columnName(column)}` : place;
}

export function findingText(finding: Finding, mostRuns?: number): Message {
  const place = placeOf(finding, mostRuns);
  return place ? msg`${place}: ${finding.message}` : finding.message;
}
