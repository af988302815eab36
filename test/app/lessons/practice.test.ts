import "fake-indexeddb/auto";
import { IDBFactory } from "fake-indexeddb";
import { readFileSync } from "node:fs";
import { beforeEach, expect, test, vi } from "vitest";
import { STAGES } from "../../../src/app/lessons/stages.ts";
import { createPlannerStore } from "../../../src/app/store/create-store.ts";
import { openLink } from "../../../src/app/store/saving/sharing.ts";
import { createCourse } from "../../../src/app/store/practice/course.ts";
import { msg } from "../../../src/core/message.ts";
import { JOB } from "../store/fixtures.ts";
import { openTab } from "../store/tabs.ts";

beforeEach(() => void vi.stubGlobal("indexedDB", new IDBFactory()));

/** A tab with two edits of the user's own, and then a lesson whose first step is done. */
async function inLesson() {
  const tab = await openTab();
  tab.state().leaveSolve();
  tab.rename("Draft");
  tab.rename("Mine");
  const before = tab.state();
  const practice = createPlannerStore(tab.store.solver, tab.store);
  const course = createCourse(practice).getState;
  course().open(STAGES);
  course().showMe();
  course().showMe();
  expect(course().current).toMatchObject({ isDone: true, passed: [0] });
  return { ...tab, before, practice, lesson: practice.getState, course };
}

test("a lesson is never saved, and the user's job comes back with its undo steps", async () => {
  const { state, names, before, lesson, course, rename } = await inLesson();
  course().open(STAGES, 1);
  lesson().undo();
  expect(lesson().job).toBe(STAGES.steps[1].job);
  expect([await names(), (await openTab()).state().job.name]).toEqual([["Mine"], "Mine"]);

  state().endPractice();
  expect([state().jobId, state().job, course().current]).toEqual([before.jobId, before.job, null]);
  state().undo();
  expect(state().job.name).toBe("Draft");
  rename("Later");
  expect(await names()).toEqual(["Later"]);
});

test("a lesson's job cannot be changed or solved", async () => {
  const { lesson } = await inLesson();
  lesson().edit({ job: { ...lesson().job, name: "Easier" } });
  lesson().sizeSheet({ width: 99_000_000, height: 99_000_000 });
  lesson().setTool("defect");
  await lesson().solve();
  expect(lesson().job).toBe(STAGES.steps[0].job);
  expect(lesson()).toMatchObject({ run: null, tool: "select", notices: [{ title: msg`Only by hand` }] });
});

test("the theme and the notices are shared, and a paused solve goes on afterwards", async () => {
  const { state, lesson, course, solves } = await inLesson();
  lesson().setTheme("dark");
  state().notify({ topic: "file", title: msg`Title`, detail: msg`Detail` });
  expect([state().theme, lesson().theme, lesson().notices]).toEqual(["dark", "dark", state().notices]);

  state().endPractice();
  void state().solve();
  course().open(STAGES);
  expect([solves.at(-1).signal.aborted, state().run]).toEqual([true, null]);
  state().endPractice();
  expect(solves.at(-1).signal.aborted).toBe(false);
});

test("a job opened over a lesson ends it, and undo leads to the user's job", async () => {
  const { state, lesson, names, course, rename } = await inLesson();
  lesson().openJob(JOB);
  expect(state()).toMatchObject({ job: JOB, practice: null });
  rename("Other");
  expect([course().current, (await names()).sort()]).toEqual([null, ["Mine", "Other"]]);
  state().undo();
  state().undo();
  expect(state().job.name).toBe("Mine");
  expect(await names()).toHaveLength(2);
});

test("so does a job's link", async () => {
  const { store, names, course } = await inLesson();
  await openLink(store, readFileSync("test/fixtures/v1/link.txt", "utf8"));
  expect([course().current, (await names()).sort()]).toEqual([null, ["Bookcase 书架", "Mine"]]);
});

test("what another tab did to the job meanwhile is taken over", async () => {
  const { state, autosave, lesson, names } = await inLesson();
  const other = await openTab();
  other.rename("Theirs");
  await other.names();
  await autosave.catchUp();
  expect([state().job.name, state().practice.getState()]).toEqual(["Theirs", lesson()]);
  expect(await names()).toEqual(["Theirs"]);
});

test("a lesson is finished only when every step is done", async () => {
  const { course } = await inLesson();
  for (const index of [2, 1]) {
    expect(course().finished).toEqual([]);
    course().open(STAGES, index);
    course().showMe();
    course().showMe();
  }
  expect(course().finished).toEqual(["stages"]);
});
