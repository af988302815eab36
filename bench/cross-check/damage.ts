import type { NodeEntry } from "../../src/formats/file-types.ts";
import type { Dice } from "../dice.ts";
import { nodesOf, tidy, type Case } from "./random-case.ts";

/** A change that may or may not break a rule: many land on either side of a limit. */
export type Damage = (given: Case, dice: Dice) => unknown;

function onNode(change: (node: NodeEntry, dice: Dice, given: Case) => unknown, kind?: NodeEntry["kind"]): Damage {
  return (given, dice) => {
    const nodes = given.plan.layouts.flatMap(({ root }) => nodesOf(root)).filter((node) => !kind || node.kind === kind);
    return nodes.length > 0 && change(dice.pick(nodes), dice, given);
  };
}

function onPart(change: (dice: Dice) => object): Damage {
  return ({ job }, dice) => job.parts.length > 0 && Object.assign(dice.pick(job.parts), change(dice));
}

export const TREE_AND_JOB_DAMAGE: readonly Damage[] = [
  onNode((node, dice) => {
    const field = dice.pick(["x", "y", "width", "height"] as const);
    node[field] = tidy(node[field] + dice.pick([-node[field], -1, -0.000001, 0.000001, 1]));
  }),
  onNode((node, dice) => Object.assign(node, { direction: dice.pick(["vertical", "horizontal"]) }), "cut"),
  onNode((node, dice) => node.kind === "cut" && node.children.splice(dice.whole(0, 2), 1), "cut"),
  onNode((node) => node.kind === "cut" && node.children.reverse(), "cut"),
  onNode((node, dice) => Object.assign(node, { part: `P${dice.whole(0, 20)}` }), "part"),
  onNode((node, dice) => Object.assign(node, { rotated: dice.oneIn(2) }), "part"),
  onNode((node) => Object.assign(node, { kind: "waste" })),
  onNode((node, dice, { job }) => {
    node.kind = "offcut";
    const least = { width: node.height + dice.pick([0, 0, 1]), height: node.width + dice.pick([0, 0, 1]) };
    job.rules.offcuts = dice.pick([undefined, "last-strip", "last-strip", least] as const);
  }, "waste"),
  ({ job }, dice) => {
    job.rules.cutThroughDefects = dice.oneIn(2);
    const [x, y, width, height] = [dice.whole(-3, 60), dice.whole(-3, 60), dice.whole(1, 6), dice.whole(1, 6)];
    dice.pick(job.sheets).defects?.push({ x, y, width, height, late: dice.oneIn(3) });
  },
  ({ job }, dice) =>
    Object.assign(job.rules, { stages: dice.whole(1, 3), extraCut: dice.pick(["none", "trim", "split"]) }),
  ({ job }, dice) => (job.rules.firstCut = dice.pick(["vertical", "horizontal"] as const)),
  ({ job }, dice) => (job.rules[dice.pick(["minStrip", "minSecond", "minWaste"] as const)] = dice.whole(1, 12)),
  ({ job }, dice) => (job.rules.maxCut = dice.whole(20, 70)),
  ({ job }, dice) => (job.rules.maxStrip = dice.whole(20, 45)),
  ({ job }, dice) => (job.rules.kerf = dice.pick([0, 0.5, 1, 2])),
  ({ job }, dice) => (dice.pick(job.sheets).trim = { left: 2.5, top: dice.pick([0, 2.5]) }),
  ({ job }, dice) => (dice.pick(job.sheets).quantity = dice.pick([0, 1, 3, null])),
  ({ job }, dice) => (dice.pick(job.sheets).material = "oak"),
  onPart((dice) => ({ quantity: dice.pick([0, 1, 3, null]) })),
  onPart((dice) => ({ sequence: dice.whole(0, 10) })),
  onPart((dice) => ({ value: dice.whole(0, 10) })),
  ({ plan }) => plan.layouts.reverse(),
  ({ plan }, dice) => (dice.pick(plan.layouts).count = dice.pick([0, 1, 1.5, 2])),
  ({ plan }, dice) => (dice.pick(plan.layouts).sheet = `S${dice.whole(0, 3)}`),
  ({ job, plan }, dice) => {
    job.parts.push({ id: "extra", width: 500, height: 500, quantity: 2 });
    plan.unplaced.push({ part: dice.pick(["extra", "extra", "none"]), quantity: dice.whole(0, 2), reason: "" });
    plan.status = dice.pick(["partial", "feasible"] as const);
  },
];

/** Done once the summary has been filled in. */
export const CLAIM_DAMAGE: readonly Damage[] = [
  ({ plan }, dice) => (plan.summary[dice.pick(["value", "cost", "sheets", "waste"] as const)] += dice.pick([1e-10, 1])),
  ({ job, plan }, dice) => {
    const reached = job.goal === "most-value" ? plan.summary.value : plan.summary.cost;
    plan.summary.bound = dice.pick([null, reached - 1, reached, reached + 1]);
    plan.status = dice.pick([plan.status, "optimal", "partial"] as const);
  },
];
