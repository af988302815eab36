import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { extractText } from "unpdf";
import { expect, test } from "vitest";
import { createSiteServer } from "../../src/cli/site-server.ts";
import { openFirefox } from "./firefox.ts";
import type { Tab } from "./tab.ts";
import { openWebKit } from "./webkit.ts";

const PARTS = [
  ["Name", "Length", "Width", "Quantity"],
  ["Side", 2000, 560, 3],
  ["Полка", 412.5, 300, 2],
];

/** The page, in the words of the person who uses it. */
function plannerIn(tab: Tab) {
  const run = (script: (given) => unknown, given?: unknown) => tab.evaluate(`(${script})(${JSON.stringify(given)})`);
  const shows = (text: string) =>
    expect.poll(() => run(() => document.body.innerText.replace(/\s+/g, " "))).toContain(text);

  /** The middle of the control whose name starts so, if nothing covers it. */
  const placeOf = (name: string) =>
    run((start) => {
      for (const control of document.querySelectorAll<HTMLElement>(
        "button:enabled:not([aria-disabled=true]), [role=menuitem]",
      )) {
        if (!(control.ariaLabel ?? control.innerText).trim().startsWith(start)) continue;
        const { left, top, width, height } = control.getBoundingClientRect();
        const [x, y] = [left + width / 2, top + height / 2].map(Math.round);
        if (control.contains(document.elementFromPoint(x, y))) return [x, y];
      }
      return null;
    }, name) as Promise<[number, number] | null>;

  return {
    shows,
    sawStep: () => run(() => document.querySelector(".saw-title")?.textContent ?? ""),
    async press(name: string) {
      let place: [number, number];
      await expect.poll(async () => (place = await placeOf(name)), { message: `A control "${name}"` }).not.toBeNull();
      await tab.click(...place);
    },
    /** As from another program: through the browser's own clipboard. */
    async copy(text: string) {
      await run((value) => {
        const box = document.body.appendChild(Object.assign(document.createElement("textarea"), { value }));
        box.addEventListener("keyup", () => box.remove());
        box.focus();
        box.select();
      }, text);
      await tab.pressWithControl("c");
    },
    /** Notes errors from here on, and keeps a download in the page, as neither driver can fetch one. */
    watch: () =>
      run(() => {
        const seen = (window.seen = { faults: [], file: null });
        addEventListener("error", ({ message }) => seen.faults.push(message));
        addEventListener("unhandledrejection", ({ reason }) => seen.faults.push(String(reason)));
        addEventListener("securitypolicyviolation", (breach) =>
          seen.faults.push(`Breach of ${breach.effectiveDirective}`),
        );
        const { createObjectURL } = URL;
        let last: Blob;
        URL.createObjectURL = (blob: Blob) => createObjectURL((last = blob));
        HTMLAnchorElement.prototype.click = () => {
          const reader = new FileReader();
          reader.addEventListener("load", () => (seen.file = reader.result));
          reader.readAsDataURL(last);
        };
      }),
    async downloaded() {
      await expect.poll(() => run(() => window.seen.file !== null)).toBe(true);
      return new Uint8Array(Buffer.from(String(await run(() => window.seen.file)).split(",")[1], "base64"));
    },
    faults: () =>
      run(() => [
        ...window.seen.faults,
        ...Array.from(document.querySelectorAll(".notice[role=alert]"), (each) => each.textContent),
      ]),
  };
}

test.for([
  ["Firefox", openFirefox],
  ["WebKit", openWebKit],
] as const)(
  "in %s, a list is pasted, solved, cut and printed, and outlasts a reload",
  async ([, open], { onTestFinished }) => {
    const server = createSiteServer(process.env.SHEETWISE_SITE ?? "dist/site").listen(0, "127.0.0.1");
    onTestFinished(() => server.close().closeAllConnections());
    await once(server, "listening");
    const tab = await open();
    const planner = plannerIn(tab);
    const { press, shows } = planner;
    onTestFinished(async () => void (await tab.close()));

    await tab.visit(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    await planner.watch();
    await shows("Proven optimal");
    await planner.copy(PARTS.map((row) => `${row.join("\t")}\n`).join(""));
    await press("Menu");
    await press("New job");
    await expect.poll(() => tab.evaluate("document.activeElement.closest('[role=grid]') !== null")).toBe(true);
    await tab.pressWithControl("v");
    await press("Import 2 parts");
    await press("Solve");
    await shows("Proven optimal");

    await press("At the saw");
    await shows("Trim Sheet 1 of 2");
    await press("All done");
    await shows("Cut 1 Sheet 1 of 2");
    await press("Done");
    await expect.poll(planner.sawStep).toMatch(/^Cuts? [2-9]/);
    const step = await planner.sawStep();
    await press("Leave the saw");

    await press("Export");
    await press("Save PDF");
    const { text } = await extractText(await planner.downloaded(), { mergePages: true });
    expect(text).toMatch(/Side.*Полка|Полка.*Side/s);
    expect(await planner.faults()).toEqual([]);

    await tab.reload();
    await planner.watch();
    await shows("Полка");
    await press("At the saw");
    await expect.poll(planner.sawStep).toBe(step);
    expect(await planner.faults()).toEqual([]);
  },
);
