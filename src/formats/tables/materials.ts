// Which of the job's materials each row of a list is of.

import type { Job } from "../../core/job.ts";
import { toUnits, type Length } from "../../core/length.ts";
import { LIMITS, LISTS } from "../../core/limits.ts";
import { boardOf, boardTitle, compareBoards, isNamedAlike, isSameThickness } from "../../core/materials.ts";
import { nameAndThickness, nameKey, statesThickness, thicknessText, type Board } from "../../core/materials.ts";
import { english, msg, verbatim, type Message } from "../../core/message.ts";
import { quoted } from "../field-errors.ts";
import { pickOne, wordFor } from "./choosing.ts";
import type { Findings } from "./findings.ts";

export interface Stock {
  readonly row: number;
  readonly material: string;
  readonly thickness: Length | null;
}

/** The rows that give one name and one thickness. */
interface Group {
  readonly board: Board;
  readonly rows: number[];
}

export function titleOf(board: Board): Message {
  return board.material || board.thickness ? boardTitle(board) : msg`No material`;
}

/** Whether the two could be of one thickness. */
export function mayBeAsThick(a: Board, b: Board): boolean {
  const [first, second] = [a, b].map((board) => nameAndThickness(board).thickness);
  return first === null || second === null || isSameThickness(first, a.unit, second, b.unit);
}

function hasThickness(board: Board): boolean {
  return nameAndThickness(board).thickness !== null;
}

function materialsInUse({ sheets, parts }: Job): Set<string> {
  return new Set([...sheets, ...parts].map(({ material }) => material));
}

/** The job's material for each row. `job` holds only the entries that stay. */
export function materialsFor(job: Job, given: readonly Stock[], findings: Findings): string[] {
  const rows = withBlanksSettled(job, given, findings);
  const groups = new Map<string, Group>();
  const groupOfRow = rows.map(({ row, material, thickness }) => {
    const key = `${thickness} ${material}`;
    if (!groups.has(key)) groups.set(key, { board: { material, thickness, unit: job.unit }, rows: [] });
    groups.get(key)!.rows.push(row);
    return groups.get(key)!;
  });
  if (groups.size > LIMITS.materials) {
    findings.add("fatal", LISTS.materials.tooLong(groups.size));
    return rows.map(({ material }) => material);
  }
  const matcher = new Matcher(job, [...groups.values()], findings);
  // A row with no thickness may be of any of those that have one.
  const inOrder = [true, false].flatMap((has) =>
    [...groups.values()].filter(({ board }) => hasThickness(board) === has),
  );
  const names = new Map(inOrder.map((group) => [group, matcher.materialOf(group)]));
  return groupOfRow.map((group) => names.get(group)!);
}

/** Among rows that name a material, an empty cell with none above it may mean the usual one, or none. */
function withBlanksSettled(job: Job, rows: readonly Stock[], findings: Findings): readonly Stock[] {
  const blanks = rows.filter(({ material }) => material === "").map(({ row }) => row);
  if (blanks.length === 0 || blanks.length === rows.length || findings.answers["empty-material"] === "none")
    return rows;
  const names = new Set([...rows.map(({ material }) => material), ...materialsInUse(job)].filter(Boolean));
  const options = [
    { word: "none", label: msg`No material`, value: "" },
    ...[...names].map((name) => ({ word: name, label: verbatim(name), value: name })),
  ];
  const chosen = pickOne(findings, "material", msg`No material is given, though other rows name one`, options, blanks);
  return chosen ? rows.map((row) => (row.material ? row : { ...row, material: chosen })) : rows;
}

/** Takes a material for a group only where the list leaves no other, and otherwise asks. */
class Matcher {
  /** The job's, and those that the list has added so far. */
  private readonly boards: Board[];
  private readonly unused: ReadonlySet<string>;
  private readonly groups: readonly Group[];
  /** The first of each name in the list. */
  private readonly spellings: ReadonlyMap<string, string>;
  private readonly namesNone: boolean;
  private readonly findings: Findings;

  constructor(job: Job, groups: readonly Group[], findings: Findings) {
    const [listed, used] = [job.materials.map(({ name }) => name), materialsInUse(job)];
    this.boards = [...new Set([...listed, ...used])].map((name) => boardOf(job, name));
    this.unused = new Set(listed.filter((name) => !used.has(name)));
    this.groups = groups;
    this.spellings = new Map(groups.toReversed().map(({ board }) => [nameKey(board.material), board.material]));
    this.namesNone = groups.every(({ board }) => board.material === "");
    this.findings = findings;
  }

