import { msg } from "../../../../core/message.ts";
import type { Command, Group } from "../command.ts";
import { ADD_SHEET, DEFECT_COMMANDS, FILE_COMMANDS, JOB_COMMANDS } from "./job.ts";
import { KEYED, TOOL_COMMANDS } from "./keyed.ts";
import { EXAMPLE_COMMANDS, LEARN_COMMANDS } from "./learn.ts";
import { PLAN_COMMANDS, PLAYER_COMMANDS, REPAIR, START_EMPTY } from "./plan.ts";
import { PIECE_COMMANDS } from "./selection.ts";
import { FIT, OVERVIEW, THEME, VIEW_COMMANDS } from "./view.ts";

/** Every command, in the palette's order. A row that is added to a group is in its menu, and in the palette. */
export const TABLE = {
  piece: { title: msg`A selected piece`, commands: PIECE_COMMANDS },
  defect: { title: msg`A selected defect`, commands: [...DEFECT_COMMANDS, REPAIR] },
  plan: { title: msg`Plan`, commands: PLAN_COMMANDS },
  file: { title: msg`File`, commands: FILE_COMMANDS, isForOwnJob: true },
  job: { title: msg`Job`, commands: JOB_COMMANDS, isForOwnJob: true },
  edit: { title: msg`Edit`, commands: [KEYED.undo, KEYED.redo] },
  tools: { title: msg`Tools`, commands: TOOL_COMMANDS },
  player: { title: msg`Cuts`, commands: PLAYER_COMMANDS },
  view: { title: msg`View`, commands: VIEW_COMMANDS },
  learn: { title: msg`Learn`, commands: LEARN_COMMANDS },
  examples: { title: msg`Examples`, commands: EXAMPLE_COMMANDS, isForOwnJob: true },
  page: { title: msg`Sheetwise`, commands: [KEYED.keys, THEME] },
} satisfies Record<string, Group>;

/** For a right click where nothing can be selected. */
export const ON_THE_SHEET: readonly Command[] = [
  KEYED.solve,
  REPAIR,
  KEYED.play,
  KEYED.explode,
  FIT,
  OVERVIEW,
  ADD_SHEET,
  START_EMPTY,
];
