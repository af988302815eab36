import { expect, test } from "vitest";
import { Dice } from "../../../bench/dice.ts";
import { applyReorder, stepSelection } from "../../../src/app/store/hand/reordering.ts";
import { finishEdit } from "../../../src/core/edit/finish.ts";
import { english } from "../../../src/core/message.ts";
import { randomEdit, randomJob } from "../../core/edit/random-edits.ts";
import { JOB, planWith, puppetStore, saying } from "./fixtures.ts";

function opened(job, plan) {
  const puppet = puppetStore();
  puppet.state().openJob(job, { job, plan, faults: [] });
  puppet.store.commit("load", {});
  return puppet;
}

test(
  "after a run of random edits, each undo and each redo gives back that step's very plan",
  { timeout: 120_000 },
  () => {
    let edits = 0;
    for (let seed = 1; seed <= 15; seed++) {
      const dice = new Dice(seed);
      const job = randomJob(dice);
      const plans = [finishEdit(job, [], null)];
      const { state, undoSteps } = opened(job, plans[0]);
      const copies = [JSON.stringify(plans[0])];
      for (let step = 0; step < 70; step++) {
        const { plan } = state().solved;
        const result = randomEdit(dice, job, plan.layouts)?.result;
        if (!result?.ok) continue;
        expect(state().applyHandEdit({ plan: finishEdit(job, result.layouts, plan), show: result.at })).toBe(true);
        copies.push(JSON.stringify(state().solved.plan));
      }
      expect(undoSteps()).toBe(copies.length - 1);
      edits += undoSteps();
      for (const copy of copies.toReversed().slice(1)) {
        state().undo();
        expect(JSON.stringify(state().solved.plan)).toBe(copy);
      }
      for (const copy of copies.slice(1)) {
        state().redo();
        expect(JSON.stringify(state().solved.plan)).toBe(copy);
      }
    }
    expect(edits).toBeGreaterThan(300);
  },
);

test("a step moves the selection with its piece, and a refusal makes no undo step", () => {
  const { state, undoSteps } = opened(JOB, planWith(1));
  state().showPiece(0, [0]);
  stepSelection(state(), 1);
  expect(state().solved.plan.layouts[0].root.children.map(({ kind }) => kind)).toEqual(["waste", "part"]);
  expect(state().selected).toEqual([1]);
  stepSelection(state(), 1);
  expect(state().remark).toEqual({ text: saying("This piece is already cut last"), isRefusal: true });
  expect(undoSteps()).toBe(1);
});

test("a plan for an earlier job is not reordered", () => {
  const { store, state } = opened(JOB, planWith(1));
  const { solved } = state();
  store.commit("edit", { job: { ...JOB, parts: [] } });
  applyReorder(state(), { layout: 0, path: [0] }, 1);
  expect(state().solved).toBe(solved);
  expect(english(state().remark.text)).toContain("The job has changed");
});
