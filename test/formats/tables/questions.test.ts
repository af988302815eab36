import { expect, test } from "vitest";
import { choicesFor, judged } from "../../../src/cli/table-options.ts";
import { readTable } from "../../../src/formats/tables/read-table.ts";
import { answered } from "../../../src/formats/tables/reading.ts";
import { openWorkbook, textWorkbook } from "../../../src/formats/tables/workbook.ts";
import { xlsx } from "./read.ts";

const TARGET = { unit: "mm", isUnitStated: true, goal: "least-stock" };
const HEAD = "Name;Length;Width;Qty";

/** Answers are given as on the command line. */
function reading(source, answers = "", choices = {}, target = TARGET) {
  const workbook = typeof source === "string" ? textWorkbook("list", source) : source;
  const pairs = answers
    .split(",")
    .filter(Boolean)
    .map((pair) => pair.split("="));
  const read = readTable(
    workbook,
    target,
    pairs.reduce((all, [key, word]) => answered(all, key, word), choices),
  );
  const grave = read.findings.filter(({ level }) => /fatal|question|wrong/.test(level));
  return { ...read, open: [...new Set(grave.map(({ level, question }) => question?.key ?? level))] };
}

/** Three parts, with further columns given as header and cells. */
function list(head, ...columns) {
  const rows = [head, "Side;720;560;2", "Shelf;412;300;3", "Door;716;396;4"];
  const kept = rows.map((row) => row.split(";").slice(0, head.split(";").length));
  return kept.map((cells, at) => [...cells, ...columns.map((column) => column.split("|")[at])].join(";")).join("\n");
}
const uncounted = (...columns) => list("Name;Length;Width", ...columns);
const counted = (...columns) => list(HEAD, ...columns);
const field = ({ parts }, name) =>
  parts.map((part) => (name === "edges" ? Object.keys(part.edges).length : part[name]));

test.each([
  [uncounted("Run|2|3|4"), "column-d=quantity", "quantity", [2, 3, 4]],
  [uncounted("Run|2||1"), "column-d=ignore", "quantity", [1, 1, 1]],
  [uncounted("No.|2|1|2"), "column-d=quantity", "quantity", [2, 1, 2]],
  [uncounted("Remarks|2 off|3 off|1 off"), "column-d=quantity", "quantity", [2, 3, 1]],
  [uncounted("Qty|||", "Make|120|45|80"), "column-e=quantity", "quantity", [120, 45, 80]],
  [
    "Name;Length;Width\nSide x2;720;560\nRail 2 x 4;412;300\nDoor, 4 off;716;396",
    "count-in-name=quantity",
    "quantity",
    [2, 1, 4],
  ],
  [counted("Zz|Puna|Puna|Sini"), "column-e=material", "material", ["Puna", "Puna", "Sini"]],
  [counted("Total qty|4|6|8"), "column-e=quantity", "quantity", [4, 6, 8]],
  [counted("Core|Birch ply|Birch ply|MDF"), "column-e=material", "material", ["Birch ply", "Birch ply", "MDF"]],
  [counted("Make-up|4/16/4|4/16/4|6/12/6"), "column-e=material", "material", ["4/16/4", "4/16/4", "6/12/6"]],
  [counted("Material type|MDF|MDF|Ply"), "column-e=material", "material", ["MDF", "MDF", "Ply"]],
  [
    counted("Material|MFC|MFC|MFC", "Colour|Red|Red|Sand"),
    "column-f=decor",
    "material",
    ["MFC Red", "MFC Red", "MFC Sand"],
  ],
  [counted("Material|Ply|Ply|Ply", "Zz|18|18|6"), "column-f=thickness", "thickness", [18e6, 18e6, 6e6]],
  [
    counted("Saw A|718|410|712", "Saw B|559|299|392"),
    "column-e=cut-length,column-f=cut-width",
    "width",
    [718e6, 410e6, 712e6],
  ],
  [counted("Locked|yes|no|yes"), "column-e=grain", "rotate", [false, true, false]],
  [counted("Rack|A|A|B"), "column-e=stack", "stack", ["A", "A", "B"]],
  [counted("Outline|Rectangle|Circle|"), "column-e=shape", "name", ["Side", "Door"]],
  [counted("Material|Oak||MDF"), "empty-material=above", "material", ["Oak", "Oak", "MDF"]],
  [
    "Osa;Pituus;Leveys;Kpl\nOvi;716;396;4\nSivu;720;560;2",
    "column-b=length,column-c=width,column-d=quantity",
    "name",
    ["Ovi", "Sivu"],
  ],
  ["Name;Size;Length\nLeg;70 x 70;720", "column-c=ignore", "width", [70e6]],
  [
    `18 mm birch\n${HEAD}\nA;720;560;1\nDoors\nB;720;560;1\nMaterial:;MDF 6\nC;720;560;1`,
    "headings=material",
    "material",
    ["18 mm birch", "18 mm birch", "MDF 6"],
  ],
  [`${HEAD}\nA;720;560;1\n# B;720;560;1\n#C;720;560;1\n#1;720;560;1`, "commented-rows=skip", "name", ["A", "#1"]],
  [`${HEAD}\nA;720;560;2\nB;412;300;3\nTotal;;;9\nBy hand`, "total=ignore", "quantity", [2, 3]],
  [`Total: 9 panes\n${HEAD}\nA;720;560;5`, "total=ignore", "quantity", [5]],
  [`${HEAD}\nA;300;200;1\nB;300;400;1\n;600;600;2`, "last-row=read", "quantity", [1, 1, 2]],
  [`${HEAD}\nA;300;200;1\nB;300;400;1\n;600;600;2`, "last-row=total", "quantity", [1, 1]],
  [`A;300;200;1\n${HEAD}\nB;300;400;1`, "above-header=skip", "name", ["B"]],
])("%j asks, and takes %s", (text, answers, name, values) => {
  expect(reading(text).open).toEqual(answers.split(",").map((answer) => answer.split("=")[0]));
  const read = reading(text, answers);
  expect([read.open, field(read, name)]).toEqual([[], values]);
});

