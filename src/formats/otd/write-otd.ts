// Not translated: the sections and keys of an OTD file. docs/machine-files.md says where they come from.

import { InputError } from "../../core/input-error.ts";
import { indexOf } from "../../core/job-index.ts";
import { partLabel, usableRect, type Job } from "../../core/job.ts";
import { lengthWithUnit } from "../../core/length-text.ts";
import type { Length } from "../../core/length.ts";
import { boardOf, nameAndThickness } from "../../core/materials.ts";
import { msg } from "../../core/message.ts";
import type { Layout, Plan } from "../../core/plan.ts";
import { machineLength, nestedPieces, oneLine, refuseEmpty } from "../machine-layout.ts";

/** The key of each level. X is always vertical. */
const LEVELS = "XYZWVABCDE";

/** The plan for a glass table, with the note as a comment. Throws an InputError if the format cannot hold it. */
export function writeOtd(job: Job, plan: Plan, note = ""): string {
  refuseEmpty(plan);
  if (job.rules.kerf > 0) {
    const kerf = lengthWithUnit(job.rules.kerf, job.unit);
    throw new InputError(
      msg`OTD has no kerf, since glass is scored, but this job's is ${kerf}. Set it to 0 and plan again`,
    );
  }
  const sections = [
    ["[Header]", "AWCutVersion=1.01.00", `Dimension=${job.unit === "in" ? "inch" : "mm"}`],
    ["[Signature]", "Creator=Sheetwise", ...(note ? [`; ${oneLine(note)}`] : [])],
    ...plan.layouts.flatMap((layout, index) => patternSections(job, layout, index + 1)),
  ];
  return sections.map((lines) => `${lines.join("\r\n")}\r\n`).join("\r\n");
}

/** The pattern, and then the parts that it names by number. */
function patternSections(job: Job, { sheet: id, count, root }: Layout, number: number): string[][] {
  const { sheets, parts } = indexOf(job);
  const { sheet } = sheets.get(id)!;
  const figure = (length: Length): string => machineLength(length, job.unit).toFixed(6);
  const usable = usableRect(sheet, job.rules);
  const { thickness } = nameAndThickness(boardOf(job, sheet.material));
  const hasTopTrim = usable.y + usable.height < sheet.height;
  const infos = new Map<string, number>();
  const pattern = [
    "[Pattern]",
    `GlassID=${oneLine(sheet.material)}`,
    `GlassDescription=${oneLine(id)}`,
    ...(thickness === null ? [] : [`GlassThickness=${figure(thickness)}`]),
    `Width=${figure(sheet.width)}`,
    `Height=${figure(sheet.height)}`,
    `TrimLeft=${figure(usable.x)}`,
    `TrimBottom=${figure(usable.y)}`,
    `Pieces=${count}`,
  ];
  const nesting = { format: "OTD", number, firstCut: "vertical", mostLevels: LEVELS.length } as const;
  for (const { level, size, node } of nestedPieces(job, root, nesting)) {
    let line = `${"  ".repeat(level - 1)}${LEVELS[level - 1]}=${figure(size)}`;
    // The format has no top trim, so a strip runs to the sheet's edge until a score ends it.
    if (level === 1 && hasTopTrim && (node.kind === "part" || node.kind === "offcut")) {
      pattern.push(line);
      line = `  Y=${figure(node.height)}`;
    }
    if (node.kind === "part" && !infos.has(node.part)) infos.set(node.part, infos.size + 1);
    pattern.push(node.kind === "part" ? `${line} Info=${infos.get(node.part)}` : line);
  }
  const described = Array.from(infos, ([partId, info]) => {
    const { part, index, size } = parts.get(partId)!;
    return [
      "[Info]",
      `Id=${info}`,
      ...(part.order ? [`OrderNo=${oneLine(part.order)}`] : []),
      `PosNo=${oneLine(partId)}`,
      `Commission=${oneLine(partLabel(part))}`,
      `SheetWidth=${figure(size.width)}`,
      `SheetHeight=${figure(size.height)}`,
      `SheetCode=${index + 1}`,
    ];
  });
  return [pattern, ...described];
}
