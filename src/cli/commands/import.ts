import { basename, parse } from "node:path";
import { convertJob } from "../../core/convert-job.ts";
import { InputError } from "../../core/input-error.ts";
import { jobProblems } from "../../core/job-problems.ts";
import { JOB_DEFAULTS, type Goal, type Job } from "../../core/job.ts";
import { formatLength, parseLength } from "../../core/length-text.ts";
import { UNITS, type Length, type Unit } from "../../core/length.ts";
import { LIMITS } from "../../core/limits.ts";
import { english, msg } from "../../core/message.ts";
import { GLASS_LINE, PANEL_SAW, PRESETS, type Preset } from "../../core/presets.ts";
import { errorIn, fieldError, quoted } from "../../formats/field-errors.ts";
import { writeJob } from "../../formats/job-file.ts";
import { isPtx } from "../../formats/ptx/read-parts.ts";
import { notOfKind, readRoadefJob, roadefJobName, roadefKindOf, type RoadefKind } from "../../formats/roadef/index.ts";
import { whyNotOneInstance } from "../../formats/roadef/index.ts";
import { Findings } from "../../formats/tables/findings.ts";
import { intoJob } from "../../formats/tables/into-job.ts";
import { readTable } from "../../formats/tables/read-table.ts";
import { KINDS, type Kind, type Reading, type Target } from "../../formats/tables/reading.ts";
import { sheetsScale } from "../../formats/tables/units.ts";
import { openWorkbook } from "../../formats/tables/workbook.ts";
import { decodeText } from "../../formats/text.ts";
import { badInput, choiceOption, EXIT, OUT_FILE, type Arguments, type Command } from "../command.ts";
import { inputName, readBytes, writeMessage } from "../files.ts";
import { checkOutput, writeOutput } from "../output.ts";
import { choicesFor, judged, TABLE_OPTIONS } from "../table-options.ts";

const GOALS: readonly Goal[] = ["least-stock", "most-value"];
const PRESET_IDS = PRESETS.map(({ id }) => id);
const FILE_OPTIONS = ["parts", "sheets", "defects", "params"] as const;

interface Input {
  readonly name: string;
  readonly text: string;
  readonly bytes: Uint8Array;
  readonly challenge: RoadefKind | null;
}

type Inputs = Partial<Record<(typeof FILE_OPTIONS)[number], Input>>;

/** One worksheet of a file. */
interface List {
  readonly name: string;
  readonly read: (target: Pick<Target, "unit" | "sheets">) => Reading;
}

