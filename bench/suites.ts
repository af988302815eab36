import type { Suite } from "./suite.ts";
import { page } from "./suites/page.ts";
import { sheetClean } from "./suites/sheet-clean.ts";
import { sheetDefects } from "./suites/sheet-defects.ts";
import { sheetFullSize } from "./suites/sheet-full-size.ts";
import { sheetPaper } from "./suites/sheet-paper.ts";

export const SUITES: readonly Suite[] = [sheetPaper, sheetClean, sheetDefects, sheetFullSize, page];
