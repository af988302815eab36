import { afterEach, expect, test } from "vitest";
import { faults, Planner, servePlanner, type Visit } from "./harness.ts";
import { hardJob } from "./large-jobs.ts";
import { shopOrder } from "./shop-order.ts";

const visit = servePlanner();
const NO_MEMORY = "There was not enough memory";

/** The browser logs the failures that these tests cause. This runs before the harness looks. */
afterEach(() => {
  const caused = /Failed to load resource|Failed to fetch dynamically|allocation failed|Broken on purpose/;
  faults.splice(0, Infinity, ...faults.filter((fault) => !caused.test(fault)));
});

/** From now on such a worker runs this code first, in which `die` is running out of memory. */
async function doom({ page }: Planner, file: string, code: string) {
  const first = `{
    const die = () => reportError(new RangeError("Array buffer allocation failed"));
    ${code}
  }`;
  await page.route(new RegExp(`/assets/${file}-[^/]*$`), async (route) =>
    route.fulfill({ contentType: "text/javascript", body: first + (await (await route.fetch()).text()) }),
  );
}

const AT_ITS_ANSWER = "self.postMessage = die;";
const AFTER_ITS_FIRST_PLAN = `
  const post = self.postMessage.bind(self);
  self.postMessage = (reply) => {
    post(reply);
    if (!reply.report?.candidate) return;
    self.postMessage = () => {};
    die();
  };`;
/** A task's news goes over a port, on which the page acknowledges it. */
const AFTER_ITS_FIRST_NEWS = `
  self.postMessage = () => {};
  const post = MessagePort.prototype.postMessage;
  MessagePort.prototype.postMessage = function (...given) {
    this.addEventListener("message", die, { once: true });
    post.apply(this, given);
  };`;

async function solvingHard(options: Visit = { ownTab: true }) {
  const planner = await visit(options);
  await planner.open(hardJob());
  await expect.poll(() => planner.page.title()).toContain("Hard");
  await planner.showPane("plan");
  await planner.button("Solve").click();
  await planner.page.locator(".figures").waitFor();
  return planner;
}

test("a solver that runs out of memory leaves its best plan and a message", async () => {
  const planner = await visit({ ownTab: true });
  await doom(planner, "worker", AFTER_ITS_FIRST_PLAN);
  await planner.page.reload();
  await planner.open(hardJob());
  await expect.poll(() => planner.page.title()).toContain("Hard");
  await planner.button("Solve").click();
  await planner.waitForAlert(NO_MEMORY);
  await planner.waitForStatus("Best found");
  expect(Number(await planner.figure("Parts"))).toBeGreaterThan(0);

  await planner.button("Dismiss").click();
  await planner.choose("Learn", "Compare methods");
  await planner.button("Run").click();
  await planner.page.getByText(`Failed: ${NO_MEMORY}`).first().waitFor();
});

test("a repair that runs out of memory leaves its best and a message", async () => {
  const planner = await visit({ ownTab: true });
  await doom(planner, "task-worker", AFTER_ITS_FIRST_NEWS);
  await planner.open(...Object.values(shopOrder()).map((file) => JSON.stringify(file)));
  await expect.poll(() => planner.page.title()).toContain("Shop order");
  await planner.page.getByRole("radio", { name: "Defect" }).click();
  await planner.drag([1300, 150], [1450, 250]);
  await planner.button("Repair").click();
  await planner.waitForAlert(NO_MEMORY);
  await planner.page.getByText("placed anew").first().waitFor();
});

