import { describe, expect, test } from "vitest";
import { jobFromJson, jobToJson } from "../../../src/formats/job-file.ts";
import { intoJob } from "../../../src/formats/tables/into-job.ts";
import { readTable } from "../../../src/formats/tables/read-table.ts";
import { textWorkbook } from "../../../src/formats/tables/workbook.ts";
import { EMPTY, read } from "./read.ts";

/** Imports the lists in turn. Gives the job's file, and the keys of the questions that the last list leaves open. */
function imported(lists, answers = {}, before = EMPTY) {
  let [job, findings] = [before, []];
  for (const [kind, text] of Object.entries(lists)) {
    const target = { unit: job === EMPTY ? null : job.unit, goal: job.goal };
    const reading = readTable(textWorkbook("list", text), target, { kind, answers });
    ({ job, findings } = intoJob({ ...job, unit: reading.unit }, reading, "add"));
  }
  const grave = findings.filter(({ level }) => level !== "note" && level !== "skipped");
  return { ...jobToJson(job), asked: [...new Set(grave.map(({ question, level }) => question?.key ?? level))] };
}

const column = (entries, field) => entries.map((entry) => entry[field]);
const sizes = (entries) => entries.map(({ width, height }) => `${width}x${height}`);

describe("materials", () => {
  const PARTS = "Length;Width;Material;Thickness\n";
  const SHEETS = "Length;Width;Material;Thickness\n2440;1220;Hardboard;3\n";

  test("thicknesses within 0.1 mm are one material, however it is named", () => {
    const { parts, sheets, materials, asked } = imported({
      sheets: "Size (in);Material;Thickness\n96 x 48;Ply;23/32\n96 x 48;Ply;1/4",
      parts: `${PARTS}30;20;ply;0.719\n30;20;Ply 23/32 in;\n30;20;Ply;6.35 mm`,
    });
    expect([column(parts, "material"), materials.length, asked]).toEqual([
      [0, 0, 1].map((at) => sheets[at].material),
      2,
      [],
    ]);
    expect(imported({ parts: `${PARTS}600;400;Ply;18\n600;400;Ply;18.0004` }).materials).toHaveLength(1);
  });

  test.each([
    ["sheets", "parts"],
    ["parts", "sheets"],
  ])("a thickness alone finds the one material of it, with %s first", (...order) => {
    const withSheets = (more) => {
      const lists = { parts: "Length;Width;Thickness\n600;400;18", sheets: SHEETS + more };
      const { parts, asked } = imported(Object.fromEntries(order.map((kind) => [kind, lists[kind]])));
      return [parts[0].material, asked.length];
    };
    expect(withSheets("")).toEqual([undefined, 0]);
    expect(withSheets("2440;1220;Oak;18")).toEqual(["Oak", 0]);
    expect(withSheets("2440;1220;Oak;18\n2440;1220;MDF;18")[1]).toBe(1);
  });

  test.each([
    [
      { sheets: "Length;Width;Material\n2440;1220;HDF 3", parts: "Length;Width;Thickness\n600;400;18" },
      "material-18",
      "own",
      [undefined],
    ],
    [{ sheets: `${SHEETS}2440;1220;Oak;18`, parts: "Length;Width\n600;400" }, "material", "oak", ["Oak"]],
    [{ parts: `${PARTS}600;400;;\n600;400;Oak;\n600;400;MDF;` }, "material", "mdf", ["MDF", "Oak", "MDF"]],
    [{ parts: `${PARTS}600;400;Ply;\n600;400;Ply 6 mm;` }, "material-ply", "own", ["Ply", "Ply 6 mm"]],
    [{ parts: `${PARTS}600;400;Ply;18\n600;400;Ply;` }, "material-ply", "ply-18-mm", ["Ply 18 mm", "Ply 18 mm"]],
  ])("%j asks", (lists, key, word, materials) => {
    expect(imported(lists).asked).toEqual([key]);
    const { parts, asked } = imported(lists, { [key]: word });
    expect([column(parts, "material"), asked]).toEqual([materials, []]);
  });

  test("sheets of no material serve each material if they are only a size, and are asked about if counted", () => {
    const parts = `${PARTS}600;400;Oak;\n600;400;MDF;`;
    expect(column(imported({ sheets: "Length;Width\n2800;2070", parts }).sheets, "material")).toEqual(["Oak", "MDF"]);
    expect(imported({ sheets: "Length;Width;Qty\n2800;2070;2", parts }).asked).toEqual(["sheets-material"]);
  });

  test.each([
    ["Length (in);Width (in);Thickness\n30;20;19.05", 0.75, []],
    ["Length (cm);Width (cm);Thickness\n72;56;18", 1.8, []],
    ["Length (cm);Width (cm);Thickness\n72;56;1,8", 1.8, []],
    ["Length (cm);Width (cm);Thickness\n72;56;4", 0.4, ["thickness"]],
    ["Length;Width;Thickness\n720;560;3/4", 19.05, []],
    ["Length;Width;Thickness\n720;18;560", undefined, ["wrong"]],
  ])("the thickness of %j is %s", (parts, thickness, questions) => {
    const { materials, asked } = imported({ parts });
    expect([materials?.[0].thickness, asked]).toEqual([thickness, questions]);
  });
});

