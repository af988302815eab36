import { labelOf } from "../../core/job-index.ts";
import { partLabel, cutSize, type Job, type Part } from "../../core/job.ts";
import { plural, t } from "../../core/message.ts";
import { onceFor } from "../../core/once-for.ts";
import { unplacedCount, type Plan } from "../../core/plan.ts";
import { numberText } from "../amounts.ts";
import type { PlaceInSet } from "../grain-marks.ts";
import type { MeasureText, Box } from "../label-fit.ts";
import { group, boxAround, boxes, edgeOf, grainArrow, INK, inset, lines, text } from "../pages/page.ts";
import type { Shape, TextStyle, Path } from "../pages/page.ts";
import { groupIds, materialTexts, partIds, partNames } from "../rivals.ts";
import { shorten, type Rivals } from "../shorten.ts";
import type { LabelFormat } from "./formats.ts";
import { ownersOf } from "../../core/grain.ts";
import { SIDES } from "../../core/sides.ts";
import { hasGrain, materialText } from "../materials.ts";
import { MM } from "../pages/paper.ts";
import { bandingText, bandingTexts, joined, sizeOnPaper } from "../pages/wording.ts";
import { wrap } from "../pages/wrap.ts";
import { lengthOnPaper } from "../rounded-length.ts";
import { encode } from "uqr";

/** In points: what is written on a label at its usual size, and the label around it. Other labels scale this. */
const [TEXT_WIDTH, TEXT_HEIGHT, USUAL_WIDTH, USUAL_HEIGHT] = [157, 61, 172, 72];
/** How far accents rise above the first line's capitals, and tails hang under the last line. */
const [ACCENTS, TAILS] = [2.4, 1.7];

/** Where a label is written, from the capitals of its first line to the foot of its last, and at what scale. */
function frameOf({ size: [width, height], margin: [across, down] }: LabelFormat): Box & { readonly unit: number } {
  const unit = Math.min(
    width / USUAL_WIDTH,
    height / USUAL_HEIGHT,
    (width - 2 * across) / (TEXT_WIDTH + 2),
    (height - 2 * down) / (TEXT_HEIGHT + ACCENTS + TAILS),
  );
  // Some letters, such as J, reach a little past their line's end.
  const left = Math.max(7.5 * unit, across + unit);
  const usual = Math.min(9 * unit, 5.5 * unit + (height - USUAL_HEIGHT * unit) / 4);
  const [top, foot] = [ACCENTS, TAILS].map((reach) => Math.max(usual, down + reach * unit));
  return { left, top, right: width - left, bottom: height - foot, unit };
}

/** In a heavy frame, so that it is not stuck on a part. It names as many of the missing parts as it can. */
export function shortfallLabel(job: Job, { unplaced }: Plan, format: LabelFormat, measure: MeasureText): Shape[] {
  const { unit, ...frame } = frameOf(format);
  const { left, right, top, bottom } = inset(frame, 5 * unit);
  const [heading, small] = [10 * unit, 7 * unit];
  const shapes: Shape[] = [boxes([inset(frame, unit)], { stroke: INK.black, width: 1.5 * unit })];
  let y = top - 0.3 * heading;
  const write = (content: string, style: TextStyle, most: number): void => {
    for (const line of wrap(content, right - left, most, style, measure)) {
      shapes.push(text(line, left, (y += 1.2 * style.size), style));
    }
  };
  write(t`Incomplete plan`, { size: heading, strong: true }, 1);
  write(
    t`${plural(unplacedCount(unplaced), "# part is", "# parts are")} not placed`,
    { size: 8 * unit, strong: true },
    1,
  );
  y += 1.5 * unit;
  const room = Math.floor((bottom - y) / (1.2 * small));
  const named = unplaced.slice(0, unplaced.length > room ? room - 1 : room);
  for (const { part, quantity } of named) {
    const count = `${numberText(quantity)} × `;
    const style = { size: small, rivals: partNames(job) };
    const [name] = wrap(labelOf(job, part), right - left - measure(count, false) * small, 1, style, measure);
    write(count + name, { size: small }, 1);
  }
  const others = unplacedCount(unplaced.slice(named.length));
  if (others > 0) write(t`and ${numberText(others)} more`, { size: small }, 1);
  return shapes;
}

