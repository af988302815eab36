import { expect, test } from "vitest";
import { InputError } from "../../src/core/input-error.ts";
import { DEFAULT_RULES, PART_DEFAULTS, SHEET_DEFAULTS, JOB_DEFAULTS } from "../../src/core/job.ts";
import { jobFromJson, readJob, writeJob } from "../../src/formats/job-file.ts";
import { decodeText } from "../../src/formats/text.ts";
import { migrated } from "../../src/formats/versions.ts";

const A = { id: "A", width: 40, height: 50 };
const least = { goal: "most-value", sheets: [{ id: "S", width: 100, height: 50 }], parts: [A] };
const withPart = (fields) => ({ parts: [{ ...A, ...fields }] });

test("absent fields take their defaults", () => {
  expect(jobFromJson(least)).toEqual({
    name: "",
    unit: "mm",
    goal: "most-value",
    ...JOB_DEFAULTS,
    sheets: [{ ...SHEET_DEFAULTS, id: "S", width: 100e6, height: 50e6 }],
    parts: [{ ...PART_DEFAULTS, id: "A", width: 40e6, height: 50e6 }],
    rules: DEFAULT_RULES,
  });
});

test("every field is written as it was read", () => {
  const trim = { left: 1, right: 2, bottom: 3, top: 0.015625 };
  const defects = [{ x: -1, y: 2, width: 3, height: 4, late: true }];
  const edges = { top: { band: "ABS", thickness: 0.4 } };
  const file = {
    format: "sheetwise-job",
    version: 1,
    name: 'Łódź "7"',
    unit: "in",
    goal: "least-stock",
    materials: [{ name: "oak", thickness: 0.75, grain: true }],
    sheets: [{ id: "S", width: 96, height: 48, quantity: null, cost: 0, material: "oak", trim, defects, stock: "7" }],
    parts: [
      { ...A, name: "Side", quantity: 2, value: 0, rotate: true, material: "oak", stack: "s", sequence: 3, edges },
    ],
    rules: {
      kerf: 0.125,
      trim,
      stages: 3,
      extraCut: "split",
      firstCut: "vertical",
      minStrip: 1,
      maxStrip: 50,
      minSecond: 2,
      minWaste: 3,
      cutThroughDefects: true,
      sheetsInOrder: true,
      offcuts: { width: 4, height: 5 },
      cutOrder: "rips-first",
      useStock: false,
    },
  };
  expect(JSON.parse(writeJob(readJob(JSON.stringify(file))))).toEqual(file);
});

test("unpriced sheets beside an own offcut are written with their area, and come back unpriced", () => {
  const job = jobFromJson({ ...least, sheets: [...least.sheets, { id: "R", width: 50, height: 50, stock: "7" }] });
  expect(job.sheets.map(({ cost }) => cost)).toEqual([null, 0]);
  expect(JSON.parse(writeJob(job)).sheets.map(({ cost }) => cost)).toEqual([5000, 0]);
  expect(readJob(writeJob(job))).toEqual(job);
});

test("notes, fields of one's own and nulls change nothing", () => {
  const noted = { ...least, $schema: "job.json", rules: null, ...withPart({ sku: "7", "x-weight": 3, value: null }) };
  expect(jobFromJson(noted)).toEqual(jobFromJson(least));
  const labels = { orderNo: "4471", room: "2", unit: "Base unit", finish: "oiled", date: "3/4/2026", length: "" };
  expect(jobFromJson({ ...least, customer: "Lin", ...withPart(labels) })).toEqual(jobFromJson(least));
});

