import type { Search } from "../../method.ts";
import { searchForLessStock } from "./order.ts";
import { searchForMoreValue } from "./value.ts";

/** Joins parts into ever larger builds, to any depth. It improves on the best plan, and ends with a proof if it can. */
export const searchByBuilds: Search = (context) =>
  context.job.goal === "least-stock" ? searchForLessStock(context) : searchForMoreValue(context);
