// Which way a row's grain runs, and whether its material has one.

import type { Size } from "../../core/geometry.ts";
import type { Job } from "../../core/job.ts";
import { msg } from "../../core/message.ts";
import { presetOf } from "../../core/presets.ts";
import { quoted } from "../field-errors.ts";
import { wordFor } from "./choosing.ts";
import type { GridRow } from "./grid.ts";
import type { Column, Grain } from "./reading.ts";
import type { RowReader } from "./row-reader.ts";
import { ACROSS, ALONG, ANY_WAY, HORIZONTAL, NO, plain, VERTICAL, YES } from "./words.ts";

/** How a list gives its sizes: by a length, by a width and a height, or as "48 x 96". */
export type SizeForm = "length" | "upright" | "pair";

export interface GrainStyle {
  readonly form: SizeForm;
  /** Which way the size that is read first lies in the list's own drawing; null if nothing tells. */
  readonly firstSide: "horizontal" | "vertical" | null;
  /** The column marks the rows that have a grain, so the others have none. */
  readonly isBlankNone: boolean;
  /** What the "H" of a list of widths and heights is set against. */
  readonly meaningOfH: "horizontal" | "height" | null;
}

// Not translated: words of lists, as `plain` gives them.
const WORDS = {
  width: /^(w|b|width|breite|largeur|ancho|宽)$/,
  height: /^(height|hohe|hoehe|hauteur|alto|altura|高)$/,
  glass:
    /glass?\b|\b(float|mirror|spiegel|verre|miroir|vidrio|espejo|cristal|vetro|specchio|vidro|szklo|lustro|esg|vsg)\b|стекло|зеркало|玻璃|镜/,
  patterned:
    /pattern|reed|flut|rib|textur|wire|stripe|gloss|ornament|struktur|draht|imprime|\barme|impreso|armado|压花|长虹/,
  isotropic:
    /^(m[dr]f|hdf|mr|hardboard|masonite|chipboard|particle ?board|spanplatte|rohspan|hartfaser\w*|agglomere|aglomerado|acrylic|acryl|perspex|plexi|pmma|petg?|pvc|hdpe|polycarbonate|密度板|中纤板|刨花板|亚克力)$/,
  neutral:
    /^(\d+(mm|cm|in)?|mm|cm|in|inch|raw|plain|standard|moisture|resistant|primed|clear|white|black|sheet|board|roh|weiss|schwarz|klar|brut|blanc|noir|crudo|blanco|negro)$/,
  figured:
    /\b(oak|walnut|maple|cherry|ash|beech|teak|mahogany|chene|noyer|roble|nogal)\b|veneer|eiche|nussbaum|ahorn|furnier|橡木|胡桃/,
};

/** Plain glass, raw fibreboard and plastics. A board with any other word in its name may have a decor. */
function isGrainless(material: string): boolean {
  const name = plain(material);
  if (WORDS.glass.test(name)) return !WORDS.patterned.test(name) && !WORDS.figured.test(name);
  const words = name.replace(/(?<=\p{L}{3})(?=\d)/gu, " ").split(" ");
  const telling = words.filter((word) => !WORDS.neutral.test(word));
  return (
    telling.length > 0 &&
    (WORDS.isotropic.test(telling.join(" ")) || telling.every((word) => WORDS.isotropic.test(word)))
  );
}

/** Whether a material has a grain, where a list does not say: the job's word, or else its name's, or the preset's. */
export function usualGrain(job: Job): (material: string) => boolean {
  const known = new Map(job.materials.map(({ name, grain }) => [name, grain]));
  const turnsUsually = presetOf(job)?.rotate ?? false;
  return (material) => {
    if (!known.has(material)) known.set(material, !turnsUsually && !isGrainless(material));
    return known.get(material)!;
  };
}

export function sizeFormOf(columns: readonly Column[]): SizeForm {
  const sides = columns.filter(({ meaning }) => /^(cut-)?(length|width|height)$/.test(meaning));
  return sides.length < 2 ? "pair" : sides.some(({ meaning }) => meaning.endsWith("length")) ? "length" : "upright";
}

function isNone(cell: string): boolean {
  const word = plain(cell);
  return /^[-–]$/.test(cell) || NO.test(word) || ANY_WAY.test(word);
}

