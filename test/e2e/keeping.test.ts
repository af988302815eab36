import jsQR from "jsqr";
import { readFile } from "node:fs/promises";
import { expect, test } from "vitest";
import { PHONE, Planner, servePlanner } from "./harness.ts";
import { readDatabases } from "./storage.ts";

const visit = servePlanner();

const listed = ({ page }: Planner) => expect.poll(() => page.locator(".job-title strong").allInnerTexts());
const nameOf = (planner: Planner) => expect.poll(() => planner.box("Job name").inputValue());

async function rename(planner: Planner, name: string) {
  await planner.box("Job name").fill(name);
  await planner.page.keyboard.press("Enter");
}

async function anotherTab({ page }: Planner, address = page.url()) {
  const tab = await page.context().newPage();
  await tab.setViewportSize(page.viewportSize());
  await tab.goto(address);
  return new Planner(tab);
}

test("jobs are renamed, copied, deleted and brought back, and a backup restores them elsewhere", async () => {
  const planner = await visit();
  const { page } = planner;
  await rename(planner, "Hall");
  await planner.choose("Examples", "Classroom card");
  await planner.choose("File", "All jobs");
  await listed(planner).toEqual(["Hall"]);

  await planner.choose("Actions for Hall", "Make a copy");
  await planner.choose("Actions for Hall (copy)", "Rename");
  await page.locator(".job-rename input:focus").waitFor();
  await page.keyboard.type("Attic\n");
  await listed(planner).toEqual(["Attic", "Hall"]);
  await planner.choose("Actions for Hall", "Delete");
  await listed(planner).toEqual(["Attic"]);
  expect(await planner.violations("[role=dialog]")).toEqual([]);
  await planner.button("Bring it back").click();
  await listed(planner).toEqual(["Attic", "Hall"]);
  const [download] = await Promise.all([page.waitForEvent("download"), planner.button("Back up all").click()]);

  await page.getByRole("button", { name: /^Attic/ }).click();
  await nameOf(planner).toBe("Attic");
  await page.reload();
  await planner.waitForStatus("Proven optimal");
  await nameOf(planner).toBe("Attic");

  const elsewhere = await visit({ isFirst: true });
  await elsewhere.choose("File", "All jobs");
  const [chooser] = await Promise.all([
    elsewhere.page.waitForEvent("filechooser"),
    elsewhere.button("Restore…").click(),
  ]);
  await chooser.setFiles({
    name: "b.json",
    mimeType: "application/json",
    buffer: await readFile(await download.path()),
  });
  await listed(elsewhere).toEqual(["Attic", "Hall"]);
  // The report lies above the dialog, and closes alone.
  await elsewhere.page.locator(".notice", { hasText: "2 jobs added" }).getByRole("button").click();
  await listed(elsewhere).toEqual(["Attic", "Hall"]);
});

test("the QR code holds the link, and the link shows the same plan on another device", async () => {
  const planner = await visit();
  await planner.choose("Examples", "Classroom card");
  await planner.waitForStatus("Proven optimal");
  const plan = await planner.save("Save plan");
  await planner.choose("File", "Share");
  await planner.page.getByText("opens only on this computer").waitFor();
  expect(await planner.violations("[role=dialog]")).toEqual([]);
  const link = await planner.box("Link").inputValue();
  const picture = (await planner.page.getByRole("img", { name: "QR code" }).screenshot()).toString("base64");
  const { pixels, width, height } = await planner.page.evaluate(async (base64) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))]));
    const pen = new OffscreenCanvas(image.width, image.height).getContext("2d");
    pen.drawImage(image, 0, 0);
    const { data, width, height } = pen.getImageData(0, 0, image.width, image.height);
    return { pixels: data.join(), width, height };
  }, picture);
  expect(jsQR(Uint8ClampedArray.from(pixels.split(",")), width, height)?.data).toBe(link);

  const tablet = await anotherTab(await visit(PHONE), link.slice(0, -9));
  await tablet.waitForAlert("cut off");
  await tablet.page.goto(link);
  await expect.poll(async () => tablet.page.url()).not.toContain("#");
  await tablet.page.reload();
  const [download] = await Promise.all([tablet.page.waitForEvent("download"), tablet.choose("Menu", "Save plan")]);
  expect(JSON.parse(await readFile(await download.path(), "utf8")).layouts).toEqual(JSON.parse(plan).layouts);
});

