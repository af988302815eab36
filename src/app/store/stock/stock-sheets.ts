import { convertSheet } from "../../../core/convert-job.ts";
import { areaOf, type Size } from "../../../core/geometry.ts";
import { cutSize, usableRect, type Job, type Sheet } from "../../../core/job.ts";
import { LIMITS } from "../../../core/limits.ts";
import { boardOf, compareBoards, materialsLike } from "../../../core/materials.ts";
import { Tally } from "../../../core/remainder.ts";
import type { JobDocument } from "../../storage/document.ts";
import type { Offcut, StockList } from "../../storage/stock-list.ts";
import { begunSheets } from "../saw/cut-facts.ts";
import { countOf, ledgerOf } from "./ledger.ts";
import { linkKey, linkOf, stockText, type Link } from "./sheet-links.ts";
import { Supply } from "./supply.ts";

/** The most value is from the sheets given, and sheets in order would turn an offcut that is passed over into waste. */
export function canTakeStock({ goal, rules }: Job): boolean {
  return goal === "least-stock" && !rules.sheetsInOrder;
}

/** The job's material that each offcut is of. One with no thickness suits neither of two that have its name. */
function materialFinder(job: Job, names: readonly string[]): (offcut: Offcut) => string | undefined {
  const known = new Map<string, string | undefined>();
  return (offcut) => {
    const key = JSON.stringify([offcut.material, offcut.thickness, offcut.unit]);
    if (!known.has(key)) {
      const like = materialsLike(job, names, offcut);
      const isInDoubt = like.length > 1 && compareBoards(boardOf(job, like[0]), offcut) !== "same";
      known.set(key, isInDoubt ? undefined : like.at(0));
    }
    return known.get(key);
  };
}

export interface Match {
  readonly offcut: Offcut;
  readonly sheet: Sheet;
}

