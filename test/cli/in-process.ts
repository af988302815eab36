import { Readable, Writable } from "node:stream";
import { vi } from "vitest";
import { EXIT, parseArguments } from "../../src/cli/command.ts";
import { analyzeJob } from "../../src/cli/commands/analyze.ts";
import { check } from "../../src/cli/commands/check.ts";
import { exportPlan } from "../../src/cli/commands/export.ts";
import { importJob } from "../../src/cli/commands/import.ts";
import { model } from "../../src/cli/commands/model.ts";
import { serve } from "../../src/cli/commands/serve.ts";
import { solve } from "../../src/cli/commands/solve.ts";
import { writeMessage } from "../../src/cli/files.ts";
import { InputError } from "../../src/core/input-error.ts";

const COMMANDS = [serve, solve, check, importJob, exportPlan, model, analyzeJob];

/** Runs a command in a folder, without the cost of a process. Threads, HiGHS and fonts need the built command. */
export async function runCommand(folder: string, line: string, input = "", { isInterrupted = false } = {}) {
  const [name, ...args] = line.split(" ");
  const command = COMMANDS.find((each) => each.name === name);
  const chunks: Buffer[] = [];
  const stdout = new Writable({ write: (chunk, _, done) => (chunks.push(chunk), done()) });
  let stderr = "";
  const spies = [
    vi.spyOn(process, "stdin", "get").mockReturnValue(Readable.from([Buffer.from(input)])),
    vi.spyOn(process, "stdout", "get").mockReturnValue(stdout),
    vi.spyOn(console, "error").mockImplementation((text) => void (stderr += `${text}\n`)),
    // A solve would keep the test worker's signals for good.
    vi.spyOn(process, "on").mockImplementation((_, listener) => (isInterrupted && listener(), process)),
  ];
  const home = process.cwd();
  let status: number;
  try {
    process.chdir(folder);
    status = await command.run(parseArguments(command, args));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    writeMessage(error.message);
    status = EXIT.badInput;
  } finally {
    process.chdir(home);
    for (const spy of spies) spy.mockRestore();
  }
  const bytes = Buffer.concat(chunks);
  return { status, bytes, stdout: String(bytes), stderr };
}
