import { readFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { originOf, rememberHandOut } from "../../../src/app/store/practice/hand-outs.ts";
import { checkLayouts } from "../../../src/core/check.ts";
import { InputError } from "../../../src/core/input-error.ts";
import { measure } from "../../../src/core/measures.ts";
import { readAnswerLink, readExerciseLink } from "../../../src/formats/link/exercise-link.ts";
import { readFragment, writeFragment } from "../../../src/formats/link/fragment.ts";

// These files are as a release wrote them, and are never changed.
const [EXERCISE, ANSWER] = ["exercise", "answer"].map((kind) =>
  readFileSync(`test/fixtures/v1/${kind}-link.txt`, "utf8"),
);
const altered = async (changes) =>
  (await writeFragment("answer", { ...(await readFragment("answer", ANSWER)), ...changes }))!;

test("the exercise and the answer of version 1 open", async () => {
  const job = await readExerciseLink(EXERCISE);
  expect(job).toMatchObject({
    name: "Warm-up",
    sheets: [{ width: 11_000_000 }],
    parts: [{ value: 17 }, { value: 14 }],
  });
  const answer = await readAnswerLink(ANSWER);
  expect([answer.job, answer.student]).toEqual([job, "Seat 12 学生"]);
  expect([checkLayouts(job, answer.layouts), measure(job, answer.layouts).value]).toEqual([[], 31]);
});

test("what an answer claims is not read", async () => {
  const claims = { score: 100, status: "optimal", summary: { value: 999, bound: 31 } };
  expect(await readAnswerLink(await altered(claims))).toEqual(await readAnswerLink(ANSWER));
});

test("a cut-off, newer or damaged link is refused with the cause", async () => {
  await expect(readAnswerLink(ANSWER.slice(0, 60))).rejects.toThrow("cut off");
  await expect(readExerciseLink(EXERCISE.replace("=1.", "=2."))).rejects.toThrow("newer version");
  const bad = [{ student: {} }, { layouts: 3 }, { layouts: [{ sheet: "S1", root: ["x"] }] }, { job: null }];
  for (const changes of bad) await expect(readAnswerLink(await altered(changes))).rejects.toThrow(InputError);
});

test("an answer's job is set against the one that was handed out", async () => {
  const saved = new Map();
  vi.stubGlobal("localStorage", { getItem: (key) => saved.get(key), setItem: (key, text) => saved.set(key, text) });
  const { job } = await readAnswerLink(ANSWER);
  expect(await originOf(job)).toBe("unknown");
  rememberHandOut(EXERCISE);
  expect(await originOf(job)).toBe("same");
  expect(await originOf({ ...job, sheets: [{ ...job.sheets[0], width: 12_000_000 }] })).toBe("changed");
});
