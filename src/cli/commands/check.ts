import { checkPlan } from "../../core/check.ts";
import { checkResult } from "../../formats/check-result.ts";
import { writeJson } from "../../formats/json.ts";
import { EXIT, OUT_FILE, type Command } from "../command.ts";
import { readJobAndPlan } from "../files.ts";
import { checkOutput, writeOutput } from "../output.ts";

export const check: Command = {
  name: "check",
  summary: "Check a plan or a ROADEF solution against every rule of its job.",
  operands: ["JOB", "PLAN"],
  options: { out: OUT_FILE },
  async run({ operands, options: { out } }) {
    const { job, plan } = await readJobAndPlan(operands);
    await checkOutput(out, operands, "check");
    const result = checkResult(checkPlan(job, plan));
    await writeOutput(writeJson(result), out);
    return result.valid ? EXIT.done : EXIT.no;
  },
};
