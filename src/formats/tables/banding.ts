import type { Size } from "../../core/geometry.ts";
import type { EdgeBand, Part } from "../../core/job.ts";
import { convertLength, lengthValue } from "../../core/length-text.ts";
import { toLength, type Length } from "../../core/length.ts";
import { msg } from "../../core/message.ts";
import { SIDES, type Side } from "../../core/sides.ts";
import { quoted } from "../field-errors.ts";
import { plainNumber, sizeSides } from "./numbers.ts";
import type { RowReader } from "./row-reader.ts";
import { NO, plain, YES } from "./words.ts";

export type BandedSize = Size & Pick<Part, "edges">;

/** A thickness is null where the cell gives none. */
type Bands = Partial<Record<Side, { readonly band: string; readonly thickness: Length | null }>>;

/** A larger figure in a band's name is its width, or an article number. */
const THICKEST_NAMED_MM = 5;
/** In millionths: what converting a unit can lose. */
const SLACK = 4;
const ENDS = { width: ["left", "right"], height: ["bottom", "top"] } as const;
const FIGURE = String.raw`~? ?\d[\d.,/ ]{0,12}(?:mm|cm|in|")?`;
const BRACKETED = new RegExp(String.raw`^(.*?) ?\((${FIGURE}(?: ?[x×] ?${FIGURE})?)\)$`, "i");
const ALONE = new RegExp(`^${FIGURE}$`, "i");
const IN_NAME = /(?<![\d.,/])(?:[\d.,/]{1,7} ?[x×] ?)?\d[\d.,/]{0,6} ?(?:mm\b|")/gi;

/** The finished size with its bands. Where the list has a size at the saw, the part is cut to just that. */
export function bandedSize(reader: RowReader, areOnesTicks: boolean): BandedSize {
  const isGiven = (prefix: "" | "cut-"): boolean =>
    (["length", "width", "height", "size"] as const).some((side) => reader.text(`${prefix}${side}`));
  const given = isGiven("cut-") ? reader.size("cut-") : null;
  const finished = given && !isGiven("") ? null : reader.size();
  const raw = given ?? (finished ? null : reader.size("cut-"));
  const bands: Bands = {};
  for (const side of SIDES) {
    const band = bandOn(reader, side, areOnesTicks);
    if (band) bands[side] = band;
  }
  const edges: Partial<Record<Side, EdgeBand>> = {};
  const [width, height] = (["width", "height"] as const).map((axis) => {
    const ends = ENDS[axis].filter((side) => bands[side]);
    const unknown = ends.filter((side) => bands[side]!.thickness === null);
    const known = ends.reduce((sum, side) => sum + (bands[side]!.thickness ?? 0), 0);
    const gap = raw && finished ? finished[axis] - raw[axis] : null;
    // As for an edge that is milled back by the thickness of its band.
    const staysOn = gap === 0 && known > 0;
    if (staysOn) reader.note(msg`The cut size is the finished size, so its banding takes nothing off`);
    if (gap === null && unknown.length > 0) reader.note(msg`A band has no thickness, so it takes nothing off`);
    const share = Math.max(0, Math.floor(((gap ?? 0) - known) / unknown.length));
    for (const side of ends)
      edges[side] = { ...bands[side]!, thickness: staysOn ? 0 : (bands[side]!.thickness ?? share) };
    const banding = ends.reduce((sum, side) => sum + edges[side]!.thickness, 0);
    if (!raw) {
      if (finished![axis] <= banding) reader.refuse(msg`The size must be more than its edge banding`);
      return finished![axis];
    }
    if (gap !== null && Math.abs(gap - banding) <= SLACK) return finished![axis];
    if (gap !== null && !reader.isWrong)
      reader.note(msg`The cut size is not the finished size less banding. The cut size is kept`);
    return raw[axis] + banding;
  });
  return { width, height, edges };
}

/** Reads "ABS (1 mm x 23 mm)", "Oak 2 mm", a thickness alone, a name alone, or a tick. */
function bandOn(reader: RowReader, side: Side, areOnesTicks: boolean): Bands[Side] {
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
  const thickest = convertLength(toLength(THICKEST_NAMED_MM), "mm", unit);
  const thinnest = (figures: string): Length =>
    Math.min(...sizeSides(figures.trim()).map((figure) => reader.length(meaning, figure)));
  let [band, thickness]: [string, Length | null] = [text, null];
  const bracketed = BRACKETED.exec(text);
  if (text === "1" ? areOnesTicks : /^[✓✔√]/.test(text) || YES.test(plain(text))) band = "";
  else if (bracketed) [band, thickness] = [bracketed[1], thinnest(bracketed[2])];
  else if (/^\d{3,}$/.test(text)) band = text;
  else if (ALONE.test(text)) [band, thickness] = ["", reader.length(meaning, plainNumber(text))];
  else {
    const named = Math.min(...Array.from(text.matchAll(IN_NAME), ([figures]) => thinnest(figures)));
    if (named <= thickest) thickness = named;
  }
  if (thickness !== null && thickness > thickest) {
    reader.note(msg`${quoted(text)} is read as a band ${lengthValue(thickness, unit)} ${unit} thick`, meaning);
  }
  reader.show(
    meaning,
    thickness === null || Number.isNaN(thickness) ? msg`banded` : msg`${lengthValue(thickness, unit)} ${unit}`,
  );
  return { band, thickness };
}
