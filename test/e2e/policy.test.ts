import { once } from "node:events";
import { createServer } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { faults, servePlanner } from "./harness.ts";

const visit = servePlanner();

test("markup that gets into the page runs no code and reaches no other origin, and the harness hears of it", async () => {
  const requests: string[] = [];
  const other = createServer((request, response) => response.end(void requests.push(request.url)));
  await once(other.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => other.close().closeAllConnections());
  const { page } = await visit({ ownTab: true });

  await page.evaluate((address) => {
    const markup = `<script>document.title = "ran"</script><style>body { display: none }</style>
      <img src="${address}/image" onerror="document.title = 'ran'"><iframe src="${address}/frame"></iframe>`;
    document.body.append(document.createRange().createContextualFragment(markup));
    fetch(`${address}/fetch`).catch(() => {});
    setTimeout("document.title = 'ran'");
  }, `http://127.0.0.1:${other.address().port}`);

  const breaches = () => new Set(faults.map((fault) => /^Breach of ([\w-]+)/.exec(fault)?.[1]).filter(Boolean));
  await expect
    .poll(() => [...breaches()].sort())
    .toEqual([
      "connect-src",
      "frame-src",
      "img-src",
      "script-src",
      "script-src-attr",
      "script-src-elem",
      "style-src-elem",
    ]);
  expect(await page.title()).toContain("Sheetwise");
  expect(await page.locator(".app").isVisible()).toBe(true);
  await page.close();
  expect(requests).toEqual([]);
  faults.length = 0;
});

test("a dialog opens on an iPhone, where React Aria adds a style of its own", async () => {
  const planner = await visit({ ownTab: true });
  const { page } = planner;
  await page.addInitScript(() =>
    Object.defineProperties(navigator, { userAgentData: { value: undefined }, platform: { value: "iPhone" } }),
  );
  await page.reload();
  await planner.button("Export").click();
  await page.getByRole("dialog").waitFor();
  const overscroll = () => page.evaluate(() => getComputedStyle(document.querySelector("#root")).overscrollBehavior);
  await expect.poll(overscroll).toBe("contain");
});
