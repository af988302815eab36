import { hasExtras } from "../../../core/extras.ts";
import type { Measures } from "../../../core/measures.ts";
import { plural, say, t } from "../../../core/message.ts";
import { withTrims } from "../../../core/trims.ts";
import { areaText, distanceText, moneyText, numberText, percentText } from "../../../report/amounts.ts";
import type { Solved } from "../../storage/document.ts";
import { aimOf } from "../../store/solving/progress.ts";
import { sheetCounts } from "./sheet-counts.ts";

type Figure = readonly [label: string, text: string];

/** How far a most-value plan may still be from the best possible, as a share of the bound. */
function gapText({ job, plan, faults }: Solved): string | null {
  const { bound, value } = plan.summary;
  if (job.goal !== "most-value" || faults.length > 0) return null;
  if (plan.status === "optimal") return "0%";
  return bound ? percentText(Math.abs(bound - value) / bound) : t`No bound`;
}

/** The headline of an order. */
export function sheetsTaken({ job, plan }: Solved): { readonly count: number; readonly noun: string } {
  const { bought, own } = sheetCounts(job, plan.layouts);
  if (bought === 0 && own > 0) return { count: own, noun: t`from stock` };
  const noun = plural(bought, "sheet", "sheets");
  return { count: bought, noun: own > 0 ? t`${noun} + ${numberText(own)} from stock` : say(noun) };
}

/** The figures that suit the job's goal. Where no part has a value, the score is an area and reads best as one. */
export function figureList(solved: Solved, measures: Measures): Figure[] {
  const { job } = solved;
  const area = (squareUnits: number): string => areaText(squareUnits, job.unit);
  const aim = aimOf(job);
  const { cuts, cutLength } = withTrims(job, solved.plan.layouts, measures);
  const isValued = job.parts.some((part) => part.value !== null);
  const figures: (readonly [string, string | null | false])[] = [
    [t`Value`, aim === "value" && isValued && numberText(measures.value)],
    [t`Part area`, aim === "value" && !isValued && area(measures.partArea)],
    [t`Cost`, aim === "cost" && moneyText(measures.cost)],
    [t`Sheets`, (aim === "value" ? measures.sheets > 1 : solved.faults.length > 0) && numberText(measures.sheets)],
    [t`Parts`, numberText(measures.parts)],
    [t`Of them extras`, hasExtras(job) && numberText(measures.extras)],
    [cuts > measures.cuts ? t`Cuts and trims` : t`Cuts`, numberText(cuts)],
    [t`Cut length`, (aim !== "value" || measures.sheets > 1) && distanceText(cutLength, job.unit)],
    [t`Waste`, area(measures.waste)],
    [t`Gap to bound`, gapText(solved)],
  ];
  return figures.flatMap(([label, text]) => (text ? [[label, text] as const] : []));
}
