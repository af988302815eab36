import fc from "fast-check";
import { deflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { InputError } from "../../src/core/input-error.ts";
import { readLink, writeLink } from "../../src/formats/link/job-link.ts";
import { jobToJson } from "../../src/formats/job-file.ts";
import { JOB, planWith } from "../app/store/fixtures.ts";

const LINKED = { job: { ...JOB, name: "Шкаф 柜 <b>" }, plan: planWith(2) };
const LINK = await writeLink(LINKED);

function linkOf(content: string | Buffer) {
  const data = deflateSync(content).toString("base64url");
  return `#job=1.${data.length}.${data}`;
}

test("any tree comes back exactly, valid or not", async () => {
  const length = fc.integer({ min: -1e12, max: 1e12 });
  const rect = { x: length, y: length, width: length, height: length };
  const record = (fields) => fc.record({ ...rect, ...fields }, { noNullPrototype: true });
  const { node } = fc.letrec((tie) => ({
    node: fc.oneof(
      { maxDepth: 4 },
      record({ kind: fc.constantFrom("waste", "offcut") }),
      record({ kind: fc.constant("part"), part: fc.string(), rotated: fc.boolean() }),
      record({
        kind: fc.constant("cut"),
        direction: fc.constantFrom("vertical", "horizontal"),
        children: fc.array(tie("node"), { maxLength: 4 }),
      }),
    ),
  }));
  await fc.assert(
    fc.asyncProperty(node, fc.nat(5e6), async (root, kerf) => {
      const job = { ...LINKED.job, rules: { ...JOB.rules, kerf } };
      const linked = { job, plan: { ...LINKED.plan, layouts: [{ sheet: "S", count: 2, root }] } };
      expect(await readLink(await writeLink(linked))).toEqual(linked);
    }),
    { seed: 1 },
  );
});

test("a link survives mail's line breaks and a full stop", async () => {
  expect(await readLink(`${LINK.slice(0, 60)}%0D%0A${LINK.slice(60)}).`)).toEqual(LINKED);
});

test("a link cut off anywhere says so", async () => {
  for (let end = 5; end < LINK.length; end++) await expect(readLink(LINK.slice(0, end))).rejects.toThrow("cut off");
});

test("a changed letter never gives another job", async () => {
  for (let at = 5; at < LINK.length; at++) {
    const changed = LINK.slice(0, at) + (LINK[at] === "A" ? "B" : "A") + LINK.slice(at + 1);
    const outcome = await readLink(changed).catch((error) => error);
    if (!(outcome instanceof InputError)) expect(outcome).toEqual(LINKED);
  }
});

test.each([
  ["is of a newer version", LINK.replace("=1.", "=2."), "newer version"],
  ["unpacks to too much", linkOf(Buffer.alloc(60e6, " ")), "limit of 20 MB"],
  ["is too long", "#job=1.2000000.abc", "limit of 1,000,000"],
  ["is nested too deeply", linkOf("[".repeat(1e5)), "nested too deeply"],
  ["has no tree", linkOf(JSON.stringify({ job: jobToJson(JOB), plan: { layouts: [{ root: 7 }] } })), "damaged"],
])("a link that %s is refused", (_, link, message) => expect(readLink(link)).rejects.toThrow(message));

test("no link is made that could not be opened", async () => {
  expect(await writeLink({ job: { ...JOB, name: "x".repeat(21e6) }, plan: null })).toBeNull();
});