export function grainStyleOf(rows: readonly GridRow[], columns: readonly Column[], isLengthUp: boolean): GrainStyle {
  const index = columns.find(({ meaning }) => meaning === "grain")?.index ?? -1;
  const cells = [...new Set(rows.map((row) => row.cells[index] ?? ""))].filter(Boolean);
  const words = cells.map(plain);
  const form = sizeFormOf(columns);
  const has = (pattern: RegExp): boolean => words.some((word) => pattern.test(word));
  return {
    form,
    firstSide: isLengthUp ? "vertical" : form === "upright" ? "horizontal" : null,
    isBlankNone: !cells.some(isNone) && words.some((word) => !ACROSS.test(word)),
    meaningOfH: has(VERTICAL) ? "horizontal" : has(WORDS.width) ? "height" : null,
  };
}

const SHOWN = { along: msg`along`, some: msg`along`, across: msg`across`, none: msg`none` };

/** Null where the row says nothing. */
export function grainOf(reader: RowReader, style: GrainStyle, size: Size): Grain | null {
  const text = reader.text("grain");
  const grain = text !== "" ? statedGrain(reader, style, size) : style.isBlankNone ? "none" : null;
  if (grain === "across") reader.note(msg`The grain runs across, so the two sizes change places`, "grain");
  if (grain) reader.show("grain", SHOWN[grain]);
  return grain;
}

function statedGrain(reader: RowReader, { form, firstSide, meaningOfH }: GrainStyle, size: Size): Grain | null {
  const text = reader.text("grain");
  const word = plain(text);
  if (isNone(text)) return "none";
  if (form === "upright" && WORDS.width.test(word)) return "along";
  if (form === "upright" && (WORDS.height.test(word) || (word === "h" && meaningOfH === "height"))) return "across";
  if (form === "upright" && word === "h" && !meaningOfH) return askedSide(reader, form);
  const drawn = HORIZONTAL.test(word) ? "horizontal" : VERTICAL.test(word) ? "vertical" : null;
  if (drawn) return drawn === (firstSide ?? askedFirstSide(reader, form)) ? "along" : "across";
  const isAcross = ACROSS.test(word);
  if (!isAcross && !ALONG.test(word)) {
    if (/^[✓✔√]/.test(text) || YES.test(word)) return "some";
    reader.refuse(msg`${quoted(text)} is no grain. Write length, width or none`, "grain");
    return null;
  }
  // With no column of lengths, the length may be the first size or the longer one.
  if (form !== "length" && size.height > size.width) return askedSide(reader, form);
  return isAcross ? "across" : "along";
}

function askedFirstSide(reader: RowReader, form: SizeForm): "horizontal" | "vertical" {
  const cause = msg`Vertical and horizontal do not say which size the grain follows`;
  const answers =
    form === "length"
      ? { length: msg`Vertical is along the length`, width: msg`Vertical is along the width` }
      : { length: msg`Vertical is along the first size`, width: msg`Vertical is along the second size` };
  return reader.ask("grain-v", cause, answers, "grain") === "width" ? "horizontal" : "vertical";
}

function askedSide(reader: RowReader, form: SizeForm): Grain {
  const text = reader.text("grain");
  const cause = msg`${quoted(text)} does not say which size the grain follows`;
  const answers =
    form === "upright"
      ? { width: msg`Along the width`, height: msg`Along the height` }
      : { first: msg`Along the first size`, second: msg`Along the second size` };
  const word = reader.ask<string>(wordFor("grain", text), cause, answers, "grain");
  return word === "height" || word === "second" ? "across" : "along";
}

/** A part's grain follows its first size. But a door that is listed as 400 wide and 2000 high hardly means that. */
export function isPartAcross(reader: RowReader, grain: Grain | null, { form }: GrainStyle, size: Size): boolean {
  if (grain !== "some" && grain !== null) return grain === "across";
  if (form === "length" || size.height <= size.width || reader.flag("turn")) return false;
  if (grain === null && !WORDS.figured.test(plain(reader.text("material")))) return false;
  const cause = msg`The part has a grain, and the list does not say which size it follows`;
  const answers = {
    longer: msg`Along the longer size`,
    first: form === "upright" ? msg`Along the width` : msg`Along the first size`,
  };
  return reader.ask("grain", cause, answers) === "longer";
}
