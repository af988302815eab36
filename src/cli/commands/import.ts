import { basename } from "node:path";
import { convertJob } from "../../core/convert-job.ts";
import { InputError } from "../../core/input-error.ts";
import { jobProblems } from "../../core/job-problems.ts";
import type { Goal, Job } from "../../core/job.ts";
import { UNITS } from "../../core/length.ts";
import { LIMITS } from "../../core/limits.ts";
import { fieldError } from "../../formats/field-errors.ts";
import { writeJob } from "../../formats/job-file.ts";
import { notOfKind, readRoadefJob, roadefJobName, roadefKindOf, type RoadefKind } from "../../formats/roadef/index.ts";
import { choiceOption } from "../arguments.ts";
import { EXIT, type Command } from "../command.ts";
import { checkOutput, inputName, readInput, writeOutput } from "../files.ts";

const GOALS: readonly Goal[] = ["least-stock", "most-value"];
const FILE_OPTIONS = ["parts", "sheets", "defects", "params"] as const;

interface Table {
  readonly name: string;
  readonly text: string;
}

export const importJob: Command = {
  name: "import",
  summary: "Make a job from the files of the ROADEF 2018 challenge.",
  operands: [],
  options: {
    parts: { value: "FILE", isRequired: true, help: "the batch file, such as A1_batch.csv" },
    sheets: { value: "FILE", help: "the sheets, which the challenge gives in its parameter file" },
    defects: { value: "FILE", help: "the defect file (default: no defects)" },
    params: { value: "FILE", help: "the parameter file (default: the challenge's values)" },
    unit: { value: "UNIT", help: `${UNITS.join(", ")}: the job's unit, converted from millimetres (default: mm)` },
    goal: { value: "GOAL", help: `${GOALS.join(", ")} (default: least-stock)` },
    out: { value: "JOB", help: "the file to write (default: standard output)" },
  },
  async run(given) {
    const { options } = given;
    const unit = choiceOption(given, "unit", UNITS) ?? "mm";
    const goal = choiceOption(given, "goal", GOALS) ?? "least-stock";
    const paths = FILE_OPTIONS.flatMap((name) => options[name] ?? []);
    if (paths.filter((path) => path === "-").length > 1) throw new InputError("Only one file can be standard input");
    if (options.sheets && options.params) {
      throw new InputError("The parameter file gives the sheets, so give only one of --params and --sheets");
    }
    const batch = await readTable(options.parts!, "batch");
    const defects = options.defects ? await readTable(options.defects, "defects") : undefined;
    const paramsPath = options.params ?? options.sheets;
    const params = paramsPath ? await readTable(paramsPath, "params") : undefined;
    checkOutput(options.out, paths);

    const read = readRoadefJob(
      { batch: batch.text, defects: defects?.text, params: params?.text },
      options.parts === "-" ? "" : roadefJobName(basename(batch.name)),
      { batch: batch.name, defects: defects?.name, params: params?.name },
    );
    const job: Job = { ...convertJob(read, unit), goal };
    const [problem] = jobProblems(job);
    if (problem) throw fieldError(problem.path, problem.message);
    await writeOutput(writeJob(job), options.out);
    return EXIT.done;
  },
};

function readTable(path: string, kind: RoadefKind): Promise<Table> {
  return readInput(path, LIMITS.fileBytes, (text) => {
    if (text.trim() === "" || roadefKindOf(text) !== null) return { name: inputName(path), text };
    throw new InputError(`Only the ROADEF challenge's files can be imported. ${notOfKind(kind)}`);
  });
}