export const importJob: Command = {
  name: "import",
  summary:
    "Make a job from tables in CSV, TSV or XLSX, from a PTX parts list, or from the files of the ROADEF 2018 challenge.",
  operands: [],
  options: {
    parts: { value: "FILE", isRequired: true, help: "the list of parts, or the challenge's batch file" },
    sheets: { value: "FILE", help: "the list of sheets (default: none yet)" },
    defects: { value: "FILE", help: "the list of defects (default: none)" },
    params: { value: "FILE", help: "the challenge's parameter file (default: the challenge's values)" },
    unit: {
      value: "UNIT",
      help: `${UNITS.join(", ")}: of the job, and of sizes with none (default: the lists' own, or mm)`,
    },
    goal: { value: "GOAL", help: `${GOALS.join(", ")} (default: least-stock)` },
    preset: { value: "NAME", help: `${PRESET_IDS.join(", ")}: the rules (default: panel-saw, or the challenge's)` },
    kerf: { value: "SIZE", help: "the blade's width, such as 4.4, 1/8in or 0 (default: the preset's)" },
    out: { ...OUT_FILE, value: "JOB" },
    ...TABLE_OPTIONS,
  },
  async run(given) {
    const { options } = given;
    const unit = choiceOption(given, "unit", UNITS);
    const goal = choiceOption(given, "goal", GOALS) ?? "least-stock";
    const preset = PRESETS.find(({ id }) => id === choiceOption(given, "preset", PRESET_IDS));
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
    const lists: Record<Kind, List[]> = { parts: [], sheets: [], defects: [] };
    for (const kind of KINDS) {
      const input = inputs[kind];
      if (input && !(isChallenge && input.challenge)) lists[kind] = await listsIn(given, kind, input, goal);
    }
    const messages: string[] = [];
    const withLists = (before: Job, kind: Kind, first?: Reading): Job =>
      lists[kind].reduce((job, { name, read }, at) => {
        const reading = (at === 0 && first) || read({ unit: job.unit });
        const imported = intoJob(job, reading, at === 0 ? "replace" : "add");
        for (const line of judged(given, name, kind, imported.findings)) messages.push(line);
        if (imported.count === 0) throw badInput(`${name}: None of the ${kind} can be read`);
        return imported.job;
      }, before);

    const parts = isChallenge ? undefined : partsBeside(lists.sheets.at(0), lists.parts[0], unit ?? null);
    // Doubts on the parts come first, since their unit is the job's.
    if (parts) judged(given, lists.parts[0].name, "parts", parts.findings);
    let job = parts
      ? emptyJob(parse(fileName).name, parts.unit, goal, preset ?? PANEL_SAW)
      : { ...challengeJob(given, { ...inputs, params }, fileName, unit ?? "mm"), goal };
    // The challenge's own rules are that preset's, with its parameters.
    if (isChallenge && preset && preset !== GLASS_LINE) job = { ...job, rules: preset.rules(job.unit) };
    // The sheets come before the parts, to which they can give a material and with it a grain.
    job = withLists(withGrainOfParts(withLists(withLists(job, "sheets"), "parts", parts)), "defects");
    if (options.kerf) job = { ...job, rules: { ...job.rules, kerf: kerfOf(options.kerf, job.unit) } };

    const [problem] = jobProblems(job);
    if (problem) throw fieldError(problem.path, problem.message);
    [...messages, ...lackingSheets(job)].forEach(writeMessage);
    if (parts && !preset) writeMessage(rulesNote(job));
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

async function listsIn(given: Arguments, kind: Kind, { name, text, bytes }: Input, goal: Goal): Promise<List[]> {
  if (kind !== "parts" && isPtx(text))
    throw badInput(`${name}: Only the parts of a PTX file are read. Give it as --parts`);
  const workbook = await openWorkbook(name, bytes, given.options.encoding).catch((error: unknown) => {
    throw error instanceof InputError ? errorIn(name, error.text) : error;
  });
  const isUnitStated = given.options.unit !== undefined;
  return choicesFor(given, kind, workbook).map((choices) => ({
    name: choices.worksheet === undefined ? name : `${name}, ${workbook.worksheets[choices.worksheet].name}`,
    read: (target) => readTable(workbook, { ...target, isUnitStated, goal }, choices),
  }));
}

/** Parts with no unit of their own may have that of the sheets. */
function partsBeside(sheets: List | undefined, parts: List, unit: Unit | null): Reading {
  return parts.read({ unit, sheets: sheets && sheetsScale(sheets.read({ unit })) });
}

function emptyJob(name: string, unit: Unit, goal: Goal, preset: Preset): Job {
  return { name, unit, goal, ...JOB_DEFAULTS, sheets: [], parts: [], rules: preset.rules(unit) };
}

/** A material that came with the sheets has a grain only if some part of it keeps to one. */
function withGrainOfParts(job: Job): Job {
  const used = new Set(job.parts.map(({ material }) => material));
  const fixed = new Set(job.parts.filter(({ rotate }) => !rotate).map(({ material }) => material));
  const materials = job.materials.map((each) =>
    used.has(each.name) ? { ...each, grain: fixed.has(each.name) } : each,
  );
  return { ...job, materials };
}

function kerfOf(text: string, unit: Unit): Length {
  const parsed = parseLength(text, unit);
  if (!parsed.ok) throw badInput(`--kerf: ${english(parsed.reason)}`);
  if (parsed.length < 0) throw badInput("--kerf cannot be negative");
  return parsed.length;
}

function lackingSheets({ sheets, parts }: Job): string[] {
  const stocked = new Set(sheets.map(({ material }) => material));
  const lacking = [...new Set(parts.map(({ material }) => material))].filter((material) => !stocked.has(material));
  if (sheets.length === 0) return [];
  return lacking.map((material) => `No sheet suits the parts of ${material ? quoted(material) : "no material"}`);
}

function rulesNote({ rules, unit }: Job): string {
  const [kerf, trim] = [rules.kerf, rules.trim.left].map((length) => `${formatLength(length, unit)} ${unit}`);
  return `The job has a panel saw's rules: a kerf of ${kerf}, and ${trim} trimmed off each edge. Change them with --preset or --kerf`;
}

/** An ordinary list of sheets or defects may follow. */
function challengeJob(given: Arguments, inputs: Inputs, fileName: string, unit: Unit): Job {
  const { parts, sheets, params } = inputs;
  const defects = inputs.defects?.challenge ? inputs.defects : undefined;
  if (defects && sheets && !sheets.challenge) {
    throw badInput(`${defects.name}: The challenge's defects lie on its own plates, so leave out --sheets`);
  }
  const cause = defects && whyNotOneInstance(fileName, basename(defects.name));
  if (cause) {
    const [{ answers }] = choicesFor(given, "defects", { name: defects.name, worksheets: [] });
    const findings = new Findings(answers);
    findings.ask("instance", cause, { any: msg`Use them together` });
    judged(given, defects.name, "defects", findings.list());
  }
  const texts = { batch: parts!.text, defects: defects?.text, params: params?.text };
  const names = { batch: parts!.name, defects: defects?.name, params: params?.name };
  return convertJob(readRoadefJob(texts, fileName && roadefJobName(fileName), names), unit);
}
