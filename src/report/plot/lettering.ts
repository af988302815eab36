// TEMPORARY: use fittedLine of text-width.ts
export { fittedLine } from "./text-width.ts";
