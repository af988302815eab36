import type { Job } from "../core/job.ts";
import type { Plan } from "../core/plan.ts";
import type { ListName } from "./lists/list.ts";
import { shortfallOf } from "./shortfall.ts";

export const PICTURES = ["pattern", "tree"] as const;
export type PictureName = (typeof PICTURES)[number];

/** A drawing or a list. `layout` is an index; a drawing without one has all layouts. */
export type FileRequest =
  | { readonly format: "svg" | "dxf"; readonly layout?: number }
  | { readonly format: "picture"; readonly picture: PictureName; readonly layout: number }
  | { readonly format: "csv"; readonly list: ListName }
  | { readonly format: "xlsx" };

/** Text comes in chunks. */
export type FileContent = Iterable<string> | Uint8Array<ArrayBuffer>;

/** Each writer loads when it is first used. A picture is an SVG file. */
export async function writePlanFile(job: Job, plan: Plan, request: FileRequest): Promise<FileContent> {
  switch (request.format) {
    case "svg":
      return (await import("./svg/layers.ts")).writeSvg(job, plan, request.layout);
    case "dxf":
      return (await import("./dxf/dxf.ts")).writeDxf(job, plan, request.layout);
    case "picture":
      return request.picture === "pattern"
        ? [(await import("./svg/pattern-picture.ts")).patternPicture(job, plan, request.layout)]
        : [(await import("./svg/tree-picture.ts")).treePicture(job, plan, request.layout)];
    case "csv": {
      const [{ listOf }, { csvChunks }] = await Promise.all([import("./lists/lists.ts"), import("./lists/csv.ts")]);
      return csvChunks(listOf(request.list, job, plan), shortfallOf(job, plan));
    }
    case "xlsx":
      return (await import("./lists/xlsx.ts")).writeXlsx(job, plan);
  }
}
