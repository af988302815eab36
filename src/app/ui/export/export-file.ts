import { t } from "../../../core/message.ts";
import type { FileRequest } from "../../../report/plan-files.ts";
import { makeLabelsPdf, makePlanPdf, type Warn } from "../../../workers/browser/documents.ts";
import { makePlanFile } from "../../../workers/browser/plan-files.ts";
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
  readonly make: (solved: Solved, signal: AbortSignal, onWarning: Warn) => Promise<BlobPart>;
}

const writing =
  (request: FileRequest) =>
  ({ job, plan }: Solved, signal: AbortSignal): Promise<BlobPart> =>
    makePlanFile([job, plan, request], signal);

/** The file that the dialog's settings stand for. */
export function exportFile(choices: Choices, { drawn, pictured, skip }: Extent): ExportFile {
  const { paper, labels, drawing, picture, image, table, list } = choices;
  switch (choices.kind) {
    case "report":
      return {
        suffix: "",
        extension: "pdf",
        make: ({ job, plan }, _signal, onWarning) => makePlanPdf(job, plan, { paper, onWarning }),
      };
    case "labels":
      return {
        suffix: " labels",
        extension: "pdf",
        make: ({ job, plan }, _signal, onWarning) =>
          makeLabelsPdf(job, plan, { sheet: labels, skip: labelsToSkip(choices, skip) ?? 0, onWarning }),
      };
    case "drawing":
      return {
        suffix: drawn === null ? "" : t` layout ${drawn + 1}`,
        extension: drawing,
        make: writing({ format: drawing, layout: drawn ?? undefined }),
      };
    case "picture": {
      const svg = writing({ format: "picture", picture, layout: pictured });
      return {
        suffix: ` ${picture === "tree" ? t`cut tree` : "pattern"} ${pictured + 1}`,
        extension: image,
        make: image === "svg" ? svg : (solved, signal) => svg(solved, signal).then(pngOf),
      };
    }
    case "lists":
      return table === "csv"
        ? { suffix: ` ${list}`, extension: "csv", make: writing({ format: "csv", list }) }
        : { suffix: "", extension: "xlsx", make: writing({ format: "xlsx" }) };
  }
}
