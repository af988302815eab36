import type { JobFile, NodeEntry, PartEntry, PlanFile, RectEntry, RulesEntry } from "../../src/formats/file-types.ts";
import type { SheetEntry } from "../../src/formats/file-types.ts";
import type { Dice } from "../dice.ts";

export interface Case {
  readonly job: JobFile & { rules: RulesEntry };
  readonly plan: PlanFile;
}

type Direction = "vertical" | "horizontal";

export function nodesOf(node: NodeEntry): NodeEntry[] {
  return node.kind === "cut" ? [node, ...node.children.flatMap(nodesOf)] : [node];
}

/** A random plan and a job made to fit it. Its summary is left for the caller to fill in. */
export function randomCase(dice: Dice): Case {
  const kerf = dice.pick([0, 1, 2, 3.2]);
  const trim = dice.pick([0, 2.5]);
  const goal = dice.pick(["most-value", "least-stock"] as const);
  const rules: RulesEntry = { kerf, trim: { left: trim, top: trim }, sheetsInOrder: dice.oneIn(2) };
  const parts: PartEntry[] = [];
  const sheets: SheetEntry[] = [];

  function grow(
    rect: RectEntry,
    direction: Direction,
    levels: number,
    place: (rect: RectEntry) => NodeEntry,
  ): NodeEntry {
    if (levels === 0 || dice.oneIn(5)) return dice.oneIn(3) ? { kind: "waste", ...rect } : place(rect);
    const [start, extent] = direction === "vertical" ? (["x", "width"] as const) : (["y", "height"] as const);
    const sliver = (): number => (dice.oneIn(12) ? dice.pick([kerf, kerf / 2]) : 0);
    const end = rect[start] + rect[extent] - (rect[extent] > 15 ? sliver() : 0);
    const children: NodeEntry[] = [];
    for (let at = rect[start] + (rect[extent] > 15 ? sliver() : 0), isLast = false; !isLast;) {
      const wanted = dice.whole(4, 40);
      isLast = at + wanted + 2 * kerf + 1 > end;
      const slice = { ...rect, [start]: tidy(at), [extent]: isLast ? tidy(end - at) : wanted };
      children.push(grow(slice, direction === "vertical" ? "horizontal" : "vertical", levels - 1, place));
      at += wanted + kerf + sliver();
    }
    return { kind: "cut", direction, ...rect, children };
  }

  const layouts = Array.from({ length: dice.whole(1, 3) }, (_, index) => {
    const [width, height, count] = [dice.whole(20, 70), dice.whole(20, 70), dice.pick([1, 1, 2])];
    const material = dice.pick(["", "", "oak"]);
    const place = (rect: RectEntry): NodeEntry => {
      const rotated = dice.oneIn(3);
      const band = dice.pick([0, 0, 0.4]);
      const [across, up] = rotated ? [rect.height, rect.width] : [rect.width, rect.height];
      const id = `P${parts.length}`;
      parts.push({
        id,
        width: tidy(across + band),
        height: up,
        edges: { left: { band: "edge", thickness: band } },
        quantity: count,
        rotate: rotated || dice.oneIn(2),
        material,
        stack: dice.oneIn(2) ? `stack of ${material}` : undefined,
        sequence: 100 * index + (count > 1 ? 0 : parts.length % 100),
      });
      return { kind: "part", part: id, rotated, ...rect };
    };
    const usable = { x: trim, y: 0, width: width - trim, height: height - trim };
    const root = grow(usable, dice.pick(["vertical", "horizontal"] as const), dice.whole(1, 4), place);
    const defects = nodesOf(root)
      .filter((node) => node.kind === "waste" && dice.oneIn(2))
      .map(({ x, y, width, height }) => ({ x, y, width: dice.pick([width, 0.5]), height: dice.pick([height, 0.5]) }));
    sheets.push({ id: `S${index}`, width, height, quantity: count, material, defects });
    return { sheet: `S${index}`, count, root };
  });

  const summary = { value: 0, cost: 0, sheets: 0, waste: 0, bound: null, seconds: 0 };
  return {
    job: { goal, sheets, parts, rules },
    plan: {
      format: "sheetwise-plan",
      version: 1,
      method: "random",
      status: "feasible",
      layouts,
      unplaced: [],
      summary,
    },
  };
}

export function tidy(length: number): number {
  return Math.round(length * 1e6) / 1e6;
}
