import "fake-indexeddb/auto";
import { IDBFactory } from "fake-indexeddb";
import { readFileSync } from "node:fs";
import { beforeEach, expect, test, vi } from "vitest";
import { STAGES } from "../../../src/app/lessons/stages.ts";
import { openLink } from "../../../src/app/store/keeping/sharing.ts";
import { createCourse } from "../../../src/app/store/practice/course.ts";
import { createDesk } from "../../../src/app/store/practice/desk.ts";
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
  const desk = createDesk(tab.store, () => course().close());
  const course = createCourse(tab.store, desk).getState;
  course().open(STAGES);
  course().showMe();
  course().showMe();
  expect(course().sitting).toMatchObject({ isDone: true, passed: [0] });
  return { ...tab, before, desk, course };
}

test("a lesson is never saved, and the user's job comes back with its undo steps", async () => {
  const { state, names, before, desk, course, rename } = await inLesson();
  course().open(STAGES, 1);
  state().undo();
  expect(state().job).toBe(STAGES.steps[1].job);
  expect([await names(), (await openTab()).state().job.name]).toEqual([["Mine"], "Mine"]);

  desk.clear();
  expect([state().jobId, state().job, course().sitting]).toEqual([before.jobId, before.job, null]);
  state().undo();
  expect(state().job.name).toBe("Draft");
  rename("Later");
  expect(await names()).toEqual(["Later"]);
});

test("a lesson's job cannot be changed or solved", async () => {
  const { state, rename } = await inLesson();
  rename("Easier");
  state().sizeSheet({ width: 99_000_000, height: 99_000_000 });
  state().setTool("defect");
  await state().solve();
  expect(state().job).toBe(STAGES.steps[0].job);
  expect(state()).toMatchObject({ run: null, tool: "select", notices: [{ title: "Only by hand" }] });
});

test("a job opened over a lesson ends it, and undo leads to the user's job", async () => {
  const { state, names, course, rename } = await inLesson();
  state().openJob(JOB);
  await Promise.resolve();
  rename("Other");
  expect([course().sitting, (await names()).sort()]).toEqual([null, ["Mine", "Other"]]);
  state().undo();
  state().undo();
  expect(state().job.name).toBe("Mine");
  expect(await names()).toHaveLength(2);
});

test("so does a job's link", async () => {
  const { store, names, course } = await inLesson();
  await openLink(store, readFileSync("test/fixtures/v1/link.txt", "utf8"));
  expect([course().sitting, (await names()).sort()]).toEqual([null, ["Bookcase 书架", "Mine"]]);
});

test("what another tab did to the job meanwhile is taken over", async () => {
  const { state, desk, names } = await inLesson();
  const other = await openTab();
  other.rename("Theirs");
  await other.names();
  desk.clear();
  await vi.waitFor(() => expect(state().job.name).toBe("Theirs"));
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
