import { compileMessageOrThrow } from "@lingui/message-utils/compileMessage";
import ts from "typescript";
import { expect, test } from "vitest";
import { messageIds, sourceFiles, strayText } from "../../tooling/messages.ts";

// The command line speaks English only.
const files = sourceFiles("src").filter(({ fileName }) => !fileName.startsWith("src/cli/"));
const sourceOf = (code) => ts.createSourceFile("a.tsx", code, ts.ScriptTarget.Latest, true);

test("no text passes the catalogue by", () => {
  expect(files.flatMap((file) => strayText(file).map((node) => `${file.fileName}: ${node.getText()}`))).toEqual([]);
});

test("Lingui can read every message", () => {
  const ids = new Set(files.flatMap(messageIds));
  expect(ids.size).toBeGreaterThan(1000);
  for (const id of ids) compileMessageOrThrow(id);
});

test.each(["<p>parts</p>", '<a title="waste" />', 'notify("Saved")', "throw new InputError(`it has ${n} rows`)"])(
  "%s is found",
  (code) => expect(strayText(sourceOf(code))).toHaveLength(1),
);

test("a message's id is its English", () => {
  const ids = messageIds(sourceOf('t`Part ${a} lacks ${plural(n, "# cut", "# cuts")}`; msg`${a} × ${b}`'));
  expect(ids).toEqual(["Part {0} lacks {1}", "{0, plural, one {# cut} other {# cuts}}"]);
});
