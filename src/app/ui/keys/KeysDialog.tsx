import type { ReactElement } from "react";
import { say, t } from "../../../core/message.ts";
import type { State } from "../../store/state.ts";
import { nameOf, type Command } from "../commands/command.ts";
import { chord, keyText } from "../commands/key-text.ts";
import { KEYED_COMMANDS } from "../commands/table/keyed.ts";
import { PIECE_COMMANDS } from "../commands/table/selection.ts";
import { ZOOM_COMMANDS } from "../commands/table/view.ts";
import { Dialog } from "../controls/Dialog.tsx";
import { usePlannerNow } from "../store-context.ts";
import "./KeysDialog.css";

type Entry = readonly [action: string, ...keys: string[]];

function entriesOf(commands: readonly Command[], state: State): Entry[] {
  return commands.flatMap((command): Entry[] => {
    const keys = keyText(command);
    return keys ? [[command.generalName ? say(command.generalName) : nameOf(command, state), keys]] : [];
  });
}

const isChord = ({ keys }: Command): boolean => keys?.[0].isChord ?? false;

/** By where they work. Those that are written out here are no commands: they move about within one view. */
const keyList = (state: State): Readonly<Record<string, readonly Entry[]>> => ({
  [t`Anywhere`]: entriesOf(KEYED_COMMANDS.filter(isChord), state),
  [t`Outside a field`]: entriesOf(
    KEYED_COMMANDS.filter((command) => !isChord(command)),
    state,
  ),
  [t`On the drawing`]: [
    ...entriesOf(ZOOM_COMMANDS, state),
    [t`Open the selection’s menu`, t`Shift+F10`],
    [t`Pan, or move the chosen defect`, t`Arrows`],
    [t`Choose the next defect`, t`Enter`],
    [t`Next or previous piece`, "N", t`Shift+N`],
  ],
  [t`A selected piece`]: entriesOf(PIECE_COMMANDS, state),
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
    [t`Switch the grain`, t`Space`],
    [t`Band an edge, or all`, "L", "R", "T", "B", "A"],
    [t`Select the row, or all`, t`Shift+Space`, chord("A")],
    [t`Select more rows`, t`Shift+↑`, t`Shift+↓`],
    [t`Duplicate the selected rows`, chord("D")],
    [t`Remove a row`, t`Shift+Delete`],
    [t`Move a sheet`, t`Shift+↑`, t`Shift+↓`],
  ],
  [t`In the cut tree`]: [
    [t`Choose a piece`, t`Arrows`],
    [t`Fold or unfold`, t`Enter`],
    [t`Fold or unfold in the outline`, "←", "→"],
    [t`Show or gather equal pieces`, t`Shift+Enter`],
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
  const planner = usePlannerNow();
  return (
    <Dialog title={t`Keyboard shortcuts`} width={960} onClose={onClose}>
      <div className="key-list">
        {Object.entries(keyList(planner())).map(([place, entries]) => (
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
