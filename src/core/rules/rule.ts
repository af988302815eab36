import type { Direction, Size } from "../geometry.ts";
import type { Length } from "../length.ts";
import type { Message } from "../message.ts";
import type { Kind } from "./kinds.ts";

/** How one piece is cut. The cuts of a whole sheet are of level 1. */
export interface Cuts {
  readonly piece: Size;
  readonly direction: Direction;
  readonly level: number;
  /** With those that turn a sliver to dust. None if the level is only passed. */
  readonly count: number;
  /** How many of the pieces that they make are parts. */
  readonly parts: number;
}

/** What the rules come to together, for a rule that depends on another. */
export interface Limits {
  /** The deepest level that may have any number of cuts. */
  readonly lastFreeLevel: number;
  /** The deepest level that may have a cut. */
  readonly lastLevel: number;
  /** The least size, between the cuts of this level, of a piece that is no leftover. */
  leastPiece(level: number): Length;
}

/** What a rule asks of every cut tree. A search can steer by the figures, and can only try `allowsCuts`. */
export interface Demands {
  readonly firstCut?: Direction;
  readonly freeLevels?: number;
  readonly extraLevels?: number;
  /** Sizes between the cuts of a level, leftovers aside. */
  readonly pieces?: { readonly level: number; readonly least?: Length; readonly most?: Length };
  /** Of a leftover's shorter side. */
  readonly leastLeftover?: Length;
  allowsCuts?(cuts: Cuts, limits: Limits): boolean;
}

/** What a rule's words may draw on. Where lengths are exact, rounded or with their unit is up to the caller. */
export interface Wording {
  length(length: Length): Message;
}

export interface JobWording extends Wording {
  readonly limits: Limits;
  readonly hasDefects: boolean;
}

export interface FaultWording extends Wording, Pick<Cuts, "level" | "count"> {
  /** Names the piece at fault. */
  readonly piece: Message;
}

export interface PartWording extends Wording {
  /** Whether the part could be cut if this rule were not set. */
  readonly isFreedWithout: boolean;
  /** Of all the ways in which the part may lie. */
  readonly narrowestStrip: Length;
}

export type RuleGroup = "blade" | "cuts" | "sizes" | "stock";

/** All that is known of one rule. What takes a `NonNullable` is asked only while the rule is set. */
export interface Rule<Value = unknown, Entry = unknown, Fault extends string = string> {
  readonly kind: Kind<Value, Entry>;
  /** Why the value cannot go with the other rules. */
  conflict?(value: NonNullable<Value>, limits: Limits): Message | false;

  demands?(value: NonNullable<Value>): Demands;
  /** Its value for a piece that is planned as a sheet, whose first cuts join those that made it. If absent, the same. */
  within?(value: Value, madeBy: Pick<Cuts, "level" | "direction">, limits: Limits): Value;
  /** What the checker calls a breach of its demands, and says of one. */
  readonly fault?: Fault;
  complaint?(value: NonNullable<Value>, words: FaultWording): Message;
  /** Why it keeps a part out of every plan. Of several rules that do, the one of the lowest `blameOrder` is named. */
  obstacle?(value: NonNullable<Value>, words: PartWording): Message | false;
  readonly blameOrder?: number;

  readonly group: RuleGroup;
  readonly title: Message;
  hint(value: Value, words: JobWording): Message;
  /** A few words for its closed group. */
  summary(value: Value, words: JobWording): Message | false;
  /** A sentence for the terms of an exercise. */
  sentence?(value: Value, words: JobWording): Message | false;
  /** For a rule that a panel shop can do without: whether this job needs it. If not, it waits behind "All rules". */
  isInUse?(value: Value, words: JobWording): boolean;
}

export function rule<Value, Entry, Fault extends string = never>(
  statement: { readonly kind: Kind<Value, Entry> } & Rule<NoInfer<Value>, NoInfer<Entry>, Fault>,
): Rule<Value, Entry, Fault> {
  return statement;
}
