import { endOf, startOf, type Direction, type Size } from "../geometry.ts";
import type { Length } from "../length.ts";
import { onceFor } from "../once-for.ts";
import type { CutNode } from "../plan.ts";
import type { Cuts, Demands, Limits } from "./rule.ts";
import { rulesFrom, rulesSet, type ListedRule, type RuleValues } from "./table.ts";

/** A rule that is set, with what it asks. */
export interface RuleInForce extends Demands {
  readonly rule: ListedRule;
  readonly value: NonNullable<unknown>;
}

export const ruleBookOf = onceFor((rules: RuleValues) => new RuleBook(rules));

/** The rules for a piece that cuts of this level and direction made, when it is planned as a sheet. */
export function rulesWithin(rules: RuleValues, level: number, direction: Direction): RuleValues {
  const book = ruleBookOf(rules);
  return rulesFrom(({ field, within }) => (within ? within(rules[field], { level, direction }, book) : rules[field]));
}

/** What the rules in force ask of a cut tree. Each `against` gives the rule in the way, if there is one. */
export class RuleBook implements Limits {
  readonly kerf: Length;
  readonly lastFreeLevel: number;
  readonly lastLevel: number;
  readonly givenFirstCut: Direction | null;
  readonly firstCuts: readonly Direction[];
  readonly leastLeftover: Length;
  /** The widest gap that needs no child, as one more cut turns it to dust. */
  readonly widestSliver: Length;
  /** The least that a cut may take off a piece, blade included. */
  readonly leastStep: Length;
  /** Whether it matters of which level a cut is. */
  readonly countsLevels: boolean;
  readonly inForce: readonly RuleInForce[];
  private readonly onCuts: readonly RuleInForce[];
  /** By level. */
  private readonly least: Length[] = [];
  private readonly most: Length[] = [];

  constructor(rules: RuleValues) {
    const inForce = rulesSet(rules).map(([rule, value]): RuleInForce => ({ rule, value, ...rule.demands?.(value) }));
    this.inForce = inForce;
    this.onCuts = inForce.filter((each) => each.allowsCuts);
    this.kerf = rules.kerf;
    this.lastFreeLevel = Math.min(...inForce.map((each) => each.freeLevels ?? Infinity));
    this.lastLevel = inForce.reduce((level, each) => level + (each.extraLevels ?? 0), this.lastFreeLevel);
    this.countsLevels = inForce.some((each) => each.freeLevels ?? each.pieces);
    this.givenFirstCut = inForce.find((each) => each.firstCut)?.firstCut ?? null;
    this.firstCuts = this.givenFirstCut ? [this.givenFirstCut] : ["vertical", "horizontal"];
    this.leastLeftover = Math.max(0, ...inForce.map((each) => each.leastLeftover ?? 0));
    this.widestSliver = this.leastLeftover > 0 ? 0 : this.kerf;
    this.leastStep = this.leastLeftover > 0 ? this.leastLeftover + this.kerf : 0;
    for (const { level, least = 0, most = Infinity } of inForce.flatMap((each) => each.pieces ?? [])) {
      this.least[level] = Math.max(this.leastPiece(level), least);
      this.most[level] = Math.min(this.mostPiece(level), most);
    }
  }

  leastPiece(level: number): Length {
    return this.least[level] ?? 0;
  }

  mostPiece(level: number): Length {
    return this.most[level] ?? Infinity;
  }

  /** May a piece that is no leftover be of this size between the cuts of this level? */
  allowsExtent(extent: Length, level: number): boolean {
    return level >= this.least.length || (extent >= this.leastPiece(level) && extent <= this.mostPiece(level));
  }

  againstExtent(extent: Length, level: number): RuleInForce | undefined {
    if (this.allowsExtent(extent, level)) return undefined;
    return this.inForce.find(
      ({ pieces }) => pieces?.level === level && (extent < (pieces.least ?? 0) || extent > (pieces.most ?? Infinity)),
    );
  }

  allowsLeftover({ width, height }: Size): boolean {
    return Math.min(width, height) >= this.leastLeftover;
  }

  againstLeftover(size: Size): RuleInForce | undefined {
    if (this.allowsLeftover(size)) return undefined;
    return this.inForce.find(({ leastLeftover }) => leastLeftover === this.leastLeftover);
  }

  againstDirection(direction: Direction, level: number): RuleInForce | undefined {
    return level === 1 ? this.inForce.find(({ firstCut = direction }) => firstCut !== direction) : undefined;
  }

  /** May a piece be cut this way at this level, whatever the sizes that come of it? */
  againstCuts(cuts: Cuts): RuleInForce | undefined {
    for (const each of this.onCuts) if (!each.allowsCuts!(cuts, this)) return each;
    return undefined;
  }

  /** What a leftover that was made at this level may become. */
  fillingAt(level: number): "cuts" | "one-part" | "nothing" {
    if (level <= this.lastFreeLevel) return "cuts";
    const piece = { width: 0, height: 0 };
    return this.againstCuts({ piece, direction: "vertical", level, count: 1, parts: 2 }) ? "nothing" : "one-part";
  }

  allowsCutsOf(node: CutNode, level: number): boolean {
    return this.onCuts.length === 0 || !this.againstCuts(this.cutsOf(node, level));
  }

  cutsOf(piece: CutNode, level: number): Cuts {
    const { direction, children } = piece;
    let count = children.length - 1;
    let parts = 0;
    let reached = startOf(piece, direction);
    for (const child of children) {
      if (startOf(child, direction) > reached) count++;
      if (child.kind === "part") parts++;
      reached = endOf(child, direction) + this.kerf;
    }
    if (endOf(piece, direction) + this.kerf > reached) count++;
    return { piece, direction, level, count, parts };
  }
}
