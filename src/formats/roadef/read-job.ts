import { convertRules, convertSheet } from "../../core/convert-job.ts";
import { InputError } from "../../core/input-error.ts";
import { byId, JOB_DEFAULTS, PART_DEFAULTS, SHEET_DEFAULTS } from "../../core/job.ts";
import type { Defect, Job, Part, Sheet } from "../../core/job.ts";
import { converters } from "../../core/length-text.ts";
import { toLength, type Length } from "../../core/length.ts";
import { LIMITS } from "../../core/limits.ts";
import { countValue, msg, type Message } from "../../core/message.ts";
import { GLASS_LINE } from "../../core/presets.ts";
import { naming, oneOfQuoted, quoted } from "../field-errors.ts";
import { refuseOversized } from "../text.ts";
import { PARAMETERS, plainName, type Column, type RoadefKind } from "./header.ts";
import { PART_PREFIX, SHEET_PREFIX } from "./numbering.ts";
import { readRows, type Row } from "./table.ts";

export interface RoadefFiles {
  readonly batch: string;
  readonly defects?: string;
  readonly params?: string;
}

type Parameter = (typeof PARAMETERS)[number];
/** `nPlates` is a count; the rest are lengths. */
type Parameters = Record<Parameter, number>;

const GLASS_RULES = GLASS_LINE.rules("mm");
const CHALLENGE_PARAMETERS: Readonly<Parameters> = {
  nPlates: 100,
  widthPlates: toLength(6000),
  heightPlates: toLength(3210),
  min1Cut: GLASS_RULES.minStrip,
  max1Cut: GLASS_RULES.maxStrip!,
  min2Cut: GLASS_RULES.minSecond,
  minWaste: GLASS_RULES.minWaste,
};
const FILE_LABELS: Record<keyof RoadefFiles, Message> = {
  batch: msg`The batch file`,
  defects: msg`The defect file`,
  params: msg`The parameter file`,
};

type FileNames = Partial<RoadefFiles>;

function read<T>(file: keyof RoadefFiles, text: string, fileNames: FileNames, reader: (text: string) => T): T {
  return naming(fileNames[file] ?? FILE_LABELS[file], () => {
    refuseOversized(text.length, LIMITS.fileBytes);
    return reader(text);
  });
}

/** Makes a job of the files' texts. An error starts with the file's name in `fileNames`, or else with its kind. */
export function readRoadefJob(texts: RoadefFiles, name = "", fileNames: FileNames = {}): Job {
  const parts = read("batch", texts.batch, fileNames, readBatch);
  const job: Job = { name, unit: "mm", goal: GLASS_LINE.goal, ...JOB_DEFAULTS, sheets: [], parts, rules: GLASS_RULES };
  return withRoadefStock(withParameters(job, CHALLENGE_PARAMETERS), texts, fileNames);
}

/** Changes what the parameters and the defects describe, and keeps the rest of the job. */
export function withRoadefStock(job: Job, { params, defects }: Omit<RoadefFiles, "batch">, fileNames: FileNames): Job {
  const stocked = params === undefined ? job : withParameters(job, read("params", params, fileNames, readParameters));
  if (defects === undefined) return stocked;
  const byPlate = read("defects", defects, fileNames, readDefects);
  const sheets = stocked.sheets.map((sheet) => {
    const plate = plateOf(sheet);
    if (plate === null) return sheet;
    return { ...sheet, defects: convertSheet({ ...sheet, defects: byPlate.get(plate) ?? [] }, "mm", job.unit).defects };
  });
  return { ...stocked, sheets };
}

function plateOf({ id }: Sheet): number | null {
  const number = id.slice(SHEET_PREFIX.length);
  return id.startsWith(SHEET_PREFIX) && /^\d+$/.test(number) ? Number(number) : null;
}

/** Whether its sheets are numbered as a batch file's are, from 0. */
export function hasPlates({ sheets }: Job): boolean {
  return sheets.some((sheet) => plateOf(sheet) === 0 && sheet.quantity === 1);
}

/** A plate that the job has keeps its defects. */
function withParameters(job: Job, given: Parameters): Job {
  const before = byId(job.sheets);
  const { up } = converters("mm", job.unit);
  const size = { width: up(given.widthPlates), height: up(given.heightPlates) };
  const sheets = Array.from({ length: given.nPlates }, (_, plate) => {
    const id = `${SHEET_PREFIX}${plate}`;
    return { ...SHEET_DEFAULTS, id, ...before.get(id), ...size };
  });
  const limits = {
    minStrip: given.min1Cut,
    maxStrip: given.max1Cut,
    minSecond: given.min2Cut,
    minWaste: given.minWaste,
  };
  const { minStrip, maxStrip, minSecond, minWaste } = convertRules({ ...GLASS_RULES, ...limits }, "mm", job.unit);
  return { ...job, sheets, rules: { ...job.rules, minStrip, maxStrip, minSecond, minWaste } };
}

