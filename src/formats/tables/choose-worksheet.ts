import { InputError, orFault } from "../../core/input-error.ts";
import { msg } from "../../core/message.ts";
import { quoted } from "../field-errors.ts";
import { Findings } from "./findings.ts";
import type { GridRow, Workbook } from "./grid.ts";
import { findHeader, hasWholeSize, headingOf, SEARCHED_ROWS } from "./header.ts";
import { hasFigures } from "./layout.ts";
import { KINDS, type Choices, type Kind } from "./reading.ts";
import { KIND_NAMES, plain } from "./words.ts";

function kindNamed(name: string): Kind | undefined {
  return KINDS.find((kind) => KIND_NAMES[kind].test(plain(name)));
}

/** By its columns, or else by the name of the worksheet or the file. */
export function kindOf(header: GridRow | undefined, ...names: string[]): Kind {
  const meanings = header?.cells.map((cell) => headingOf(cell).meaning) ?? [];
  if (meanings.includes("x") && meanings.includes("y")) return "defects";
  if (meanings.some((meaning) => /^(band-|cut-|turn|stack)/.test(meaning))) return "parts";
  const isStock = meanings[0] === "sheet" || (meanings.includes("cost") && !meanings.includes("name"));
  return names.map(kindNamed).find(Boolean) ?? (isStock ? "sheets" : "parts");
}

/** The answer by which each of the worksheets offered is imported in turn. */
export const ALL_WORKSHEETS = "all";

/** The one that holds a table of the wanted kind. It asks if another may hold one too, and names the rest. */
export function chooseWorksheet({ worksheets }: Workbook, choices: Choices, findings: Findings): number {
  if (choices.worksheet !== undefined || worksheets.length === 1) return choices.worksheet ?? 0;
  const wanted = choices.kind ?? "parts";
  const rated = worksheets.flatMap(({ name, isHidden, grid: parse }, index) => {
    const grid = orFault(parse);
    const rows = grid instanceof InputError ? undefined : grid.rows;
    if (rows?.length === 0) return [];
    const header = rows && findHeader(rows);
    const isKind = kindOf(header, name) === wanted;
    const suits = header !== undefined && isKind;
    const isSized = header
      ? hasWholeSize(header.cells.map((cell) => headingOf(cell).meaning))
      : rows && isFigures(rows);
    // One that cannot be read may be the very list, and its error says more than another worksheet would.
    const marks = [!isHidden, header || !rows, suits || !rows, isSized || !rows, kindNamed(name) === wanted];
    const score = marks.reduce((sum, mark) => 2 * sum + (mark ? 1 : 0), 0);
    return [{ index, name, score, isList: !isHidden && isKind && isSized }];
  });
  const [best, ...others] = rated.toSorted((a, b) => b.score - a.score);
  const rivals = rated.filter((each) => each.score === best.score || each.isList);
  const names = (list: typeof rated): string => list.map(({ name }) => quoted(name)).join(", ");
  if (rivals.length > 1) {
    const all = names(rivals);
    const causes = {
      parts: msg`Several worksheets could hold the parts: ${all}`,
      sheets: msg`Several worksheets could hold the sheets: ${all}`,
      defects: msg`Several worksheets could hold the defects: ${all}`,
    };
    const answers = Object.fromEntries(rivals.map(({ index, name }) => [index + 1, msg`Only ${quoted(name)}`]));
    findings.add("question", causes[wanted], {
      question: { key: "worksheet", answers: { ...answers, [ALL_WORKSHEETS]: msg`Each in turn` } },
    });
  } else if (others.length > 0) {
    findings.add("note", msg`The worksheet ${quoted(best.name)} is read, and not ${names(others)}`);
  }
  return best?.index ?? 0;
}

/** Those that "all" stands for. */
export function worksheetsOffered(workbook: Workbook, kind: Kind | undefined): number[] {
  const findings = new Findings();
  const best = chooseWorksheet(workbook, { kind }, findings);
  const words = Object.keys(findings.list()[0]?.question?.answers ?? { [best + 1]: "" });
  return words.filter((word) => word !== ALL_WORKSHEETS).map((word) => Number(word) - 1);
}

/** A list that has no header, or one in unknown words. */
function isFigures(rows: readonly GridRow[]): boolean {
  const sampled = rows.slice(0, SEARCHED_ROWS);
  return sampled.filter(hasFigures).length * 2 >= sampled.length;
}
