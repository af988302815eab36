import { hasPrices, sheetCost, type Job } from "../../../core/job.ts";
import { nearlyEqual } from "../../../core/measures.ts";
import { plural, t } from "../../../core/message.ts";
import { areaText, moneyText } from "../../../report/amounts.ts";
import type { Solved } from "../../storage/document.ts";

export interface Verdict {
  readonly isProven: boolean;
  readonly text: string;
}

/** A bound below this share of the cost says too little to show. */
const USEFUL_SHARE = 0.75;

/** For each material, the different costs of its sheets, free ones aside. */
function costsByMaterial({ sheets }: Job): Set<number>[] {
  const costs = new Map<string, Set<number>>();
  for (const sheet of sheets) {
    if (sheet.cost === 0 || sheet.quantity === 0) continue;
    costs.set(sheet.material, (costs.get(sheet.material) ?? new Set<number>()).add(sheetCost(sheet)));
  }
  return [...costs.values()];
}

/** What is proven of a least-stock plan, in a shop's words. A cost counts sheets only where they all cost the same. */
export function verdictOn({ job, plan, faults }: Solved): Verdict | null {
  const { bound, cost, sheets } = plan.summary;
  if (job.goal !== "least-stock" || faults.length > 0 || bound === null || sheets === 0) return null;
  const proven = (text: string): Verdict => ({ isProven: true, text });
  if (cost === 0) return proven(t`Nothing to buy`);

  const costs = costsByMaterial(job);
  const hasOwn = job.sheets.some((sheet) => sheet.cost === 0);
  const [each, ...others] = new Set(costs.flatMap((own) => [...own]));
  const fewest = others.length === 0 ? Math.ceil((bound / each) * (1 - 1e-11)) : null;
  const isPriced = hasPrices(job);
  if (nearlyEqual(bound, cost) || (fewest !== null && fewest >= Math.round(cost / each))) {
    if (costs.every((own) => own.size === 1))
      return proven(hasOwn ? t`No plan buys fewer sheets` : t`No plan uses fewer sheets`);
    if (isPriced) return proven(t`No plan costs less`);
    return proven(hasOwn ? t`No plan buys less stock` : t`No plan uses less stock`);
  }

  if (bound < USEFUL_SHARE * cost && (fewest === null || fewest < Math.round(cost / each) - 1)) return null;
  const open = (text: string): Verdict => ({ isProven: false, text });
  if (fewest !== null) {
    const least = plural(fewest, "# sheet", "# sheets");
    return fewest > 0 ? open(hasOwn ? t`Any plan buys at least ${least}` : t`Any plan uses at least ${least}`) : null;
  }
  // Rounded down, so that what is shown is still a bound.
  if (isPriced) return open(t`Any plan costs at least ${moneyText(Math.floor(bound * 100 + 1e-6) / 100)}`);
  if (job.sheets.some((sheet) => sheet.cost)) return null;
  const area = areaText(bound, job.unit, Math.floor);
  return open(hasOwn ? t`Any plan buys at least ${area} of sheets` : t`Any plan uses at least ${area} of sheets`);
}
