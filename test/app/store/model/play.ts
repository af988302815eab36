import "fake-indexeddb/auto";
import { IDBFactory } from "fake-indexeddb";
import fc from "fast-check";
import { vi } from "vitest";
import type { Tally } from "../../../../src/core/remainder.ts";
import { ACTIONS, orderOf, type ActionName } from "./actions.ts";
import { World } from "./world.ts";

export const NAMES = Object.keys(ACTIONS) as ActionName[];

export const roll = fc.noShrink(fc.noBias(fc.nat(59)));
const name = fc.noShrink(
  fc.noBias(fc.constantFrom(...NAMES.flatMap((each) => Array(ACTIONS[each].weight).fill(each)))),
);
export const steps = fc.array(fc.tuple(name, roll), { maxLength: 80, size: "max" });

/** Ids and times settle which of two changes holds, so they are the same on every run. */
function freshBrowser(): void {
  let [now, drawn] = [1.8e12, 0];
  vi.restoreAllMocks();
  vi.stubGlobal("indexedDB", new IDBFactory());
  vi.spyOn(Date, "now").mockImplementation(() => now++);
  vi.spyOn(crypto, "getRandomValues").mockImplementation((bytes: Uint8Array) => {
    new DataView(bytes.buffer).setUint32(0, Math.imul(++drawn, 0x9e3779b1));
    return bytes;
  });
}

/** Throws at the first step that breaks a promise. `done` counts the actions that could be done. */
export async function play(first: number, sequence: readonly [ActionName, number][], done: Tally): Promise<void> {
  freshBrowser();
  const world = new World();
  const { shop } = world;
  const start = await shop.openTab();
  start.add({ width: 45e6 + first * 1e6, quantity: 1 + (first % 2) }, { width: 60e6, height: 32e6 });
  await start.plan(orderOf(first, "First"));
  const watched = new Set();
  for (const [action, own] of [["edit the name", first] as const, ...sequence]) {
    for (const tab of shop.tabs) if (!watched.has(tab)) world.watch(tab);
    for (const tab of shop.tabs) watched.add(tab);
    const tab = shop.tabs.at(-1);
    const { jobId } = tab.state();
    const [before, isDone] = [tab.state(), await ACTIONS[action].run(tab, own, world)];
    if (isDone) done.add(action);
    else if (shop.tabs.every((each) => each === tab) && tab.state() === before) continue;
    await shop.settle();
    world.check(ACTIONS[action].plan, jobId);
  }
}
