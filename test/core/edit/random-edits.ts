import { hasParts, partsIn } from "../../../src/core/cut-tree/tree.ts";
import { pickUp, turnHeld } from "../../../src/core/edit/hold.ts";
import { joinLeftovers, knife } from "../../../src/core/edit/knife.ts";
import { takeOut, turn } from "../../../src/core/edit/move.ts";
import { placeAt, placesFor } from "../../../src/core/edit/places.ts";
import { putDown } from "../../../src/core/edit/put-down.ts";
import { reorder } from "../../../src/core/edit/reorder.ts";
import { addSheet, moveSheet, removeSheet, splitOff } from "../../../src/core/edit/sheets.ts";
import { swap } from "../../../src/core/edit/swap.ts";
import { trayOf } from "../../../src/core/edit/tray.ts";
import { endOf, startOf } from "../../../src/core/geometry.ts";
import { toLength } from "../../../src/core/length.ts";
import { msg } from "../../../src/core/message.ts";
import { isLeftover } from "../../../src/core/plan.ts";
import { jobOf } from "../build.ts";

/** Every rule is on in some jobs and off in others. */
export function randomJob(dice) {
  const maybe = (times, value) => (dice.oneIn(times) ? value : undefined);
  const goal = dice.pick(["least-stock", "least-stock", "most-value"]);
  const materials = dice.pick([[""], [""], ["oak", "ash"]]);
  const stages = dice.pick([null, null, 2, 3, 3]);
  const rules = {
    kerf: dice.pick([0, 1, 2, 3.2]),
    trim: maybe(3, { left: 2.5, top: 1 }),
    stages,
    extraCut: dice.pick(["none", "trim", "split"]),
    firstCut: dice.pick(["any", "vertical", "horizontal"]),
    minStrip: maybe(4, 14),
    maxStrip: maybe(4, 60),
    minSecond: maybe(4, 12),
    minWaste: maybe(3, dice.pick([3, 9])),
    cutThroughDefects: dice.oneIn(3),
    sheetsInOrder: dice.oneIn(3),
    offcuts: dice.pick([undefined, "last-strip", { width: 30, height: 15 }]),
  };
  const sheets = [...materials, ...materials].map((material, index) => ({
    ...{ id: `S${index}`, material, width: dice.whole(60, 120), height: dice.whole(50, 90) },
    quantity: dice.whole(1, 4),
    defects: Array.from({ length: dice.pick([0, 0, 1, 3]) }, () => ({
      ...{ x: dice.whole(0, 55), y: dice.whole(0, 45), width: dice.whole(1, 6), height: dice.whole(1, 6) },
      late: dice.oneIn(4),
    })),
  }));
  const hasStacks = dice.oneIn(3);
  const side = () => dice.pick([8, 10, 20, 20, 30, dice.whole(6, 45)]);
  const parts = Array.from({ length: dice.whole(3, 9) }, (_, index) => {
    const material = dice.pick(materials);
    return {
      ...{ id: `P${index}`, material, width: side(), height: side(), rotate: !dice.oneIn(4) },
      quantity: goal === "most-value" && dice.oneIn(4) ? null : dice.whole(1, 6),
      ...(hasStacks && dice.oneIn(2) && { stack: `${material}${dice.below(2)}`, sequence: dice.below(3) }),
    };
  });
  const job = { goal, rules, sheets, parts };
  if (!dice.oneIn(4)) return jobOf(job);
  const direction = dice.pick(["vertical", "horizontal"]);
  const fronts = [10, 14].map((size, index) => ({
    ...{ id: `F${index}`, material: materials[0], quantity: 2, rotate: true },
    ...(direction === "vertical" ? { width: size, height: 20 } : { width: 20, height: size }),
  }));
  const grainGroups = [{ id: "Fronts", direction, parts: ["F0", "F1"], quantity: 2 }];
  return jobOf({ ...job, parts: [...parts, ...fronts], grainGroups });
}

export function nodesOf(layouts) {
  const below = (node, layout, path) => [
    { node, ref: { layout, path } },
    ...(node.children ?? []).flatMap((child, index) => below(child, layout, [...path, index])),
  ];
  return layouts.flatMap(({ root }, layout) => below(root, layout, []));
}

