import { expect, test } from "vitest";
import { LESSONS } from "../../../src/app/lessons/lessons.ts";
import { handToolsOf } from "../../../src/app/store/hand/hand-tools.ts";
import { targetInView } from "../../../src/app/store/hand/hand-edits.ts";
import { createCourse, workOf } from "../../../src/app/store/practice/course.ts";
import { snappingAt } from "../../../src/app/tools/snapping.ts";
import { toLength } from "../../../src/core/length.ts";
import { english } from "../../../src/core/message.ts";
import { puppetStore } from "../store/fixtures.ts";

/** About what a lesson's sheet gets on a desktop. */
const PIXELS_PER_UNIT = 50;

/** A student with a pointer, which the hand tools aim and snap as they do in the page. */
function studying(id: string) {
  const { store, state } = puppetStore();
  const [course, hand] = [createCourse(store).getState, handToolsOf(store).getState];
  const lesson = LESSONS.find((each) => each.id === id);
  course().open(lesson);
  const pointer = (x: number, y: number) => ({
    at: { x: toLength(x), y: toLength(y) },
    snapping: snappingAt(PIXELS_PER_UNIT, state().job.unit, false),
  });
  /** Drags a piece until its middle is at this point. */
  function drag(source, x: number, y: number) {
    hand().lift(source, { pointer: 1 });
    hand().sendCarry({ type: "point", over: { kind: "sheet", target: targetInView(state()), ...pointer(x, y) } });
    hand().sendCarry({ type: "drop" });
  }
  return {
    ...{ state, drag, hand },
    place: (part: string, x: number, y: number) => drag({ part }, x, y),
    cutAt(x: number, y: number, direction = "vertical") {
      state().setTool("knife");
      if (hand().knife.direction !== direction) hand().sendKnife({ type: "turn" });
      hand().sendKnife({ type: "aim", ...pointer(x, y) });
      hand().cut();
    },
    progress: () => english(lesson.steps[course().current.index].progress(workOf(state()))),
    next() {
      expect(course().current.isDone).toBe(true);
      course().open(lesson, course().current.index + 1);
      expect(course().current.isDone).toBe(false);
    },
    finished: () => course().finished,
  };
}

test("the guillotine lesson is finished, by trying the part that no cut can free", () => {
  const { hand, place, cutAt, progress, next, finished } = studying("guillotine");
  cutAt(7, 4);
  next();
  cutAt(8, 3, "horizontal");
  next();
  cutAt(6, 4);
  next();
  place("A", 3, 2);
  place("A", 3, 6);
  place("B", 8, 7);
  expect(progress()).toContain("Now try the part that is left");
  hand().lift({ part: "B" });
  expect(finished()).toEqual(["guillotine"]);
});

test("the lesson on positions is finished, past a wrong cut", () => {
  const { state, drag, place, cutAt, progress, next, finished } = studying("positions");
  const partAt = (index: number) => {
    const { children } = state().solved.plan.layouts[0].root;
    return { layout: 0, path: [children.indexOf(children.filter(({ kind }) => kind === "part")[index])] };
  };
  drag(partAt(0), 2, 2);
  drag(partAt(1), 7.5, 2);
  next();
  cutAt(6, 2);
  expect(progress()).toContain("6 is no such sum");
  state().undo();
  for (const x of [4, 7, 8, 11, 12]) cutAt(x, 2);
  next();
  for (const x of [2, 6, 10]) place("A", x, 2);
  expect(finished()).toEqual(["positions"]);
});

test("the lesson on defects is finished", () => {
  const { place, cutAt, next, finished } = studying("defects");
  cutAt(5, 3.5);
  cutAt(4, 3.5);
  next();
  for (const x of [2, 7, 11]) place("A", x, 2);
  next();
  place("A", 2, 2);
  place("B", 9.5, 2);
  expect(finished()).toEqual(["defects"]);
});

test("the lesson on stacks is finished", () => {
  const { place, next, finished } = studying("stacks");
  place("A1", 1.5, 3);
  place("A2", 5.5, 3);
  place("A3", 9, 3);
  next();
  place("A1", 3, 1.5);
  place("A2", 8, 3);
  place("A3", 3, 4.5);
  next();
  place("A1", 3, 1.5);
  place("A2", 8, 3);
  place("B1", 3, 4.5);
  expect(finished()).toEqual(["stacks"]);
});
