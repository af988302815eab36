import { InputError, orFault } from "../../core/input-error.ts";
import { msg } from "../../core/message.ts";
import { quoted } from "../field-errors.ts";
import type { Findings } from "./findings.ts";
import type { GridRow, Workbook } from "./grid.ts";
import { findHeader, headingOf } from "./header.ts";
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

/** The one that holds a table of the wanted kind. The others that hold anything are named. */
export function chooseWorksheet({ worksheets }: Workbook, choices: Choices, findings: Findings): number {
  if (choices.worksheet !== undefined || worksheets.length === 1) return choices.worksheet ?? 0;
  const wanted = choices.kind ?? "parts";
  const rated = worksheets.flatMap((worksheet, index) => {
    const grid = orFault(worksheet.grid);
    const rows = grid instanceof InputError ? undefined : grid.rows;
    if (rows?.length === 0) return [];
    const header = rows && findHeader(rows);
    const suits = header !== undefined && kindOf(header, worksheet.name) === wanted;
    // One that cannot be read may be the very list, and its error says more than another worksheet would.
    const marks = [!worksheet.isHidden, header || !rows, suits || !rows, kindNamed(worksheet.name) === wanted];
    return [{ index, name: quoted(worksheet.name), score: marks.reduce((sum, mark) => 2 * sum + (mark ? 1 : 0), 0) }];
  });
  const [best, ...others] = rated.toSorted((a, b) => b.score - a.score);
  const rivals = others.filter(({ score }) => score === best.score);
  const names = (list: typeof rated): string => list.map(({ name }) => name).join(", ");
  if (rivals.length > 0) {
    const all = names([best, ...rivals]);
    const questions = {
      parts: msg`Several worksheets could hold the parts: ${all}`,
      sheets: msg`Several worksheets could hold the sheets: ${all}`,
      defects: msg`Several worksheets could hold the defects: ${all}`,
    };
    findings.add("question", questions[wanted], { topic: "worksheet" });
  } else if (others.length > 0) {
    findings.add("note", msg`The worksheet ${best.name} is read, and not ${names(others)}`, { topic: "worksheet" });
  }
  return best?.index ?? 0;
}
