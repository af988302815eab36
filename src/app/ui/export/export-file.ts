// Not translated: the names of files.
import type { Made } from "../../../report/pdf/documents.ts";
import type { FileRequest } from "../../../report/plan-files.ts";
import { inWorker } from "../../../workers/browser/bridge.ts";
import type { Solved } from "../../storage/document.ts";
import { labelsToSkip, type Choices, type Extent } from "./choices.ts";
import { pngOf } from "./png.ts";

export const MEDIA_TYPES = {
  pdf: "application/pdf",
  svg: "image/svg+xml",
  dxf: "image/vnd.dxf",
  png: "image/png",
  csv: "text/csv",
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
} as const;

export interface ExportFile {
  /** What follows the job's name in the file's name. */
  readonly suffix: string;
  readonly extension: keyof typeof MEDIA_TYPES;
  readonly make: (solved: Solved, signal: AbortSignal) => Promise<Made<BlobPart>>;
}

function writing(request: FileRequest, convert = async (file: BlobPart) => file): ExportFile["make"] {
  return async ({ job, plan }, signal) => ({
    content: await convert(await inWorker("planFile", [job, plan, request], signal)),
    warnings: [],
  });
}

/** The file that the dialog's settings stand for. */
export function exportFile(choices: Choices, { drawn, pictured, skip }: Extent): ExportFile {
  const { paper, labels, drawing, picture, image, table, list } = choices;
  switch (choices.kind) {
    case "report":
      return {
        suffix: "",
        extension: "pdf",
        make: ({ job, plan }, signal) => inWorker("planPdf", [job, plan, paper], signal),
      };
    case "labels":
      return {
        suffix: " labels",
        extension: "pdf",
        make: ({ job, plan }, signal) =>
          inWorker("labelsPdf", [job, plan, { sheet: labels, skip: labelsToSkip(choices, skip) ?? 0 }], signal),
      };
    case "drawing":
      return {
        suffix: drawn === null ? "" : ` layout ${drawn + 1}`,
        extension: drawing,
        make: writing({ format: drawing, layout: drawn ?? undefined }),
      };
    case "picture":
      return {
        suffix: ` ${picture === "tree" ? "cut tree" : "pattern"} ${pictured + 1}`,
        extension: image,
        make: writing({ format: "picture", picture, layout: pictured }, image === "png" ? pngOf : undefined),
      };
    case "lists":
      return table === "csv"
        ? { suffix: ` ${list}`, extension: "csv", make: writing({ format: "csv", list }) }
        : { suffix: "", extension: "xlsx", make: writing({ format: "xlsx" }) };
  }
}
