import { readFileSync } from "node:fs";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { STAGES } from "../../../src/app/lessons/stages.ts";
import { examined } from "../../../src/app/storage/document.ts";
import { practiceForBackup, practiceLeftOpen } from "../../../src/app/storage/open-practice.ts";
import { restorePractice, savedPractice } from "../../../src/app/storage/practice-record.ts";
import { writePreference } from "../../../src/app/storage/preferences.ts";
import {
  openPracticeLink,
  practiceOf,
  resumePractice,
  startExercise,
  startLesson,
} from "../../../src/app/store/practice/practice.ts";
import { readBackup, writeBackup } from "../../../src/formats/backup-file.ts";
import { writeAnswerLink, writeExerciseLink } from "../../../src/formats/link/exercise-link.ts";
import { JOB, planWith, puppetStore } from "../store/fixtures.ts";

function emptyStorage(name: string) {
  const items = new Map<string, string>();
  vi.stubGlobal(name, {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => items.set(key, text),
    removeItem: (key) => items.delete(key),
  });
}

beforeEach(() => {
  emptyStorage("localStorage");
  vi.stubGlobal("location", { hash: "" });
  vi.stubGlobal("history", { state: null, replaceState() {}, pushState() {} });
});

const tabs = [];
afterEach(() => tabs.splice(0).forEach((state) => state().endPractice()));

function reload() {
  const { store, state } = puppetStore();
  tabs.push(state);
  const leftOpen = practiceLeftOpen();
  if (leftOpen) resumePractice(store, leftOpen);
  const practice = practiceOf(store);
  return { store, state, practice, course: practice.course.getState, work: practice.store.getState };
}
const newTab = () => (emptyStorage("sessionStorage"), reload());

function withTwoParts() {
  const tab = newTab();
  startExercise(tab.practice, JOB);
  tab.work().replacePlan(examined(JOB, planWith(2)));
  return tab;
}

test("an exercise that was open comes back in a new tab, with its work", () => {
  withTwoParts();
  const { state, work } = newTab();
  expect([state().practice !== null, work().job, work().solved.plan.layouts]).toEqual([true, JOB, planWith(2).layouts]);
});

test("one that was left stays shut, and its link leads to the work, which an answer does not touch", async () => {
  withTwoParts().state().endPractice();
  const { store, state, work } = newTab();
  expect(state().practice).toBeNull();
  await openPracticeLink(store, await writeAnswerLink({ job: JOB, student: "", layouts: planWith(3).layouts }));
  expect(work().solved.plan.layouts).toEqual(planWith(3).layouts);
  await openPracticeLink(store, await writeExerciseLink(JOB));
  expect(work().solved.plan.layouts).toEqual(planWith(2).layouts);
});

test("a lesson outlasts a reload and a visit to the user's job, with its step, its ticks and its layout", () => {
  const { practice, course, work } = newTab();
  startLesson(practice, STAGES);
  for (const index of [0, 1]) {
    course().open(STAGES, index);
    course().showMe();
    course().showMe();
  }
  const later = reload();
  const expectResumed = () => {
    expect(later.course().current).toEqual({ lesson: STAGES, index: 1, passed: [0, 1], isDone: true });
    expect(later.work().solved.plan.layouts).toEqual(work().solved.plan.layouts);
  };
  expectResumed();
  later.state().endPractice();
  expect(reload().state().practice).toBeNull();
  startLesson(later.practice, STAGES);
  expectResumed();
});

test("a tab that is at its own job, or has a link to open, does not turn to another's exercise", () => {
  newTab();
  const own = sessionStorage;
  withTwoParts();
  vi.stubGlobal("sessionStorage", own);
  expect(reload().state().practice).toBeNull();
  vi.stubGlobal("location", { hash: "#job=1" });
  expect(newTab().state().practice).toBeNull();
});

test("stored work opens, a damaged entry is passed over, and a backup overwrites none", () => {
  const stored = JSON.parse(readFileSync("test/fixtures/v2/practice.json", "utf8"));
  writePreference("practice", JSON.stringify([7, { id: "damaged", work: { job: 1 } }]));
  withTwoParts();
  restorePractice(readBackup(writeBackup({ jobs: [], stock: null, practice: stored })).practice);
  expect(practiceForBackup()).toHaveLength(3);
  expect(savedPractice()).toMatchObject([
    { job: JOB, layouts: planWith(2).layouts },
    { id: "stages", place: { index: 0, passed: [0] }, layouts: [{ root: { children: [{ part: "A" }, {}] } }] },
  ]);
});
