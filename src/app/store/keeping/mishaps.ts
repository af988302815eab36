// TEMPORARY: use store/page-failures.ts
export { isUnloaded, UNLOADED } from "../page-failures.ts";
