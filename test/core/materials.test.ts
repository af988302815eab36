import { expect, test } from "vitest";
import { toLength, toUnits } from "../../src/core/length.ts";
import { boardTitle, compareBoards, materialsLike, nameAndThickness } from "../../src/core/materials.ts";
import { english } from "../../src/core/message.ts";

const board = (material, thickness = null, unit = "mm") => ({
  ...{ material, unit },
  thickness: thickness && toLength(thickness),
});

test.each([
  [board("MDF 18 mm"), "MDF", 18, "MDF 18 mm"],
  [board("MDF", 18), "MDF", 18, "MDF, 18 mm"],
  [board("MDF18mm", 18), "MDF", 18, "MDF18mm"],
  [board("MDF (1,8 cm) white", 18), "MDF white", 18, "MDF (1,8 cm) white"],
  [board("Oak 18", 18), "Oak", 18, "Oak 18"],
  [board("Oak 18"), "Oak 18", null, "Oak 18"],
  [board("W1000 ST9", 9), "W1000 ST9", 9, "W1000 ST9, 9 mm"],
  [board('3/4" Ply', null, "in"), "Ply", 0.75, '3/4" Ply'],
  [board("MDF", 0.708661, "in"), "MDF", 0.708661, "MDF, 0.709 in"],
  [board("Worktop 600 mm"), "Worktop 600 mm", null, "Worktop 600 mm"],
  [board("", 18), "", 18, "18 mm"],
])("%j is a name and a thickness, and is written once", (each, name, thickness, title) => {
  const found = nameAndThickness(each);
  expect([found.name, found.thickness && toUnits(found.thickness)]).toEqual([name, thickness]);
  expect(english(boardTitle(each))).toBe(title);
});

test.each([
  [board("MDF", 18), board("MDF 18 mm", 18), "same"],
  [board("MDF", 18), board("mdf 18"), "same"],
  [board("Ply", 0.719, "in"), board("Ply 23/32 in", null, "in"), "same"],
  [board("Ply", 19), board("Ply", 0.75, "in"), "same"],
  [board("Ply", 18), board("Ply", 18.1), "same"],
  [board("Ply", 18), board("Ply", 18.2), "other"],
  [board("Ply", 18), board("MDF", 18), "other"],
  [board("Oak 18"), board("Oak 19"), "other"],
  [board("Oak 18"), board("Oak", 19), "other"],
  [board("MDF"), board("MDF 18 mm"), "maybe"],
])("%j and %j are %s", (a, b, verdict) => {
  expect([compareBoards(a, b), compareBoards(b, a)]).toEqual([verdict, verdict]);
});

test("a board finds the job's material of its thickness, and one with none finds each that it may be", () => {
  const names = ["MDF 18 mm", "MDF 8 mm", "Oak"];
  const job = { unit: "mm", materials: [] };
  expect(materialsLike(job, names, board("MDF", 8))).toEqual(["MDF 8 mm"]);
  expect(materialsLike(job, names, board("MDF"))).toEqual(["MDF 18 mm", "MDF 8 mm"]);
});
