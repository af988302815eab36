import type { Suite } from "./suite.ts";
import { browserSpeed } from "./suites/browser-speed.ts";
import { cabinetFirstPlan, growth } from "./suites/cabinet-scale.ts";
import { largeExports } from "./suites/exports.ts";
import { firstLoad } from "./suites/first-load.ts";
import { glass, glassLong } from "./suites/glass.ts";
import { glassThesis } from "./suites/glass-thesis.ts";
import { importRows } from "./suites/import.ts";
import { leaks } from "./suites/leaks.ts";
import { mip } from "./suites/mip.ts";
import { firstPlan, longRun } from "./suites/large-order.ts";
import {
  CASES,
  order3Stage,
  orderFurniture,
  orderMixedStock,
  orderPerfect,
  orderSeries,
  sheetLimited,
  shop,
} from "./suites/orders.ts";
import { page } from "./suites/page.ts";
import { pdf } from "./suites/pdf.ts";
import { places } from "./suites/places.ts";
import { refusals } from "./suites/refusals.ts";
import { repair } from "./suites/repair.ts";
import { saving } from "./suites/saving.ts";
import { sheetClean } from "./suites/sheet-clean.ts";
import { sheetDefects } from "./suites/sheet-defects.ts";
import { sheetFullSize } from "./suites/sheet-full-size.ts";
import { sheetPaper } from "./suites/sheet-paper.ts";
import { SMALL_JOBS } from "./suites/small-jobs.ts";
import { users } from "./suites/users.ts";

export const SUITES: readonly Suite[] = [
  sheetPaper,
  sheetClean,
  sheetDefects,
  sheetFullSize,
  glass,
  glassLong,
  glassThesis,
  mip,
  users,
  ...CASES,
  shop,
  order3Stage,
  orderFurniture,
  orderMixedStock,
  orderPerfect,
  orderSeries,
  sheetLimited,
  ...SMALL_JOBS,
  cabinetFirstPlan,
  growth,
  firstPlan,
  longRun,
  repair,
  places,
  importRows,
  refusals,
  browserSpeed,
  page,
  saving,
  leaks,
  pdf,
  largeExports,
  firstLoad,
];
