import { describe, expect, test } from "vitest";
import { CUT_STYLES, cutStyle, INKS, partColour } from "../../src/report/palette.ts";
import { job } from "./sample.ts";

const ids = Array.from({ length: 24 }, (_, index) => `P${index + 1}`);

function luminance(hex) {
  const [r, g, b] = [1, 3, 5]
    .map((at) => parseInt(hex.slice(at, at + 2), 16) / 255)
    .map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4));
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
