import { checkPlan } from "../../core/check.ts";
import { checkResult } from "../../formats/check-result.ts";
import { writeJson } from "../../formats/json.ts";
import { EXIT, OUT_FILE, type Command } from "../command.ts";
import { checkOutput, readJobAndPlan, writeOutput } from "../files.ts";

export const check: Command = {
  name: "check",
  summary: "Check a plan or a ROADEF solution against every rule of its job.",
  operands: ["JOB", "PLAN"],
  options: { out: OUT_FILE },
  async run({ operands, options: { out } }) {
    const { job, plan } = await readJobAndPlan(operands);
    checkOutput(out, operands);
    const result = checkResult(checkPlan(job, plan));
    await writeOutput(writeJson(result), out);
    return result.valid ? EXIT.done : EXIT.no;
  },
};
