import { describe, expect, test } from "vitest";
import { advance, IDLE } from "../../../src/app/tools/gesture.ts";
import { toLength } from "../../../src/core/length.ts";
import { rect, sheet } from "../../report/sample.ts";
import { ofKind, scene } from "./scene.ts";

/** An event at a point of the sheet, in millimetres. */
const event = (type, [x, y], more = {}) => ({
  type,
  pan: false,
  pointer: { id: 1, at: { x, y: 600 - y }, touch: false, free: false, ...more },
});

function play(changes, events) {
  let gesture = IDLE;
  return events.flatMap((each) => {
    const step = advance(gesture, each, { ...scene, ...changes });
    gesture = step.gesture;
    return step.effects;
  });
}

const drag = (changes, from, to, more) =>
  play(changes, [
    event("down", from, more),
    event("move", [from[0] + 20, from[1] + 20], more),
    event("move", to, more),
    event("up", to, more),
  ]);

function lastDefect(effects) {
  const changes = ofKind(effects, "defects");
  expect(changes).toHaveLength(1);
  return changes[0].defects.at(-1);
}

describe("drawing a defect", () => {
  const tool = { tool: "defect" };

  test("snaps to the grid from any corner, chooses it and ends the tool", () => {
    const effects = drag(tool, [201, 149], [99, 101]);
    expect(lastDefect(effects)).toEqual({ ...rect(100, 100, 100, 50), late: false });
    expect(effects).toContainEqual({ kind: "select-defect", index: 1 });
    expect(effects).toContainEqual({ kind: "tool-done" });
  });

  test("snaps to another defect, but not with Alt", () => {
    const other = { ...tool, sheet: { ...sheet, defects: [rect(203, 400, 40, 30)] } };
    expect(lastDefect(drag(other, [100, 100], [199, 150]))).toMatchObject(rect(100, 100, 103, 50));
    expect(lastDefect(drag(other, [100, 100], [199, 151], { free: true }))).toMatchObject(rect(100, 100, 99, 51));
  });

  test("stops at the sheet's edge, and makes nothing beside the sheet", () => {
    expect(lastDefect(drag(tool, [950, 550], [1200, 700]))).toMatchObject(rect(950, 550, 50, 50));
    expect(drag(tool, [1100, 100], [1200, 200])).toEqual([]);
  });

  test("makes a scratch of a straight stroke, and a square of a click", () => {
    expect(lastDefect(drag(tool, [100, 100], [300, 100]))).toMatchObject(rect(100, 100, 200, 5));
    expect(lastDefect(play(tool, [event("down", [100, 100]), event("up", [101, 100])]))).toMatchObject(
      rect(90, 90, 20, 20),
    );
  });

  test("is dropped by Escape", () => {
    expect(
      play(tool, [event("down", [100, 100]), event("move", [200, 200]), { type: "cancel" }, event("up", [200, 200])]),
    ).toEqual([]);
  });

  test("gives way to a pinch when a second finger lands", () => {
    const [first, second] = [{ touch: true }, { touch: true, id: 2 }];
    const effects = play(tool, [
      event("down", [50, 100], first),
      event("move", [100, 100], first),
      event("down", [200, 100], second),
      event("move", [300, 100], second),
      event("up", [300, 100], second),
      event("up", [100, 100], first),
    ]);
    expect(effects).toEqual([{ kind: "view", view: { scale: 2, offsetX: -100, offsetY: 700 } }]);
  });
});

describe("a defect", () => {
  test("moves, keeps its size and lateness, and stays on the sheet", () => {
    const late = { sheet: { ...sheet, defects: [{ ...sheet.defects[0], late: true }] } };
    expect(lastDefect(drag(late, [720, 415], [521, 316]))).toEqual({ ...rect(500, 300, 40, 30), late: true });
    expect(lastDefect(drag({}, [720, 415], [2000, -50]))).toMatchObject(rect(960, 0, 40, 30));
  });

  test("that is put back changes nothing", () => {
    expect(ofKind(drag({}, [720, 415], [720, 415]), "defects")).toEqual([]);
  });

  test("resizes by a corner or an edge, and flips past its far side", () => {
    const chosen = { selectedDefect: 0 };
    expect(lastDefect(drag(chosen, [740, 430], [800, 450]))).toMatchObject(rect(700, 400, 100, 50));
    expect(lastDefect(drag(chosen, [700, 415], [790, 300]))).toMatchObject(rect(740, 400, 50, 30));
  });

  test("of one pixel can still be taken and moved", () => {
    const speck = { selectedDefect: 0, sheet: { ...sheet, defects: [rect(100, 100, 1, 1)] } };
    expect(lastDefect(drag(speck, [104, 97], [204, 197]))).toMatchObject(rect(200, 200, 1, 1));
  });
});

describe("the sheet", () => {
  const size = (width, height) => ({ kind: "sheet-size", size: { width: toLength(width), height: toLength(height) } });

  test("is drawn anywhere, to a round size", () => {
    expect(drag({ sheet: null, tool: "sheet" }, [33, 511], [834, 112])).toEqual([
      size(800, 400),
      { kind: "fit" },
      { kind: "tool-done" },
    ]);
  });

  test("resizes by its edge, but a finger there pans", () => {
    expect(drag({}, [1000, 100], [1199, 50])).toEqual([size(1200, 600)]);
    expect(drag({}, [1000, 100], [1199, 50], { touch: true }).at(-1)).toEqual({
      kind: "view",
      view: { scale: 1, offsetX: 199, offsetY: 650 },
    });
  });

  test("gives a click to the piece under it", () => {
    const effects = play({}, [event("down", [10, 20]), event("up", [10, 20])]);
    expect(effects).toContainEqual({ kind: "select-piece", at: { x: toLength(10), y: toLength(20) } });
  });
});

describe("work on the plan", () => {
  const onPart = { holdAt: () => "part" };
  const kinds = (effects) => effects.map(({ kind }) => kind);

  test("a mouse lifts a part by moving, and a finger only after resting on it", () => {
    const touch = { touch: true };
    expect(kinds(drag(onPart, [100, 100], [300, 100]))).toEqual(["lift"]);
    expect(new Set(kinds(drag(onPart, [100, 100], [300, 100], touch)))).toEqual(new Set(["view"]));
    expect(kinds(play(onPart, [event("down", [100, 100], touch), { type: "rest" }]))).toEqual(["lift"]);
  });

  test("a click cuts, a tap only aims, and Escape holds the knife back", () => {
    const [knife, at, touch] = [{ tool: "knife" }, [100, 100], { touch: true }];
    expect(kinds(play(knife, [event("down", at), event("up", at)]))).toContain("cut");
    expect(kinds(play(knife, [event("down", at, touch), event("up", at, touch)]))).not.toContain("cut");
    expect(kinds(play(knife, [event("down", at), { type: "cancel" }, event("up", at)]))).toEqual(["aim"]);
  });
});
