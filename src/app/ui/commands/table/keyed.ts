import { Boxes, FolderOpen, Keyboard, Play, Printer, Redo2, Save, Search, StepBack, StepForward } from "lucide-react";
import { Undo2, Zap } from "lucide-react";
import { msg, type Message } from "../../../../core/message.ts";
import { openFiles, saveJob } from "../../../store/files/files.ts";
import { cutCount } from "../../../store/selectors.ts";
import type { PlannerStore, State } from "../../../store/state.ts";
import { printFrom } from "../../export/printing.ts";
import { refusal } from "../../export/readiness.ts";
import { TOOLS } from "../../workspace/tools.ts";
import type { Command } from "../command.ts";

export function chooseFiles(store: PlannerStore): void {
  const input = Object.assign(document.createElement("input"), {
    type: "file",
    accept: ".json,.csv,.tsv,.txt,.xlsx,.xlsm,.ptx",
    multiple: true,
  });
  input.addEventListener("change", () => void openFiles(store, [...(input.files ?? [])]));
  input.click();
}

export const inPractice = (state: State): Message | null =>
  state.isPractice ? msg`Not during a lesson or an exercise` : null;

const lacksCuts = (state: State): Message | null => (cutCount(state) > 0 ? null : msg`There are no cuts yet`);

/** The table's rows that have keys. They come with the first load, since a key press cannot wait for a download. */
export const KEYED = {
  palette: {
    name: msg`Find a command…`,
    icon: Search,
    keys: [{ key: "K", isChord: true }],
    run: ({ dialog, showDialog }) => showDialog(dialog === "palette" ? null : "palette"),
  },
  solve: {
    name: ({ run }) => (run ? msg`Stop solving` : msg`Solve`),
    icon: Zap,
    aliases: msg`optimise optimize calculate run`,
    keys: [{ key: "Enter", isChord: true }],
    obstacle: inPractice,
    run: (state) => state.solveOrStop(),
  },
  undo: {
    name: msg`Undo`,
    icon: Undo2,
    keys: [{ key: "Z", isChord: true }],
    obstacle: ({ past }) => (past.length > 0 ? null : msg`There is nothing to undo`),
    run: (state) => state.undo(),
  },
  redo: {
    name: msg`Redo`,
    icon: Redo2,
    keys: [
      { key: "Z", isChord: true, withShift: true },
      { key: "Y", isChord: true },
    ],
    obstacle: ({ future }) => (future.length > 0 ? null : msg`There is nothing to redo`),
    run: (state) => state.redo(),
  },
  open: {
    name: msg`Open job or plan…`,
    icon: FolderOpen,
    aliases: msg`file load`,
    keys: [{ key: "O", isChord: true }],
    run: (_, store) => chooseFiles(store),
  },
  save: { name: msg`Save job`, icon: Save, keys: [{ key: "S", isChord: true }], run: saveJob },
  print: {
    name: msg`Print…`,
    icon: Printer,
    keys: [{ key: "P", isChord: true }],
    obstacle: refusal,
    run: (_, store) => printFrom(store),
  },
  play: {
    name: ({ playing }) => (playing ? msg`Pause the cuts` : msg`Play the cuts`),
    icon: Play,
    keys: [{ key: "P" }],
    obstacle: lacksCuts,
    run: (state) => state.togglePlaying(),
  },
  previousCut: {
    name: msg`Previous cut`,
    icon: StepBack,
    keys: [{ key: "," }],
    obstacle: lacksCuts,
    run: (state) => state.stepBy(-1),
  },
  nextCut: {
    name: msg`Next cut`,
    icon: StepForward,
    keys: [{ key: "." }],
    obstacle: lacksCuts,
    run: (state) => state.stepBy(1),
  },
  explode: {
    name: ({ explosion }) => (explosion > 0 ? msg`Put the sheet together` : msg`Explode the sheet`),
    icon: Boxes,
    keys: [{ key: "E" }],
    obstacle: lacksCuts,
    run: ({ explosion, explode }) => explode(explosion > 0 ? 0 : 1),
  },
  keys: {
    name: msg`Keyboard shortcuts`,
    icon: Keyboard,
    aliases: msg`help keys`,
    keys: [{ key: "?" }],
    run: (state) => state.showDialog("keys"),
  },
} satisfies Record<string, Command>;

export const TOOL_COMMANDS = TOOLS.map(({ name, label, shortcut, Icon }): Command => ({
  name: msg`${label} tool`,
  icon: Icon,
  keys: [{ key: shortcut }],
  obstacle: name === "sheet" || name === "defect" ? inPractice : undefined,
  run: (state) => state.setTool(name),
}));

export const KEYED_COMMANDS: readonly Command[] = [...Object.values(KEYED), ...TOOL_COMMANDS];
