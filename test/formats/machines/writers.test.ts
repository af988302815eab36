import { expect, test } from "vitest";
import { checkLayouts } from "../../../src/core/check.ts";
import { cutOf, leavesIn, passesLevel, wasteOf } from "../../../src/core/cut-tree/tree.ts";
import { writeOtd } from "../../../src/formats/otd/write-otd.ts";
import { writePtx } from "../../../src/formats/ptx/write-ptx.ts";
import { horizontal, jobOf, layout, offcut, part, vertical, waste } from "../../core/build.ts";
import { randomPlan } from "./random-plan.ts";
import { ptxRecords, readOtd, readPtx } from "./read-back.ts";

const planOf = (...layouts) => ({ layouts, unplaced: [] });
const placed = (layouts, kinds) =>
  layouts.map(({ sheet, count, root }) => [
    sheet,
    count,
    leavesIn(root)
      .filter(({ kind }) => kinds.includes(kind))
      .map(({ kind, part: id, x, y, width, height }) => [kind, id, x, y, width, height]),
  ]);

/** A file may pass a level where the plan does not: above its first cut, or above a part. */
function withoutPasses(node, original) {
  if (node.kind !== "cut") return node;
  const isExtra = passesLevel(node) && !(original?.kind === "cut" && original.direction === node.direction);
  if (isExtra) return withoutPasses(node.children[0], original);
  return cutOf(
    node,
    node.direction,
    node.children.map((child, at) => withoutPasses(child, original?.children?.[at])),
  );
}

test.each([
  ["PTX", writePtx, readPtx, 3.2, ["part", "offcut"]],
  ["OTD", writeOtd, readOtd, 0, ["part"]],
])("%s files of random plans read back into the same plans, which pass the check", (_, write, read, kerf, kinds) => {
  for (let seed = 1; seed <= 40; seed++) {
    const { job, plan } = randomPlan(seed, kerf);
    const layouts = read(job, write(job, plan)).map((each, at) => ({
      ...each,
      root: withoutPasses(each.root, plan.layouts[at].root),
    }));
    expect(placed(layouts, kinds), `seed ${seed}`).toEqual(placed(plan.layouts, kinds));
    expect(checkLayouts(job, layouts), `seed ${seed}`).toEqual([]);
  }
});

const strip = layout(vertical([0, 0, 100, 50], part("A", [0, 0, 40, 50]), waste([40, 0, 60, 50])));

test("a PTX file has each field in its place", () => {
  const job = jobOf({
    name: "Desk",
    materials: [{ name: "Oak", thickness: 18 }],
    sheets: [{ id: "S", width: 103, height: 57, material: "Oak", trim: { left: 1, right: 2, bottom: 3, top: 4 } }],
    parts: [
      {
        id: "A",
        name: "Top",
        order: "Lee",
        width: 41.5,
        height: 20,
        material: "Oak",
        edges: { left: { band: "ABS", thickness: 1 } },
      },
    ],
    rules: { kerf: 2 },
  });
  const rip = vertical([1, 3, 100, 20], part("A", [1, 3, 40.5, 20]), waste([43.5, 3, 57.5, 20]));
  const plan = planOf(layout(horizontal([1, 3, 100, 50], rip, offcut([1, 25, 100, 28])), 2));
  expect(writePtx(job, { ...plan, unplaced: [{ part: "A", quantity: 1 }] }, "Short").split("\r\n")).toEqual([
    'HEADER,1,"Desk",0,0,1',
    'JOBS,1,"Desk",,,,,1',
    'PARTS_REQ,1,1,"Top",1,40.5,20,3,0,0,1,2',
    'PARTS_INF,1,1,"A",1,41.5,20,"Lee",,,"ABS",',
    'BOARDS,1,1,"S",1,103,57,2,2',
    'MATERIALS,1,1,"Oak",,18,1,2,2,3,4,1,2,0,0,0',
    'NOTES,1,1,"Short"',
    "OFFCUTS,1,1,,1,100,28,2",
    "PATTERNS,1,1,1,0,2,2,1",
    "CUTS,1,1,1,1,1,20,1,0,0",
    "CUTS,1,1,2,2,2,40.5,1,1,2",
    "CUTS,1,1,3,3,91,28,1,X1,2",
    "",
  ]);
});

test("names stay text", () => {
  const name = 'Дверь, "门"\r\n[Pattern]\u2028X=1';
  const job = jobOf({ parts: [{ id: "A", name, width: 40, height: 50 }] });
  const line = 'Дверь, "门" [Pattern] X=1';
  expect(ptxRecords(writePtx(job, planOf(strip)))[2].slice(3, 7)).toEqual([line, "1", "40", "50"]);
  expect(writeOtd(job, planOf(strip))).toContain(`\r\nCommission=${line}\r\n`);
});

test("materials that a saw would take for one get different codes", () => {
  const names = ["Oak 18", "OAK_18", `${"x".repeat(60)}1`, `${"x".repeat(60)}2`];
  const job = jobOf({ sheets: names.map((material, at) => ({ id: `S${at}`, width: 100, height: 50, material })) });
  const plan = planOf(...job.sheets.map(({ id }) => layout(waste([0, 0, 100, 50]), 1, id)));
  const codes = ptxRecords(writePtx(job, plan)).flatMap((cells) => (cells[0] === "MATERIALS" ? cells[3] : []));
  expect(codes).toEqual(["Oak 18", "OAK_18-2", `${"x".repeat(47)}...`, `${"x".repeat(45)}...-2`]);
});

test("what a format cannot hold is refused, with the cause", () => {
  const [job, sawn] = [jobOf(), jobOf({ rules: { kerf: 3 } })];
  expect(() => writeOtd(sawn, planOf(strip))).toThrow("OTD has no kerf");
  const gapped = layout(vertical([0, 0, 100, 50], part("A", [2, 0, 40, 50]), waste([45, 0, 55, 50])));
  expect(() => writePtx(sawn, planOf(gapped))).toThrow("Layout 1 has a gap of 2 mm");
  expect(() => writePtx(job, planOf({ ...strip, count: 100_000 }))).toThrow(
    "100,000 copies, and PTX holds at most 99,999",
  );
  const long = jobOf({ sheets: [{ id: "S", width: 10_000, height: 50 }] });
  expect(() => writePtx(long, planOf(strip))).toThrow('Sheet "S" is longer than the 9999.9 mm');
  let deep = part("A", [0, 0, 40, 50]);
  for (let level = 11; level > 0; level--) deep = cutOf(wasteOf(deep), level % 2 ? "vertical" : "horizontal", [deep]);
  expect(() => writePtx(job, planOf(layout(deep)))).toThrow("more than the 9 levels");
  expect(() => writeOtd(job, planOf(layout(deep)))).toThrow("more than the 10 levels");
  for (const write of [writePtx, writeOtd]) expect(() => write(job, planOf())).toThrow("no sheet to cut");
});
