import { describe, expect, test } from "vitest";
import { removeSelection, selectNext, selectParent, startEmpty } from "../../../src/app/store/hand/hand-commands.ts";
import { createHandTools } from "../../../src/app/store/hand/hand-tools.ts";
import { dropAt } from "../../../src/app/tools/row-drop.ts";
import { finishEdit } from "../../../src/core/edit/finish.ts";
import { toLength, toUnits } from "../../../src/core/length.ts";
import { english } from "../../../src/core/message.ts";
import { planToJson } from "../../../src/formats/plan-file.ts";
import { rect } from "../../core/build.ts";
import { handJob, leavesIn, partsByLayout } from "../hand-job.ts";
import { puppetStore, saying } from "../store/fixtures.ts";

const [STRIP, DOOR, SIDE] = [[0], [0, 0], [0, 1]].map((path) => ({ layout: 0, path }));
const SNAPPING = { step: toLength(5), reach: toLength(8) };
const pointAt = (x, y) => ({ x: toLength(x), y: toLength(y) });

function atWork({ job, plan } = handJob()) {
  const { store, state, undoSteps } = puppetStore();
  state().openJob(job, { job, plan, faults: [] });
  store.commit("load", {});
  const hand = createHandTools(store).getState;
  const over = (what) => hand().sendCarry({ type: "point", over: what });
  return {
    ...{ store, state, undoSteps, hand, plan, over },
    point: (x, y, snapping = SNAPPING) => over({ kind: "sheet", target: { layout: 0 }, at: pointAt(x, y), snapping }),
    aim: (x, y) => hand().sendKnife({ type: "aim", at: pointAt(x, y), snapping: SNAPPING }),
    send: (...types) => types.forEach((type) => hand().sendCarry({ type })),
    parts: () => partsByLayout(planToJson(state().solved.plan)),
  };
}

describe("carrying", () => {
  test("shows the ghost's cuts, leaves the plan alone until the drop, and is one undo step", () => {
    const { state, undoSteps, hand, plan, point, send, parts } = atWork();
    hand().lift(SIDE, { pointer: 1 });
    point(880, 150);
    point(140, 420);
    // Upright it is 4 too tall for this leftover, so it turns by itself.
    expect(hand().carry.aim.place).toMatchObject({ rect: rect(0, 304, 300, 200), turned: true, cuts: { length: 2 } });
    expect(state().solved.plan).toBe(plan);
    send("drop");
    expect([parts()[0], undoSteps(), hand().carry]).toEqual([["Door 0,0", "Side 0,304 turned"], 1, null]);
    state().undo();
    expect(state().solved.plan).toBe(plan);
  });

  test.each([
    ["cancelled", [880, 150], "cancel"],
    ["let go where it was", [506, 152], "drop"],
  ])("%s, it makes no step", (_, at, end) => {
    const { state, undoSteps, hand, point, send } = atWork();
    hand().lift(SIDE, { pointer: 1 });
    point(...at);
    send(end);
    expect([undoSteps(), hand().carry, english(state().remark.text)]).toEqual([0, null, "Side put back"]);
  });

  test("in the overview, a piece that is refused at the pointer takes that sheet's nearest place, of one copy", () => {
    const { job, plan } = handJob();
    const [first, second] = plan.layouts;
    const twice = { ...job, parts: job.parts.with(2, { ...job.parts[2], quantity: 2 }) };
    const repeated = finishEdit(twice, [first, { ...second, count: 2 }], null);
    const { state, undoSteps, hand, over, send, parts } = atWork({ job: twice, plan: repeated });
    state().setOverview(true);
    hand().lift(DOOR, { pointer: 1 });
    send("cancel");
    hand().lift(DOOR, { pointer: 1 });
    const inLowStrip = { kind: "sheet", target: { layout: 1 }, at: pointAt(900, 20), snapping: SNAPPING };
    over(inLowStrip);
    expect(hand().carry.aim.kind).toBe("refused");
    over({ ...inLowStrip, isRough: true });
    send("drop");
    expect(parts().slice(1).toSorted()).toEqual([["Shelf 0,0"], ["Shelf 0,0", "Door 600,204"]]);
    expect([state().overview, undoSteps(), state().solved.faults]).toEqual([true, 1, []]);
  });

  test("without snapping it lands at the pointer, or names the defect there", () => {
    const { state, hand, point, send } = atWork(handJob({}, [{ x: 950, y: 100, width: 20, height: 20 }]));
    const free = { step: toLength(1), reach: -1 };
    hand().lift(SIDE, { pointer: 1 });
    point(733, 150, free);
    expect(hand().carry.aim.place.rect).toEqual(rect(633, 0, 200, 300));
    point(890, 150, free);
    send("drop");
    expect(state().remark).toEqual({ isRefusal: true, text: saying(expect.stringContaining("defect")) });
  });

  test("a rule of the saw is named", () => {
    const { hand, point } = atWork(handJob({ stages: 2, extraCut: "none", firstCut: "horizontal" }));
    hand().lift(SIDE, { pointer: 1 });
    hand().sendCarry({ type: "turn" });
    point(800, 100);
    expect(hand().carry.aim).toEqual({
      kind: "refused",
      reason: saying(expect.stringContaining("the rules stop at level 2")),
    });
  });

  test("steps visit every other place once, and the view follows", () => {
    const { state, hand } = atWork();
    hand().lift(DOOR);
    const [seen, views] = [new Set(), new Set()];
    for (; !seen.has(hand().carry.aim.place); hand().step(1)) {
      seen.add(hand().carry.aim.place);
      views.add(state().activeLayout);
    }
    expect(seen.size).toBe(hand().carry.places.length - 1);
    expect([...views]).toEqual(expect.arrayContaining([1, null]));
  });

  test("swaps across sheets from the keyboard", () => {
    const { hand, send, parts } = atWork();
    hand().lift(SIDE, { swapping: true });
    hand().step(1);
    send("drop");
    expect(parts().map((each) => each.map((text) => text.split(" ")[0]))).toEqual([["Door", "Shelf"], ["Side"]]);
  });

  test("a strip goes to the tray, and a part from there to a fresh sheet", () => {
    const { state, hand, over, send, parts } = atWork();
    hand().lift(STRIP, { pointer: 1 });
    over({ kind: "tray" });
    send("drop");
    expect(state().solved.plan.unplaced.map(({ part }) => part)).toEqual(["Door", "Side"]);
    hand().lift({ part: "Door" }, { pointer: 1 });
    over({ kind: "thumbnail", target: { sheet: "S" } });
    send("drop");
    expect(parts().slice(-2)).toEqual([["Shelf 0,0"], ["Door 0,0"]]);
  });

  test("an undo in mid-gesture empties the hand", () => {
    const { store, state, hand } = atWork();
    selectNext(store, 1);
    selectParent(store);
    expect(state().selected).toEqual(STRIP.path);
    removeSelection(store);
    hand().lift({ part: "Door" });
    state().undo();
    expect(hand().carry).toBeNull();
  });
});

