import { basename, parse } from "node:path";
import { convertJob } from "../../core/convert-job.ts";
import { InputError } from "../../core/input-error.ts";
import { jobProblems } from "../../core/job-problems.ts";
import { DEFAULT_RULES, JOB_DEFAULTS, type Goal, type Job } from "../../core/job.ts";
import { UNITS, type Unit } from "../../core/length.ts";
import { LIMITS } from "../../core/limits.ts";
import { english } from "../../core/message.ts";
import { errorIn, fieldError } from "../../formats/field-errors.ts";
import { writeJob } from "../../formats/job-file.ts";
import { notOfKind, readRoadefJob, roadefJobName, roadefKindOf, type RoadefKind } from "../../formats/roadef/index.ts";
import { intoJob } from "../../formats/tables/into-job.ts";
import { readTable } from "../../formats/tables/read-table.ts";
import { KINDS } from "../../formats/tables/reading.ts";
import { openWorkbook } from "../../formats/tables/workbook.ts";
import { decodeText } from "../../formats/text.ts";
import { badInput, choiceOption, EXIT, OUT_FILE, type Command } from "../command.ts";
import { inputName, readBytes, writeMessage } from "../files.ts";
import { checkOutput, writeOutput } from "../output.ts";
import { choicesFor, judged, TABLE_OPTIONS } from "../table-options.ts";

const GOALS: readonly Goal[] = ["least-stock", "most-value"];
const FILE_OPTIONS = ["parts", "sheets", "defects", "params"] as const;

interface Input {
  readonly name: string;
  readonly text: string;
  readonly bytes: Uint8Array;
  readonly challenge: RoadefKind | null;
}

type Inputs = Partial<Record<(typeof FILE_OPTIONS)[number], Input>>;

export const importJob: Command = {
  name: "import",
  summary: "Make a job from tables in CSV, TSV or XLSX, or from the files of the ROADEF 2018 challenge.",
  operands: [],
  options: {
    parts: { value: "FILE", isRequired: true, help: "the list of parts, or the challenge's batch file" },
    sheets: { value: "FILE", help: "the list of sheets (default: none yet)" },
    defects: { value: "FILE", help: "the list of defects (default: none)" },
    params: { value: "FILE", help: "the challenge's parameter file (default: the challenge's values)" },
    unit: {
      value: "UNIT",
      help: `${UNITS.join(", ")}: of the job, and of sizes with none (default: the parts' own, or mm)`,
    },
    goal: { value: "GOAL", help: `${GOALS.join(", ")} (default: least-stock)` },
    out: { ...OUT_FILE, value: "JOB" },
    ...TABLE_OPTIONS,
  },
  async run(given) {
    const { options } = given;
    const unit = choiceOption(given, "unit", UNITS);
    const goal = choiceOption(given, "goal", GOALS) ?? "least-stock";
    const paths = FILE_OPTIONS.flatMap((name) => options[name] ?? []);
    if (paths.filter((path) => path === "-").length > 1) throw badInput("Only one file can be standard input");
    if (options.sheets && options.params) {
      throw badInput("The parameter file gives the sheets, so give only one of --params and --sheets");
    }
    const inputs: Inputs = {};
    for (const name of FILE_OPTIONS) if (options[name]) inputs[name] = await inputAt(options[name]);
    await checkOutput(options.out, paths, "job");

    const fileName = options.parts === "-" ? "" : basename(options.parts!);
    const isChallenge = inputs.parts!.challenge !== null;
    const params = inputs.params ?? (inputs.sheets?.challenge ? inputs.sheets : undefined);
    if (params && !isChallenge) {
      const cause = inputs.parts!.text.trim() === "" ? "The file is empty" : english(notOfKind("batch"));
      throw badInput(`${inputs.parts!.name}: ${cause}. The challenge's parameters go only with its batch file`);
    }
    let job: Job = isChallenge
      ? { ...challengeJob({ ...inputs, params }, fileName, unit ?? "mm"), goal }
      : {
          name: parse(fileName).name,
          unit: unit ?? "mm",
          goal,
          ...JOB_DEFAULTS,
          sheets: [],
          parts: [],
          rules: DEFAULT_RULES,
        };
    const messages: string[] = [];
    for (const kind of KINDS) {
      const input = inputs[kind];
      if (!input || (isChallenge && input.challenge)) continue;
      const workbook = await openWorkbook(input.name, input.bytes, options.encoding).catch((error: unknown) => {
        throw error instanceof InputError ? errorIn(input.name, error.text) : error;
      });
      const target = { unit: kind === "parts" ? (unit ?? null) : job.unit, isUnitStated: unit !== undefined, goal };
      for (const [at, choices] of choicesFor(given, kind, workbook).entries()) {
        const reading = readTable(workbook, at === 0 ? target : { ...target, unit: job.unit }, choices);
        const imported = intoJob({ ...job, unit: reading.unit }, reading, at === 0 ? "replace" : "add");
        const name =
          choices.worksheet === undefined
            ? input.name
            : `${input.name}, ${workbook.worksheets[choices.worksheet].name}`;
        for (const line of judged(given, name, kind, imported.findings)) messages.push(line);
        if (imported.count === 0) throw badInput(`${name}: None of the ${kind} can be read`);
        job = imported.job;
      }
    }
    const [problem] = jobProblems(job);
    if (problem) throw fieldError(problem.path, problem.message);
    messages.forEach(writeMessage);
    await writeOutput(writeJob(job), options.out);
    return EXIT.done;
  },
};

function inputAt(path: string): Promise<Input> {
  return readBytes(path, LIMITS.fileBytes, async (bytes) => {
    const text = await decodeText(bytes);
    return { name: inputName(path), bytes, text, challenge: roadefKindOf(text) };
  });
}

/** An ordinary list of sheets or defects may follow. */
function challengeJob({ parts, sheets, defects: list, params }: Inputs, fileName: string, unit: Unit): Job {
  const defects = list?.challenge ? list : undefined;
  if (defects && sheets && !sheets.challenge) {
    throw badInput(`${defects.name}: The challenge's defects lie on its own plates, so leave out --sheets`);
  }
  const texts = { batch: parts!.text, defects: defects?.text, params: params?.text };
  const names = { batch: parts!.name, defects: defects?.name, params: params?.name };
  return convertJob(readRoadefJob(texts, fileName && roadefJobName(fileName), names), unit);
}
