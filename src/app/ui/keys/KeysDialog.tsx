import type { ReactElement } from "react";
import { t } from "../../../core/message.ts";
import { Dialog } from "../controls/Dialog.tsx";
import { chord } from "../shell/shortcuts.ts";
import { TOOLS } from "../workspace/tools.ts";
import "./KeysDialog.css";

type Entry = readonly [action: string, ...keys: string[]];

/** By where they work. */
const keyList = (): Readonly<Record<string, readonly Entry[]>> => ({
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
    [t`Type the position`, "0–9"],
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

export function KeysDialog({ onClose }: { readonly onClose: () => void }): ReactElement {
  return (
    <Dialog title={t`Keyboard shortcuts`} width={960} onClose={onClose}>
      <div className="key-list">
        {Object.entries(keyList()).map(([place, entries]) => (
          <section key={place}>
            <h3>{place}</h3>
            <dl>
              {entries.map(([action, ...keys]) => (
                <div key={action}>
                  <dt>{action}</dt>
                  <dd>
                    {keys.map((key) => (
                      <kbd key={key}>{key}</kbd>
                    ))}
                  </dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
    </Dialog>
  );
}
