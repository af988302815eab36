import { msg } from "../core/message.ts";
import type { FieldPath } from "../core/range-problems.ts";
import { byId, cutSize, type GrainGroup, type Part, type Pin } from "../core/job.ts";
import { toLength } from "../core/length.ts";
import { LARGEST_LENGTH } from "../core/limits.ts";
import type { PartNode } from "../core/plan.ts";
import { fieldError, mismatch, parseField, quoted } from "./field-errors.ts";
import type { GrainGroupEntry, PinEntry } from "./file-types.ts";
import { GROUP_SCHEMA, PIN_SCHEMA, PINNED_PART_SCHEMA } from "./job-schema.ts";
import { isObject } from "./json.ts";
import { fromNode, TreeReader, WITHIN_REACH } from "./tree-entries.ts";

export function toPins(entries: readonly unknown[], parts: readonly Part[]): Pin[] {
  const known = byId(parts);
  const [pieceReader, cutsReader] = [new TreeReader("pins"), new TreeReader("pins")];
  return entries.map((entry, index) => {
    const { sheet, pieces, cuts = null } = parseField(PIN_SCHEMA, entry, ["pins", index]);
    return {
      sheet,
      pieces: pieces.map((piece, at) => {
        const path = ["pins", index, "pieces", at];
        return isObject(piece) && !("kind" in piece) ? toPartNode(piece, known, path) : pieceReader.tree(piece, path);
      }),
      ...(cuts !== null && { cuts: cutsReader.tree(cuts, ["pins", index, "cuts"]) }),
    };
  });
}

/** The short form, for files typed by hand: the size is the part's own. */
function toPartNode(entry: unknown, parts: ReadonlyMap<string, Part>, path: FieldPath): PartNode {
  const { part, x, y, rotated } = parseField(PINNED_PART_SCHEMA, entry, path);
  const known = parts.get(part);
  if (!known) throw fieldError([...path, "part"], msg`There is no part with the id ${quoted(part)}`);
  for (const [field, value] of Object.entries({ x, y })) {
    if (Math.abs(toLength(value)) > LARGEST_LENGTH) throw fieldError([...path, field], mismatch(WITHIN_REACH, value));
  }
  const { width, height } = cutSize(known);
  const size = rotated ? { width: height, height: width } : { width, height };
  return { kind: "part", part, rotated: rotated ?? false, x: toLength(x), y: toLength(y), ...size };
}

export function fromPin({ sheet, pieces, cuts }: Pin): PinEntry {
  return { sheet, pieces: pieces.map(fromNode), ...(cuts && { cuts: fromNode(cuts) }) };
}

export function toGroup(entry: unknown, index: number): GrainGroup {
  const { id, direction, parts, quantity } = parseField(GROUP_SCHEMA, entry, ["grainGroups", index]);
  return { id, direction, parts, quantity: quantity ?? 1 };
}

export function fromGroup({ id, direction, parts, quantity }: GrainGroup): GrainGroupEntry {
  return { id, direction, parts: [...parts], quantity };
}