  materialOf(group: Group): string {
    const { board, rows } = group;
    /** The list itself tells this board from another of its name. */
    const hasRival = this.groups.some(
      ({ board: other }) => isNamedAlike(other, board) && compareBoards(other, board) !== "same",
    );
    const own = { ...board, material: this.ownName(board, hasRival) };
    const { candidates, isSure } = this.namesNone ? this.byThickness(board, hasRival) : this.byName(board, hasRival);
    const found = candidates.length === 0 ? own : isSure ? candidates[0] : this.asked(group, candidates, own);
    const at = this.boards.findIndex(({ material }) => material === found.material);
    if (at < 0) this.boards.push(found);
    else this.boards[at] = { ...found, thickness: found.thickness ?? board.thickness };

    if (found.material !== board.material && (isSure || candidates.length === 0)) {
      const name = quoted(found.material);
      const note =
        found === own
          ? msg`Each thickness is a material of its own: this is ${name}`
          : board.material
            ? msg`${quoted(board.material)} is taken to be ${name}`
            : msg`No material is given, so it is ${name}`;
      for (const row of rows) this.findings.add("note", note, { row });
    }
    return found.material;
  }

  private byName(board: Board, hasRival: boolean): { candidates: Board[]; isSure: boolean } {
    const judged = (verdict: string): Board[] => this.boards.filter((each) => compareBoards(each, board) === verdict);
    const same = judged("same");
    const exact = same.filter(({ material }) => material === board.material);
    if (same.length > 0) return { candidates: [...exact, ...same], isSure: true };
    const candidates = board.material === "" || (hasRival && hasThickness(board)) ? [] : judged("maybe");
    return { candidates, isSure: candidates.length === 1 && !hasRival };
  }

  /** For a list that names no material. */
  private byThickness(board: Board, hasRival: boolean): { candidates: Board[]; isSure: boolean } {
    const suited = this.boards.filter((each) => !this.unused.has(each.material) && mayBeAsThick(each, board));
    const isAsThick = (each: Board): boolean =>
      hasThickness(each) || statesThickness(each.material, board.thickness!, board.unit);
    const asThick = board.thickness === null ? suited : suited.filter(isAsThick);
    const candidates = asThick.length > 0 ? asThick : suited.filter(({ material }) => material !== "" || !hasRival);
    const unnamed = candidates.filter(({ material }) => material === "");
    if (board.thickness === null && hasRival) return { candidates, isSure: false };
    return unnamed.length > 0 ? { candidates: unnamed, isSure: true } : { candidates, isSure: asThick.length === 1 };
  }

  /** The name for a board that is none of the job's: with its thickness, where its name alone would not tell. */
  private ownName(board: Board, hasRival: boolean): string {
    const { thickness, unit } = board;
    const spelt = this.spellings.get(nameKey(board.material))!;
    const isAlone = !hasRival && !this.boards.some((each) => isNamedAlike(each, board));
    const isShort = isAlone || thickness === null || statesThickness(spelt, thickness, unit);
    const stem = isShort ? spelt : `${spelt} ${english(thicknessText(thickness, unit))}`.trim();
    const isTaken = (name: string): boolean =>
      this.boards.some((each) => each.material === name && compareBoards(each, board) !== "same");
    let name = stem;
    for (let number = 2; isTaken(name); number++) name = `${stem} (${number})`.trim();
    return name;
  }

  private asked({ board, rows }: Group, candidates: readonly Board[], own: Board): Board {
    const { material, thickness, unit } = board;
    const cause = material
      ? msg`${quoted(material)} has no thickness here, and there is more than one that it could have`
      : thickness === null
        ? msg`No material is given, and there is more than one that it could be`
        : msg`Only the thickness of ${thicknessText(thickness, unit)} is given, and no material`;
    const options = [
      { word: "own", label: msg`A material of its own`, value: own },
      ...candidates.map((value) => ({ word: value.material || "none", label: titleOf(value), value })),
    ];
    const key = wordFor("material", material, thickness === null ? "" : String(toUnits(thickness)));
    return pickOne(this.findings, key, cause, options, rows) ?? own;
  }
}

/** Lists the new materials, and gives a listed one the thickness that it lacked. */
export function withMaterials(
  job: Job,
  names: readonly string[],
  rows: readonly Stock[],
  hasGrain: (name: string) => boolean,
): Job {
  const materials = new Map(job.materials.map((material) => [material.name, material]));
  for (const [at, name] of names.entries()) {
    const { thickness } = rows[at];
    if (name === "" && thickness === null) continue;
    const known = materials.get(name) ?? { name, thickness, grain: hasGrain(name) };
    materials.set(name, { ...known, thickness: known.thickness ?? thickness });
  }
  return { ...job, materials: [...materials.values()] };
}
