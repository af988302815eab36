import { msg, say, type Message } from "../../core/message.ts";
import { GLASS_LINE } from "../../core/presets.ts";
import { job, named, part, sheet, type Box } from "./build.ts";

type Pane = readonly [name: Message, width: number, height: number, quantity: number];

/** Each stack is one customer's rack, in the order in which it is loaded. */
const STACKS: readonly (readonly [name: Message, ...panes: Pane[]])[] = [
  [
    msg`Shop`,
    [msg`Front`, 2380, 1460, 3],
    [msg`Door`, 2105, 915, 2],
    [msg`Top`, 915, 430, 2],
    [msg`Shelf`, 1180, 345, 4],
  ],
  [msg`Villa`, [msg`Patio`, 2140, 1185, 4], [msg`Bay`, 1520, 1240, 2], [msg`Bath`, 760, 585, 2]],
  [msg`Flats`, [msg`Deck`, 1965, 870, 4], [msg`Sash`, 1235, 980, 4], [msg`Stair`, 1410, 520, 3]],
  [msg`Gym`, [msg`Hall`, 1790, 1325, 3], [msg`Vent`, 1325, 465, 3]],
];

/** Bubbles and inclusions of a few millimetres, as a line's scanner reports them. */
const FLAWS: readonly (readonly Box[])[] = [
  [
    [1240, 2310, 3, 2],
    [3615, 880, 2, 2],
    [5120, 2745, 4, 3],
  ],
  [
    [2480, 1525, 2, 4],
    [4390, 310, 3, 3],
  ],
  [
    [705, 640, 2, 2],
    [2950, 2880, 5, 2],
    [4825, 1730, 2, 3],
  ],
  [
    [1860, 1190, 3, 3],
    [5435, 2260, 2, 2],
  ],
  [[3310, 2035, 4, 2]],
];

export const glassOrder = named(msg`Glass order`, (name) => {
  const sheets = FLAWS.map((flaws) => sheet(6000, 3210, flaws));
  const parts = STACKS.flatMap(([stack, ...panes]) =>
    panes.map(([pane, width, height, quantity], place) =>
      part(say(pane), width, height, { quantity, rotate: true, stack: say(stack), sequence: place + 1 }),
    ),
  );
  return job({ name, unit: "mm", goal: GLASS_LINE.goal }, sheets, parts, GLASS_LINE.rules("mm"));
});
