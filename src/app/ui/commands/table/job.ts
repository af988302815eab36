import { Archive, Copy, Download, FileDown, FilePlus2, FileSpreadsheet, Files, Layers, Plus } from "lucide-react";
import { Search, Share2, SquarePlus, Trash2 } from "lucide-react";
import { msg, type Message } from "../../../../core/message.ts";
import { saveChallengeSolution, savePlan } from "../../../store/files/files.ts";
import { suitsChallenge } from "../../../store/files/suits-challenge.ts";
import { shownSheet } from "../../../store/selectors.ts";
import type { State } from "../../../store/state.ts";
import { refusal } from "../../export/readiness.ts";
import { askOfParts, type PartsRequest } from "../../job/job-tabs.ts";
import { openNewJob } from "../../job/parts/new-job.ts";
import type { Command } from "../command.ts";
import { chooseFiles, inPractice, KEYED } from "./keyed.ts";

const lacksPlan = (state: State): Message | null => (state.solved?.job === state.job ? null : msg`Solve the job first`);

export const FILE_COMMANDS: readonly Command[] = [
  { name: msg`New job`, icon: FilePlus2, run: openNewJob },
  { name: msg`All jobs…`, icon: Files, aliases: msg`backup restore recent`, run: (state) => state.showDialog("jobs") },
  KEYED.open,
  {
    name: msg`Import a list…`,
    icon: FileSpreadsheet,
    aliases: msg`parts sheets defects CSV XLSX Excel`,
    run: (_, store) => chooseFiles(store),
  },
  { name: msg`Offcut stock…`, icon: Archive, aliases: msg`remnants rack`, run: (state) => state.showDialog("stock") },
  { name: msg`Share…`, icon: Share2, aliases: msg`link QR send`, run: (state) => state.showDialog("share") },
  KEYED.save,
  { name: msg`Save plan`, icon: FileDown, obstacle: lacksPlan, run: savePlan },
  {
    name: msg`Save challenge solution`,
    icon: FileDown,
    description: msg`In the format of ROADEF 2018`,
    applies: (state) => suitsChallenge(state.job),
    obstacle: (state) => lacksPlan(state) ?? (state.solved?.faults.length ? refusal(state) : null),
    run: saveChallengeSolution,
  },
  { name: msg`Export…`, icon: Download, run: (state) => state.showDialog("export") },
  KEYED.print,
];

const inParts =
  (request: PartsRequest) =>
  (state: State): void => {
    state.showPane("job");
    askOfParts(request);
  };

const hasSheet = (state: State): boolean => shownSheet(state) !== null;

export const ADD_SHEET: Command = {
  name: msg`Add a sheet`,
  icon: SquarePlus,
  obstacle: inPractice,
  run: (state) => state.addSheet(),
};

export const JOB_COMMANDS: readonly Command[] = [
  { name: msg`Add a part`, icon: Plus, aliases: msg`new`, run: inParts("add") },
  { name: msg`Search the parts`, icon: Search, aliases: msg`find filter`, run: inParts("search") },
  { name: msg`Expand the parts`, icon: FileSpreadsheet, aliases: msg`grid columns`, run: inParts("expand") },
  ADD_SHEET,
  { name: msg`Copy this sheet`, icon: Copy, applies: hasSheet, run: (state) => state.copySheet() },
  { name: msg`Delete this sheet`, icon: Trash2, applies: hasSheet, run: (state) => state.removeSheet() },
  { name: msg`Materials…`, icon: Layers, aliases: msg`grain thickness`, run: (state) => state.showDialog("materials") },
];

const hasDefect = (state: State): boolean =>
  state.selectedDefect !== null && Boolean(shownSheet(state)?.defects[state.selectedDefect]);

export const DEFECT_COMMANDS: readonly Command[] = [
  {
    name: msg`Delete this defect`,
    icon: Trash2,
    aliases: msg`remove`,
    keys: [{ key: "Delete" }],
    applies: hasDefect,
    obstacle: inPractice,
    run(state) {
      state.selectDefect(null);
      state.setDefects(shownSheet(state)!.defects.toSpliced(state.selectedDefect!, 1));
    },
  },
];
