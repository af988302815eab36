import { describe, expect, test } from "vitest";
import { flightsBetween, spritesAt, spritesOf } from "../../../src/app/canvas/motion/glide.ts";
import { movedSheet } from "../../../src/app/canvas/motion/moved-drawing.ts";
import { homeOf, spreadOf } from "../../../src/app/canvas/motion/spread.ts";
import { Timeline } from "../../../src/app/canvas/motion/timeline.ts";
import { cutList } from "../../../src/core/cut-list.ts";
import { contains, extentOf, overlaps, rectOf, sliceOf, startOf, turned } from "../../../src/core/geometry.ts";
import { toLength } from "../../../src/core/length.ts";
import { drawPattern, drawSheet } from "../../../src/report/drawing.ts";
import { leafAt, leafPieces, pieceTree } from "../../../src/report/pieces.ts";
import { Random } from "../../../src/solvers/shared/random.ts";
import { job, rect, sheet } from "../../report/sample.ts";

const centre = ({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 });
/** Less than a rounding error is no overlap. */
const shrunk = ({ x, y, width, height }) => ({ x: x + 1, y: y + 1, width: width - 2, height: height - 2 });

/** With levels that take no cut, and slivers that turn to dust. */
function randomTree(random, piece, direction, kerf, depth) {
  if (depth === 0 || random.below(5) === 0) return { ...piece, kind: "waste" };
  const count = 1 + random.below(4);
  const [start, share] = [startOf(piece, direction), Math.floor(extentOf(piece, direction) / count)];
  const children = Array.from({ length: count }, (_, index) => {
    const from = start + index * share + (random.below(8) === 0 ? kerf / 2 : 0);
    const to = index < count - 1 ? start + (index + 1) * share - kerf : start + extentOf(piece, direction);
    return randomTree(random, sliceOf(piece, direction, from, to), turned(direction), kerf, depth - 1);
  });
  return { ...piece, kind: "cut", direction, children };
}

function randomSheet(seed) {
  const random = new Random(seed);
  const [width, height, trim] = [500 + random.below(2000), 500 + random.below(2000), random.below(10)];
  const kerf = toLength(2 * random.below(3));
  const usable = rect(trim, trim, width - 2 * trim, height - 2 * trim);
  const root = randomTree(random, usable, seed % 2 ? "vertical" : "horizontal", kerf, 4);
  const cutOrder = random.below(2) ? "rips-first" : "depth-first";
  const cuts = cutList({ ...job, cutOrder, rules: { ...job.rules, kerf } }, [{ root }]);
  return { random, outline: rect(0, 0, width, height), root: pieceTree(root, cuts), cuts };
}

describe("where pieces lie", () => {
  test("at any moment they keep their shape, stay on the sheet, never overlap, and are found by pointing", () => {
    const faults = [];
    for (let seed = 1; seed <= 300; seed++) {
      const { random, outline, root, cuts } = randomSheet(seed);
      const made = seed % 3 ? random.fraction() * cuts.length : cuts.length;
      const spread = spreadOf(root, outline, { made, parted: random.below(3) / 2, explosion: random.below(8) / 7 });
      const leaves = leafPieces(root);
      const places = leaves.map((leaf) => spread.movedOf(leaf).node);
      const scale = places[0].width / leaves[0].node.width;
      places.forEach((place, index) => {
        const [{ width, height }, home] = [leaves[index].node, homeOf(spread, centre(place))];
        const holds = {
          shape: Math.abs(place.width - scale * width) + Math.abs(place.height - scale * height) < 1,
          inside: contains(outline, shrunk(place)),
          alone: places.every((other) => other === place || !overlaps(other, shrunk(place))),
          onOneBoard: spread.boards.filter((board) => contains(board.place, shrunk(place))).length === 1,
          found: home && leafAt(root, home.x, home.y) === leaves[index],
        };
        for (const [name, isTrue] of Object.entries(holds)) if (!isTrue) faults.push(`seed ${seed}: ${name}`);
      });
    }
    expect(faults).toEqual([]);
  });

  test("with nothing parted or exploded, or no cut through, all are in place", () => {
    for (let seed = 1; seed <= 30; seed++) {
      const { outline, root, cuts } = randomSheet(seed);
      const leaves = leafPieces(root);
      for (const moment of [
        { made: cuts.length, parted: 0, explosion: 0 },
        { made: 0.5, parted: 1, explosion: 1 },
      ]) {
        const { movedOf, boards } = spreadOf(root, outline, moment);
        expect(leaves.map((leaf) => rectOf(movedOf(leaf).node))).toEqual(leaves.map(({ node }) => rectOf(node)));
        expect(boards).toHaveLength(1);
      }
    }
  });
});

const stock = drawSheet(job, { ...sheet, width: toLength(1000), height: toLength(600), defects: [] });

