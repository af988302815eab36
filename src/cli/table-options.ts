// The flags by which `import` is told how to read a table, and what it says of one.

import { countValue, english, oneOf } from "../core/message.ts";
import { oneOfQuoted } from "../formats/field-errors.ts";
import { ALL_WORKSHEETS, worksheetsOffered } from "../formats/tables/choose-worksheet.ts";
import { ALL_COLUMNS } from "../formats/tables/columns.ts";
import { findingText, type Finding, type Question } from "../formats/tables/findings.ts";
import { TABLE_LIMITS, type Workbook } from "../formats/tables/grid.ts";
import { answered, MEANINGS, TABLE_UNITS, type Choices, type Kind, type Meaning } from "../formats/tables/reading.ts";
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
    [flagFor(kind, "worksheet")]: { value: "NAME", help: `the worksheet of the ${kind}, by name or number, or all` },
  };
}

export const TABLE_OPTIONS: Readonly<Record<string, Option>> = {
  decimal: { value: "MARK", help: "point, comma: the decimal mark, for numbers such as 1.234" },
  "sizes-in": { value: "UNIT", help: `${TABLE_UNITS.join(", ")}: the unit of bare sizes, whatever the header says` },
  encoding: { value: "NAME", help: "the encoding of text files, such as windows-1250 (default: as detected)" },
  "skip-bad-rows": { help: "leave out the rows that cannot be read, and name them" },
  ...optionsFor("parts"),
  ...optionsFor("sheets"),
  ...optionsFor("defects"),
};

/** For each worksheet that is to be read. */
export function choicesFor(given: Arguments, kind: Kind, workbook: Workbook): Choices[] {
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
  const names = workbook.worksheets.map(({ name }) => name);
  const worksheetsOf = (text: string): number[] | undefined => {
    const named = names.findIndex((name) => name.toLowerCase() === text.toLowerCase());
    const one = [named, Number(text) - 1].find((index) => index in names);
    return one !== undefined
      ? [one]
      : text.toLowerCase() === ALL_WORKSHEETS
        ? worksheetsOffered(workbook, kind)
        : undefined;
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
  const answersOf = (text: string): string[][] | undefined => {
    const pairs = text.split(",").map((pair) => pair.split("=").map((word) => word.trim().toLowerCase()));
    const isSound = ([key, word, ...more]: string[]): boolean =>
      key !== "" &&
      !OWN_FLAGS[key] &&
      Boolean(word) &&
      more.length === 0 &&
      (!key.startsWith("column-") || known.includes(word));
    return pairs.every(isSound) ? pairs : undefined;
  };
  const mark = choiceOption(given, "decimal", ["point", "comma"]);
  const flagged: Choices = {
    kind,
    decimal: mark && (mark === "point" ? "." : ","),
    unit: choiceOption(given, "sizes-in", TABLE_UNITS),
    headerRow: option("header-row", (text) => (/^\d+$/.test(text) ? Number(text) : undefined), "a row's number, or 0"),
    meanings: option("columns", meaningsOf, `a list of ${known.join(", ")}, each once`),
  };
  const answers = option("answer", answersOf, "a list such as column-d=quantity,headings=material") ?? [];
  const choices = answers.reduce((all, [key, word]) => answered(all, key, word), flagged);
  const worksheets = option(
    "worksheet",
    worksheetsOf,
    names[0] ? english(oneOfQuoted(names)) : "left out for a text file",
  );
  return worksheets?.map((worksheet) => ({ ...choices, worksheet })) ?? [choices];
}

/** By key, the questions that `--answer` is not for. */
const OWN_FLAGS: Readonly<Partial<Record<string, (kind: Kind) => string>>> = {
  unit: () => "sizes-in",
  decimal: () => "decimal",
  encoding: () => "encoding",
  worksheet: (kind) => flagFor(kind, "worksheet"),
  columns: (kind) => flagFor(kind, "columns"),
};

function wayToAnswer({ key, answers }: Question, kind: Kind): string {
  const own = OWN_FLAGS[key]?.(kind);
  if (key === ALL_COLUMNS.key) return `Say what the columns mean with --${own}`;
  const flag = own ? `--${own} ` : `--${flagFor(kind, "answer")} ${key}=`;
  const ways = Object.entries(answers).map(([word, meaning]) => {
    const isPlain = key === "decimal" || key.startsWith("column-") || english(meaning).toLowerCase() === word;
    return isPlain ? word : `${word} (${english(meaning)})`;
  });
  return `Give ${flag}${english(oneOf(ways))}`;
}

function toldText(finding: Finding): string {
  const { level, question } = finding;
  const text = english(findingText(finding, Infinity));
  return question?.given
    ? `${text}. Answered: ${english(question.answers[question.given])}`
    : level === "note"
      ? text
      : `Left out: ${text}`;
}

/** Throws what stands in the way as one message. Otherwise gives the lines to tell. */
export function judged(given: Arguments, file: string, kind: Kind, findings: readonly Finding[]): string[] {
  const skips = given.options["skip-bad-rows"] !== undefined;
  const grave = findings.filter(
    ({ level }) => level === "fatal" || level === "question" || (level === "wrong" && !skips),
  );
  if (grave.length === 0) return findings.map((each) => `${file}: ${toldText(each)}`);
  const named = grave.slice(0, MOST_NAMED).map((each) => english(findingText(each)));
  const more = grave.length > MOST_NAMED ? [`There are ${english(countValue(grave.length - MOST_NAMED))} more`] : [];
  const advice = grave
    .slice(0, MOST_NAMED)
    .flatMap(({ level, question }) =>
      question
        ? wayToAnswer(question, kind)
        : level === "wrong"
          ? "Mend such rows, or leave them out with --skip-bad-rows"
          : [],
    );
  throw badInput(`${file}: ${[...named, ...more, ...new Set(advice)].join(". ")}`);
}
