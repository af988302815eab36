import { existsSync } from "node:fs";
import { parseArgs } from "node:util";
import { nativeBaseline } from "./baseline.ts";
import { builtCommand } from "./built.ts";
import { loadScorer } from "./scorer.ts";
import type { Bench, Result, Suite } from "./suite.ts";
import { SUITES } from "./suites.ts";

const USAGE = `Usage: npm run bench -- FOLDER [options]

Measures the built product (npm run build) against its targets. Exit 1 if one is missed.
FOLDER holds the job sets in data/ and the scorer in tools/score.mjs.

  --only SUITE     run only this suite; may be repeated or a list with commas
                   (${SUITES.map((suite) => suite.name).join(", ")})
  --jobs REGEX     only the jobs whose name matches
  --every N        only every Nth job
  --baseline PATH  a build of FOLDER/tools/bounded_optimum.cpp (g++ -O3), timed in the same run
  --peer PATH      a build of PackingSolver, run in place of its recorded figures`;

const OPTIONS = {
  only: { type: "string", multiple: true },
  jobs: { type: "string", default: "" },
  every: { type: "string", default: "1" },
  baseline: { type: "string" },
  peer: { type: "string" },
  help: { type: "boolean" },
} as const;

function suitesNamed(names: readonly string[]): Suite[] {
  return names.map((name) => {
    const suite = SUITES.find((known) => known.name === name);
    if (!suite) throw new Error(`There is no suite "${name}".\n\n${USAGE}`);
    return suite;
  });
}

function print(title: string, results: readonly Result[]): void {
  const widthOf = (key: "name" | "figure"): number => Math.max(...results.map((result) => result[key].length));
  console.log(`\n${title}`);
  for (const { name, figure, target, holds } of results) {
    const verdict = holds === null ? "" : holds ? "holds" : "MISSED";
    console.log(
      `  ${verdict.padEnd(6)}  ${name.padEnd(widthOf("name"))}  ${figure.padEnd(widthOf("figure"))}  ${target}`,
    );
  }
}

async function main(): Promise<number> {
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  if (values.help) {
    console.log(USAGE);
    return 0;
  }
  const [folder] = positionals;
  const suites = values.only ? suitesNamed(values.only.flatMap((list) => list.split(","))) : SUITES;
  const [jobs, every] = [new RegExp(values.jobs), Number(values.every)];
  if (!Number.isInteger(every) || every < 1) throw new Error(`--every is "${values.every}"; it must be 1 or more.`);
  if (values.peer && !existsSync(values.peer)) throw new Error(`--peer names no file: ${values.peer}`);
  const bench: Bench = {
    baseline: values.baseline ? nativeBaseline(values.baseline) : null,
    scorer() {
      if (!folder) throw new Error(`Name the folder that holds the job sets.\n\n${USAGE}`);
      builtCommand();
      return loadScorer({ folder, jobs, every, peer: values.peer });
    },
  };

  const all: Result[] = [];
  for (const suite of suites) {
    const results = await suite.run(bench);
    if (results.length > 0) print(suite.name, results);
    all.push(...results);
  }
  if (all.length === 0) throw new Error(`No job's name matches --jobs ${values.jobs}.`);
  const count = (holds: boolean): number => all.filter((result) => result.holds === holds).length;
  const narrowed = values.jobs || every > 1 ? ", on the chosen jobs only" : "";
  console.log(`\n${count(true)} targets hold and ${count(false)} are missed${narrowed}.`);
  return count(false) > 0 ? 1 : 0;
}

try {
  process.exitCode = await main();
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 2;
}