/** A part's label, in pure black for thermal printers. */
export interface PartLabel {
  readonly hasCode: boolean;
  /** `place` says where this copy is cut, and `match` where it belongs in a grain group. */
  shapesAt(place: string, match?: PlaceInSet): Shape[];
}

/** In points at the usual size: how close lines may move to make room for an order and a note. */
const LEAST_LEADING = 6.4;

const ownerText = ({ order = "", cabinet = "" }: Part): string => joined(order, cabinet);
const ownerTexts = onceFor(({ parts }: Job): Rivals => [...new Set(parts.map(ownerText))]);

export function partLabelOf(job: Job, part: Part, format: LabelFormat, measure: MeasureText): PartLabel {
  const { left, top, right, bottom, unit } = frameOf(format);
  const side = Math.min(42 * unit, (bottom - top) * 0.58);
  const codeLeft = right - side;
  // Four modules of the coarsest code stay clear around it.
  const quiet = (4 * side) / 21;
  const room = codeLeft - quiet - left;

  const shapes: Shape[] = [];
  let leading = Math.min(9.4 * unit, (8 * (bottom - top)) / TEXT_HEIGHT);
  let y = top;
  const write = (content: string, style: TextStyle, most: number, step: number, rivals?: Rivals): void => {
    const found = wrap(content, room, most, { ...style, rivals }, measure);
    for (const line of found) shapes.push(text(line, left, (y += step), style));
  };
  const fitting = (content: string, size: number): number => Math.min(size * unit, room / measure(content, true));

  const name = partLabel(part);
  const nameSize = Math.max(fitting(name.slice(0, 200), 10), 7.5 * unit);
  y -= 0.36 * nameSize;
  write(name, { size: nameSize, strong: true }, 2, 1.12 * nameSize, partNames(job));
  const [cut, finished] = [sizeOnPaper(cutSize(part), job.unit), sizeOnPaper(part, job.unit)];
  const size = `${cut} ${job.unit}`;
  write(size, { size: fitting(size, 12), strong: true }, 1, leading + 5 * unit);
  y += 1.2 * unit;
  const isGrained = hasGrain(job, part.material);
  const material = materialText(job, part.material);
  const grain = isGrained && (part.rotate ? t`any grain` : t`grain along ${lengthOnPaper(part.width, job.unit)}`);
  const banding = bandingText(job, part);
  const [owner, note = "", isMatched] = [ownerText(part), part.note, ownersOf(job).has(part.id)];
  if (owner || note) {
    const ofNote = note ? wrap(note, room, 2, { size: 0.8 * leading }, measure).length : 0;
    const wanted = 1 + ofNote + [isMatched, owner, finished !== cut, material || grain, banding].filter(Boolean).length;
    leading = Math.min(leading, Math.max(LEAST_LEADING * unit, (bottom - y) / wanted));
  }
  // A line is kept for the place in a set, which differs from copy to copy.
  const matchY = isMatched ? (y += leading) : y;
  const style = { size: 0.8 * leading };
  const small = { size: Math.min(6.5 * unit, 0.9 * leading) };
  const fits = (line: string): boolean => measure(line, false) * style.size <= room;
  // The lines that are left once the material, the banding, the order or else the note, and the last line have one each.
  let spare =
    Math.floor((bottom - y) / leading + 0.01) - 1 - [material || grain, banding, owner || note].filter(Boolean).length;
  const takesLine = (): boolean => spare > 0 && spare-- > 0;
  const showsFinished = finished !== cut && takesLine();
  const hasNoteLine = note !== "" && (!owner || takesLine());
  const bold = { ...style, strong: true };
  // A note with no line of its own gets what the order leaves of theirs.
  const shared = joined(owner, !hasNoteLine && note);
  const hasRoom = measure(`${owner} · ${note.slice(0, 8)}…`, true) * style.size <= room;
  if (owner && shared !== owner && hasRoom) write(shared, bold, 1, leading);
  else if (owner) write(owner, bold, 1, leading, ownerTexts(job));
  if (showsFinished) write(t`Finished ${finished}`, style, 1, leading);
  const stock = joined(material, grain);
  if (stock && (fits(stock) || !material)) write(stock, style, 1, leading);
  else if (stock) {
    // The material comes before the grain, which the diagram shows too.
    write(material, style, !fits(material) && takesLine() ? 2 : 1, leading, materialTexts(job));
    if (grain && takesLine()) write(grain, style, 1, leading);
  }
  if (banding) write(banding, style, !fits(banding) && takesLine() ? 2 : 1, leading, bandingTexts(job));
  if (hasNoteLine) write(note, style, 1 + Math.max(0, spare), leading);

  const code = qrCode(part.id, side);
  if (code) shapes.push(group(codeLeft, top, [code]));
  const diagramTop = top + side + quiet;
  const diagram = diagramOf(part, isGrained && !part.rotate, side - unit, bottom - diagramTop, unit);
  shapes.push(group(codeLeft + side / 2, (diagramTop + bottom) / 2, diagram));
  return {
    hasCode: code !== null,
    shapesAt(place, match) {
      const widthOf = (line: string): number => measure(line, false) * small.size;
      const id = part.id !== name && shorten(part.id, room - widthOf(`${place} · `), widthOf, partIds(job));
      const line = joined(place, id ?? false);
      const last = text(line, left, bottom, { size: small.size * Math.min(1, room / widthOf(line)) });
      if (!match) return [...shapes, last];
      const titleRoom = room - style.size * measure(` · ${match.place}`, true);
      const [title] = wrap(match.group, titleRoom, 1, { ...bold, rivals: groupIds(job) }, measure);
      return [...shapes, text(joined(title, match.place), left, matchY, bold), last];
    },
  };
}

