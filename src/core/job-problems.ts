import { areaOf, type Size } from "./geometry.ts";
import { whyGroupsUnsolvable } from "./grain.ts";
import { cutSize, usableRect, type Job, type Part, type Sheet } from "./job.ts";
import { lengthWithUnit } from "./length-text.ts";
import { toUnits } from "./length.ts";
import { LARGEST_LENGTH, LIMITS, LISTS, type List } from "./limits.ts";
import { countValue, msg, type Message } from "./message.ts";
import { isBegun } from "./pins/match.ts";
import { lengthProblems, sizeProblems, type FieldPath, type JobProblem, type Problems } from "./range-problems.ts";
import { ruleBookOf } from "./rules/rule-book.ts";
import { TRIM } from "./rules/trim.ts";
import { SIDES } from "./sides.ts";

const [THICKNESS, POSITION, COST, VALUE] = [msg`thickness`, msg`position`, msg`cost`, msg`value`];

const ALLOWANCE = msg`allowance`;

const ID_PROBLEMS = {
  sheets: { none: msg`A sheet needs an id`, taken: (id: string) => msg`Another sheet already has the id "${id}"` },
  parts: { none: msg`A part needs an id`, taken: (id: string) => msg`Another part already has the id "${id}"` },
  grainGroups: {
    none: msg`A grain group needs an id`,
    taken: (id: string) => msg`Another grain group already has the id "${id}"`,
  },
};

/** Everything that makes a well-typed job invalid. A job with no sheets or no parts is valid. */
export function jobProblems(job: Job): JobProblem[] {
  return [...problemsOf(job)];
}

/** Looks no further, as a large job can have a million. */
export function firstJobProblem(job: Job): JobProblem | undefined {
  return problemsOf(job).next().value;
}

function* problemsOf(job: Job): Generator<JobProblem> {
  const lists = ["sheets", "parts", "materials", "pins", "grainGroups"] as const;
  const tooLong = lists.flatMap((list) => [...listProblems([list], job[list] ?? [], LISTS[list])]);
  if (tooLong.length > 0) return yield* tooLong;
  let isSound = true;
  for (const find of [materialProblems, sheetProblems, partProblems, ruleProblems, pinListProblems, groupProblems]) {
    for (const problem of find(job)) {
      isSound = false;
      yield problem;
    }
  }
  if (isSound) yield* answerSizeProblems(job);
}

/** What a valid job still lacks before it can be solved; null if nothing. */
export function whyUnsolvable(job: Job): Message | null {
  if (job.sheets.length === 0) return msg`The job has no sheets to cut from. Add a sheet.`;
  if (job.parts.length === 0) return msg`The job has no parts to cut. Add a part.`;
  return whyGroupsUnsolvable(job);
}

function* materialProblems({ materials }: Job): Problems {
  const seen = new Set<string>();
  for (const [index, { name, thickness, allowance }] of materials.entries()) {
    const path = ["materials", index];
    if (seen.has(name)) yield { path: [...path, "name"], message: msg`Another material is already named "${name}"` };
    seen.add(name);
    if (thickness !== null) yield* lengthProblems([...path, "thickness"], thickness, THICKNESS, "positive");
    yield* allowanceProblems(path, allowance);
  }
}

function* sheetProblems(job: Job): Problems {
  const withPrice = job.sheets.filter(({ cost, stock }) => cost !== null && stock === null);
  const pricedSheets = new Map(withPrice.map((sheet) => [sheet.material, sheet]));
  yield* idProblems("sheets", job.sheets);
  for (const [index, sheet] of job.sheets.entries()) {
    const path = ["sheets", index];
    yield* sizeProblems(path, sheet);
    yield* quantityProblems([...path, "quantity"], sheet.quantity);
    if (sheet.quantity === null && job.goal === "most-value") {
      yield { path: [...path, "quantity"], message: msg`A sheet needs a quantity when the goal is the most value` };
    }
    yield* amountProblems([...path, "cost"], sheet.cost, COST);
    if (sheet.stock !== null && sheet.cost !== 0) {
      yield { path: [...path, "cost"], message: msg`An offcut from the stock list costs 0` };
    }
    const priced = pricedSheets.get(sheet.material);
    if (sheet.cost === null && priced) {
      const message = msg`Sheet "${priced.id}" has a cost, so every sheet of the same material needs one`;
      yield { path: [...path, "cost"], message };
    }
    if (sheet.trim) yield* TRIM.problems([...path, "trim"], sheet.trim);
    yield* defectProblems([...path, "defects"], sheet);
  }
}

