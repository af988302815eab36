import { describe, expect, test } from "vitest";
import { CUT_STYLES, cutStyle, INKS, partColour, stackColour } from "../../src/report/palette.ts";
import { leastDifference, linear, VISIONS } from "./colour-vision.ts";
import { job } from "./sample.ts";

const ids = Array.from({ length: 24 }, (_, index) => `P${index + 1}`);

function luminance(hex) {
  const [r, g, b] = linear(hex);
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

function contrast(a, b) {
  const [dark, light] = [luminance(a), luminance(b)].sort((x, y) => x - y);
  return (light + 0.05) / (dark + 0.05);
}

describe.each(["light", "dark"])("the %s palette", (theme) => {
  test("gives 24 parts that count up 24 colours", () => {
    expect(new Set(ids.map((id) => partColour(job, id, theme))).size).toBe(24);
    expect(new Set([..."ABCDEFGH"].map((id) => partColour(job, id, theme))).size).toBe(8);
  });

  test.each(Object.keys(VISIONS))("keeps eight parts, or stacks, and the sheet apart in %s vision", (vision) => {
    const parts = ["side", "top", "door", "P25", "P1", "back 2", "B", "门板"].map((id) => ({ ...job.parts[0], id }));
    const ofParts = parts.map(({ id }) => partColour({ ...job, parts }, id, theme));
    const ofStacks = parts.map((_, index) => stackColour(index, theme));
    for (const colours of [ofParts, ofStacks])
      expect(leastDifference([...colours, INKS[theme].sheet], VISIONS[vision])).toBeGreaterThan(12);
  });

  test("gives 24 parts 24 colours, whatever their ids", () => {
    const parts = ids.map((_, index) => ({ ...job.parts[0], id: index % 2 ? `P${24 * index}` : `shelf-${index}x` }));
    expect(new Set(parts.map(({ id }) => partColour({ ...job, parts }, id, theme))).size).toBe(24);
  });

  test("keeps a part's colour when another is removed", () => {
    expect(partColour({ ...job, parts: job.parts.slice(1) }, "P2", theme)).toBe(partColour(job, "P2", theme));
  });

  test("has a colour for any id", () => {
    for (const id of ["", "0", "side", "门板 7", "9".repeat(400), "__proto__"])
      expect(partColour(job, id, theme)).toMatch(/^#[0-9a-f]{6}$/);
  });

  test("keeps labels readable on every part", () => {
    for (const id of ids) expect(contrast(partColour(job, id, theme), INKS[theme].text)).toBeGreaterThanOrEqual(4.5);
  });
});

test("levels of cuts differ without colour", () => {
  expect(new Set([1, 2, 3, 4, 5].map((level) => JSON.stringify(cutStyle(level)))).size).toBe(5);
  expect(cutStyle(40)).toBe(CUT_STYLES.at(-1));
});
