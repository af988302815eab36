import type { Measures } from "../../../core/measures.ts";
import type { Solved } from "../../storage/document.ts";
import { aimOf } from "../../store/progress.ts";
import { areaText, numberText, percentText } from "../text.ts";

type Figure = readonly [label: string, text: string];

/** How far the plan may still be from the best possible, as a share of the bound. Null where that says nothing. */
function gapText({ job, plan, faults }: Solved): string | null {
  const { bound, value, cost } = plan.summary;
  if (faults.length > 0) return null;
  if (plan.status === "optimal") return "0%";
  if (job.goal === "most-value") return bound ? percentText(Math.abs(bound - value) / bound) : "No bound";
  // With a last strip kept, plans differ by their waste, which a bound on whole sheets does not limit.
  return bound && job.rules.offcuts !== "last-strip" ? percentText(Math.abs(cost - bound) / bound) : null;
}

/** The figures that suit the job's goal. Where no part has a value, the score is an area and reads best as one. */
export function figureList(solved: Solved, measures: Measures): Figure[] {
  const { job } = solved;
  const area = (squareUnits: number): string => areaText(squareUnits, job.unit);
  const aim = aimOf(job);
  const isValued = job.parts.some((part) => part.value !== null);
  const figures: (readonly [string, string | null | false])[] = [
    ["Value", aim === "value" && isValued && numberText(measures.value)],
    ["Part area", aim === "value" && !isValued && area(measures.partArea)],
    ["Cost", aim === "cost" && numberText(measures.cost)],
    ["Sheets", (aim !== "value" || measures.sheets > 1) && numberText(measures.sheets)],
    ["Parts", numberText(measures.parts)],
    ["Cuts", numberText(measures.cuts)],
    ["Waste", area(measures.waste)],
    [measures.offcuts > 1 ? `${measures.offcuts} offcuts` : "Offcut", job.rules.offcuts && area(measures.offcutArea)],
    ["Gap to bound", gapText(solved)],
  ];
  return figures.flatMap(([label, text]) => (text ? [[label, text] as const] : []));
}
