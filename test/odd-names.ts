import { readFileSync } from "node:fs";

/** A formula, markup, the marks of CSV, DXF and PDF, a terminal's commands, and what XML forbids. */
export const oddName = (kind: string) =>
  `=${kind}<img src=x>&amp;"',;]]></text>)\\P%%d\n0\r\nEOF\t\u001b[2J\u009b2J\u0000\u007f\ud800\uffff../$&`;

const NAMES = {
  ...{ "Every field": "job", Side: "part", side: "id", low: "front", full: "sheet" },
  ...{ "Oak 18": "material", "Oak 2": "band", A: "stack", Drawers: "group" },
};

function renamed(file: string) {
  const text = readFileSync(new URL(`fixtures/v1/every-field-${file}.json`, import.meta.url), "utf8");
  return JSON.parse(text, (_, value) =>
    typeof value === "string" && Object.hasOwn(NAMES, value) ? oddName(NAMES[value]) : value,
  );
}

/** A job with an odd name of every kind, and its plan, as their files hold them. */
export const [ODD_JOB, ODD_PLAN] = [renamed("job"), renamed("plan")];
