import { METHODS } from "../../solvers/solve.ts";
import { modelFor } from "../../workers/model.ts";
import { badInput, EXIT, type Command } from "../command.ts";
import { readJobAt } from "../files.ts";
import { METHOD_FLAGS, methodOptionsOf } from "../method-options.ts";
import { checkOutput, writeOutput } from "../output.ts";

const NAMES = METHODS.filter((method) => method.model).map(({ name }) => name);

export const model: Command = {
  name: "model",
  summary: "Show the size of a job's MIP model, and save it as an LP file.",
  operands: ["JOB"],
  options: {
    method: { value: "NAME", help: `${NAMES.join(", ")} (default: ${NAMES[0]})` },
    ...METHOD_FLAGS,
    out: { value: "FILE", help: "the LP file to write; without it, the model is only counted" },
  },
  async run(given) {
    const { method = NAMES[0], out } = given.options;
    const options = methodOptionsOf(given, method);
    const job = await readJobAt(given.operands[0]);
    await checkOutput(out, given.operands);
    const found = NAMES.includes(method) ? await modelFor({ job, method, options }) : null;
    if (!found) throw badInput(`--method must be ${NAMES.join(" or ")}, not "${method}"`);
    if (out !== "-") await writeOutput(`${JSON.stringify(found.size, null, 2)}\n`);
    if (out !== undefined) await writeOutput(found.toLp(), out);
    return EXIT.done;
  },
};