/** Upright strips of 100, each of two pieces. A dash is waste. */
function layoutOf(strips) {
  const leaf = (part, place) => ({ ...place, ...(part === "-" ? { kind: "waste" } : { kind: "part", part }) });
  const children = strips.split(" ").map(([lower, upper], index) => ({
    ...{ ...rect(100 * index, 0, 100, 600), kind: "cut", direction: "horizontal" },
    children: [leaf(lower, rect(100 * index, 0, 100, 300)), leaf(upper, rect(100 * index, 300, 100, 300))],
  }));
  return { root: { ...rect(0, 0, 100 * children.length, 600), kind: "cut", direction: "vertical", children } };
}

function cueOf(strips, changes = {}) {
  const [layout, bare] = [layoutOf(strips), { ...job, cutOrder: "depth-first", rules: { ...job.rules, kerf: 0 } }];
  const pattern = drawPattern(bare, layout, cutList(bare, [layout]), "light");
  const rest = { step: null, isParted: false, explosion: 0, stale: false, isInstant: false };
  return { sheet: stock, pattern, layouts: [layout], unit: "mm", cutMs: 1000, ...rest, ...changes };
}

function following(...cues) {
  const timeline = new Timeline();
  for (const cue of cues) timeline.follow(cue, 0);
  return timeline;
}

describe("the explosion", () => {
  const { root } = cueOf("AB AB AB").pattern;
  const at = (explosion) => spreadOf(root, stock.outline, { made: 5, parted: 0, explosion });

  test("opens one level after another", () => {
    expect([0, 0.1, 0.5, 0.6, 1].map((explosion) => at(explosion).boards.length)).toEqual([1, 3, 3, 6, 6]);
  });

  test("divides a defect between the pieces that it lies in, and leaves nothing to point at between them", () => {
    const spread = at(1);
    const { defects } = movedSheet({ ...stock, defects: [rect(90, 10, 30, 20)] }, spread);
    expect(defects.map((defect) => homeOf(spread, centre(defect)))).toEqual(
      [rect(90, 10, 10, 20), rect(100, 10, 20, 20)].map(centre),
    );
    expect(homeOf(spread, { x: defects[1].x - toLength(5), y: defects[1].y })).toBeNull();
  });
});

describe("a cut", () => {
  const cue = cueOf("AB AB AB");
  const atStep = (step, changes) => ({ ...cue, step, isParted: true, ...changes });
  const seen = (timeline, now) => {
    const { blade, done, spread } = timeline.stillAt(now);
    return [blade && [blade.line.cut.number, blade.share], done, spread.boards.length, timeline.isMoving(now)];
  };

  test("is run by the blade before its pieces part", () => {
    const timeline = following(cue, atStep(1));
    expect([300, 800, 1000].map((now) => seen(timeline, now))).toEqual([
      [[1, 0.5], 0, 1, true],
      [null, 1, 2, true],
      [null, 1, 2, false],
    ]);
  });

  test("shows no blade on a jump, and is made at once under reduced motion", () => {
    expect(seen(following(cue, atStep(3)), 100)[0]).toBeNull();
    expect(seen(following(cue, atStep(1, { isInstant: true })), 0)).toEqual([null, 1, 2, false]);
  });
});

describe("a glide", () => {
  const partsOf = (sprites) =>
    sprites
      .filter(({ piece }) => piece.node.kind === "part")
      .map(({ piece, x, alpha }) => `${piece.node.part} ${Math.round(x / toLength(1))} ${alpha}`)
      .sort();
  const spritesIn = (strips) => spritesOf(cueOf(strips).pattern);

  test("takes each copy from the nearest, and fades those that come or go", () => {
    const flights = flightsBetween(spritesIn("A- -- B- -- A-"), spritesIn("-- A- C- A- --"));
    expect(partsOf(spritesAt(flights, 0.25))).toEqual(["A 25 1", "A 375 1", "B 200 0.75", "C 200 0.25"]);
  });

  test("finds a partner nearby for each of many copies", () => {
    const flights = flightsBetween(spritesIn("AA -- ".repeat(100).trim()), spritesIn("-- AA ".repeat(100).trim()));
    expect(flights).toHaveLength(400);
    expect(Math.max(...flights.map(([from, to]) => Math.abs(to.x - from.x)))).toBeLessThanOrEqual(toLength(300));
  });

  test("goes on from where the last was cut short, and ends", () => {
    const timeline = following(cueOf("A- -- --"), cueOf("-- -- A-"));
    const underWay = partsOf(timeline.stillAt(100).glide.sprites);
    timeline.follow(cueOf("A- -- --"), 100);
    expect(partsOf(timeline.stillAt(100).glide.sprites)).toEqual(underWay);
    expect(underWay).toEqual([expect.stringMatching(/^A 1\d\d 1$/)]);
    expect([timeline.isMoving(1000), timeline.stillAt(1000).glide]).toEqual([false, null]);
  });

  test("is not made between the sheets of one plan, to another unit, or under reduced motion", () => {
    const [first, second] = [cueOf("A- --"), cueOf("-- A-")];
    const changes = [{}, { layouts: [...first.layouts, ...second.layouts] }, { unit: "in" }, { isInstant: true }];
    const moves = changes.map((change) => following(first, { ...second, ...change }).isMoving(1));
    expect(moves).toEqual([true, false, false, false]);
  });
});