test("a second tab follows the first, and changes made at once are both kept", async () => {
  const first = await visit();
  await rename(first, "Hall");
  const second = await anotherTab(first);
  await nameOf(second).toBe("Hall");
  await rename(first, "Hall 2");
  await nameOf(second).toBe("Hall 2");

  // A tab in the background does not follow.
  await second.page.evaluate(() => Object.defineProperty(document, "hidden", { value: true }));
  await rename(first, "Left");
  await rename(second, "Right");
  await second.waitForAlert("Another tab changed this job too");
  await first.choose("File", "All jobs");
  await listed(first).toEqual(["Right (second version)", "Left"]);
  await second.page.reload();
  await nameOf(second).toBe("Right (second version)");
});

test("closing the tab keeps an edit just made, and text still in its box", async () => {
  const first = await visit({ ownTab: true });
  const address = first.page.url();
  await rename(first, "Entered");
  await first.page.close();
  const second = await anotherTab(first, address);
  await nameOf(second).toBe("Entered");
  await second.box("Job name").fill("Only typed");
  await Promise.all([second.page.waitForEvent("close"), second.page.close({ runBeforeUnload: true })]);
  await nameOf(await anotherTab(first, address)).toBe("Only typed");
});

test("full storage is reported, and the backup holds what it refused", async () => {
  const planner = await visit();
  await planner.page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("", "QuotaExceededError");
    };
  });
  await rename(planner, "Too much");
  await planner.waitForAlert("storage is full");
  const [download] = await Promise.all([
    planner.page.waitForEvent("download"),
    planner.button("Download a backup").click(),
  ]);
  expect(JSON.parse(await readFile(await download.path(), "utf8")).jobs).toMatchObject([{ job: { name: "Too much" } }]);
});

test("saving goes on when the browser has closed the connection", async () => {
  const planner = await visit();
  await planner.page.evaluate(() => {
    const { transaction } = IDBDatabase.prototype;
    IDBDatabase.prototype.transaction = function (...given) {
      IDBDatabase.prototype.transaction = transaction;
      this.close();
      return this.transaction(...given);
    };
  });
  await rename(planner, "Reopened");
  await expect.poll(async () => JSON.stringify(await readDatabases(planner.page))).toContain("Reopened");
  expect(await planner.page.locator(".notice").count()).toBe(0);
});

test("the first real save asks to be kept, and a refusal leads to a backup file that follows the work", async () => {
  const planner = await visit({ ownTab: true });
  const { page } = planner;
  await page.addInitScript(() => {
    navigator.storage.persisted = async () => false;
    navigator.storage.persist = async () => !(window.wasAsked = true);
    // No test can work the browser's own picker.
    window.showDirectoryPicker = () => navigator.storage.getDirectory();
  });
  await page.evaluate(() => localStorage.clear());
  await page.reload();
  await planner.choose("Examples", "Classroom card");
  await planner.waitForStatus("Proven optimal");
  expect(await page.evaluate(() => window.wasAsked)).toBeUndefined();

  const backedUp = expect.poll(() =>
    page.evaluate(async () => {
      for await (const file of (await navigator.storage.getDirectory()).values()) {
        if (file.name.endsWith(".json")) return (await file.getFile()).text();
      }
    }),
  );
  await rename(planner, "Hall");
  await page.locator(".notice", { hasText: "No backup has been made" }).getByText("Keep a backup up to date").click();
  expect(await page.evaluate(() => window.wasAsked)).toBe(true);
  await backedUp.toContain('"Hall"');
  await page.reload();
  await rename(planner, "Attic");
  await backedUp.toContain('"Attic"');
  await planner.choose("File", "All jobs");
  await page.getByText("The last backup was made today").waitFor();
  await page.getByText("is kept up to date").waitFor();
});
