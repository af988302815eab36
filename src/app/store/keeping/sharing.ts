// TEMPORARY: use saving/sharing.ts
export { openBundleOrBackup as openKeptFile } from "../saving/sharing.ts";
