import type { Command } from "./command.ts";

export function table(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join("\n");
}

function usage({ name, operands, options }: Command): string {
  const required = Object.entries(options).filter(([, { isRequired }]) => isRequired);
  return ["sheetwise", name, ...operands, ...required.map(([flag, { value }]) => `--${flag} ${value}`)].join(" ");
}

function optionTable({ options }: Command): string {
  return table(Object.entries(options).map(([name, { value = "", help }]) => [`--${name} ${value}`, help]));
}

export function commandHelp(command: Command): string {
  const sections = [`Usage: ${usage(command)} [options]`, command.summary, `Options:\n${optionTable(command)}`];
  return `${[...sections, command.notes].filter(Boolean).join("\n\n")}\n`;
}

export function overview(commands: readonly Command[]): string {
  const sections = [
    "Sheetwise plans guillotine cuts.",
    `Usage:\n${table([
      ["sheetwise", 'The same as "sheetwise serve".'],
      ...commands.map((command) => [usage(command), command.summary] as const),
      ["sheetwise COMMAND --help", "Show a command's help."],
      ["sheetwise --version", "Show the version."],
    ])}`,
    ...commands.map((command) => `Options of ${command.name}:\n${optionTable(command)}`),
    'A file named "-" is standard input.\n' +
      "Exit status: 0 done; 1 the check fails or the plan is partial; 2 bad input or usage.",
  ];
  return `${sections.join("\n\n")}\n`;
}
