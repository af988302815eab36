import { readFile } from "node:fs/promises";
import { expect, test } from "vitest";
import { PHONE, servePlanner, type Planner } from "./harness.ts";

const visit = servePlanner();

const choice = ({ page }: Planner, name: string) => page.getByRole("radio", { name, exact: true });
const slider = ({ page }: Planner) => page.getByRole("slider", { name: "Step", exact: true });
const place = async (planner: Planner) => Number(await slider(planner).inputValue());
const sentence = ({ page }: Planner) => page.locator(".watch-sentence").innerText();

async function watchExample(planner: Planner, method: string) {
  await planner.choose("Learn", "Watch a method");
  await choice(planner, "Small example").click();
  await watch(planner, method);
}

async function watch(planner: Planner, method: string) {
  await choice(planner, method).click();
  await planner.page.locator(".watch-drawing svg").first().waitFor();
  // A method that was already chosen may have its trace before the click, which then takes the focus.
  await slider(planner).focus();
}

test("a method that does not suit the job says why, each kind is traced, and the job is left alone", async () => {
  const planner = await visit();
  const { page } = planner;
  const title = await page.title();
  async function expectResult(timesCutShort: number) {
    await slider(planner).press("End");
    await expect.poll(() => sentence(planner)).toContain("the checker passes the plan");
    expect(await page.locator(".watch-place strong").textContent()).toBe("Result");
    expect(await page.locator(".watch-drawing svg > rect").count()).toBeGreaterThan(2);
    expect(await page.getByText("Cut short").count()).toBe(timesCutShort);
  }
  await planner.choose("Learn", "Watch a method");
  await page.getByText(/qhdp tries cuts only at sums/).waitFor();
  await choice(planner, "ihts-p").click();
  await page.getByText('the method takes only "least-stock"').waitFor();
  await planner.button("Watch a small example").click();
  await page.getByText(/The search for a strip starts/).waitFor();
  await expectResult(1);
  await watch(planner, "complete-mip");
  await expectResult(0);

  await page.keyboard.press("Escape");
  await page.locator(".watch").waitFor({ state: "detached" });
  expect(await page.title()).toBe(title);
  await planner.waitForStatus("Proven optimal");
});

test("keys, buttons and play move through the steps, a step saves as a picture, and presenting enlarges it", async () => {
  const planner = await visit();
  const { page } = planner;
  await watchExample(planner, "ihdp");
  const first = await sentence(planner);
  await page.keyboard.press("End");
  await expect.poll(() => sentence(planner)).toContain("the checker passes the plan");
  expect(await page.getByText("Cut short").count()).toBe(0);
  await page.keyboard.press("ArrowLeft");
  expect(await place(planner)).toBe(Number(await slider(planner).getAttribute("max")) - 1);
  await page.keyboard.press("Home");
  expect(await sentence(planner)).toBe(first);

  await planner.button("Next step").click();
  expect(await sentence(planner)).toContain("ihdp lists 4 positions that qhdp never tries");
  await planner.button("Previous step").click();
  expect(await place(planner)).toBe(0);
  await slider(planner).fill("20");
  await planner.button("Speed 1×").click();
  await planner.button("Play").click();
  await expect.poll(() => place(planner)).toBeGreaterThan(21);
  await planner.button("Pause").click();
  await planner.button("Refused cut").click();
  const refusal = await sentence(planner);
  expect(refusal).toMatch(/would pass through a defect/);

  const save = async (item: string) => {
    const [file] = await Promise.all([page.waitForEvent("download"), planner.choose("Save picture", item)]);
    return readFile(await file.path());
  };
  expect((await save("Save as SVG")).toString()).toContain(`>${refusal}</text>`);
  const png = await save("Save as PNG");
  expect([png.toString("latin1", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual(["PNG", 2400, 1350]);
  expect(await planner.violations(".watch")).toEqual([]);

  await slider(planner).fill("0");
  const sizes = async () => [
    await page.locator(".watch-sentence").evaluate((node) => parseFloat(getComputedStyle(node).fontSize)),
    await page.locator(".watch-drawing").evaluate((node) => node.querySelector("text")!.getBoundingClientRect().height),
  ];
  const [words, labels] = await sizes();
  await planner.button("Present").click();
  await expect.poll(async () => (await sizes())[1]).toBeGreaterThan(labels * 1.1);
  await expect.poll(async () => (await sizes())[0]).toBeGreaterThan(words * 1.3);
  await page.keyboard.press("ArrowRight");
  expect(await place(planner)).toBe(1);
});

test("it fits a phone", async () => {
  const planner = await visit(PHONE);
  await watchExample(planner, "qhdp");
  await planner.button("Next step").tap();
  expect(await place(planner)).toBe(1);
  expect(await planner.page.locator(".watch").evaluate((node) => node.scrollWidth)).toBe(PHONE.viewport.width);
});
