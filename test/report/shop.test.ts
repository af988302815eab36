import { expect, test } from "vitest";
import { cutList } from "../../src/core/cut-list.ts";
import { toLength } from "../../src/core/length.ts";
import { english } from "../../src/core/message.ts";
import { jobFromJson } from "../../src/formats/job-file.ts";
import { planFromJson } from "../../src/formats/plan-file.ts";
import { saidCaption, sizeText } from "../../src/report/captions.ts";
import { drawPattern, drawSheet } from "../../src/report/drawing.ts";
import { fitLabel } from "../../src/report/label-fit.ts";
import { materialTitle } from "../../src/report/materials.ts";
import { indexPlan } from "../../src/report/plan-index.ts";
import { treeRows } from "../../src/report/tree-rows.ts";
import { shopOrder } from "../e2e/shop-order.ts";

const job = jobFromJson(shopOrder().job);
const { layouts } = planFromJson(shopOrder().plan);
const drawn = (layout, of = job) => drawPattern(of, layout, cutList(of, [layout]), "light");

test("grain runs along the sheet and stays on it, for a material that has it", () => {
  const [oak, white] = job.sheets.map((sheet) => drawSheet(job, sheet));
  expect(white.grain).toEqual([]);
  expect(oak.grain.length).toBeGreaterThan(10);
  for (const line of oak.grain) {
    expect(line.every(({ x, y }) => x >= 0 && x <= toLength(2000.001) && y > 0 && y < toLength(1000))).toBe(true);
    expect(line.at(-1).x - line[0].x).toBeGreaterThan(10 * Math.abs(line.at(-1).y - line[0].y));
  }
});

test.each([
  ["left", "bottom"],
  ["bottom", "right"],
  ["right", "top"],
  ["top", "left"],
])("a band on the %s edge of a turned part lies at the %s", (edge, side) => {
  const banded = { ...job, parts: [{ ...job.parts[1], edges: { [edge]: { band: "Ash", thickness: 0 } } }] };
  expect(drawn(layouts[1], banded).bands).toMatchObject([{ name: "Ash", edges: [{ side }] }]);
});

test("each sheet lists its own bands, and they differ in dashes as well as colour", () => {
  const [[oak], [white]] = layouts.map((layout) => drawn(layout).bands);
  expect(oak.edges.map(({ side }) => side).join()).toBe("left,top,left,top,left,top,left,top");
  expect(oak.style.colour).not.toBe(white.style.colour);
  expect(oak.style.dash).not.toEqual(white.style.dash);
});

test("a label gives the finished size as the part lies, and drops it before the size to cut", () => {
  const { root, captionOf } = drawn(layouts[1]);
  const lines = (width, height) =>
    fitLabel(saidCaption(captionOf(root.children[0].node)), width, height, (text) => text.length / 2).lines.map(
      ({ text }) => text,
    );
  expect(lines(200, 100)).toEqual(["Shelf", "400 × 1000", "finished 401 × 1000"]);
  expect(lines(80, 80)).toEqual(["Shelf", "400 × 1000"]);
});

test("converted inches are tidy, and fractions stay exact", () => {
  expect(sizeText({ width: toLength(29.763779), height: toLength(23.9375) }, "in")).toBe("29.764 × 23 15/16");
});

test("a material's title gives its thickness once", () => {
  const title = (name) =>
    english(materialTitle({ ...job, materials: [{ name, thickness: toLength(18), grain: false }] }, name));
  expect(["Oak", "Oak 18", "Oak 180"].map(title)).toEqual(["Oak, 18 mm", "Oak 18", "Oak 180, 18 mm"]);
});

test.each(["depth-first", "rips-first"])(
  "%s, the index and the tree number the cuts as the cut list does",
  (cutOrder) => {
    const ordered = { ...job, cutOrder };
    const [first] = layouts[0].root.children;
    const strips = [0, 300, 600].map((y) => {
      const moved = (node) => ({ ...node, y: toLength(y), height: toLength(300) });
      return { ...moved(first), children: first.children.map(moved) };
    });
    const plan = [layouts[1], { ...layouts[0], root: { ...layouts[0].root, children: strips } }];
    const index = indexPlan(ordered, plan);
    const listed = cutList(ordered, plan);
    expect(index.cutCount).toBe(listed.length);
    expect(listed.map(({ number }) => index.cutNumbered(number))).toEqual(listed);

    const rows = treeRows(index.rootsAround(1), () => false);
    expect(rows[0].fold).toBe("closed");
    const ripsFirst = cutOrder === "rips-first";
    expect(rows.flatMap(({ cut }) => cut?.number ?? [])).toEqual(ripsFirst ? [2, 5, 3, 6, 4, 7] : [2, 3, 4, 5, 6, 7]);
    const freed = rows.flatMap(({ piece }) => (piece.node.kind === "part" ? piece.freedBy : []));
    expect(freed).toEqual(ripsFirst ? [5, 5, 6, 6, 7, 7] : [3, 3, 5, 5, 7, 7]);
  },
);
