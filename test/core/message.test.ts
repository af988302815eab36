import { compileMessage } from "@lingui/message-utils/compileMessage";
import { afterEach, expect, test } from "vitest";
import { lengthValue, sizeValue } from "../../src/core/length-text.ts";
import { toLength } from "../../src/core/length.ts";
import { allOf, countValue, english, msg, oneOf, plural, say, setLanguage, t } from "../../src/core/message.ts";

const catalogueOf = (texts) =>
  Object.fromEntries(Object.entries(texts).map(([id, text]) => [id, compileMessage(text)]));

afterEach(() => setLanguage("en", {}));

test("reads in English with no catalogue", () => {
  expect(t`${plural(1, "# part", "# parts")} of ${plural(1200, "# part", "# parts")}`).toBe("1 part of 1,200 parts");
  expect(t`Row ${1200} has ${countValue(1200)}`).toBe("Row 1200 has 1,200");
  expect(say(sizeValue({ width: toLength(2440.000001), height: toLength(0.5) }, "mm"))).toBe("2440.000001 × 0.5 mm");
  expect(say(lengthValue(toLength(1.5), "in"))).toBe("1 1/2");
  expect([[], ["a"], ["a", "b", "c"]].map((items) => say(allOf(items)))).toEqual(["", "a", "a, b and c"]);
  expect(say(oneOf(["a", "b"]))).toBe("a or b");
});

test.each(["C:\\x64\\u0041", "{0} {1}", "# '{' <b>", "\uE0000\uE000", "$& $1"])(
  "leaves a user's %j as it is",
  (name) => {
    expect(t`Part "${name}" is ${msg`in ${name}`}`).toBe(`Part "${name}" is in ${name}`);
  },
);

test("a stored message is said in the language of the day, and stays English for files", () => {
  const made = msg`Part "${"Side"}" is over ${lengthValue(toLength(412.5), "mm")}, on ${plural(5, "# sheet", "# sheets")}`;
  const stored = JSON.parse(JSON.stringify(made));
  setLanguage(
    "pl",
    catalogueOf({
      'Part "{0}" is over {1}, on {2}': "Na {n2, plural, one {# arkuszu} other {# arkuszach}}: „{0}” przekracza {1}",
      "{0, plural, one {# part} other {# parts}}": "{0, plural, one {# element} few {# elementy} other {# elementów}}",
    }),
  );
  expect(say(stored)).toBe("Na 5 arkuszach: „Side” przekracza 412,5");
  expect([1, 3, 5].map((count) => say(plural(count, "# part", "# parts")))).toEqual([
    "1 element",
    "3 elementy",
    "5 elementów",
  ]);
  expect(t`Not in the catalogue`).toBe("Not in the catalogue");
  expect(english(stored)).toBe('Part "Side" is over 412.5, on 5 sheets');
});
