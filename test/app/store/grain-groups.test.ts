import { expect, test } from "vitest";
import { removeParts } from "../../../src/app/store/editing/many-parts.ts";
import {
  groupTrouble,
  newGroup,
  readGroupName,
  readSets,
  withFronts,
  withGroup,
} from "../../../src/app/store/editing/group-edits.ts";
import { withPart } from "../../../src/app/store/editing/job-edits.ts";
import { english } from "../../../src/core/message.ts";
import { jobFromJson } from "../../../src/formats/job-file.ts";
import { CHEST, CHEST_GROUP } from "../../e2e/chest.ts";
import { puppetStore } from "./fixtures.ts";

const job = jobFromJson(CHEST);
const grouped = jobFromJson({ ...CHEST, grainGroups: [CHEST_GROUP] });
const built = (...ids: string[]) =>
  ids.reduce((group, id) => withFronts(job, group, [...group.parts, id]), newGroup(job));

test("a new group takes its direction and its sets from its fronts, but keeps sets that were typed", () => {
  expect(built("low", "high")).toMatchObject({ direction: "horizontal", quantity: 2 });
  expect(built("high", "high")).toMatchObject({ direction: "vertical", quantity: 2 });
  expect(withFronts(job, { ...built("low", "high"), quantity: 1 }, CHEST_GROUP.parts).quantity).toBe(1);
});

test("what is wrong with a group is said in words", () => {
  expect(groupTrouble(job, built(...CHEST_GROUP.parts))).toBeNull();
  expect(english(groupTrouble(job, built("low", "side")))).toMatch(/"Side" is cut 450 mm across the group/);
  expect(english(groupTrouble(job, built("side", "side", "side", "side")))).toMatch(
    /room for one piece of 2809 × 450 mm/,
  );
  expect(english(groupTrouble(grouped, built("low", "high")))).toMatch(/is also in "Chest"/);
  expect([0, 1].map((index) => readGroupName(grouped, index, " Chest").ok)).toEqual([true, false]);
  expect(["2", "0", "1.5", ""].map((text) => readSets(text).ok)).toEqual([true, false, false, false]);
});

test("no two groups come to share a name", () => {
  const names = (index: number) => withGroup(grouped, index, grouped.grainGroups[0]).grainGroups.map(({ id }) => id);
  expect([names(0), names(1)]).toEqual([["Chest"], ["Chest", "Group 2"]]);
});

test("a renamed part stays in its group, and a deleted one leaves it until undo", () => {
  const { state } = puppetStore();
  state().openJob(grouped);
  state().edit({ job: withPart(grouped, 0, { name: "Bottom" }) });
  removeParts(state(), new Set([state().job.parts[2].id]));
  expect(state().job.grainGroups).toEqual([CHEST_GROUP]);
  removeParts(state(), new Set([state().job.parts[0].id]));
  expect(state().job.grainGroups[0].parts).toEqual(["high", "high"]);
  removeParts(state(), new Set([state().job.parts[0].id]));
  expect(state().job.grainGroups).toBeUndefined();
  state().undo();
  state().undo();
  expect(state().job.grainGroups).toEqual([CHEST_GROUP]);
});

test("a group that goes with a part is named in a notice, and one that is deleted is not", () => {
  const { state } = puppetStore();
  const titles = () => state().notices.map(({ title }) => english(title));
  state().openJob(grouped);
  removeParts(state(), new Set([state().job.parts[0].id]));
  expect(titles()).toEqual([]);
  removeParts(state(), new Set([state().job.parts[0].id]));
  expect(titles()).toEqual(["The grain group “Chest” was removed"]);
  state().undo();
  expect(titles()).toEqual([]);
  state().edit({ job: withGroup(state().job, 0, null) });
  expect(titles()).toEqual([]);
});
