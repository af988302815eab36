import { checkPlan, faultText } from "../../core/check.ts";
import type { Job } from "../../core/job.ts";
import { english } from "../../core/message.ts";
import type { Plan } from "../../core/plan.ts";
import { writeOtd } from "../../formats/otd/write-otd.ts";
import { writePtx } from "../../formats/ptx/write-ptx.ts";
import { writeRoadefSolution } from "../../formats/roadef/index.ts";
import { LABEL_FORMATS } from "../../report/labels/formats.ts";
import { LIST_NAMES } from "../../report/lists/list.ts";
import { PICTURES, writePlanFile, type FileRequest } from "../../report/plan-files.ts";
import { shortfallOf } from "../../report/shortfall.ts";
import { badInput, choiceOption, EXIT, OUT_FILE, type Arguments, type Command } from "../command.ts";
import { DOCUMENT_OPTIONS, indexOption, writeLabelsPdf, writePlanPdf } from "../documents.ts";
import { readJobAndPlan, writeMessage } from "../files.ts";
import { table } from "../help.ts";
import { checkOutput, writeOutput } from "../output.ts";

interface ExportFormat {
  readonly name: string;
  readonly description: string;
  /** The options that it takes, beside --to and --out. */
  readonly options?: readonly string[];
  /** It is not written to a terminal. */
  readonly isBinary?: boolean;
  /** Throws an InputError for a plan that the format cannot hold. */
  write(job: Job, plan: Plan, given: Arguments): string | Promise<Iterable<string> | Uint8Array>;
}

function svgRequest({ layouts }: Plan, given: Arguments): FileRequest {
  const [picture, layout] = [choiceOption(given, "picture", PICTURES), indexOption(given, "layout")];
  if (!picture) return { format: "svg", layout };
  if (layout !== undefined || layouts.length <= 1) return { format: "picture", picture, layout: layout ?? 0 };
  throw badInput(`A picture shows one layout. Choose it with --layout, from 1 to ${layouts.length}`);
}

function shortfallNote(job: Job, plan: Plan): string {
  const shortfall = shortfallOf(job, plan);
  return shortfall ? english(shortfall) : "";
}

const FORMATS: readonly ExportFormat[] = [
  {
    name: "pdf",
    description: "A summary and shopping list, and a page for each layout.",
    options: ["paper", "volume"],
    isBinary: true,
    write: writePlanPdf,
  },
  {
    name: "labels",
    description: "A PDF with a label for each part, in cutting order.",
    options: ["labels", "skip", "sort", "volume"],
    isBinary: true,
    write: writeLabelsPdf,
  },
  {
    name: "svg",
    description: "The layouts at true scale, in layers. With --picture, one picture for a slide.",
    options: ["layout", "picture"],
    write: (job, plan, given) => writePlanFile(job, plan, svgRequest(plan, given)),
  },
  {
    name: "dxf",
    description: "The layouts at true scale, in layers, for CAD and CAM.",
    options: ["layout"],
    write: (job, plan, given) => writePlanFile(job, plan, { format: "dxf", layout: indexOption(given, "layout") }),
  },
  {
    name: "csv",
    description: "The list of parts, cuts or offcuts.",
    options: ["list"],
    write: (job, plan, given) =>
      writePlanFile(job, plan, { format: "csv", list: choiceOption(given, "list", LIST_NAMES) ?? "parts" }),
  },
  {
    name: "xlsx",
    description: "A workbook with all three lists.",
    isBinary: true,
    write: (job, plan) => writePlanFile(job, plan, { format: "xlsx" }),
  },
  {
    name: "roadef",
    description: "The solution file of the ROADEF 2018 challenge.",
    write: writeRoadefSolution,
  },
  {
    name: "ptx",
    description: "Patterns for a beam saw. Not tried on a machine.",
    write: (job, plan) => writePtx(job, plan, shortfallNote(job, plan)),
  },
  {
    name: "otd",
    description: "Patterns for a glass table. Not tried on a machine.",
    write: (job, plan) => writeOtd(job, plan, shortfallNote(job, plan)),
  },
];
const LABELS = LABEL_FORMATS.map(({ id, title }): [string, string] => [id, english(title)]);
const NAMES = FORMATS.map(({ name }) => name);

function refuseMisuse(format: ExportFormat, { options: { to: _to, out = "-", ...others } }: Arguments): void {
  const stray = Object.keys(others).find((option) => !format.options?.includes(option));
  if (stray) {
    const takers = FORMATS.filter(({ options }) => options?.includes(stray)).map(({ name }) => name);
    throw badInput(`--${stray} goes with --to ${takers.join(" or ")}, not with ${format.name}`);
  }
  if (format.isBinary && out === "-" && process.stdout.isTTY) {
    throw badInput(`--to ${format.name} does not write text. Name a file with --out`);
  }
}

export const exportPlan: Command = {
  name: "export",
  summary: "Check a plan, and write it in another format.",
  operands: ["JOB", "PLAN"],
  options: {
    to: { value: "FORMAT", isRequired: true, help: NAMES.join(", ") },
    out: OUT_FILE,
    layout: { value: "N", help: "svg, dxf: only this layout, counted from 1 (default: all)" },
    picture: { value: "NAME", help: `svg: a picture for a slide, the ${PICTURES.join(" or the ")}` },
    list: { value: "NAME", help: `csv: ${LIST_NAMES.join(", ")} (default: parts)` },
    ...DOCUMENT_OPTIONS,
  },
  notes: `Formats:\n${table(FORMATS.map(({ name, description }) => [name, description]))}\n\nLabel formats:\n${table(LABELS)}`,
  async run(given) {
    const { operands, options } = given;
    const format = FORMATS[NAMES.indexOf(choiceOption(given, "to", NAMES)!)];
    refuseMisuse(format, given);
    const { job, plan } = await readJobAndPlan(operands);
    await checkOutput(options.out, operands);
    const faults = checkPlan(job, plan);
    if (faults.length > 0) {
      const others = faults.length > 1 ? `. "sheetwise check" lists all ${faults.length} faults` : "";
      writeMessage(`The plan fails the check, so nothing was exported. ${english(faultText(faults[0]))}${others}`);
      return EXIT.no;
    }
    await writeOutput(await format.write(job, plan, given), options.out);
    const shortfall = shortfallOf(job, plan);
    if (shortfall) writeMessage(english(shortfall));
    return shortfall ? EXIT.no : EXIT.done;
  },
};
