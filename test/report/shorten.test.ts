import fc from "fast-check";
import { expect, test } from "vitest";
import { jobFromJson } from "../../src/formats/job-file.ts";
import { captioner, saidCaption } from "../../src/report/captions.ts";
import { fitLabel } from "../../src/report/label-fit.ts";
import { wrap } from "../../src/report/pages/wrap.ts";
import { shorten } from "../../src/report/shorten.ts";

const letters = (text) => [...text].length;
const readsAs = (short, name) =>
  new RegExp(`^${short.replace(/[.*+?^$()|[\]\\{}]/g, "\\$&").replaceAll("…", ".*")}$`, "u").test(name);

test.each([
  ["Adjustable shelf 12", 8, "Adjus…12"],
  ["Shelf 1200 left", 9, "Shelf…"],
  ["Birch plywood BB/BB, 18 mm", 14, "Birch pl…18 mm"],
  ["Oak 18 veneered on both sides", 7, "Oak 18…"],
  ["Prefinished maple 23/32 in plywood", 16, "Prefin…23/32 in…"],
  ["Moisture-resistant MDF18mm green", 12, "Moistu…18mm…"],
])("%j keeps its figures whole", (text, room, short) => {
  expect(shorten(text, room, letters)).toBe(short);
});

test.each([
  [["Wardrobe side left", "Wardrobe side right"], 12, ["Wardrob…left", "Wardro…right"]],
  [["Kitchen base unit door", "Kitchen wall unit door"], 10, ["Kitc…base…", "Kitc…wall…"]],
  [["Unterschrankseitelinks", "Unterschrankseiterechts"], 11, ["Unter…links", "Unte…rechts"]],
  [["Adjustable shelf 12", "Adjustable shelf 112"], 8, ["Adju… 12", "Adju…112"]],
  [["厨房吊柜左侧板面", "厨房吊柜右侧板面"], 6, ["厨房吊柜左…", "厨房吊柜右…"]],
  [["Drawer", "Drawer front"], 5, [null, null]],
])("%j stay apart", (names, room, shortened) => {
  expect(names.map((name) => shorten(name, room, letters, names))).toEqual(shortened);
});

test("a key stays before the name that it stands for", () => {
  expect(shorten("B · Wardrobe side left", 14, letters, ["Wardrobe side left", "Wardrobe side right"])).toBe(
    "B · Wardr…left",
  );
});

test("a shortened name fits, and reads as its own and no other", () => {
  const word = fc.constantFrom("Side", "side", "left", "Door", "Doors", "1", "11", "2.5", "upper", "柜", "é", "-");
  const name = fc.tuple(fc.array(word, { minLength: 1, maxLength: 6 }), fc.constantFrom(" ", "", "_"));
  const list = fc.array(
    name.map(([words, between]) => words.join(between)),
    { minLength: 2, maxLength: 15 },
  );
  let shortened = 0;
  const property = fc.property(list, fc.integer({ min: 4, max: 20 }), (names, room) => {
    for (const own of names) {
      const short = shorten(own, room, letters, names);
      if (short === null || short === own) continue;
      shortened++;
      expect(letters(short)).toBeLessThanOrEqual(room);
      expect(new Set(names.filter((each) => readsAs(short, each)))).toEqual(new Set([own]));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
  expect(shortened).toBeGreaterThan(300);
});

test("a piece's label and a wrapped cell are shortened in the same way", () => {
  const names = ["Tall larder unit side left", "Tall larder unit side right"];
  const parts = names.map((name, at) => ({ id: `P${at}`, name, width: 9, height: 9 }));
  const job = jobFromJson({ goal: "least-stock", sheets: [], parts });
  const caption = captioner(job)({ kind: "part", part: "P0", rotated: false, x: 0, y: 0, width: 9e6, height: 9e6 });
  expect(fitLabel(saidCaption(caption), 66, 40, (text) => letters(text) / 2).lines[0].text).toBe("Tall la…left");
  expect(wrap(names[1], 11, 2, { size: 1, rivals: names }, letters)).toEqual(["Tall larder", "unit…right"]);
});
