import { spawnSync } from "node:child_process";
import writeXlsxFile from "write-excel-file/universal";
import type { JobFile } from "../../src/formats/file-types.ts";
import { builtCommand } from "../built.ts";
import { showSeconds } from "../results.ts";
import type { Result, Suite } from "../suite.ts";

const ROWS = 5000;
const RUNS = 3;
const HEADER = ["Name", "Length (mm)", "Width (mm)", "Quantity", "Material", "Grain", "Edge Length 1", "Notes"];

function rowAt(n: number): (string | number)[] {
  const [length, width] = [200.5 + ((n * 137) % 1900), 100 + ((n * 211) % 700)];
  return [`Tür ${n}`, length, width, 1 + (n % 4), `Decor ${n % 5}`, n % 3 ? "length" : "none", "ABS 1 mm", "Hall"];
}

/** The median of a few runs of the whole command, from the start of its process. */
function timed(format: string, input: Uint8Array): Result {
  const runs = Array.from({ length: RUNS }, () => {
    const started = performance.now();
    const run = spawnSync(process.execPath, [builtCommand(), "import", "--parts", "-"], { input, maxBuffer: 1e8 });
    const seconds = (performance.now() - started) / 1000;
    if (run.status !== 0) throw new Error(`The import failed: ${run.stderr}`);
    return (JSON.parse(String(run.stdout)) as JobFile).parts.length === ROWS ? seconds : Infinity;
  });
  const seconds = runs.sort((a, b) => a - b)[RUNS >> 1];
  return { name: `5,000 rows of ${format}`, figure: showSeconds(seconds), target: "under 1 s", holds: seconds < 1 };
}

export const importRows: Suite = {
  name: "import",
  async run() {
    const rows = [HEADER, ...Array.from({ length: ROWS }, (_, n) => rowAt(n))];
    const csv = rows.map((row) => row.join(";").replaceAll(".", ",")).join("\r\n");
    const workbook: ArrayBuffer = await (await writeXlsxFile(rows).toBlob()).arrayBuffer();
    return [timed("CSV", Buffer.from(csv)), timed("XLSX", new Uint8Array(workbook))];
  },
};
