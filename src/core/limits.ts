import { toLength, type Length } from "./length.ts";
import { countValue, msg, type Message } from "./message.ts";

/** The largest input that is taken. docs/files.md states the same figures. */
export const LIMITS = {
  partTypes: 5_000,
  /** Parts cut in one plan, counting every copy. */
  pieces: 200_000,
  /** In one plan, counting every mention. */
  idCharacters: 40_000_000,
  sheetsListed: 1_000,
  materials: 1_000,
  defectsPerSheet: 1_000,
  pinnedSheets: 1_000,
  /** On one sheet. A strip counts as one. */
  pinnedPieces: 1_000,
  grainGroups: 1_000,
  partsInGroup: 100,
  quantity: 1_000_000_000,
  /** A cost or a value. Sums of them stay far from overflow. */
  amount: 1e15,
  fileBytes: 20_000_000,
  /** The plan of the largest job has a node for each of its pieces, and for the waste beside them. */
  planFileBytes: 100_000_000,
  /** Levels of cuts in one tree. */
  planDepth: 1_000,
  /** Once the checker has found so many, it names no more within a tree. */
  faults: 10_000,
} as const;

export interface List {
  readonly limit: number;
  tooLong(length: number): Message;
}

function list(limit: number, things: (count: Message) => Message): List {
  const tooLong = (length: number): Message =>
    msg`There are ${things(countValue(length))}, and the limit is ${countValue(limit)}`;
  return { limit, tooLong };
}

export const LISTS = {
  sheets: list(LIMITS.sheetsListed, (count) => msg`${count} sheets listed`),
  parts: list(LIMITS.partTypes, (count) => msg`${count} part types`),
  materials: list(LIMITS.materials, (count) => msg`${count} materials`),
  pins: list(LIMITS.pinnedSheets, (count) => msg`${count} pinned sheets`),
  grainGroups: list(LIMITS.grainGroups, (count) => msg`${count} grain groups`),
  defects: list(LIMITS.defectsPerSheet, (count) => msg`${count} defects on a sheet`),
  pieces: list(LIMITS.pinnedPieces, (count) => msg`${count} pinned pieces on a sheet`),
  fronts: list(LIMITS.partsInGroup, (count) => msg`${count} parts in a grain group`),
};

/** A million units: in millionths, thousands of such lengths still add up exactly. */
export const LARGEST_LENGTH: Length = toLength(1_000_000);

/** What one export holds, so that it is made within 1 GB. A layout counts once. docs/exporting.md has these figures. */
export const EXPORT_LIMITS = {
  pdf: { cuts: 50_000, layouts: 5_000 },
  printout: { cuts: 20_000, layouts: 1_000 },
  labels: 20_000,
  pictureCuts: 20_000,
  workbookCuts: 50_000,
} as const;
