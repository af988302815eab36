import { writeJson } from "../../formats/json.ts";
import { EXIT, OUT_FILE, type Command } from "../command.ts";
import { readJobAt } from "../files.ts";
import { checkOutput, writeOutput } from "../output.ts";

export const analyzeJob: Command = {
  name: "analyze",
  summary: "Count a job's parts, stacks and defects, and bound the sheets that it needs.",
  operands: ["JOB"],
  options: { out: OUT_FILE },
  async run({ operands, options: { out } }) {
    const job = await readJobAt(operands[0]);
    await checkOutput(out, operands, "analysis");
    const { analyze } = await import("../../solvers/analysis/analyze.ts");
    await writeOutput(writeJson({ format: "sheetwise-analysis", version: 1, ...analyze(job) }), out);
    return EXIT.done;
  },
};
