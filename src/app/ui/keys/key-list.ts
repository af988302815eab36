import { msg, t } from "../../../core/message.ts";
import { chord } from "../shell/shortcuts.ts";
import { TOOLS } from "../workspace/tools.ts";

type Entry = readonly [action: string, ...keys: string[]];

/** By where they work. */
export const KEY_LIST: Readonly<Record<string, readonly Entry[]>> = {
  Anywhere: [
    [msg`Solve or stop`, chord("Enter")],
    [msg`Undo`, chord("Z")],
    [msg`Redo`, chord("Z", true)],
    [msg`Open a file`, chord("O")],
    [msg`Save the job`, chord("S")],
    [msg`Print`, chord("P")],
  ],
  "Outside a field": [
    ...TOOLS.map(({ label, shortcut }): Entry => [t`${label} tool`, shortcut]),
    [msg`Previous or next cut`, ",", "."],
    [msg`Play or pause the cuts`, "P"],
    [msg`This list`, "?"],
  ],
  "On the drawing": [
    [msg`Zoom in or out`, "+", "−"],
    [msg`Fit the sheet`, "0"],
    [msg`Pan, or move the chosen defect`, msg`Arrows`],
    [msg`Choose the next defect`, "Enter"],
    [msg`Next or previous piece`, "N", msg`Shift+N`],
  ],
  "A selected piece": [
    [msg`Select the piece around it`, "U"],
    [msg`Move`, "M"],
    [msg`Swap`, "X"],
    [msg`Turn`, "R"],
    [msg`Pin or unpin`, "L"],
    [msg`Fill a leftover`, "F"],
    [msg`Take off, or join leftovers`, "Delete"],
  ],
  "Moving a piece": [
    [msg`Next or previous place`, msg`Arrows`],
    [msg`Another sheet`, "PgUp", "PgDn"],
    [msg`Drop or cancel`, "Enter", msg`Esc`],
  ],
  "With the knife": [
    [msg`Next or previous snap`, msg`Arrows`],
    [msg`Turn the blade`, "R"],
    [msg`Next leftover`, "N"],
    [msg`Type the position`, "1–9"],
    [msg`Cut`, "Enter"],
  ],
  "In the lists": [
    [msg`Edit a cell, or cancel`, "Enter", msg`Esc`],
    [msg`Switch Turn`, "Space"],
    [msg`Band an edge, or all`, "L", "R", "T", "B", "A"],
    [msg`Remove a row`, msg`Shift+Delete`],
    [msg`Move a sheet`, msg`Shift+↑`, msg`Shift+↓`],
  ],
  "In the cut tree": [
    [msg`Choose a piece`, "↑", "↓"],
    [msg`Fold or unfold`, "←", "→"],
    [msg`Cut it earlier or later`, msg`Alt+↑`, msg`Alt+↓`],
  ],
  "At the saw": [
    [msg`Tick the step off`, "Space"],
    [msg`Back or forward`, "←", "→"],
    [msg`Another sheet`, "PgUp", "PgDn"],
    [msg`Return to the planner`, msg`Esc`],
  ],
};