/** "A1" for "A1_batch.csv". */
export function roadefJobName(batchFileName: string): string {
  return batchFileName.replace(/\.[a-z]+$/i, "").replace(/[_ -]?batch$/i, "");
}

function readBatch(text: string): Part[] {
  const rowOfItem = new Map<number, number>();
  const parts = readRows("batch", text, LIMITS.partTypes, (row): Part => {
    const item = row.whole("ITEM_ID");
    if (rowOfItem.has(item)) throw row.error("ITEM_ID", msg`Item ${item} is already in row ${rowOfItem.get(item)!}`);
    rowOfItem.set(item, row.number);
    return {
      ...PART_DEFAULTS,
      id: `${PART_PREFIX}${item}`,
      width: size(row, "LENGTH_ITEM"),
      height: size(row, "WIDTH_ITEM"),
      rotate: GLASS_LINE.rotate,
      stack: String(row.whole("STACK")),
      sequence: row.whole("SEQUENCE"),
    };
  });
  if (parts.length === 0) throw new InputError(msg`There are no items under the header`);
  return renumbered(parts);
}

/** Each stack keeps its order, ties included, in the numbers of its rows. So a sorted batch counts 0, 1, 2 and on. */
function renumbered(parts: readonly Part[]): Part[] {
  const stacks = new Map<string | null, number[]>(parts.map(({ stack }) => [stack, []]));
  parts.forEach(({ stack }, index) => stacks.get(stack)!.push(index));
  const result = [...parts];
  for (const rows of stacks.values()) {
    const ordered = rows.toSorted((a, b) => parts[a].sequence - parts[b].sequence);
    let sequence = 0;
    ordered.forEach((index, rank) => {
      if (rank === 0 || parts[index].sequence > parts[ordered[rank - 1]].sequence) sequence = rows[rank];
      result[index] = { ...parts[index], sequence };
    });
  }
  return result;
}

function readDefects(text: string): ReadonlyMap<number, Defect[]> {
  const byPlate = new Map<number, Defect[]>();
  readRows("defects", text, LIMITS.sheetsListed * LIMITS.defectsPerSheet, (row) => {
    const plate = row.whole("PLATE_ID");
    const defects = byPlate.get(plate) ?? [];
    byPlate.set(plate, defects);
    const [x, y] = [row.length("X"), row.length("Y")];
    defects.push({ x, y, width: size(row, "WIDTH"), height: size(row, "HEIGHT"), late: false });
    if (defects.length > LIMITS.defectsPerSheet) {
      const limit = countValue(LIMITS.defectsPerSheet);
      throw row.error("PLATE_ID", msg`Plate ${plate} has more defects than the limit of ${limit}`);
    }
  });
  return byPlate;
}

function readParameters(text: string): Parameters {
  const values = { ...CHALLENGE_PARAMETERS };
  const rows = new Map<Parameter, Row<"params">>();
  readRows("params", text, Infinity, (row) => {
    const typed = row.text("NAME");
    const name = PARAMETERS.find((known) => plainName(known) === plainName(typed));
    if (!name) throw row.error("NAME", msg`There is no parameter ${quoted(typed)}. Use ${oneOfQuoted(PARAMETERS)}`);
    if (rows.has(name)) throw row.error("NAME", msg`${name} is already in row ${rows.get(name)!.number}`);
    rows.set(name, row);
    values[name] = parameterValue(name, row);
  });
  if (values.max1Cut < values.min1Cut) {
    throw (rows.get("max1Cut") ?? rows.get("min1Cut"))!.error("VALUE", msg`max1Cut cannot be less than min1Cut`);
  }
  return values;
}

function parameterValue(name: Parameter, row: Row<"params">): number {
  if (name === "nPlates") {
    const plates = row.whole("VALUE", 1);
    if (plates <= LIMITS.sheetsListed) return plates;
    throw row.error("VALUE", msg`nPlates is past the limit of ${countValue(LIMITS.sheetsListed)}`);
  }
  if (!name.startsWith("min")) return size(row, "VALUE");
  const least = row.length("VALUE");
  if (least < 0) throw row.error("VALUE", msg`${name} cannot be negative`);
  return least;
}

function size<Kind extends RoadefKind>(row: Row<Kind>, column: Column<Kind>): Length {
  const length = row.length(column);
  if (length <= 0) throw row.error(column, msg`This must be more than 0, not ${row.text(column)}`);
  return length;
}
