import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import type { Job } from "../core/job.ts";
import { EXPORT_LIMITS } from "../core/limits.ts";
import { english } from "../core/message.ts";
import type { Plan } from "../core/plan.ts";
import { unproven } from "../core/proof.ts";
import { numberText } from "../report/amounts.ts";
import { LABEL_FORMATS, LABEL_SORTS } from "../report/labels/formats.ts";
import { PAPERS, type Paper } from "../report/pages/paper.ts";
import type { Made } from "../report/pdf/documents.ts";
import type { FontName } from "../report/pdf/typeface.ts";
import { labelVolumes, planVolumes, type Volume } from "../report/volumes.ts";
import { badInput, choiceOption, numberOption, type Arguments, type Option } from "./command.ts";
import { writeMessage } from "./files.ts";

const PAPER_NAMES = Object.keys(PAPERS) as Paper[];
const LABEL_IDS = LABEL_FORMATS.map(({ id }) => id);

export const DOCUMENT_OPTIONS: Readonly<Record<string, Option>> = {
  paper: { value: "NAME", help: `pdf: ${PAPER_NAMES.join(" or ")} (default: a4, or letter for a job in inches)` },
  labels: { value: "NAME", help: "labels: one of the formats below (default: a4-21, or letter-30 in inches)" },
  skip: { value: "N", help: "labels: pass over N used labels of the first sheet (default: 0)" },
  sort: { value: "BY", help: "labels: cut, or order to keep each order and cabinet together (default: cut)" },
  volume: { value: "N", help: "pdf, labels: which file of a PDF that is too long for one, counted from 1" },
};

/** The index of the layout or the volume that an option names. */
export function indexOption(given: Arguments, name: string): number | undefined {
  const number = numberOption(given, name);
  if (number === undefined) return undefined;
  if (Number.isInteger(number) && number >= 1) return number - 1;
  throw badInput(`--${name} must be a whole number from 1, not "${given.options[name]}"`);
}

function volumeOption(given: Arguments, { length }: readonly Volume[], limit: string): number {
  const volume = indexOption(given, "volume");
  if (volume !== undefined || length <= 1) return volume ?? 0;
  throw badInput(
    `The limit for one file is ${limit}. Export the PDF in ${length} files with --volume, from 1 to ${length}`,
  );
}

function contentOf({ content, warnings }: Made<Uint8Array>): Uint8Array {
  for (const warning of warnings) writeMessage(english(warning));
  return content;
}

export async function writePlanPdf(job: Job, plan: Plan, given: Arguments): Promise<Uint8Array> {
  const paper = choiceOption(given, "paper", PAPER_NAMES) ?? (job.unit === "in" ? "letter" : "a4");
  const { cuts, layouts } = EXPORT_LIMITS.pdf;
  const limit = `${numberText(layouts)} layouts and ${numberText(cuts)} cuts`;
  const volume = volumeOption(given, planVolumes(job, plan.layouts), limit);
  // Loaded here, so that the other commands start without the PDF writer.
  const { planPdf } = await import("../report/pdf/documents.ts");
  // The plan comes from a file, and the checker cannot test its claim to be optimal.
  return contentOf(await planPdf(job, unproven(plan), paper, readFont, volume));
}

export async function writeLabelsPdf(job: Job, plan: Plan, given: Arguments): Promise<Uint8Array> {
  const sheet = choiceOption(given, "labels", LABEL_IDS) ?? (job.unit === "in" ? "letter-30" : "a4-21");
  const volume = volumeOption(given, labelVolumes(job, plan.layouts), `${numberText(EXPORT_LIMITS.labels)} labels`);
  const sort = choiceOption(given, "sort", LABEL_SORTS);
  const { labelsPdf } = await import("../report/pdf/documents.ts");
  return contentOf(await labelsPdf(job, plan, { sheet, volume, sort, skip: numberOption(given, "skip") }, readFont));
}

/** The built site has the fonts, so the package holds them only once. */
const ASSETS = join(import.meta.dirname, "../site/assets");
const FILES: Readonly<Record<FontName, string>> = {
  regular: "NotoSans_400Regular",
  strong: "NotoSans_600SemiBold",
  chinese: "NotoSansSC_400Regular",
};

async function readFont(name: FontName): Promise<Uint8Array> {
  const files = await readdir(ASSETS).catch((): string[] => []);
  const file = files.find((each) => each.startsWith(`${FILES[name]}-`) && each.endsWith(".ttf"));
  if (!file) throw new Error(`The font ${FILES[name]} is missing from ${ASSETS}. "npm run build" puts it there`);
  return readFile(join(ASSETS, file));
}