test.each([
  [counted("EL|1|0|2", "EK|0|1|2"), "column-e=band-long,column-f=band-short", [1, 1, 4]],
  [counted("Zz|1L|2L 1W|all round"), "column-e=band", [1, 3, 4]],
  [counted("Chants|1L|1l|2L+1l"), "column-e=band", [1, 1, 3]],
  [counted("Edging|ABS 2 mm||ABS 2 mm"), "column-e=band", [4, 0, 4]],
  [counted("Long edges|1|0|2", "Short edges|0|0|2", "Tape|ABS 2 mm||ABS 1 mm"), "column-g=band", [1, 0, 4]],
])("the banding of %j is asked about", (text, answers, edges) => {
  expect(reading(text).open).toEqual(expect.arrayContaining(answers.split(",").map((answer) => answer.split("=")[0])));
  expect(field(reading(text, answers), "edges")).toEqual(edges);
});

test("a value is asked about only where it decides", () => {
  const text = counted("Points|10.7|3.1|8.2");
  expect([reading(text).open, reading(text, "", {}, { ...TARGET, goal: "most-value" }).open]).toEqual([
    [],
    ["column-e"],
  ]);
});

test.each([
  uncounted("Remarks|oak veneer on top||drill", "Drawing|101|102|107", "Weight (kg)|5|2|4", "Price|12|8|9"),
  uncounted("Zz|A-101|A-102|A-107", "Yy|5.31|1.62|3.77", "Xx|40211|40388|40102", "Ww|1|1|1"),
  counted("Room|Hall|Hall|Hall", "Holes|4|0|2", "Shape|Rect|Rect|Rect", "Area m²|0.4|0.12|0.28"),
  counted("Material|Oak|〃|ditto"),
  `Kitchen in oak\n${HEAD}\nBase units\nA;720;560;2\n;;;2\nWall units\nB;412;300;3\n;;;3\nTotal weight;;45\nTotal;;;5`,
  "Pos;Length;Width\n1;720;560\n2;412;300",
])("%j asks nothing", (text) => {
  expect(reading(text).open).toEqual([]);
});

test("a remembered answer holds only where the reader would ask", () => {
  const choices = { remembered: { "parts run": "quantity" } };
  expect(field(reading(uncounted("Run|7|8|5"), "", choices), "quantity")).toEqual([7, 8, 5]);
  expect(field(reading(counted("Run|7|8|5"), "", choices), "quantity")).toEqual([2, 3, 4]);
});