test.each([
  [withPart({ width: "40" }), 'parts[0].width (id "A"): This must be a number, not the text "40"'],
  [withPart({ width: -1 }), 'parts[0].width (id "A"): The width must be more than 0'],
  [withPart({ id: undefined }), "parts[0].id: This field is missing"],
  [withPart({ quantitiy: 2 }), 'no field "quantitiy". Did you mean "quantity"?'],
  [withPart({ qty: "2" }), 'Did you mean "quantity"?'],
  [withPart({ Material: "oak" }), 'Did you mean "material"?'],
  [withPart({ stuks: 2 }), 'no field "stuks" here'],
  [withPart({ stuks: "2" }), 'no field "stuks" here'],
  [withPart({ pcs: "6" }), 'Did you mean "quantity"?'],
  [withPart({ unit: "in" }), 'no field "unit" here'],
  [withPart({ thickness: "18 mm" }), 'no field "thickness" here'],
  [withPart({ turn: "yes" }), 'Did you mean "rotate"?'],
  [{ sheets: [{ ...A, grain: "width" }] }, 'no field "grain" here'],
  [{ material: "Oak" }, 'Did you mean "materials"?'],
  [{ kerf: "3.2" }, 'Put "kerf" in "rules"'],
  [{ first_cut: "vertical" }, 'Put "firstCut" in "rules"'],
  [{ sawWidth: '1/8"' }, 'no field "sawWidth" here'],
  [{ materials: [{ name: "a" }, { name: "a" }] }, 'materials[1].name: Another material is already named "a"'],
  [{ materials: [{ name: "a", thickness: 0 }] }, "materials[0].thickness: The thickness must be more than 0"],
  [{ sheets: [{ ...A, stock: "7", cost: 3 }] }, "An offcut from the stock list costs 0"],
  [{ units: "in" }, 'Did you mean "unit"?'],
  [{ kerf: 3 }, 'no field "kerf" here'],
  [{ rules: { first_cut: "vertical" } }, 'rules: There is no field "first_cut". Did you mean "firstCut"?'],
  [{ rules: { trim: 10 } }, "rules.trim: This must be an object, not 10"],
  [{ rules: { offcuts: "all" } }, 'rules.offcuts: This must be "last-strip" or'],
  [{ goal: "best" }, 'goal: This must be "most-value" or "least-stock", not "best"'],
  [{ parts: undefined }, "parts: This field is missing. It must be a list"],
  [{ parts: Array(5001).fill(0) }, "5,001 part types, and the limit is 5,000"],
  [{ version: 2 }, "newer Sheetwise"],
  [{ format: "sheetwise-plan" }, "not a Sheetwise job"],
])("refusal %#: names the field and the cause", (fields, message) => {
  const read = () => readJob(JSON.stringify({ ...least, ...fields }));
  expect(read).toThrow(InputError);
  expect(read).toThrow(message);
});

test.each([
  ["is empty", " \n"],
  ["not JSON", "id,width\nA,40"],
  ["must be a JSON object, not a list", "[]"],
  ["ends too soon", '{"goal": "most-value", "sheets": ['],
  ["line 2, a comma comes before", '{"name": "it\'s // ,]",\n"sheets": [1,\n]}'],
  ["line 2, JSON has no comments", "{\n// mine\n}"],
  ["line 1, text needs plain double quotes", "{“goal”: 1}"],
  ["line 2, NaN is not", '{\n"cost": NaN}'],
  ["no limit is null", '{"quantity": Infinity}'],
  ['not "```json', "```json\n{}\n```"],
  ["line 3", '{\n"a": 1\n"b": 2}'],
  ["nested too deeply", "[".repeat(1e6)],
  ["limit of 20 MB", " ".repeat(20_000_001)],
])("says of a text: %s", (message, text) => {
  expect(() => readJob(text)).toThrow(message);
});

test("text is read in the encodings that editors save", async () => {
  const text = '{"name":"Tür"}';
  const utf16 = (string) => Buffer.from(string, "utf16le");
  const marked = `\ufeff${text}`;
  const saved = [text, marked].flatMap((string) => [Buffer.from(string), utf16(string), utf16(string).swap16()]);
  for (const bytes of [...saved, Buffer.from(text, "latin1")]) expect(await decodeText(bytes)).toBe(text);
});

test("a file passes through the migrations after its version", () => {
  const format = { noun: "job", migrations: ["a", "b"].map((mark) => (file) => ({ steps: file.steps + mark })) };
  expect([1, 2, 3].map((version) => migrated({ version, steps: "" }, format).steps)).toEqual(["ab", "b", ""]);
});
