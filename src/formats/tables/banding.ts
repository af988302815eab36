import type { Size } from "../../core/geometry.ts";
import type { EdgeBand, Part } from "../../core/job.ts";
import { convertLength, lengthValue, lengthWithUnit } from "../../core/length-text.ts";
import { toLength, toUnits, type Length } from "../../core/length.ts";
import { thicknessText } from "../../core/materials.ts";
import { msg } from "../../core/message.ts";
import type { Side } from "../../core/sides.ts";
import { quoted } from "../field-errors.ts";
import { allowanceOf } from "./allowance.ts";
import { pickOne, wordFor } from "./choosing.ts";
import { ownUnit, PLAIN_NUMBER, sizeSides } from "./numbers.ts";
import type { RowReader } from "./row-reader.ts";
import { NO, plain, YES } from "./words.ts";

export type BandedSize = Size & Pick<Part, "edges" | "allowance">;

interface Band {
  readonly band: string;
  /** Null where the cell gives none. */
  readonly thickness: Length | null;
  /** A figure too large for a tape's thickness: the tape's width, or the thickness of a solid lipping. */
  readonly figure?: Length;
}

const THICKEST_TAPE_MM = 5;
const NARROWEST_TAPE_MM = 12;
const USUAL_THICKNESSES_MM = [0.4, 0.5, 0.6, 0.8, 1, 1.3, 1.5, 2, 3];
/** In millionths: what converting a unit can lose. */
const SLACK = 4;
const ENDS = { width: ["left", "right"], height: ["bottom", "top"] } as const;
const FIGURE = String.raw`~? ?\d[\d.,/ ]{0,12}(?:mm|cm|in|")?`;
const BRACKETED = new RegExp(String.raw`^(.*?) ?\((${FIGURE}(?: ?[x×] ?${FIGURE})?)\)$`, "i");
const ALONE = new RegExp(`^${FIGURE}$`, "i");
const NUMBER = String.raw`\d[\d.,/]{0,6}`;
const UNIT = String.raw` ?(?:mm|cm|in|")`;
/** "2x22" or "22 mm x 0,8 mm"; "2 mm" or `1/32"`; and "0,8", which no article's number looks like. */
const IN_NAME = new RegExp(
  String.raw`(?<![\d.,/])(?:${NUMBER}(?:${UNIT})? ?[x×*] ?${NUMBER}(?:${UNIT})?|${NUMBER}${UNIT}|(?<![a-z])[0-4][.,]\d\d?)(?![\d.,/]*\d| ?m\b|[a-z])`,
  "gi",
);

/** The finished size with its bands and its allowance. Where the list has a size at the saw, the part is cut to just that. */
export function bandedSize(reader: RowReader, areOnesTicks: boolean): BandedSize {
  const isGiven = (prefix: "" | "cut-"): boolean =>
    (["length", "width", "height", "size"] as const).some((side) => reader.text(`${prefix}${side}`));
  const given = isGiven("cut-") ? reader.size("cut-") : null;
  const finished = given && !isGiven("") ? null : reader.size();
  const sawn = given ?? (finished ? null : reader.size("cut-"));
  // A size at the saw has its allowance in it, so the material adds none.
  const allowance = allowanceOf(reader) ?? (sawn ? { width: 0, height: 0 } : undefined);
  const raw = sawn && { width: sawn.width - allowance!.width, height: sawn.height - allowance!.height };
  if (raw && Math.min(raw.width, raw.height) <= 0) reader.refuse(msg`The cut size must be more than its allowance`);
  const edges: Partial<Record<Side, EdgeBand>> = {};
  const [width, height] = (["width", "height"] as const).map((axis) => {
    const gap = raw && finished ? finished[axis] - raw[axis] : null;
    const bands = ENDS[axis].flatMap((side) => {
      const band = bandOn(reader, side, areOnesTicks);
      return band ? [{ side, ...band }] : [];
    });
    const withFigures = bands.reduce((sum, { thickness, figure }) => sum + (thickness ?? figure ?? 0), 0);
    const areLippings = gap !== null && Math.abs(gap - withFigures) <= SLACK;
    for (const band of bands) {
      if (band.thickness === null && areLippings) band.thickness = band.figure ?? null;
      // With a size at the saw, no thickness changes what is cut.
      if (band.thickness === null && !raw) band.thickness = askedThickness(reader, band.side, band);
    }
    const unknown = bands.filter(({ thickness }) => thickness === null);
    const known = bands.reduce((sum, { thickness }) => sum + (thickness ?? 0), 0);
    // As for an edge that is milled back by the thickness of its band.
    const staysOn = gap === 0 && known > 0;
    if (staysOn) reader.note(msg`The cut size is the finished size, so its banding takes nothing off`);
    const share = Math.max(0, Math.floor(((gap ?? 0) - known) / unknown.length));
    for (const { side, band, thickness } of bands)
      edges[side] = { band, thickness: staysOn ? 0 : (thickness ?? share) };
    const banding = bands.reduce((sum, { side }) => sum + edges[side]!.thickness, 0);
    if (!raw) {
      if (finished![axis] <= banding) reader.refuse(msg`The size must be more than its edge banding`);
      return finished![axis];
    }
    if (gap !== null && Math.abs(gap - banding) <= SLACK) return finished![axis];
    if (gap !== null && !reader.isWrong)
      reader.note(msg`The cut size is not the finished size less banding. The cut size is kept`);
    return raw[axis] + banding;
  });
  return { width, height, edges, allowance };
}

