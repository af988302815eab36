import { checkPlan, faultText } from "../../core/check.ts";
import type { Job } from "../../core/job.ts";
import type { Plan } from "../../core/plan.ts";
import { writeRoadefSolution } from "../../formats/roadef/index.ts";
import { choiceOption } from "../arguments.ts";
import { EXIT, type Command } from "../command.ts";
import { checkOutput, writeMessage, writeOutput } from "../files.ts";
import { table } from "../help.ts";
import { readJobAndPlan } from "../job-and-plan.ts";

interface ExportFormat {
  readonly name: string;
  readonly description: string;
  /** Throws an InputError for a plan that the format cannot hold. */
  write(job: Job, plan: Plan): string | Promise<string>;
}

const FORMATS: readonly ExportFormat[] = [
  { name: "roadef", description: "The solution file of the ROADEF 2018 challenge.", write: writeRoadefSolution },
];
const NAMES = FORMATS.map(({ name }) => name);

export const exportPlan: Command = {
  name: "export",
  summary: "Check a plan, and write it in another format.",
  operands: ["JOB", "PLAN"],
  options: {
    to: { value: "FORMAT", isRequired: true, help: NAMES.join(", ") },
    out: { value: "FILE", help: "the file to write (default: standard output)" },
  },
  notes: `Formats:\n${table(FORMATS.map(({ name, description }) => [name, description]))}`,
  async run(given) {
    const { operands, options } = given;
    const format = FORMATS[NAMES.indexOf(choiceOption(given, "to", NAMES)!)];
    const { job, plan } = await readJobAndPlan(operands);
    checkOutput(options.out, operands);
    const faults = checkPlan(job, plan);
    if (faults.length > 0) {
      const others = faults.length > 1 ? `. "sheetwise check" lists all ${faults.length} faults` : "";
      writeMessage(`The plan fails the check, so nothing was exported. ${faultText(faults[0])}${others}`);
      return EXIT.no;
    }
    await writeOutput(await format.write(job, plan), options.out);
    return EXIT.done;
  },
};