function* defectProblems(path: FieldPath, { defects }: Sheet): Problems {
  yield* listProblems(path, defects, LISTS.defects);
  for (const [index, defect] of defects.slice(0, LIMITS.defectsPerSheet).entries()) {
    // Spares the paths of hundreds of thousands of sound defects.
    const { x, y, width, height } = defect;
    if (width > 0 && height > 0 && Math.max(Math.abs(x), Math.abs(y), width, height) <= LARGEST_LENGTH) continue;
    yield* lengthProblems([...path, index, "x"], x, POSITION, "any");
    yield* lengthProblems([...path, index, "y"], y, POSITION, "any");
    yield* sizeProblems([...path, index], defect);
  }
}

function* partProblems(job: Job): Problems {
  const firstOfStack = new Map(job.parts.toReversed().map((part) => [part.stack, part]));
  yield* idProblems("parts", job.parts);
  for (const [index, part] of job.parts.entries()) {
    const path = ["parts", index];
    yield* sizeProblems(path, part);
    yield* quantityProblems([...path, "quantity"], part.quantity);
    if (part.quantity === null && job.goal === "least-stock") {
      yield { path: [...path, "quantity"], message: msg`A part needs a quantity when the goal is the least stock` };
    }
    yield* amountProblems([...path, "value"], part.value, VALUE);
    if (!Number.isFinite(part.sequence))
      yield { path: [...path, "sequence"], message: msg`The sequence must be a number` };
    const first = firstOfStack.get(part.stack)!;
    if (part.stack !== null && first.material !== part.material) {
      const message = msg`A stack is of one material, but part "${first.id}" in stack "${part.stack}" is of another`;
      yield { path: [...path, "stack"], message };
    }
    yield* allowanceProblems(path, part.allowance);
    yield* extraProblems([...path, "extra"], part);
    yield* bandingProblems(path, part, job);
  }
}

function* allowanceProblems(path: FieldPath, allowance: Size | undefined): Problems {
  if (!allowance) return;
  for (const side of ["width", "height"] as const) {
    yield* lengthProblems([...path, "allowance", side], allowance[side], ALLOWANCE, "from-zero");
  }
}

function* extraProblems(path: FieldPath, { extra = 0 }: Part): Problems {
  if (!Number.isInteger(extra) || extra < 0) {
    yield { path, message: msg`The extra copies must be a whole number, 0 or more` };
  } else if (extra > LIMITS.quantity) {
    yield { path, message: msg`The extra copies are past the limit of ${countValue(LIMITS.quantity)}` };
  }
}

function* bandingProblems(path: FieldPath, part: Part, { unit }: Job): Problems {
  for (const side of SIDES) {
    const edge = part.edges[side];
    if (edge) yield* lengthProblems([...path, "edges", side, "thickness"], edge.thickness, THICKNESS, "from-zero");
  }
  const size = cutSize({ ...part, allowance: undefined });
  for (const field of ["width", "height"] as const) {
    if (part.allowance && size[field] + part.allowance[field] > LARGEST_LENGTH) {
      const message = msg`With its allowance, the part is past the limit of ${countValue(toUnits(LARGEST_LENGTH))}`;
      yield { path: [...path, "allowance"], message };
    }
    if (part[field] > 0 && size[field] <= 0) {
      const banding = lengthWithUnit(part[field] - size[field], unit);
      const message =
        field === "width"
          ? msg`The width must be more than its ${banding} of edge banding`
          : msg`The height must be more than its ${banding} of edge banding`;
      yield { path: [...path, field], message };
    }
  }
}

function* ruleProblems({ rules }: Job): Problems {
  const book = ruleBookOf(rules);
  for (const { rule, value } of book.inForce) {
    const path = ["rules", rule.field];
    yield* rule.kind.problems(path, value);
    const message = rule.conflict?.(value, book);
    if (message) yield { path, message };
  }
}

/** Whether pins and groups still suit the parts and sheets is asked before a solve, so that they hinder no edit. */
function* pinListProblems({ pins = [] }: Job): Problems {
  for (const [index, pin] of pins.entries()) {
    const { pieces } = pin;
    const path = ["pins", index, "pieces"];
    if (pieces.length === 0 && !isBegun(pin)) yield { path, message: msg`A pin needs at least one piece` };
    yield* listProblems(path, pieces, LISTS.pieces);
  }
}

