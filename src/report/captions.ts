import type { Size } from "../core/geometry.ts";
import { indexOf } from "../core/job-index.ts";
import { isCutOtherwise, partLabel, type Job, type Part } from "../core/job.ts";
import type { Unit } from "../core/length.ts";
import { msg, say, verbatim, type Message } from "../core/message.ts";
import type { PlanNode } from "../core/plan.ts";
import { onceFor } from "../core/once-for.ts";
import type { Colouring } from "./palette.ts";
import { partNames } from "./rivals.ts";
import { tidyLength } from "./rounded-length.ts";
import type { Rivals } from "./shorten.ts";
import { stacksOf } from "./stacks.ts";

/** What is written on a piece. Sizes are as it lies on the sheet: along x, then along y. */
export interface Caption<Text = Message> {
  readonly name: Text;
  /** For a part, the names of the job's parts. */
  readonly rivals?: Rivals;
  /** At the saw. */
  readonly size: string;
  /** With its banding on and its allowance off, where that is another size. */
  readonly finished?: string;
  /** A part's place in its stack, with and without the stack's name. */
  readonly place?: { readonly full: Text; readonly short: Text };
}

const KIND_NAMES = { cut: msg`Piece`, waste: msg`Waste`, offcut: msg`Offcut` };

export function sizeText({ width, height }: Size, unit: Unit, write = tidyLength): string {
  return `${write(width, unit)} × ${write(height, unit)}`;
}

function finishedSize(part: Part, rotated: boolean, unit: Unit): Pick<Caption, "finished"> {
  const { width, height } = part;
  if (!isCutOtherwise(part)) return {};
  return { finished: sizeText(rotated ? { width: height, height: width } : part, unit) };
}

function ordinal(place: number): Message {
  const isTeen = Math.floor(place / 10) % 10 === 1;
  return (!isTeen && [null, msg`${place}st`, msg`${place}nd`, msg`${place}rd`][place % 10]) || msg`${place}th`;
}

/** In the reader's language, to be measured and fitted. */
export function saidCaption({ name, place, ...sizes }: Caption): Caption<string> {
  return { ...sizes, name: say(name), place: place && { full: say(place.full), short: say(place.short) } };
}

/** Writes captions on demand. Equal parts share one, so whatever is worked out from it can be shared too. */
export function captioner(job: Job, colouring: Colouring = "part"): (node: PlanNode) => Caption {
  const { parts } = indexOf(job);
  const write = (node: PlanNode): Caption => {
    const size = sizeText(node, job.unit);
    if (node.kind !== "part") return { name: KIND_NAMES[node.kind], size };
    const part = parts.get(node.part)?.part;
    const name = verbatim((part ? partLabel(part) : node.part).replace(/\s+/g, " "));
    const stacked = colouring === "stack" && stacksOf(job).places.get(node.part);
    const caption = { name, rivals: partNames(job), size, ...(part && finishedSize(part, node.rotated, job.unit)) };
    if (!stacked) return caption;
    const short = ordinal(stacked.place);
    return { ...caption, place: { full: msg`${short} in stack ${stacked.stack}`, short } };
  };
  const ofParts = new Map<string, Caption>();
  return onceFor((node: PlanNode): Caption => {
    if (node.kind !== "part") return write(node);
    // In a plan that breaks the rules, the copies of a part can have any size.
    const key = `${node.width} ${node.height} ${node.rotated} ${node.part}`;
    return ofParts.get(key) ?? ofParts.set(key, write(node)).get(key)!;
  });
}
