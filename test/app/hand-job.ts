import { finishEdit } from "../../src/core/edit/finish.ts";
import { horizontal, jobOf, layout, part, vertical, waste } from "../core/build.ts";

/** Two sheets with room to spare: a door and a side in a strip on the first, and a shelf on the second. */
export function handJob(rules = {}, defects = []) {
  const job = jobOf({
    name: "Cupboard",
    goal: "least-stock",
    rules: { kerf: 4, ...rules },
    sheets: [{ id: "S", width: 1000, height: 600, quantity: 3, defects }],
    parts: [
      { id: "Door", width: 400, height: 300, quantity: 1, rotate: false },
      { id: "Side", width: 200, height: 300, quantity: 1, rotate: true },
      { id: "Shelf", width: 300, height: 200, quantity: 1, rotate: true },
    ],
  });
  const sheet = (strip, rest) => layout(horizontal([0, 0, 1000, 600], strip, waste(rest)));
  const [door, side] = [part("Door", [0, 0, 400, 300]), part("Side", [404, 0, 200, 300])];
  const layouts = [
    sheet(vertical([0, 0, 1000, 300], door, side, waste([608, 0, 392, 300])), [0, 304, 1000, 296]),
    sheet(vertical([0, 0, 1000, 200], part("Shelf", [0, 0, 300, 200]), waste([304, 0, 696, 200])), [0, 204, 1000, 396]),
  ];
  return { job, plan: finishEdit(job, layouts, null) };
}

export const leavesIn = (node) => node.children?.flatMap(leavesIn) ?? [node];

/** The parts of each layout of a plan file, in the order of cutting. */
export const partsByLayout = ({ layouts }) =>
  layouts.map(({ root }) =>
    leavesIn(root)
      .filter(({ kind }) => kind === "part")
      .map(({ part: id, x, y, rotated }) => `${id} ${x},${y}${rotated ? " turned" : ""}`),
  );
