import { msg } from "../../../core/message.ts";
import type { Method } from "../../method.ts";
import { singleSheetRefusal } from "../../single-sheet/refusal.ts";

export const qhdp: Method = {
  name: "qhdp",
  title: "QHDP",
  description: msg`The published heuristic for one sheet with defects, which tries cuts at sums of the part sizes.`,
  refusal: singleSheetRefusal,
  load: async () => (await import("./search.ts")).searchQhdp,
};

export const ihdp: Method = {
  name: "ihdp",
  title: "IHDP",
  description: msg`The published successor of QHDP, which also measures those sums from the defects' edges.`,
  refusal: singleSheetRefusal,
  load: async () => (await import("./search.ts")).searchIhdp,
};
