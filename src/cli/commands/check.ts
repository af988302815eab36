import { checkPlan } from "../../core/check.ts";
import { LIMITS } from "../../core/limits.ts";
import { readJob } from "../../formats/job-file.ts";
import { writeJson } from "../../formats/json.ts";
import { readPlan } from "../../formats/plan-file.ts";
import { EXIT, type Command } from "../command.ts";
import { checkOutput, readInput, writeOutput } from "../files.ts";

export const check: Command = {
  name: "check",
  summary: "Check a plan against every rule of its job.",
  operands: ["JOB", "PLAN"],
  options: { out: { value: "FILE", help: "the file to write (default: standard output)" } },
  async run({ operands, options: { out } }) {
    const job = await readInput(operands[0], LIMITS.fileBytes, readJob);
    const plan = await readInput(operands[1], LIMITS.planFileBytes, readPlan);
    checkOutput(out, operands);
    const faults = checkPlan(job, plan);
    await writeOutput(writeJson({ valid: faults.length === 0, faults }), out);
    return faults.length === 0 ? EXIT.done : EXIT.no;
  },
};
