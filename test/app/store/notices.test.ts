import { expect, test } from "vitest";
import { examined, newDocument } from "../../../src/app/storage/document.ts";
import { msg } from "../../../src/core/message.ts";
import { JOB, planWith, PLYWOOD, puppetStore } from "./fixtures.ts";

const TOPICS = ["solve", "edit", "print", "file", "jobs", "restore", "tabs", "saving", "backup"] as const;
const notice = (topic, more = {}) => ({ topic, title: msg`Title`, detail: msg`Detail`, ...more });

test.each([
  ["a selection", ({ state }) => state().select([0]), []],
  ["an edit", ({ state }) => state().edit({ job: { ...JOB, name: "B" } }), ["solve", "edit", "print", "file", "jobs"]],
  ["an undo", ({ state }) => state().undo(), ["solve", "edit", "print", "file", "jobs"]],
  ["a later plan", ({ store }) => store.commit("improved", { solved: examined(JOB, planWith(3)) }), ["solve", "print"]],
  ["another job", ({ state }) => state().openJob(PLYWOOD), TOPICS.slice(0, -2)],
])("%s ends the notices that it makes stale, and no others", (_, act, stale: readonly string[]) => {
  const tab = puppetStore();
  tab.state().openJob(JOB, examined(JOB, planWith(1)));
  tab.state().replacePlan(examined(JOB, planWith(2)));
  for (const topic of TOPICS) tab.state().notify(notice(topic));
  act(tab);
  expect(tab.state().notices.map(({ topic }) => topic)).toEqual(TOPICS.filter((topic) => !stale.includes(topic)));
});

test("what is said while the page starts outlasts the first job's load, and a notice may outlast its topic", () => {
  const { state, store } = puppetStore();
  state().notify(notice("file"));
  state().notify(notice("jobs", { staleAfter: [] }));
  store.commit("load", newDocument(JOB));
  expect(state().notices).toHaveLength(2);
  store.commit("load", newDocument(PLYWOOD));
  expect(state().notices.map(({ topic }) => topic)).toEqual(["jobs"]);
});
