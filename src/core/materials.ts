// A material is its name and its thickness. Within a job it goes by one text, which may hold both: "MDF 18 mm".

import type { Job } from "./job.ts";
import { convertLength, formatLength, lengthWithUnit, parseLength } from "./length-text.ts";
import { toLength, type Length, type Unit } from "./length.ts";
import { listed, verbatim, type Message } from "./message.ts";
import { onceFor } from "./once-for.ts";

/** A material apart from any job. */
export interface Board {
  /** As it was written, so it may repeat the thickness. Empty for none. */
  readonly material: string;
  /** Null when it is not stated beside the name. */
  readonly thickness: Length | null;
  readonly unit: Unit;
}

/** So that 3/4 in is 19 mm, and 0.719 in is 23/32. */
const SAME_MM = toLength(0.1);
/** Closer, since a band of 0.5 mm is not written by "ABS 0.4". */
const WRITTEN_MM = toLength(0.05);
/** A larger figure in a name is a length or a width. */
const THICKEST_MM = toLength(100);
const SHOWN_STEP = toLength(0.001);

const NUMBER = String.raw`(?:\d{1,2}[ -])?\d{1,2}/\d{1,2}|\d?[¼-¾⅛-⅞]|\d*[.,]\d+|\d+`;
const UNIT = String.raw` ?(?:(?:mm|cm|inch|in)(?![a-wyz])|["″”])`;
/** The 9 of "ST9" is part of a word, unless a unit follows it. */
const FIGURE = new RegExp(
  String.raw`(?<![\d.,/])(?:(?:${NUMBER})(${UNIT})|(?<![a-wyz])(?:${NUMBER})(?![\d/a-wyz]|[.,]\d))`,
  "gi",
);
const LONGEST_NAME = 200;

interface Figure {
  readonly from: number;
  readonly to: number;
  readonly hasUnit: boolean;
  /** What it could mean: a bare 18 is in the job's unit, or in millimetres. */
  readonly millimetres: readonly Length[];
}

function figuresIn(name: string, unit: Unit): Figure[] {
  return Array.from(name.slice(0, LONGEST_NAME).matchAll(FIGURE), ({ 0: text, 1: own, index }) => {
    const units: readonly Unit[] = /[/¼-¾⅛-⅞]/.test(text) ? ["in"] : ["mm", unit];
    const millimetres = (own ? [text] : units.map((each) => `${text} ${each}`)).flatMap((each) => {
      const parsed = parseLength(each, "mm");
      return parsed.ok ? [parsed.length] : [];
    });
    return { from: index, to: index + text.length, hasUnit: own !== undefined, millimetres };
  });
}

function figureOf(name: string, thickness: Length, unit: Unit, slack: Length): Figure | undefined {
  const wanted = convertLength(thickness, unit, "mm");
  return figuresIn(name, unit).findLast(({ millimetres }) => millimetres.some((mm) => Math.abs(mm - wanted) <= slack));
}

/** The board that a sheet's or a part's `material` names. */
export function boardOf({ materials, unit }: Pick<Job, "materials" | "unit">, material: string): Board {
  return { material, thickness: materials.find(({ name }) => name === material)?.thickness ?? null, unit };
}

/** "MDF 18 mm" and "MDF" of 18 both give the name "MDF" and the thickness 18, in the board's unit. */
export function nameAndThickness({ material, thickness: stated, unit }: Board): {
  readonly name: string;
  readonly thickness: Length | null;
} {
  const thickness = stated ?? thicknessInName(material, unit);
  const figure = thickness === null ? undefined : figureOf(material, thickness, unit, SAME_MM);
  return { name: figure ? without(figure, material) : material, thickness };
}

function without({ from, to }: Figure, name: string): string {
  const before = name.slice(0, from).replace(/[\s,;:_([–-]+$/, "");
  return `${before} ${name.slice(to).replace(/^[\s,;:_.)\]–-]+/, "")}`.trim();
}

function thicknessInName(name: string, unit: Unit): Length | null {
  const figures = figuresIn(name, unit).flatMap(({ hasUnit, millimetres }) => (hasUnit ? millimetres : []));
  const thin = figures.filter((mm) => mm > 0 && mm <= THICKEST_MM);
  return thin.length === 1 ? convertLength(thin[0], "mm", unit) : null;
}

/** Letter case, spacing and a final full stop make no other name. */
export function nameKey(name: string): string {
  return name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/\s|\.$/g, "");
}

export function isSameThickness(a: Length, unitOfA: Unit, b: Length, unitOfB: Unit): boolean {
  return Math.abs(convertLength(a, unitOfA, "mm") - convertLength(b, unitOfB, "mm")) <= SAME_MM;
}

/** The name's key and the thickness in millimetres. An import compares each board with up to a thousand others. */
const identityOf = onceFor((board: Board) => {
  const { name, thickness } = nameAndThickness(board);
  const bare = thickness === null ? figuresIn(name, board.unit) : [];
  return {
    key: nameKey(name),
    mm: thickness === null ? null : convertLength(thickness, board.unit, "mm"),
    readings: bare.flatMap((figure) => figure.millimetres.map((mm) => ({ key: nameKey(without(figure, name)), mm }))),
  };
});

/** Whether they differ at most in thickness. */
export function isNamedAlike(a: Board, b: Board): boolean {
  return identityOf(a).key === identityOf(b).key;
}

/** `maybe`: the names agree, and only one of the two has a thickness. */
export function compareBoards(a: Board, b: Board): "same" | "maybe" | "other" {
  const [first, second] = [identityOf(a), identityOf(b)];
  if (first.mm === null) return second.mm !== null ? compareBoards(b, a) : isNamedAlike(a, b) ? "same" : "other";
  const isFirst = ({ key, mm }: { key: string; mm: Length | null }): boolean =>
    key === first.key && Math.abs(mm! - first.mm!) <= SAME_MM;
  if (second.mm !== null) return isFirst(second) ? "same" : "other";
  // The bare figure of "Oak 18" is a thickness if the other is oak of 18.
  return isNamedAlike(a, b) ? "maybe" : second.readings.some(isFirst) ? "same" : "other";
}

/** Those of the job's materials that are this board, the one spelt alike first; or else those that may be. */
export function materialsLike(job: Pick<Job, "materials" | "unit">, names: Iterable<string>, board: Board): string[] {
  const found = { same: [] as string[], maybe: [] as string[], other: [] as string[] };
  for (const name of names) {
    const list = found[compareBoards(boardOf(job, name), board)];
    if (name === board.material) list.unshift(name);
    else list.push(name);
  }
  return found.same.length > 0 ? found.same : found.maybe;
}

/** Such as "18 mm" or "23/32 in". What conversion leaves past the third decimal is dropped. */
export function thicknessText(thickness: Length, unit: Unit): Message {
  const isFraction = formatLength(thickness, unit).includes("/");
  return lengthWithUnit(isFraction ? thickness : Math.round(thickness / SHOWN_STEP) * SHOWN_STEP || thickness, unit);
}

/** Whether the name of a material or a band, such as "Oak 18" or "ABS 1 mm", already gives this thickness. */
export function statesThickness(name: string, thickness: Length, unit: Unit): boolean {
  return figureOf(name, thickness, unit, WRITTEN_MM) !== undefined;
}

/** Such as "Oak, 18 mm", with the thickness once. It suits a band too. With no name it is the thickness alone. */
export function boardTitle({ material, thickness, unit }: Board): Message {
  if (!thickness || statesThickness(material, thickness, unit)) return verbatim(material);
  return material ? listed([material, thicknessText(thickness, unit)]) : thicknessText(thickness, unit);
}
