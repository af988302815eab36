// What a list says once for several rows or edges, written into each row.

import { msg } from "../../core/message.ts";
import { quoted } from "../field-errors.ts";
import { spreadBanding } from "./band-columns.ts";
import { namesMaterial } from "./contents.ts";
import { Filler } from "./filler.ts";
import type { Findings } from "./findings.ts";
import type { GridRow } from "./grid.ts";
import type { Column } from "./reading.ts";

/** A line of text over the rows that it speaks of. Row 0 is the worksheet's name. */
export interface RowHeading {
  readonly row: number;
  readonly text: string;
}

// Not translated: the words of a list.
const DITTO = /^(["”“″〃„]|''|,,|-? ?(\/\/|["”]) ?-?|ditto|dito|do\.|dto\.?|idem|same|as above|同上)$/i;
const COUNT_IN_NAME =
  /(?:(?<!\d) |\()[x×] ?(\d{1,3})\)?$|(?:^|[ (])(\d{1,3}) ?(?:off|pcs|stk)\b|^(\d{1,3}) ?[x×] (?!\d)/i;

export function filledIn(
  rows: readonly GridRow[],
  columns: readonly Column[],
  headings: readonly RowHeading[],
  findings: Findings,
): Filler {
  const filler = new Filler(rows, columns, findings);
  repeatDittos(filler);
  if (!takeHeadings(filler, headings)) repeatMaterials(filler);
  for (const row of filler.columnOf("decor") ? filler.rows : []) {
    filler.set(row, "material", `${filler.text(row, "material")} ${filler.text(row, "decor")}`.trim());
  }
  takeCountsInNames(filler);
  spreadBanding(filler);
  return filler;
}

function repeatDittos({ rows, columns }: Filler): void {
  for (const { index } of columns.filter(({ meaning }) =>
    /^(material|decor|thickness|band.*|allowance.*|order|cabinet)$/.test(meaning),
  )) {
    rows.forEach(({ cells }, at) => {
      if (at > 0 && DITTO.test(cells[index] ?? "")) cells[index] = rows[at - 1].cells[index] ?? "";
    });
  }
}

/** As in "Shelf x3". */
function takeCountsInNames(filler: Filler): void {
  const column = filler.columnOf("name");
  if (!column || filler.rows.some((row) => filler.text(row, "quantity"))) return;
  const counts = filler.rows.map((row) => COUNT_IN_NAME.exec(filler.text(row, "name"))?.slice(1).join(""));
  const cause = msg`No column gives the quantity, but the name seems to`;
  const answers = { quantity: msg`It is the quantity`, ignore: msg`It is only a name` };
  const given = filler.rows.map(
    ({ number }, at) => counts[at] && filler.findings.ask("count-in-name", cause, answers, { row: number, column }),
  );
  if (given.includes("quantity")) filler.rows.forEach((row, at) => filler.set(row, "quantity", counts[at] ?? "1"));
}

/** Whether headings give the materials, or may. */
function takeHeadings(filler: Filler, headings: readonly RowHeading[]): boolean {
  const bare = filler.rows.filter((row) => filler.text(row, "material") === "");
  const over = headings.filter(({ row }) => row < (bare.at(-1)?.number ?? 0));
  const named = over.filter(({ text }) => namesMaterial(text));
  if (named.length === 0) return false;
  const examples = [...new Set(named.map(({ text }) => quoted(text)))].slice(0, 4).join(", ");
  const answer = filler.findings.ask(
    "headings",
    msg`Headings could name the material of the rows under them: ${examples}`,
    {
      material: msg`They name the material`,
      ...(named.length < over.length && { all: msg`Every heading names a material` }),
      ignore: msg`They are only headings`,
    },
  );
  if (answer === "ignore") return false;
  const taken = answer === "all" ? over : answer === "material" ? named : [];
  let next = 0;
  for (const row of bare) {
    while (taken[next]?.row < row.number) next++;
    // Not translated: the words of a list.
    if (next > 0) filler.set(row, "material", taken[next - 1].text.replace(/^(#|\/\/|mat[eé]ri\p{L}* ?:) *|:$/giu, ""));
  }
  return true;
}

/** As when merged cells are saved as CSV. OpenCutList's empty cell is a part with no material. */
function repeatMaterials(filler: Filler): void {
  const column = filler.columnOf("material");
  if (!column || filler.columnOf("material-type")) return;
  let above: GridRow | undefined;
  for (const row of filler.rows) {
    if (filler.text(row, "material") !== "") above = row;
    else if (above) {
      const answers = { above: msg`Same as above`, none: msg`No material` };
      const cause = msg`The material is empty, under a row that names one`;
      if (filler.findings.ask("empty-material", cause, answers, { row: row.number, column }) === "none") continue;
      for (const meaning of ["material", "decor", "thickness"] as const) {
        if (filler.text(above, meaning) && !filler.text(row, meaning))
          filler.set(row, meaning, filler.text(above, meaning));
      }
    }
  }
}
