import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { afterAll, beforeAll, expect, test } from "vitest";
import { createSiteServer } from "../../src/cli/site-server.ts";

const folder = mkdtempSync(join(tmpdir(), "sheetwise-"));
const [site, outside] = [join(folder, "site"), join(folder, "job.json")];
let server;

beforeAll(async () => {
  mkdirSync(join(site, "assets"), { recursive: true });
  for (const file of ["index.html", "assets/page.js", "gone.js"]) writeFileSync(join(site, file), file);
  writeFileSync(outside, "outside");
  symlinkSync(outside, join(site, "link.json"));
  symlinkSync(folder, join(site, "up"));
  server = createSiteServer(site);
  writeFileSync(join(site, "later.json"), "later");
  rmSync(join(site, "gone.js"));
  await once(server.listen(0, "127.0.0.1"), "listening");
});
afterAll(() => {
  server.close().closeAllConnections();
  rmSync(folder, { recursive: true });
});

async function answerTo(path: string) {
  const [response] = await once(get({ host: "127.0.0.1", port: server.address().port, path }), "response");
  return [response.statusCode, await text(response)];
}

test("serves the files of its folder", async () => {
  expect(await answerTo("/")).toEqual([200, "index.html"]);
  expect(await answerTo("/assets/page.js?../../job.json")).toEqual([200, "assets/page.js"]);
});

test("serves no link, no later file, no listing and nothing outside", async () => {
  const within = ["/link.json", "/up/job.json", "/later.json", "/gone.js", "/assets", "/index.html%00", "/__proto__"];
  const beyond = [
    "/../job.json",
    "/assets/../../job.json",
    "/..%2fjob.json",
    "/..\\job.json",
    `/${encodeURI(outside)}`,
  ];
  for (const path of [...within, ...beyond]) expect(await answerTo(path), path).toEqual([404, "Not found\n"]);
});
