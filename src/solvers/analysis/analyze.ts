import type { Analysis, JobFigures, MaterialFigures } from "../../core/analysis.ts";
import type { Job, Part } from "../../core/job.ts";
import { withPins } from "../../core/pins/match.ts";
import { orderAlone } from "../auto/extras/order.ts";
import { groupBy } from "../shared/group-by.ts";
import { figuresOf, partTotals, totalOf, wantedParts } from "./figures.ts";
import { sheetBounds } from "./sheet-bounds.ts";

/** About half a second, which the materials share. */
const WORK = 50_000;
const LEAST_WORK = 100;

function materialJob({ grainGroups = [], ...job }: Job, parts: readonly Part[]): Job {
  const sheets = job.sheets.filter(({ material }) => material === parts[0].material);
  const ids = new Set(parts.map(({ id }) => id));
  const groups = grainGroups.filter((group) => group.parts.some((id) => ids.has(id)));
  const pins = job.pins?.filter((pin) => sheets.some(({ id }) => id === pin.sheet)) ?? [];
  return withPins({ ...job, materials: [], sheets, parts, ...(groups.length > 0 && { grainGroups: groups }) }, pins);
}

/** Takes any valid job. `onFigures` hears what is known before the search for bounds begins. */
export function analyze(job: Job, { work = WORK, onFigures = (_figures: JobFigures): void => {} } = {}): Analysis {
  const figures = figuresOf(job);
  onFigures(figures);
  const jobs = groupBy(wantedParts(orderAlone(job)), ({ material }) => material).map((parts) =>
    materialJob(job, parts),
  );
  const materials = jobs.map((own): MaterialFigures => ({
    material: own.parts[0].material,
    ...partTotals(own.parts),
    sheetsAvailable: totalOf(own.sheets, ({ quantity }) => quantity),
    ...sheetBounds(own, Math.max(LEAST_WORK, Math.floor(work / jobs.length))),
  }));
  const bounds = { lower: totalOf(materials, ({ lower }) => lower), upper: totalOf(materials, ({ upper }) => upper) };
  const { sheets, stacks, partSizes, defectSizes, ...totals } = figures;
  return { ...totals, bounds, materials, sheets, stacks, partSizes, defectSizes };
}