/** Reads "ABS (1 mm x 23 mm)", "Oak 2 mm", "ABS 2x22", a thickness alone, a name alone, or a tick. */
function bandOn(reader: RowReader, side: Side, areOnesTicks: boolean): Band | undefined {
  const meaning = `band-${side}` as const;
  const text = reader.text(meaning).slice(0, 200);
  const own = `${meaning}-thickness` as const;
  if (reader.text(own) !== "") {
    const thickness = reader.length(own);
    if (thickness < 0) reader.refuse(msg`The thickness cannot be negative`, own);
    return thickness === 0 && text === "" ? undefined : { band: text, thickness };
  }
  if (/^[-–]?$|^0[.,]0*$/.test(text) || NO.test(plain(text))) return undefined;
  const { unit } = reader.scheme;
  const band = text === "1" && areOnesTicks ? { band: "", thickness: null } : bandIn(reader, meaning, text);
  const { thickness } = band;
  reader.show(
    meaning,
    thickness === null || Number.isNaN(thickness) ? msg`banded` : msg`${lengthValue(thickness, unit)} ${unit}`,
  );
  return band;
}

function bandIn(reader: RowReader, meaning: `band-${Side}`, text: string): Band {
  if (/^[✓✔√]/.test(text) || (text !== "1" && YES.test(plain(text)))) return { band: "", thickness: null };
  if (/^\d{3,}$/.test(text)) return { band: text, thickness: null };
  const thinnest = (figures: string): Length => {
    const sides = sizeSides(figures.trim());
    // No tape is 22 inches wide.
    const isMetric =
      sides.length > 1 && sides.some((side) => PLAIN_NUMBER.test(side) && Number(side) >= NARROWEST_TAPE_MM);
    // Not translated: it is read as a length.
    return Math.min(...sides.map((side) => reader.length(meaning, isMetric && !ownUnit(side) ? `${side} mm` : side)));
  };
  const bracketed = BRACKETED.exec(text);
  const [band, figures] = bracketed
    ? [bracketed[1], [bracketed[2]]]
    : ALONE.test(text)
      ? ["", [text]]
      : [text, text.match(IN_NAME) ?? []];
  if (figures.length === 0) return { band, thickness: null };
  const figure = Math.min(...figures.map(thinnest));
  const isThick = figure > convertLength(toLength(THICKEST_TAPE_MM), "mm", reader.scheme.unit);
  const isBesideWidth = bracketed !== null && sizeSides(bracketed[2]).length > 1;
  return isThick && !isBesideWidth ? { band, thickness: null, figure } : { band, thickness: figure };
}

/** One question for each band, however many edges have it. */
function askedThickness(reader: RowReader, side: Side, { band, figure }: Band): Length {
  const { unit } = reader.scheme;
  const meaning = `band-${side}` as const;
  const text = reader.text(meaning);
  const options = [
    { word: "none", label: msg`Nothing comes off`, value: 0 },
    ...USUAL_THICKNESSES_MM.map(toLength).map((mm) => ({
      word: `${toUnits(mm)}mm`,
      label: lengthWithUnit(mm, "mm"),
      value: convertLength(mm, "mm", unit),
    })),
    ...(figure ? [{ word: "lipping", label: msg`A lipping of ${thicknessText(figure, unit)}`, value: figure }] : []),
  ];
  const cause = figure
    ? msg`${quoted(text)} may give the band’s width, and not the thickness that comes off the size`
    : band
      ? msg`The band ${quoted(band)} has no thickness to take off the size`
      : msg`The banded edges have no thickness to take off the size`;
  const key = wordFor("band", band || figure ? text : "thickness");
  const thickness = pickOne(reader.scheme.findings, key, cause, options, [reader.row.number]);
  if (thickness) reader.show(meaning, thicknessText(thickness, unit));
  return thickness ?? 0;
}
