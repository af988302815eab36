// The flags by which `import` is told how to read a table, and what it says of one.

import { countValue, english, oneOf } from "../core/message.ts";
import { oneOfQuoted } from "../formats/field-errors.ts";
import { findingText, type Answers, type Finding, type Question, type Topic } from "../formats/tables/findings.ts";
import { TABLE_LIMITS, type Workbook } from "../formats/tables/grid.ts";
import { MEANINGS, TABLE_UNITS, type Choices, type Kind, type Meaning } from "../formats/tables/reading.ts";
import { badInput, choiceOption, type Arguments, type Option } from "./command.ts";

const MOST_NAMED = 10;

/** `--columns` is for the parts, and `--sheets-columns` for the sheets. */
function flagFor(kind: Kind, name: string): string {
  return kind === "parts" ? name : `${kind}-${name}`;
}

function optionsFor(kind: Kind): Record<string, Option> {
  return {
    [flagFor(kind, "answer")]: { value: "LIST", help: `answers to questions on the ${kind}, as KEY=WORD,KEY=WORD` },
    [flagFor(kind, "columns")]: { value: "LIST", help: `what each column of the ${kind} means, from the left` },
    [flagFor(kind, "header-row")]: { value: "N", help: `the row of the header of the ${kind}, or 0 for none` },
    [flagFor(kind, "worksheet")]: { value: "NAME", help: `the worksheet of the ${kind}, by name or number` },
  };
}

export const TABLE_OPTIONS: Readonly<Record<string, Option>> = {
  decimal: { value: "MARK", help: "point, comma: the decimal mark, for numbers such as 1.234" },
  "sizes-in": { value: "UNIT", help: `${TABLE_UNITS.join(", ")}: the unit of bare sizes, whatever the header says` },
  "skip-bad-rows": { help: "leave out the rows that cannot be read, and name them" },
  ...optionsFor("parts"),
  ...optionsFor("sheets"),
  ...optionsFor("defects"),
};

export function choicesFor(given: Arguments, kind: Kind, { worksheets }: Workbook): Choices {
  const option = <Value>(
    name: string,
    read: (text: string) => Value | undefined,
    expected: string,
  ): Value | undefined => {
    const text = given.options[flagFor(kind, name)];
    const value = text === undefined ? undefined : read(text);
    if (text === undefined || value !== undefined) return value;
    throw badInput(`--${flagFor(kind, name)} must be ${expected}, not "${text}"`);
  };
  const names = worksheets.map(({ name }) => name);
  const worksheetOf = (text: string): number | undefined => {
    const named = names.findIndex((name) => name.toLowerCase() === text.toLowerCase());
    return [named, Number(text) - 1].find((index) => index in names);
  };
  const known: readonly string[] = [...MEANINGS[kind], "ignore"];
  const meaningsOf = (text: string): Meaning[] | undefined => {
    const words = text.split(",").map((word) => word.trim().toLowerCase() || "ignore");
    const isSound = words.every(
      (word, at) => known.includes(word) && (word === "ignore" || words.indexOf(word) === at),
    );
    return isSound
      ? Array.from({ length: TABLE_LIMITS.columns }, (_, at) => (words[at] ?? "ignore") as Meaning)
      : undefined;
  };
  const answersOf = (text: string): Answers | undefined => {
    const pairs = text.split(",").map((pair) => pair.split("=").map((word) => word.trim().toLowerCase()));
    return pairs.every((pair) => pair.length === 2 && !pair.includes("")) ? Object.fromEntries(pairs) : undefined;
  };
  const mark = choiceOption(given, "decimal", ["point", "comma"]);
  return {
    kind,
    decimal: mark && (mark === "point" ? "." : ","),
    unit: choiceOption(given, "sizes-in", TABLE_UNITS),
    worksheet: option("worksheet", worksheetOf, names[0] ? english(oneOfQuoted(names)) : "left out for a text file"),
    headerRow: option("header-row", (text) => (/^\d+$/.test(text) ? Number(text) : undefined), "a row's number, or 0"),
    meanings: option("columns", meaningsOf, `a list of ${known.join(", ")}, each once`),
    answers: option("answer", answersOf, "a list such as column-d=quantity,headings=material"),
  };
}

const OWN_FLAGS: Readonly<Partial<Record<string, string>>> = { unit: "sizes-in", decimal: "decimal" };

function wayToAnswer({ key, answers }: Question, kind: Kind): string {
  const flag = OWN_FLAGS[key] ? `--${OWN_FLAGS[key]} ` : `--${flagFor(kind, "answer")} ${key}=`;
  const ways = Object.entries(answers).map(([word, meaning]) => {
    const text = english(meaning);
    return text.toLowerCase() === word ? flag + word : `${flag}${word} (${text})`;
  });
  return `Give ${english(oneOf(ways))}`;
}

/** Throws what stands in the way as one message. Otherwise gives the lines to tell. */
export function judged(given: Arguments, file: string, kind: Kind, findings: readonly Finding[]): string[] {
  const skips = given.options["skip-bad-rows"] !== undefined;
  const grave = findings.filter(
    ({ level }) => level === "fatal" || level === "question" || (level === "wrong" && !skips),
  );
  if (grave.length === 0) {
    return findings.map(
      (each) => `${file}: ${each.level === "note" ? "" : "Left out: "}${english(findingText(each, Infinity))}`,
    );
  }
  const ways: Record<Topic, string> = {
    decimal: "Give --decimal point or --decimal comma",
    unit: "Give their unit with --sizes-in",
    columns: `Say what the columns mean with --${flagFor(kind, "columns")}`,
    worksheet: `Choose one with --${flagFor(kind, "worksheet")}`,
  };
  const named = grave.slice(0, MOST_NAMED).map((each) => english(findingText(each)));
  const more = grave.length > MOST_NAMED ? [`There are ${english(countValue(grave.length - MOST_NAMED))} more`] : [];
  const advice = grave.slice(0, MOST_NAMED).flatMap(({ level, topic, question }) =>
    question ? wayToAnswer(question, kind) : topic ? ways[topic] : level === "wrong" ? "Mend such rows, or leave them out with --skip-bad-rows" : [],
  );
  throw badInput(`${file}: ${[...named, ...more, ...new Set(advice)].join(". ")}`);
}
