/** A variable times a factor. */
export interface Term {
  readonly column: number;
  readonly factor: number;
}

/** A linear expression. A number is a constant, and a list is a sum. */
export type Sum = number | Term | readonly Sum[];

export interface Variable {
  readonly name: string;
  readonly most: number;
  readonly isBinary: boolean;
}

export interface Constraint {
  /** The number of the thesis's formula, such as "2_19", or a word where it has none. */
  readonly formula: string;
  readonly terms: ReadonlyMap<number, number>;
  readonly relation: "<=" | "=";
  readonly bound: number;
}

export interface Objective {
  readonly sense: "min" | "max";
  readonly sum: Sum;
}

export function times(factor: number, sum: Sum): Sum {
  if (typeof sum === "number") return factor * sum;
  return "column" in sum ? { column: sum.column, factor: factor * sum.factor } : sum.map((each) => times(factor, each));
}

/** The sum of one variable over bins or placements. */
export function all<Key extends string>(terms: readonly Readonly<Record<Key, Sum>>[], key: Key): Sum {
  return terms.map((term) => term[key]);
}

export function minus(a: Sum, b: Sum): Sum {
  return [a, times(-1, b)];
}

/** The factor of each column, and the constant. */
export function collect(sum: Sum): { terms: Map<number, number>; constant: number } {
  const terms = new Map<number, number>();
  let constant = 0;
  const add = (each: Sum): void => {
    if (typeof each === "number") constant += each;
    else if ("column" in each) terms.set(each.column, (terms.get(each.column) ?? 0) + each.factor);
    else each.forEach(add);
  };
  add(sum);
  for (const [column, factor] of terms) if (factor === 0) terms.delete(column);
  return { terms, constant };
}

export function valueOf(sum: Sum, values: ArrayLike<number>): number {
  if (typeof sum === "number") return sum;
  if ("column" in sum) return sum.factor * values[sum.column];
  return sum.reduce<number>((total, each) => total + valueOf(each, values), 0);
}

/** A mixed-integer programme whose variables start at 0. One that only counts keeps no variable or constraint. */
export class Programme {
  readonly variables: Variable[] = [];
  readonly constraints: Constraint[] = [];
  readonly counts = { variables: 0, binaries: 0, constraints: 0, nonzeros: 0 };
  private readonly onlyCounts: boolean;

  constructor(onlyCounts = false) {
    this.onlyCounts = onlyCounts;
  }

  binary(name: string): Term {
    this.counts.binaries++;
    return this.add({ name, most: 1, isBinary: true });
  }

  continuous(name: string, most: number): Term {
    return this.add({ name, most, isBinary: false });
  }

  atMost(formula: string, left: Sum, right: Sum): void {
    this.require(formula, minus(left, right), "<=");
  }

  equal(formula: string, left: Sum, right: Sum): void {
    this.require(formula, minus(left, right), "=");
  }

  private add(variable: Variable): Term {
    if (!this.onlyCounts) this.variables.push(variable);
    return { column: this.counts.variables++, factor: 1 };
  }

  private require(formula: string, difference: Sum, relation: Constraint["relation"]): void {
    const { terms, constant } = collect(difference);
    if (terms.size === 0 && (relation === "=" ? constant === 0 : constant <= 0)) return;
    this.counts.constraints++;
    this.counts.nonzeros += terms.size;
    if (!this.onlyCounts) this.constraints.push({ formula, terms, relation, bound: 0 - constant });
  }
}
