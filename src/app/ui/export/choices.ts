import type { Job } from "../../../core/job.ts";
import type { Unit } from "../../../core/length.ts";
import { LABEL_FORMATS, LABEL_SORTS } from "../../../report/labels/formats.ts";
import { LIST_NAMES } from "../../../report/lists/list.ts";
import type { Paper } from "../../../report/pages/paper.ts";
import { readPreference, writePreference } from "../../storage/preferences.ts";

export const OPTIONS = {
  kind: ["report", "labels", "drawing", "picture", "lists", "machine"],
  paper: ["a4", "letter"],
  labels: LABEL_FORMATS.map(({ id }) => id),
  sort: LABEL_SORTS,
  drawing: ["svg", "dxf"],
  picture: ["pattern", "tree"],
  image: ["png", "svg"],
  table: ["xlsx", "csv"],
  list: LIST_NAMES,
  machine: ["ptx", "otd"],
} as const;

/** What is kept from one export to the next. */
export type Choices = { readonly [Name in keyof typeof OPTIONS]: (typeof OPTIONS)[Name][number] };

/** What belongs to one plan, or to one sheet of labels. */
export interface Extent {
  /** Indices of layouts. Null draws them all. */
  readonly drawn: number | null;
  readonly pictured: number;
  /** An index, for a PDF that is too long for one file. */
  readonly volume: number;
  /** As typed. */
  readonly skip: string;
}

const LETTER_REGIONS = ["US", "CA", "MX", "PH", "CL", "CO", "VE", "CR", "GT", "PA", "SV", "NI", "PR", "BZ"];

/** Browsers all over the world say "en-US", so that alone does not outweigh a metric job. */
export function usualPaper(unit: Unit, locale: string): Paper {
  const region = /-([A-Z]{2})\b/.exec(locale)?.[1];
  if (region === undefined || locale === "en-US") return unit === "in" ? "letter" : "a4";
  return LETTER_REGIONS.includes(region) ? "letter" : "a4";
}

function chosen<Name extends keyof Choices>(name: Name, usual: string = OPTIONS[name][0]): Choices[Name] {
  const options: readonly string[] = OPTIONS[name];
  const kept = readPreference(`export.${name}`);
  return (kept !== null && options.includes(kept) ? kept : usual) as Choices[Name];
}

export function readChoices(unit: Unit): Choices {
  const paper = chosen("paper", usualPaper(unit, navigator.language));
  const usualLabels = OPTIONS.labels.find((id) => id.startsWith(paper));
  return {
    ...{ kind: chosen("kind"), paper, labels: chosen("labels", usualLabels), drawing: chosen("drawing") },
    ...{ picture: chosen("picture"), image: chosen("image"), table: chosen("table"), list: chosen("list") },
    sort: chosen("sort"),
    machine: chosen("machine"),
  };
}

export function keepChoices(changes: Partial<Choices>): void {
  for (const [name, value] of Object.entries(changes)) writePreference(`export.${name}`, value);
}

export function hasOrders({ parts }: Job): boolean {
  return parts.some(({ order, cabinet }) => order || cabinet);
}

export function labelsPerSheet({ labels }: Choices): number {
  const [across, down] = LABEL_FORMATS.find(({ id }) => id === labels)!.grid;
  return across * down;
}

/** Null when the text is not a number of labels that a sheet can lack. A roll skips none. */
export function labelsToSkip(choices: Choices, typed: string): number | null {
  const perSheet = labelsPerSheet(choices);
  if (perSheet === 1) return 0;
  return /^\d*$/.test(typed.trim()) && Number(typed) < perSheet ? Number(typed) : null;
}