test("a document, a trace or an analysis that runs out of memory says so", async () => {
  const planner = await visit({ ownTab: true });
  const { page } = planner;
  await doom(planner, "task-worker", AT_ITS_ANSWER);
  const saysSo = async () => {
    await page.getByRole("dialog").getByText(NO_MEMORY).waitFor();
    await page.keyboard.press("Escape");
    await page.getByRole("dialog").waitFor({ state: "detached" });
  };
  await planner.button("Export").click();
  await planner.button("Save PDF").click();
  await saysSo();
  await planner.choose("Learn", "Analyse the job");
  await saysSo();
  await planner.choose("Learn", "Watch a method");
  await page.getByRole("radio", { name: "Small example" }).click();
  await saysSo();
  await planner.waitForStatus("Proven optimal");
});

test("a part that does not load leaves the page and a message, and a reload mends it", async () => {
  const planner = await visit({ ownTab: true });
  const { page } = planner;
  await page.route(/ShareDialog-.*js/, (route) => route.abort());
  await planner.choose("File", "Share");
  await planner.waitForAlert("could not be loaded");
  await planner.waitForStatus("Proven optimal");
  // Its neighbour still opens.
  await planner.choose("File", "All jobs");
  await page.getByRole("dialog").waitFor();

  await page.unrouteAll();
  await Promise.all([page.waitForEvent("load"), planner.button("Reload").click()]);
  await planner.choose("File", "Share");
  await page.getByRole("img", { name: "QR code" }).waitFor();

  await page.route(/assets\/index-.*js/, (route) => route.abort());
  await page.reload();
  await page.getByText("check the connection and reload").waitFor();
});

test("a view that throws leaves the rest of the page, and can be tried again", async () => {
  const planner = await visit({ ownTab: true });
  const { page } = planner;
  await page.addInitScript(() => {
    const { observe } = ResizeObserver.prototype;
    ResizeObserver.prototype.observe = function (target, options) {
      if (target.closest(".workspace") && !document.body.dataset.mended) throw new Error("Broken on purpose");
      observe.call(this, target, options);
    };
  });
  await page.reload();
  await planner.waitForAlert("Broken on purpose");
  expect(JSON.parse(await planner.save("Save plan")).status).toBe("optimal");
  await page.evaluate(() => void (document.body.dataset.mended = "yes"));
  await page.getByRole("region", { name: "Pattern" }).getByRole("button", { name: "Try again" }).click();
  await page.locator(".workspace-canvas [data-view]").waitFor();
  expect(await page.getByRole("alert").count()).toBe(0);
});

test("closing the tab in the middle of a solve keeps the job and the plan", async () => {
  const { page } = await solvingHard();
  const [address, tab] = [page.url(), await page.context().newPage()];
  await Promise.all([page.waitForEvent("close"), page.close({ runBeforeUnload: true })]);
  await tab.goto(address);
  const planner = new Planner(tab);
  await planner.waitForStatus("Best found");
  expect(await planner.box("Job name").inputValue()).toBe("Hard");
});

test("a tab that crashed in a solve says so, and one that was reloaded does not", async () => {
  const planner = await solvingHard();
  const { page } = planner;
  // A crashed page hears nothing of its end.
  await page.addInitScript(() => addEventListener("pagehide", (event) => event.stopImmediatePropagation()));
  await page.reload();
  await planner.waitForStatus("Best found");
  expect(await page.getByRole("alert").count()).toBe(0);
  await planner.button("Solve").click();
  await planner.button("Stop").waitFor();
  await page.reload();
  await planner.waitForAlert("The page stopped in the middle of a search");
  await planner.waitForStatus("Best found");
});

test("solves in a row, stopped or not, leave only the workers that wait for the next", async () => {
  const planner = await solvingHard({ isFirst: true });
  const { page } = planner;
  await planner.choose("Examples", "Classroom card");
  for (let round = 0; round < 5; round++) await planner.solve();
  const threads = await page.evaluate(() => Math.min(navigator.hardwareConcurrency, 12));
  await expect.poll(() => page.workers().filter((worker) => worker.url().includes("/worker-")).length).toBe(threads);
  // Live keeps one more.
  await expect.poll(() => page.workers().length).toBeLessThanOrEqual(threads + 1);
});
