import { searchByBeam } from "../beam/search.ts";
import { areaBound } from "../bounds/area.ts";
import { searchExactly } from "../exact/search.ts";
import type { Pausable, SearchContext } from "../method.ts";
import { singleSheetRefusal } from "../single-sheet/refusal.ts";
import { byMaterial } from "./by-material.ts";

export const searchAutomatically = byMaterial(function* (context: SearchContext): Pausable {
  if (singleSheetRefusal(context.job) === null) return yield* searchExactly(context);
  context.prove({ bound: areaBound(context.job) });
  yield* searchByBeam(context);
});
