#!/usr/bin/env node
import { version } from "../../package.json";
import { InputError } from "../core/input-error.ts";
import { badInput, EXIT, parseArguments, type Command, type ExitCode } from "./command.ts";
import { analyzeJob } from "./commands/analyze.ts";
import { check } from "./commands/check.ts";
import { exportPlan } from "./commands/export.ts";
import { importJob } from "./commands/import.ts";
import { model } from "./commands/model.ts";
import { serve } from "./commands/serve.ts";
import { solve } from "./commands/solve.ts";
import { writeMessage } from "./files.ts";
import { commandHelp, overview } from "./help.ts";
import { writeOutput } from "./output.ts";

const COMMANDS: readonly Command[] = [serve, solve, check, importJob, exportPlan, model, analyzeJob];

async function run(args: string[]): Promise<ExitCode> {
  const [first = "", ...rest] = args;
  if (first === "--version" || first === "-v") return show(`${version}\n`);
  if (first === "help") return show(rest.length > 0 ? commandHelp(commandNamed(rest[0])) : overview(COMMANDS));
  const asksForHelp = args.includes("--help") || args.includes("-h");
  if (args.length === 0 || first.startsWith("-")) {
    return asksForHelp ? show(overview(COMMANDS)) : serve.run(parseArguments(serve, args));
  }
  const command = commandNamed(first);
  return asksForHelp ? show(commandHelp(command)) : command.run(parseArguments(command, rest));
}

function commandNamed(name: string): Command {
  const command = COMMANDS.find((entry) => entry.name === name);
  if (command) return command;
  throw badInput(`There is no command "${name}". Choose from ${COMMANDS.map((entry) => entry.name).join(", ")}`);
}

async function show(text: string): Promise<ExitCode> {
  await writeOutput(text);
  return EXIT.done;
}

function report(error: unknown): ExitCode {
  if (error instanceof InputError) {
    writeMessage(error.message);
    return EXIT.badInput;
  }
  console.error("sheetwise: This is a fault in Sheetwise, not in your input.\n", error);
  return EXIT.defect;
}

// No top-level await: a chunk that loads later may import this one, and would wait on it for ever.
void run(process.argv.slice(2))
  .catch(report)
  .then((code) => (process.exitCode = code));
