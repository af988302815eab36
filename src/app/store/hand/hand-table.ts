// TEMPORARY: use hand-edits.ts
export { editBaseOf as tableOf, showTarget, targetInView } from "./hand-edits.ts";