describe("banding", () => {
  const door = (band, answers) => read(`Length;Width;Edge left;Edge right\n716;396;${band};${band}`, { answers });

  test.each([
    "ABS 2x22",
    "ABS 22 x 2",
    "2x22",
    "22mm x 2mm ABS",
    "ABS 2 mm",
    "2",
    "H1145 ST10 2,0",
    "ABS 2mm 22mm x 50m",
  ])("%s is 2 mm thick", (band) => expect(door(band)).toMatchObject({ cuts: [[712, 396]], faults: [] }));

  test.each([
    ["22 mm", "band-22-mm", "lipping", 672],
    ["ABS (22 mm)", "band-abs-22-mm", "0.8mm", 714.4],
    ["Oak 22mm", "band-oak-22mm", "2mm", 712],
    ["ABS white", "band-abs-white", "none", 716],
    ["x", "band-thickness", "1mm", 714],
    ["1", "band-thickness", "1mm", 714],
  ])("%s asks for its thickness", (band, key, word, cut) => {
    expect(door(band).faults).toHaveLength(1);
    expect(door(band, { [key]: word })).toMatchObject({ cuts: [[cut, 396]], faults: [] });
  });

  test("a cut size tells a lipping from a tape's width", () => {
    const head = "Length;Width;Cut length;Cut width;Edge left\n";
    const { parts, asked } = imported({ parts: `${head}716;396;694;396;22 mm\n716;396;715;396;22 mm` });
    expect([parts.map(({ edges }) => edges.left.thickness), asked]).toEqual([[22, 1], []]);
  });
});

describe("grain", () => {
  test.each([
    ...["Float glass", "Floatglas 4", "Mirror 6mm", "MDF", "MR MDF 18", "Clear acrylic"].map((name) => [name, true]),
    ...["Reeded glass", "Oak veneered MDF", "MDF H1145", "Birch ply", "White gloss"].map((name) => [name, undefined]),
  ])("parts of %s may turn: %s", (name, turns) => {
    expect(imported({ parts: `Length;Width;Material\n600;400;${name}` }).parts[0].rotate).toBe(turns);
  });

  test.each([
    ["length\n600;400;", [undefined, true]],
    ["\n600;400;", [undefined, undefined]],
    ["none\n600;400;", [true, undefined]],
    ["across\n600;400;", [undefined, undefined]],
  ])("an empty cell frees a part only where the column marks the grained ones: %j", (rest, turns) => {
    expect(column(imported({ parts: `Length;Width;Grain\n600;400;${rest}` }).parts, "rotate")).toEqual(turns);
  });

  test.each([
    ["Length;Width;Grain\n600;400;V\n600;400;H", "grain-v", "length", ["600x400", "400x600"]],
    ["Length;Width;Grain\n600;400;V\n600;400;H", "grain-v", "width", ["400x600", "600x400"]],
    ["Width;Height;Grain\n400;600;H", "grain-h", "height", ["600x400"]],
    ["Width;Height;Grain\n400;600;along", "grain-along", "height", ["600x400"]],
    ["Width;Height;Grain\n400;600;yes\n600;200;yes", "grain", "longer", ["600x400", "600x200"]],
    ["Width;Height;Material\n400;2000;Oak veneer", "grain", "first", ["400x2000"]],
  ])("%j asks", (parts, key, word, wanted) => {
    expect(imported({ parts }).asked).toEqual([key]);
    expect(sizes(imported({ parts }, { [key]: word }).parts)).toEqual(wanted);
  });

  test.each([
    ["Width;Height;Grain\n400;600;V\n400;600;H", ["600x400", "400x600"]],
    ["Width;Height;Grain\n400;600;H\n400;600;W", ["600x400", "400x600"]],
    ["Width;Height\n400;600", ["400x600"]],
  ])("%j is clear", (parts, wanted) => {
    const job = imported({ parts });
    expect([sizes(job.parts), job.asked]).toEqual([wanted, []]);
  });

  test.each([
    ["Size (in);Qty\n48 x 96;1\n96 x 48;1", ["96x48", "96x48"], []],
    ["Size;Qty;Material\n2250 x 3210;1;Float glass", ["2250x3210"], []],
    ["Length;Width;Qty\n2440;1220;1\n400;900;1", ["2440x1220", "400x900"], []],
    ["Size;Qty\n400 x 900;1", ["400x900"], ["grain"]],
    ["Width;Height;Qty\n1220;2440;1", ["1220x2440"], ["grain"]],
    ["Length;Width;Qty\n1220;2440;1", ["1220x2440"], ["grain"]],
  ])("the sheets %j", (sheets, wanted, questions) => {
    const job = imported({ sheets });
    expect([sizes(job.sheets), job.asked]).toEqual([wanted, questions]);
    if (questions.length > 0) expect(imported({ sheets }, { grain: "second" }).sheets[0].turned).toBe(true);
  });
});

