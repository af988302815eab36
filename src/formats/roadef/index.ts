// The files of the ROADEF/EURO 2018 challenge on cutting glass.

export { roadefKindOf, type RoadefKind } from "./header.ts";
export { instanceOf, whyNotOneInstance } from "./instances.ts";
export { hasPlates, readRoadefJob, roadefJobName, withRoadefStock } from "./read-job.ts";
export { readRoadefSolution } from "./read-solution.ts";
export { notOfKind } from "./table.ts";
export { writeRoadefSolution } from "./write-solution.ts";