test("the command line names the column and the flag, and takes the answer", () => {
  const workbook = textWorkbook("list", uncounted("Run|2|3|4"));
  const run = (options) => {
    const given = { operands: [], options };
    return judged(
      given,
      "a.csv",
      "parts",
      readTable(workbook, TARGET, choicesFor(given, "parts", workbook)[0]).findings,
    );
  };
  expect(() => run({})).toThrow(/Column "Run".*quantities.*--answer column-d=quantity/);
  expect(() => run({ answer: "column-d=many" })).toThrow("--answer must be");
  expect(run({ answer: "column-d=quantity" }).join()).not.toContain("Run");
});

test("a header of two lines is read as one", () => {
  const read = reading("Name;Size (cm);;Qty;Edge;\n;Length;Width;;L1;W1\nA;72;56;2;1 mm;");
  expect(read).toMatchObject({
    open: [],
    parts: [{ width: 720e6, height: 560e6, quantity: 2, edges: { bottom: {} } }],
  });
});

test("an encoding in which the header makes more sense is offered", async () => {
  const bytes = Buffer.from("Nazwa;D\xb3ugo\x9c\xe6;Szeroko\x9c\xe6\nP\xf3\xb3ka;720;560", "latin1");
  const workbook = await openWorkbook("list", bytes);
  expect(reading(workbook).open).toEqual(["encoding"]);
  for (const read of [
    reading(workbook, "encoding=windows-1250"),
    reading(await openWorkbook("list", bytes, "cp1250")),
  ]) {
    expect(read).toMatchObject({ open: [], parts: [{ name: "Półka" }] });
  }
  await expect(openWorkbook("list", bytes, "klingon")).rejects.toThrow('no encoding "klingon"');
});

test("a second worksheet of parts is asked about, whatever they are called", async () => {
  const rows = [
    ["Name", "Length", "Width"],
    ["A", 600, 400],
  ];
  const workbook = await openWorkbook("list", xlsx({ Parts: rows, Stock: rows, "MDF 6": rows, More: rows.slice(1) }));
  expect(reading(workbook).open).toEqual(["worksheet"]);
  const all = choicesFor({ operands: [], options: { worksheet: "all" } }, "parts", workbook);
  expect(all.map(({ worksheet }) => worksheet)).toEqual([0, 2, 3]);
  expect(field(reading(workbook, "worksheet=3,headings=material"), "material")).toEqual(["MDF 6"]);
});

test.each([
  ["Hrubá délka;Hrubá šířka;Délka;Šířka;Počet;Druh materiálu;Hrana podél 1", "Tabule", "Kování"],
  ["אורך חיתוך;רוחב חיתוך;אורך חיתוך;רוחב חיתוך;כמות;סוג חומר;קאנט לאורך 1", "מטר מרובע", "אבזר"],
  ["Hosszúság - nyers;Szélesség - nyers;Hosszúság;Szélesség;Mennyiség;Típus;1. hosszanti él", "Táblásanyag", "Vasalat"],
  [
    "Длина - пильная;Ширина - пильная;Пильная длина;Ширина;Количество;Тип материала;Кромка по длине 1",
    "Панель",
    "Погонаж",
  ],
  [
    "Dužina komada;Širina komada;Dostupna dužina;Dostupna širina;Količina;Vrsta materijala;Ivice Dužina 1",
    "Pločasti materijali",
    "Ploča",
  ],
  [
    "Chiều dài - thô;Chiều rộng - thô;Chiều dài;Chiều rộng;Số lượng;Loại vật liệu;Chiều dài cạnh 1",
    "Hàng dạng tấm",
    "Gỗ đặc",
  ],
  ["الطول - أولي;العرض - أولي;الطول;العرض;العدد;نوع الخامة;طول الحاشية 1", "لوح", "عتاد"],
])("OpenCutList's %s is read", (head, sheet, other) => {
  const row = (type) => `~ 600 mm;398 mm;~ 600 mm;400 mm;3;${type};ABS (2 mm x 23 mm)`;
  expect(reading([head, row(sheet), row(other)].join("\n"))).toMatchObject({
    open: [],
    parts: [{ width: 600e6, height: 400e6, quantity: 3, edges: { bottom: { thickness: 2e6 } } }],
  });
});