function* groupProblems({ grainGroups = [] }: Job): Problems {
  yield* idProblems("grainGroups", grainGroups);
  for (const [index, { parts, quantity }] of grainGroups.entries()) {
    const path = ["grainGroups", index];
    if (parts.length < 2) yield { path: [...path, "parts"], message: msg`A grain group needs at least two parts` };
    yield* listProblems([...path, "parts"], parts, LISTS.fronts);
    yield* quantityProblems([...path, "quantity"], quantity);
  }
}

function* answerSizeProblems(job: Job): Problems {
  const counts = job.goal === "least-stock" ? job.parts.map((part) => part.quantity ?? 0) : mostCopies(job);
  const total = counts.reduce((sum, count) => sum + count, 0);
  if (total <= LIMITS.pieces) return yield* idSizeProblems(job, counts);
  const limit = countValue(LIMITS.pieces);
  const message =
    job.goal === "least-stock"
      ? msg`The job has ${countValue(total)} pieces in all, and the limit is ${limit}`
      : msg`The plan could have up to ${countValue(total)} pieces, and the limit is ${limit}. Give this part a lower quantity or a larger size`;
  yield { path: ["parts", counts.indexOf(Math.max(...counts)), "quantity"], message };
}

/** A plan file repeats a part's id for every piece, and a sheet's for every layout. */
function* idSizeProblems({ parts, sheets }: Job, counts: readonly number[]): Problems {
  const pieces = counts.reduce((sum, count) => sum + count, 0);
  const ofParts = parts.map(({ id }, index) => id.length * counts[index]);
  const ofSheets = sheets.map(({ id, quantity }) => id.length * Math.min(pieces, quantity ?? pieces));
  const [inParts, inSheets] = [ofParts.reduce((sum, size) => sum + size, 0), Math.max(0, ...ofSheets)];
  if (inParts + inSheets <= LIMITS.idCharacters) return;
  const [list, sizes] = inParts > inSheets ? ["parts", ofParts] : ["sheets", ofSheets];
  const message = msg`The plan's ids could pass the limit of ${countValue(LIMITS.idCharacters)} characters. Shorten this id`;
  yield { path: [list, sizes.indexOf(Math.max(...sizes)), "id"], message };
}

/** The copies of each part in the most numerous filling of the sheets' area: smallest parts first. */
function mostCopies({ sheets, parts, rules }: Job): number[] {
  const withKerf = ({ width, height }: Size): number =>
    width > 0 && height > 0 ? areaOf({ width: width + rules.kerf, height: height + rules.kerf }) : 0;
  const room = new Map<string, number>();
  for (const sheet of sheets) {
    const area = (sheet.quantity ?? 0) * withKerf(usableRect(sheet, rules));
    room.set(sheet.material, (room.get(sheet.material) ?? 0) + area);
  }
  const counts = parts.map(() => 0);
  const sized = parts.map((part, index) => ({ part, index, area: withKerf(cutSize(part)) }));
  for (const { part, index, area } of sized.toSorted((a, b) => a.area - b.area)) {
    const left = room.get(part.material) ?? 0;
    counts[index] = Math.min(part.quantity ?? Number.MAX_SAFE_INTEGER, Math.floor(left / area));
    room.set(part.material, Math.max(0, left - counts[index] * area));
  }
  return counts;
}

function* listProblems(path: FieldPath, entries: readonly unknown[], list: List): Problems {
  if (entries.length > list.limit) yield { path, message: list.tooLong(entries.length) };
}

function* idProblems(list: keyof typeof ID_PROBLEMS, entries: readonly { readonly id: string }[]): Problems {
  const seen = new Set<string>();
  for (const [index, { id }] of entries.entries()) {
    if (id.trim() === "") yield { path: [list, index, "id"], message: ID_PROBLEMS[list].none };
    else if (seen.has(id)) yield { path: [list, index, "id"], message: ID_PROBLEMS[list].taken(id) };
    seen.add(id);
  }
}

function* quantityProblems(path: FieldPath, quantity: number | null): Problems {
  if (quantity === null) return;
  if (!Number.isInteger(quantity) || quantity < 0) {
    yield { path, message: msg`The quantity must be a whole number, 0 or more` };
  } else if (quantity > LIMITS.quantity) {
    yield { path, message: msg`The quantity is past the limit of ${countValue(LIMITS.quantity)}` };
  }
}

function* amountProblems(path: FieldPath, amount: number | null, name: Message): Problems {
  if (amount === null) return;
  if (amount < 0) yield { path, message: msg`The ${name} cannot be negative` };
  else if (!(amount <= LIMITS.amount)) {
    yield { path, message: msg`The ${name} is past the limit of ${countValue(LIMITS.amount)}` };
  }
}