/** The part around 0, 0, in about its proportions, with its banded edges heavy and an arrow along its grain. */
function diagramOf(part: Part, showsGrain: boolean, mostWidth: number, mostHeight: number, unit: number): Shape[] {
  const ratio = Math.max(0.8, Math.min(part.width / part.height, 3));
  const width = Math.min(mostWidth, mostHeight * ratio);
  const box = boxAround(0, 0, width, width / ratio);
  const weight = 2 * unit;
  const banded = SIDES.filter((side) => part.edges[side]).map((side) =>
    edgeOf({ ...box, [side]: inset(box, weight / 2)[side] }, side),
  );
  return [
    boxes([box], { stroke: INK.black, width: 0.45 * unit }),
    lines(banded, { stroke: INK.black, width: weight }),
    ...(showsGrain ? [grainArrow(0, 0, Math.max(0.6 * width - unit, 6 * unit), 1.9 * unit)] : []),
  ];
}

/** Two dots of a 203 dpi roll printer. */
const FINEST_MODULE = 0.25 * MM;
/** In UTF-16 units. Even at three bytes each, they fit the largest code. */
const LONGEST = 700;

/** A square from 0, 0, with no quiet zone. Null if its modules would be too fine to print and scan. */
function qrCode(content: string, side: number): Path | null {
  if (content.length > LONGEST) return null;
  const { data, size } = encode(content.replace(/\p{Cs}/gu, "\ufffd"), { ecc: "M", border: 0 });
  const module = side / size;
  if (module < FINEST_MODULE) return null;
  const runs: Box[] = [];
  data.forEach((row, y) => {
    for (let x = row.indexOf(true); x >= 0;) {
      const gap = row.indexOf(false, x);
      const end = gap < 0 ? size : gap;
      runs.push({ left: x * module, right: end * module, top: y * module, bottom: (y + 1) * module });
      x = row.indexOf(true, end);
    }
  });
  return boxes(runs, { fill: INK.black });
}