describe("the knife", () => {
  const sizes = (state) =>
    leavesIn(planToJson(state().solved.plan).layouts[0].root).map(({ width, height }) => `${width}x${height}`);

  test("snaps to a part's size, or else to the grid, and takes a typed position", () => {
    const { store, state, undoSteps, hand, aim } = atWork();
    startEmpty(store);
    state().setTool("knife");
    aim(463, 300);
    expect(hand().knife.blade).toMatchObject({ position: toLength(460), why: null });
    aim(407, 300);
    expect(hand().knife.blade).toMatchObject({ position: toLength(400), why: saying("Fits Door") });
    hand().cut();
    aim(200, 100);
    hand().sendKnife({ type: "turn" });
    hand().sendKnife({ type: "type", text: "333.5", unit: "mm" });
    hand().cut();
    expect([sizes(state), undoSteps()]).toEqual([["400x333.5", "400x262.5", "596x600"], 3]);
  });

  test("keeps a typed position under the pointer and through a turn, until it is cleared", () => {
    const { store, state, hand, aim } = atWork();
    startEmpty(store);
    state().setTool("knife");
    hand().sendKnife({ type: "type", text: "450", unit: "mm" });
    aim(800, 300);
    hand().sendKnife({ type: "turn" });
    hand().cut();
    expect(sizes(state)).toEqual(["1000x450", "1000x146"]);

    aim(463, 100);
    hand().sendKnife({ type: "type", text: "50", unit: "mm" });
    aim(463, 500);
    expect(hand().knife).toMatchObject({ pointed: null, blade: { position: toLength(50), leftover: { y: 0 } } });
    hand().sendKnife({ type: "clear" });
    aim(463, 120);
    expect(hand().knife.blade.position).toBe(toLength(120));
  });

  test.each([
    ["4500", "between 0 and 1000 mm"],
    ["-5", "between 0 and 1000 mm"],
    ["45o", "not a length"],
    ["", "Enter a length"],
  ])("cuts nowhere while %j is typed, and says why", (text, cause) => {
    const { store, state, undoSteps, hand, aim } = atWork();
    startEmpty(store);
    state().setTool("knife");
    for (const typed of ["450", text]) hand().sendKnife({ type: "type", text: typed, unit: "mm" });
    aim(463, 300);
    hand().cut();
    expect([undoSteps(), english(hand().knife.blade.typed.refusal)]).toEqual([1, expect.stringContaining(cause)]);
  });

  test("steps through its snaps, and stays at the last", () => {
    const { store, state, hand } = atWork();
    startEmpty(store);
    state().setTool("knife");
    const positions = Array.from({ length: 7 }, () => {
      const { position } = hand().knife.blade;
      hand().sendKnife({ type: "next-stop", by: 1 });
      return toUnits(position);
    });
    expect(positions).toEqual([200, 300, 400, 596, 696, 796, 796]);
  });

  test("says before the cut which rule forbids it, and does not cut", () => {
    const { state, undoSteps, hand, aim } = atWork(handJob({ minWaste: 50 }));
    state().setTool("knife");
    aim(22, 450);
    expect(english(hand().knifeRefusal)).toContain("50");
    hand().cut();
    expect([undoSteps(), state().remark.isRefusal]).toEqual([0, true]);
  });
});

test("a dragged row passes a sibling at the middle of its block", () => {
  const blocks = [1, 2, 6].map((first, index) => ({ first, end: [2, 6, 7][index] }));
  expect([3.9, 4.1, 9].map((at) => dropAt(blocks, 0, at))).toEqual([null, { to: 1, line: 6 }, { to: 2, line: 7 }]);
  expect(dropAt(blocks, 2, 0)).toEqual({ to: 0, line: 1 });
});