describe("units", () => {
  test.each([
    ["Built-in foot locker", "mm"],
    ["quote in PO 4471", "mm"],
    ["Built-in meter", "mm"],
    ["Kitchen (PO)", "mm"],
    ["Thickness in cm", "mm"],
    ["All sizes are in cm", "cm"],
    ["Sizes in cm, thickness in mm", "cm"],
    ["Cut list (inches)", "in"],
    ["Hall in inches", "in"],
    ["Maßangaben in cm", "cm"],
    ["单位：厘米", "cm"],
  ])("the title %s gives %s", (title, unit) => {
    const job = imported({ parts: `${title}\nName;Length;Width\nA;200;100` });
    expect([job.unit, job.parts[0].width, job.asked]).toEqual([unit, 200, []]);
  });

  test.each([
    "Length;Width\n34.5;23.25",
    "Length;Width\n72;56\n41;30\n71;39",
    "Length;Width\n0,72;0,56",
    "Length (ft);Width\n8;12",
    "Length (m);Width\n1,2;40",
    "Sizes in cm\nAll in mm\nLength;Width\n720;560",
  ])("%j asks for its unit", (parts) => expect(imported({ parts }).asked).toEqual(["sizes"]));

  test("millimetres are not taken for the inches of the job", () => {
    const inches = jobFromJson({ goal: "least-stock", unit: "in", sheets: [], parts: [] });
    const lists = { parts: "Length;Width\n762;508" };
    expect(imported(lists, {}, inches).asked).toEqual(["sizes"]);
    expect(sizes(imported(lists, { sizes: "mm" }, inches).parts)).toEqual(["30x20"]);
  });

  test("a decimal point elsewhere does not make 1.200 a part of 1.2 mm", () => {
    expect(imported({ parts: "Length;Width\n1.200;412.5" }).asked).toEqual(["decimal"]);
  });
});

describe("counts", () => {
  test.each([
    ["parts", "Length;Width;Qty\n600;400;2\n500;400;", "count", "none", [2, 0]],
    ["sheets", "Length;Width;Qty\n2800;2070;4\n900;600;", "offcut-count", "one", [4, 1]],
    ["sheets", "Length;Width\n2800;2070\n900;600", "offcut-count", "one", [null, 1]],
    ["sheets", "Length;Width;Qty\n2800;2070;4\n2440;1220;", "count", "unlimited", [4, null]],
  ])("%s of %j ask", (kind, text, key, word, counts) => {
    expect(imported({ [kind]: text }).asked).toEqual([key]);
    expect(column(imported({ [kind]: text }, { [key]: word })[kind], "quantity")).toEqual(counts);
  });

  test("priced sheets join sheets with no price", () => {
    const before = jobFromJson({ goal: "least-stock", sheets: [{ id: "a", width: 2000, height: 1000 }], parts: [] });
    const { sheets, asked } = imported({ sheets: "Length;Width;Cost\n4000;1000;80" }, {}, before);
    expect([column(sheets, "cost"), asked]).toEqual([[40, 80], []]);
  });
});

describe("defects", () => {
  const sheets = "Sheet;Length;Width;Qty;Grain\nten;2440;1220;10;length\nturned;1000;2000;1;width";
  const withDefect = (row, answers) => imported({ sheets, defects: `Sheet;X;Y;Width;Height\n${row}` }, answers);

  test("of a sheet with copies mark one copy or all, as the user says", () => {
    const counts = (answers) =>
      withDefect("ten;5;5;10;10", answers).sheets.map(({ quantity, defects }) => [quantity, defects?.length ?? 0]);
    expect(withDefect("ten;5;5;10;10").asked).toEqual(["copies"]);
    expect(counts({ copies: "one" }).flat()).toEqual([1, 1, 9, 0, 1, 0]);
    expect(counts({ copies: "every" }).flat()).toEqual([10, 1, 1, 0]);
  });

  test("turn with their sheet", () => {
    expect(withDefect("turned;100;1900;30;50").sheets[1].defects).toEqual([{ x: 50, y: 100, width: 50, height: 30 }]);
  });

  test.each([
    ["ten;2440;5;10;10", "wrong"],
    ["ten;-20;5;10;10", "wrong"],
    ["turned;1500;5;10;10", "wrong"],
    [";5;5;10;10", "sheet"],
  ])("%s is not taken in silence", (row, cause) => expect(withDefect(row).asked).toContain(cause));
});
