// Chromium stands in for the oldest Safari that is supported, by losing all that MDN's data says that Safari lacks.

import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, test } from "vitest";
import { OLDEST_BROWSERS } from "../../tooling/browsers.ts";
import { servePlanner, SITE } from "./harness.ts";

const { api, css, javascript } = createRequire(import.meta.url)("@mdn/browser-compat-data");
const VERSION = Number(OLDEST_BROWSERS[0].replace("safari", ""));
const visit = servePlanner();

function isLacking(feature, prefix?: string): boolean {
  const has = ({ version_added: added, version_removed: removed, flags, alternative_name: alias, ...support }) =>
    added && parseFloat(added.replace("≤", "")) <= VERSION && !removed && !flags && !alias && support.prefix === prefix;
  return feature?.__compat !== undefined && ![feature.__compat.support.safari].flat().some(has);
}

/** Each is a global, or an owner and its member. */
function lackingFeatures(): string[][] {
  return Object.entries({ ...api, ...javascript.builtins }).flatMap(([owner, members]) => {
    const lacking = Object.keys(members).filter((name) => isLacking(members[name]));
    const paths = lacking.map((name) => [owner, name.replace("_static", "").replace(/(.*)_event$/, "on$1")]);
    return isLacking(members) ? [...paths, [owner]] : paths;
  });
}

/** Runs in the page and in each worker. */
function forget(features: string[][]): void {
  if ("hasForgotten" in globalThis) return;
  Object.assign(globalThis, { hasForgotten: true });
  const iterators = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
  for (const [owner, member] of features) {
    const isGlobal = !member || /^(Window|(Dedicated)?WorkerGlobalScope)$/.test(owner);
    const holders = isGlobal
      ? [globalThis, globalThis[owner]?.prototype]
      : [globalThis[owner], globalThis[owner]?.prototype];
    for (const holder of holders) if (Object(holder) === holder) Reflect.deleteProperty(holder, member ?? owner);
  }
  // The data counts the language's own iterators as `Iterator`, which only later got that name.
  Reflect.deleteProperty(globalThis, "Iterator");
  Reflect.deleteProperty(iterators, "constructor");
  if (!("Element" in globalThis)) return;
  for (const name of ["querySelector", "querySelectorAll", "matches", "closest"]) {
    const find = Element.prototype[name];
    Element.prototype[name] = function (selector: string) {
      if (/&|:popover-open/.test(selector)) throw new SyntaxError(`Not a selector: ${selector}`);
      return find.call(this, selector);
    };
  }
}

test("a job is typed, solved, exported and added to without what the oldest Safari lacks", async () => {
  const planner = await visit({ ownTab: true });
  const { page } = planner;
  const prelude = `(${forget})(${JSON.stringify(lackingFeatures())});`;
  await page.addInitScript(prelude);
  await page.route(/worker-[^/]*\.js$/, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: prelude + (await response.text()) });
  });
  const [worker] = await Promise.all([page.waitForEvent("worker"), page.reload()]);
  const newer = () =>
    [Object.groupBy, Promise.withResolvers, Set.prototype.union, [].values().take].filter(Boolean).length;
  await expect.poll(() => Promise.all([page.evaluate(newer), worker.evaluate(newer)])).toEqual([0, 0]);
  await planner.typeInCell("Parts", 0, 1, "700\n500");
  await planner.solve();

  await planner.button("Export").click();
  const [download] = await Promise.all([page.waitForEvent("download"), planner.button("Save PDF").click()]);
  expect(readFileSync(await download.path(), "latin1")).toMatch(/^%PDF/);
  await page.keyboard.press("Escape");

  await planner.drop({ "more.csv": "Name,Length,Width,Qty\nLid,400,300,2" });
  await planner.button("Import 1 part").click();
  await planner.cell("Parts", 4, 0).getByText("Lid").waitFor();
});

/** Without these a list scrolls, or a line breaks, a little differently. */
const DISPENSABLE = /^(accent-color|content-visibility|overflow-anchor|scrollbar-\w+|text-wrap)$/;

test("the styles need nothing that the oldest Safari lacks", () => {
  const files = readdirSync(join(SITE, "assets")).filter((name) => name.endsWith(".css"));
  const styles = files.map((name) => readFileSync(join(SITE, "assets", name), "utf8")).join("");
  const found = (pattern: RegExp): string[] => [...new Set(Array.from(styles.matchAll(pattern), ([, name]) => name))];
  const functions = { ...css.types, ...css.types.color, ...css.types.image };
  const isPrefixed = (name: string) =>
    styles.includes(`-webkit-${name}:`) && !isLacking(css.properties[name], "-webkit-");
  const lacking = [
    ...found(/[{;]([a-z][a-z-]*):/g).filter((name) => isLacking(css.properties[name]) && !isPrefixed(name)),
    ...found(/:([a-z][a-z-]*)(?=[^;{}]*\{)/g).filter((name) => isLacking(css.selectors[name])),
    ...found(/([a-z-]+)\(/g).filter((name) => isLacking(functions[name])),
    ...found(/@([a-z-]+)/g).filter((name) => isLacking(css["at-rules"][name])),
    ...found(/(&)/g),
  ];
  expect(lacking.filter((name) => !DISPENSABLE.test(name))).toEqual([]);
});
