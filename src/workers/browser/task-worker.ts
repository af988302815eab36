import { expose } from "comlink";
import type { Message } from "../../core/message.ts";
import { failureOf } from "../failure.ts";
import { TASKS } from "./tasks.ts";

export type Tasks = typeof TASKS;
export type RunTask = typeof run;

async function run(name: keyof Tasks, ...given: unknown[]): Promise<{ result: unknown } | { failure: Message }> {
  // Each listener has a channel of its own, so the result could overtake what it was told.
  const told: unknown[] = [];
  const values = given.map((each) => (typeof each === "function" ? (news: unknown) => told.push(each(news)) : each));
  try {
    return { result: await Reflect.apply(TASKS[name], null, values) };
  } catch (error) {
    return { failure: failureOf(error) };
  } finally {
    await Promise.allSettled(told);
  }
}

expose(run);