/** The offcuts that are of one of the job's materials and hold one of its parts, whoever has reserved them. */
export function matches(job: Job, list: StockList): Match[] {
  if (list.offcuts.length === 0 || !canTakeStock(job)) return [];
  const ledger = ledgerOf(list);
  const sizes = sizesByMaterial(job);
  const materialOf = materialFinder(job, [
    ...new Set([...sizes.keys(), ...job.sheets.map(({ material }) => material)]),
  ]);
  const inJob = new Set(job.sheets.flatMap((sheet) => linkOf(list, sheet)?.names ?? []));

  return list.offcuts.flatMap((offcut) => {
    const material = ledger.onRack(offcut.id) > 0 || inJob.has(offcut.id) ? materialOf(offcut) : undefined;
    if (material === undefined) return [];
    const { width, height, trim, defects } = offcut;
    const own = { id: ledger.label(offcut), width, height, quantity: 0, trim, defects };
    const sheet = convertSheet({ ...own, material, cost: 0, stock: linkKey(offcut) }, offcut.unit, job.unit);
    const room = usableRect(sheet, job.rules);
    const holdsPart = sizes.get(material)?.some((size) => size.width <= room.width && size.height <= room.height);
    return holdsPart ? [{ offcut, sheet }] : [];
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

/** A job's entries for the same wood. There are several once a defect is marked on one of them. */
export interface Group {
  readonly link: Link;
  readonly sheets: Sheet[];
}

/** Loose pieces come first, so that one which is also booked is not offered twice. */
export function groupsOf({ sheets }: Job, list: StockList): Group[] {
  const groups = new Map<string, Group>();
  for (const sheet of sheets) {
    const link = linkOf(list, sheet);
    if (link) groups.set(link.key, { link, sheets: [...(groups.get(link.key)?.sheets ?? []), sheet] });
  }
  return [...groups.values()].sort((a, b) => Number(b.link.isLoose) - Number(a.link.isLoose));
}

export function supplyFor(document: JobDocument, list: StockList): Supply {
  return new Supply(list, document.jobId, new Set(begunSheets(document).map(({ id }) => id)));
}

export const quantityOf = (sheets: readonly Sheet[]): number =>
  sheets.reduce((sum, { quantity }) => sum + (quantity ?? Infinity), 0);

/** Shares out a quantity: first to each entry's begun sheets, then to those that the plan uses, then as it was. */
function sharedOut(sheets: readonly Sheet[], total: number, begun: Tally, used: Tally): Tally {
  const shares = new Tally();
  const wants = [({ id }: Sheet) => begun.of(id), ({ id }: Sheet) => used.of(id), () => Infinity];
  for (const wanted of wants) {
    for (const sheet of sheets) {
      const more = Math.min(total, Math.min(wanted(sheet), sheet.quantity ?? Infinity) - shares.of(sheet.id));
      shares.add(sheet.id, Math.max(0, more));
      total -= Math.max(0, more);
    }
  }
  shares.add(sheets[0].id, total);
  return shares;
}

/**
 * The job with the offcuts that it may cut, and no others of the list. The same job if it has them. One that it already
 * holds keeps what was done to it there, such as a new defect or a lower quantity, and one that is begun stays.
 * With `used`, the sheets of a plan in hand, nothing is added.
 */
export function withStock(document: JobDocument, list: StockList, used?: Tally): Job {
  const { job } = document;
  const groups = groupsOf(job, list);
  if (groups.length === 0 && (used || list.offcuts.length === 0)) return job;
  const supply = supplyFor(document, list);
  const begun = Tally.from(begunSheets(document).map(({ sheet }) => sheet.id));
  const pinned = new Set(job.pins?.map(({ sheet }) => sheet));
  const wanted = new Map((job.useStock ? matches(job, list) : []).map((match) => [linkKey(match.offcut), match]));

  const changed = new Map<Sheet, Sheet[]>();
  for (const { link, sheets } of groups) {
    const isWanted = link.isLoose || wanted.get(link.key)?.sheet.material === sheets[0].material;
    if (isWanted) wanted.delete(link.key);
    const had = quantityOf(sheets);
    const cut = Math.min(had, countOf(sheets.map(({ id }) => ({ count: begun.of(id) }))));
    const mayRise = !used && link.given !== null && had >= link.given;
    const total = cut + (isWanted ? countOf(supply.take(link, mayRise ? Infinity : had - cut)) : 0);
    const isLeftOut = had === 0 && isWanted && ledgerOf(list).onRack(link.names[0]) > 0;
    if (total === had && (had > 0 || isLeftOut || link.isLoose)) continue;
    const shares = sharedOut(sheets, total, begun, used ?? new Tally());
    const stock = stockText(link.key, total);
    for (const sheet of sheets) {
      const quantity = shares.of(sheet.id);
      const isSame = quantity === sheet.quantity && stock === sheet.stock;
      const stays = quantity > 0 || link.isLoose || pinned.has(sheet.id);
      changed.set(sheet, stays ? [isSame ? sheet : { ...sheet, quantity, stock }] : []);
    }
  }

  const held = job.sheets.flatMap((sheet) => changed.get(sheet) ?? [sheet]);
  const sheets = used ? held : [...held, ...newSheets([...wanted.values()], held, supply)];
  const isSame = sheets.length === job.sheets.length && sheets.every((sheet, index) => sheet === job.sheets[index]);
  return isSame ? job : { ...job, sheets };
}

/** The largest, where the job has no room for all. */
function newSheets(wanted: readonly Match[], held: readonly Sheet[], supply: Supply): Sheet[] {
  const ids = new Set(held.map(({ id }) => id));
  const sheets = wanted.flatMap(({ offcut, sheet }) => {
    const quantity = countOf(supply.take({ names: [offcut.id], isLoose: false }, Infinity));
    let { id } = sheet;
    while (ids.has(id)) id += "′";
    return quantity > 0 ? [{ ...sheet, id, quantity, stock: stockText(linkKey(offcut), quantity) }] : [];
  });
  const room = Math.max(0, LIMITS.sheetsListed - held.length);
  return sheets.length > room ? sheets.sort((a, b) => areaOf(b) - areaOf(a)).slice(0, room) : sheets;
}
