import { chord } from "../shell/shortcuts.ts";
import { TOOLS } from "../workspace/tools.ts";

type Entry = readonly [action: string, ...keys: string[]];

/** By where they work. */
export const KEY_LIST: Readonly<Record<string, readonly Entry[]>> = {
  Anywhere: [
    ["Solve or stop", chord("Enter")],
    ["Undo", chord("Z")],
    ["Redo", chord("Z", true)],
    ["Open a file", chord("O")],
    ["Save the job", chord("S")],
    ["Print", chord("P")],
  ],
  "Outside a field": [
    ...TOOLS.map(({ label, shortcut }): Entry => [`${label} tool`, shortcut]),
    ["Previous or next cut", ",", "."],
    ["Play or pause the cuts", "P"],
    ["This list", "?"],
  ],
  "On the drawing": [
    ["Zoom in or out", "+", "−"],
    ["Fit the sheet", "0"],
    ["Pan, or move the chosen defect", "Arrows"],
    ["Choose the next defect", "Enter"],
    ["Next or previous piece", "N", "Shift+N"],
  ],
  "A selected piece": [
    ["Select the piece around it", "U"],
    ["Move", "M"],
    ["Swap", "X"],
    ["Turn", "R"],
    ["Pin or unpin", "L"],
    ["Fill a leftover", "F"],
    ["Take off, or join leftovers", "Delete"],
  ],
  "Moving a piece": [
    ["Next or previous place", "Arrows"],
    ["Another sheet", "PgUp", "PgDn"],
    ["Drop or cancel", "Enter", "Esc"],
  ],
  "With the knife": [
    ["Next or previous snap", "Arrows"],
    ["Turn the blade", "R"],
    ["Next leftover", "N"],
    ["Type the position", "1–9"],
    ["Cut", "Enter"],
  ],
  "In the lists": [
    ["Edit a cell, or cancel", "Enter", "Esc"],
    ["Switch Turn", "Space"],
    ["Band an edge, or all", "L", "R", "T", "B", "A"],
    ["Remove a row", "Shift+Delete"],
    ["Move a sheet", "Shift+↑", "Shift+↓"],
  ],
  "In the cut tree": [
    ["Choose a piece", "↑", "↓"],
    ["Fold or unfold", "←", "→"],
    ["Cut it earlier or later", "Alt+↑", "Alt+↓"],
  ],
  "At the saw": [
    ["Tick the step off", "Space"],
    ["Back or forward", "←", "→"],
    ["Another sheet", "PgUp", "PgDn"],
    ["Return to the planner", "Esc"],
  ],
};
