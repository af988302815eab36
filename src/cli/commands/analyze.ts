import { writeJson } from "../../formats/json.ts";
import { EXIT, OUT_FILE, type Command } from "../command.ts";
import { checkOutput, readJobAt, writeOutput } from "../files.ts";

export const analyzeJob: Command = {
  name: "analyze",
  summary: "Count a job's parts, stacks and defects, and bound the sheets that it needs.",
  operands: ["JOB"],
  options: { out: OUT_FILE },
  async run({ operands, options: { out } }) {
    const job = await readJobAt(operands[0]);
    checkOutput(out, operands);
    const { analyze } = await import("../../solvers/analysis/analyze.ts");
    await writeOutput(writeJson({ format: "sheetwise-analysis", version: 1, ...analyze(job) }), out);
    return EXIT.done;
  },
};
