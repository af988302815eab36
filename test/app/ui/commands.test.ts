import { expect, test, vi } from "vitest";
import { examined } from "../../../src/app/storage/document.ts";
import { applying, commandFor, nameOf, perform } from "../../../src/app/ui/commands/command.ts";
import { search } from "../../../src/app/ui/commands/search.ts";
import { KEYED_COMMANDS } from "../../../src/app/ui/commands/table/keyed.ts";
import { PIECE_COMMANDS } from "../../../src/app/ui/commands/table/selection.ts";
import { shiftClearOf } from "../../../src/app/ui/hand/bar-place.ts";
import { JOB, planWith, puppetStore } from "../store/fixtures.ts";

vi.mock("../../../src/app/ui/export/printing.ts", () => ({}));

function planned() {
  const tab = puppetStore();
  tab.state().openJob(JOB, examined(JOB, planWith(2)));
  return tab;
}

const press = (key: string, held = {}) => ({ key, ctrlKey: false, metaKey: false, shiftKey: false, ...held });

test.each([
  ["nothing", null, []],
  ["a part", [0], ["Select the whole sheet", "Move", "Turn", "Swap", "Pin", "Take off to the tray"]],
  [
    "a leftover",
    [2],
    ["Select the whole sheet", "Cut this leftover", "Fill this leftover", "Pin", "Join with the leftovers beside it"],
  ],
  ["the sheet", [], ["Move", "Pin", "Take this sheet out of the plan"]],
])("with %s selected, its commands are offered and no two share a key", (_, path, names) => {
  const { state } = planned();
  state().select(path);
  const commands = applying(PIECE_COMMANDS, state());
  expect(commands.map((command) => nameOf(command, state()))).toEqual(names);
  expect(new Set(commands.map(({ keys }) => keys[0].key)).size).toBe(names.length);
});

test("a key finds the command that applies, and Shift counts only in a chord", () => {
  const { state, store } = planned();
  const named = (event) => {
    const command = commandFor(KEYED_COMMANDS, state(), event);
    return command && nameOf(command, state());
  };
  expect(named(press("z", { ctrlKey: true }))).toBe("Undo");
  expect(named(press("Z", { metaKey: true, shiftKey: true }))).toBe("Redo");
  expect(named(press("P", { ctrlKey: true, shiftKey: true }))).toBeUndefined();
  expect(named(press("?", { shiftKey: true }))).toBe("Keyboard shortcuts");
  expect(named(press("k"))).toBe("Knife tool");
  expect(named(press("k", { ctrlKey: true }))).toBe("Find a command…");

  state().select([0]);
  perform(commandFor(PIECE_COMMANDS, state(), press("Backspace")), store);
  expect(state().solved.plan.summary.value).toBe(100);
});

test("the search ranks names before other words, in any order of words and without accents", () => {
  const entries = ["Keep plan", "Unpin all", "Pin", "Küche 2", "Export labels…"].map((name) => ({
    name,
    more: name === "Keep plan" ? "pinboard" : "",
  }));
  const found = (query: string) => search(entries, query).map(({ name }) => name);
  expect(found("pin")).toEqual(["Pin", "Keep plan", "Unpin all"]);
  expect(found("lab EXP")).toEqual(["Export labels…"]);
  expect(found("kuche")).toEqual(["Küche 2"]);
  expect(found("(")).toEqual([]);
  expect(found(" ")).toHaveLength(5);
});

test("the selection's bar never covers the piece", () => {
  const bar = { left: 100, right: 500, top: 360, bottom: 400 };
  for (const width of [300, 1000]) {
    for (const top of [-200, 0, 30, 200, 380]) {
      for (const height of [10, 200, 900]) {
        const piece = { left: 150, right: 250, top, bottom: top + height };
        const shift = shiftClearOf(bar, piece, { width, height: 410 });
        expect(bar.bottom + shift <= top || bar.top + shift >= Math.min(piece.bottom, 410)).toBe(true);
      }
    }
  }
});
