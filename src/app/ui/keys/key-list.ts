import { t } from "../../../core/message.ts";
import { chord } from "../shell/shortcuts.ts";
import { TOOLS } from "../workspace/tools.ts";

type Entry = readonly [action: string, ...keys: string[]];

/** By where they work. */
export const keyList = (): Readonly<Record<string, readonly Entry[]>> => ({
  [t`Anywhere`]: [
    [t`Solve or stop`, chord("Enter")],
    [t`Undo`, chord("Z")],
    [t`Redo`, chord("Z", true)],
    [t`Open a file`, chord("O")],
    [t`Save the job`, chord("S")],
    [t`Print`, chord("P")],
  ],
  [t`Outside a field`]: [
    ...TOOLS.map(({ label, shortcut }): Entry => [t`${label} tool`, shortcut]),
    [t`Previous or next cut`, ",", "."],
    [t`Play or pause the cuts`, "P"],
    [t`This list`, "?"],
  ],
  [t`On the drawing`]: [
    [t`Zoom in or out`, "+", "−"],
    [t`Fit the sheet`, "0"],
    [t`Pan, or move the chosen defect`, t`Arrows`],
    [t`Choose the next defect`, t`Enter`],
    [t`Next or previous piece`, "N", t`Shift+N`],
  ],
  [t`A selected piece`]: [
    [t`Select the piece around it`, "U"],
    [t`Move`, "M"],
    [t`Swap`, "X"],
    [t`Turn`, "R"],
    [t`Pin or unpin`, "L"],
    [t`Fill a leftover`, "F"],
    [t`Take off, or join leftovers`, t`Delete`],
  ],
  [t`Moving a piece`]: [
    [t`Next or previous place`, t`Arrows`],
    [t`Another sheet`, t`PgUp`, t`PgDn`],
    [t`Drop or cancel`, t`Enter`, t`Esc`],
  ],
  [t`With the knife`]: [
    [t`Next or previous snap`, t`Arrows`],
    [t`Turn the blade`, "R"],
    [t`Next leftover`, "N"],
    [t`Type the position`, "1–9"],
    [t`Cut`, t`Enter`],
  ],
  [t`In the lists`]: [
    [t`Edit a cell, or cancel`, t`Enter`, t`Esc`],
    [t`Switch Turn`, t`Space`],
    [t`Band an edge, or all`, "L", "R", "T", "B", "A"],
    [t`Remove a row`, t`Shift+Delete`],
    [t`Move a sheet`, t`Shift+↑`, t`Shift+↓`],
  ],
  [t`In the cut tree`]: [
    [t`Choose a piece`, "↑", "↓"],
    [t`Fold or unfold`, "←", "→"],
    [t`Cut it earlier or later`, t`Alt+↑`, t`Alt+↓`],
  ],
  [t`At the saw`]: [
    [t`Tick the step off`, t`Space`],
    [t`Back or forward`, "←", "→"],
    [t`Another sheet`, t`PgUp`, t`PgDn`],
    [t`Return to the planner`, t`Esc`],
  ],
});
