import type { Job } from "../../core/job.ts";
import { MILLIONTHS, toUnits } from "../../core/length.ts";
import type { Layout } from "../../core/plan.ts";
import { plotLayouts } from "../plot/plot.ts";
import { LAYER_NAMESPACE, svgLayers, topOf } from "./layers.ts";
import { svgFile } from "./markup.ts";

/** All layouts, or the one of that index. One user unit is one of the job's, on paper too. */
export function writeSvg(job: Job, layouts: readonly Layout[], layout?: number): string {
  const plot = plotLayouts(job, layouts, { layout });
  const { x, y, width, height } = plot.bounds;
  const frame = {
    width: `${toUnits(width)}${job.unit}`,
    height: `${toUnits(height)}${job.unit}`,
    viewBox: [x, topOf(plot) - y - height, width, height].map(toUnits).join(" "),
  };
  return svgFile(job.name, { ...LAYER_NAMESPACE, ...frame }, svgLayers(plot, MILLIONTHS));
}