/**
 * One random edit: its kind, its result, and the part ids that it is to add and to remove. Null if it has nothing to
 * work on. `promised` marks an edit that was offered as possible, and so must not be refused.
 */
export function randomEdit(dice, job, layouts) {
  const nodes = nodesOf(layouts);
  const among = (list) => (list.length > 0 ? dice.pick(list) : null);
  const piece = among(nodes.filter(({ node }) => (dice.oneIn(2) ? hasParts(node) : node.kind === "part")));
  const leftover = among(nodes.filter(({ node }) => isLeftover(node)));
  const index = dice.below(Math.max(1, layouts.length));
  const direction = dice.pick(["vertical", "horizontal"]);
  const ids = (node) => partsIn(node).map(({ part }) => part);

  const carry = (source, isAimed) => {
    let held = pickUp(job, layouts, source);
    if (held.ok && dice.oneIn(4)) held = turnHeld(held);
    if (!held.ok) return { result: held };
    const options = { orTurned: dice.oneIn(2), firstCut: dice.pick([undefined, direction]) };
    const wish = { x: toLength(dice.whole(-5, 80)), y: toLength(dice.whole(-5, 60)) };
    const place = isAimed
      ? placeAt(held, layouts[index] ? { layout: index } : { sheet: job.sheets[0].id }, wish, {
          ...options,
          snap: dice.pick([0, toLength(4), Infinity]),
        })
      : among(placesFor(held, options));
    if (!place?.ok) return { result: place ?? { ok: false, rule: "room", message: msg`Nowhere` } };
    return { result: putDown(held, place), promised: true, added: held.from ? [] : ids(held.piece) };
  };
  const fromTray = (isAimed) => {
    const entry = among(trayOf(job, layouts));
    return entry && carry({ part: entry.part.id }, isAimed);
  };
  const edits = {
    place: () => fromTray(false),
    placeAimed: () => fromTray(true),
    move: () => piece && carry(piece.ref, false),
    moveAimed: () => piece && carry(piece.ref, true),
    takeOut() {
      const held = piece && pickUp(job, layouts, piece.ref);
      return held && { result: takeOut(job, layouts, piece.ref), removed: held.ok ? ids(held.piece) : [] };
    },
    turn: () => piece && { result: turn(job, layouts, piece.ref) },
    swap() {
      const other = among(nodes.filter(({ node }) => hasParts(node)));
      return piece && other && { result: swap(job, layouts, piece.ref, other.ref) };
    },
    knife() {
      if (!leftover) return null;
      const [start, end] = [startOf(leftover.node, direction), endOf(leftover.node, direction)];
      const at = start + toLength(dice.below(Math.ceil((end - start) / toLength(1))));
      return { result: knife(job, layouts, leftover.ref, direction, at) };
    },
    join() {
      const isSplit = (node) =>
        node.children?.some((child, at) => at > 0 && isLeftover(node.children[at - 1]) && isLeftover(child));
      const split = among(nodes.filter(({ node }) => isSplit(node)));
      const inSplit = split && {
        ref: { ...split.ref, path: [...split.ref.path, split.node.children.findLastIndex(isLeftover)] },
      };
      const empty = (dice.oneIn(3) ? null : inSplit) ?? among(nodes.filter(({ node }) => !hasParts(node)));
      return empty && { result: joinLeftovers(job, layouts, empty.ref) };
    },
    reorder: () => piece && { result: reorder(job, layouts, piece.ref, dice.below(3)) },
    addSheet: () => ({ result: addSheet(job, layouts, dice.pick(job.sheets).id) }),
    removeSheet: () =>
      layouts[index] && { result: removeSheet(job, layouts, index), removed: ids(layouts[index].root) },
    moveSheet: () => ({ result: moveSheet(job, layouts, index, dice.below(layouts.length + 1)) }),
    splitOff: () => ({ result: splitOff(job, layouts, index, dice.below(2)) }),
  };
  const kind = dice.pick([...Object.keys(edits), "place", "place", "place", "move", "move", "placeAimed", "swap"]);
  const edit = kind === "removeSheet" && !dice.oneIn(3) ? null : edits[kind]();
  return edit ? { kind, added: [], removed: [], promised: false, ...edit } : null;
}
