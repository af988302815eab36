import { convertSheet } from "../../../core/convert-job.ts";
import { areaOf, type Size } from "../../../core/geometry.ts";
import { cutSize, usableRect, type Job, type Sheet } from "../../../core/job.ts";
import { convertLength } from "../../../core/length-text.ts";
import { toLength } from "../../../core/length.ts";
import { LIMITS } from "../../../core/limits.ts";
import type { Offcut, StockList } from "../../storage/stock-list.ts";
import { plainName } from "../editing/material-edits.ts";
import { numberIn, offcutLabel, stockId } from "./stock-edits.ts";

/** So that 3/4 in is 19 mm. */
const SAME_THICKNESS_MM = toLength(0.1);

/** The most value is from the sheets given, and sheets in order would turn an offcut that is passed over into waste. */
export function canTakeStock({ goal, rules }: Job): boolean {
  return goal === "least-stock" && !rules.sheetsInOrder;
}

/** The listed offcuts that are of one of the job's materials and hold one of its parts, as sheets of the job. */
export function matchingSheets(job: Job, list: StockList): Sheet[] {
  if (list.offcuts.length === 0) return [];
  const sizes = sizesByMaterial(job);
  const spellings = new Map([...sizes.keys()].map((name) => [plainName(name), name]));
  const thicknesses = new Map(job.materials.map(({ name, thickness }) => [name, thickness]));
  const isAsThick = ({ thickness, unit }: Offcut, wanted: number | null = null): boolean =>
    thickness === null ||
    wanted === null ||
    Math.abs(convertLength(thickness, unit, "mm") - convertLength(wanted, job.unit, "mm")) <= SAME_THICKNESS_MM;

  return list.offcuts.flatMap((offcut) => {
    const material = sizes.has(offcut.material) ? offcut.material : spellings.get(plainName(offcut.material));
    if (material === undefined || !isAsThick(offcut, thicknesses.get(material))) return [];
    const { width, height, quantity, trim, defects } = offcut;
    const own = { id: offcutLabel(offcut), width, height, quantity, trim, defects };
    const sheet = convertSheet({ ...own, material, cost: 0, stock: stockId(list, offcut) }, offcut.unit, job.unit);
    const room = usableRect(sheet, job.rules);
    return sizes.get(material)!.some((size) => size.width <= room.width && size.height <= room.height) ? [sheet] : [];
  });
}

function sizesByMaterial({ parts }: Job): Map<string, Size[]> {
  const sizes = new Map<string, Size[]>();
  for (const part of parts) {
    const size = cutSize(part);
    if (!sizes.has(part.material)) sizes.set(part.material, []);
    sizes.get(part.material)!.push(size, ...(part.rotate ? [{ width: size.height, height: size.width }] : []));
  }
  return sizes;
}

/**
 * The job with the offcuts that it is to take from the list, and no others of that list. The same job if it has them.
 * One that it already holds keeps what was done to it there, such as a new defect or a lower quantity.
 */
export function withStock(job: Job, list: StockList): Job {
  const isListed = (sheet: Sheet): boolean => numberIn(list, sheet.stock) !== null;
  const room = LIMITS.sheetsListed - job.sheets.filter((sheet) => !isListed(sheet)).length;
  const matching = job.useStock && canTakeStock(job) ? matchingSheets(job, list) : [];
  const largest = matching.length > room ? matching.sort((a, b) => areaOf(b) - areaOf(a)).slice(0, room) : matching;
  const wanted = new Map(largest.map((sheet) => [sheet.stock, sheet]));

  const held = job.sheets.flatMap((sheet) => {
    if (!isListed(sheet)) return [sheet];
    const listed = wanted.get(sheet.stock);
    if (listed?.material !== sheet.material) return [];
    wanted.delete(sheet.stock);
    return (sheet.quantity ?? Infinity) > listed.quantity! ? [{ ...sheet, quantity: listed.quantity }] : [sheet];
  });
  const ids = new Set(held.map(({ id }) => id));
  const added = [...wanted.values()].map((sheet) => {
    let { id } = sheet;
    while (ids.has(id)) id += "′";
    return { ...sheet, id };
  });
  const sheets = [...held, ...added];
  const isSame = sheets.length === job.sheets.length && sheets.every((sheet, index) => sheet === job.sheets[index]);
  return isSame ? job : { ...job, sheets };
}
