/**
 * One placed item, and the six cut positions after it (the thesis's table 3-1 and figure 3-4).
 *
 *            |                    |
 *     c2cpu  +-------+------+-----+
 *            |       |      |     |
 *      c4cp  |       +------+     |
 *            |       | item |     |
 *     c2cpb  +-------+------+-----+
 *            |    closed rows     |
 *          c1cpl          c3cp  c1cpr
 */
export class Node {
  /** Items in the strip, this one too. */
  depth = 0;
  /** The item's stack, as its place in the batch. */
  slot = 0;
  /** Which of the item's shapes. */
  shape = 0;
  /** The item's lower left corner. Its upper right one is at `c3cp`, `c4cp`. */
  x = 0;
  y = 0;
  c1cpl = 0;
  c1cpr = 0;
  c2cpb = 0;
  c2cpu = 0;
  c3cp = 0;
  c4cp = 0;
  /** How far `c1cpr` may move before the strip is too wide or a 2-cut runs into a defect. */
  maxRight = 0;
  /** How far `c2cpu` may move before a 3-cut runs into a defect, or a cell needs a second 4-cut. */
  maxTop = 0;
  /** A closed row ends at `c1cpr`, which then moves by the least waste or not at all. */
  touchesRight = false;
  /** The same for `c2cpu` and the row's earlier cells. */
  touchesTop = false;
  // Fields that hold large or broken numbers start as fractions, so that the engine never has to reshape a node.
  itemArea = 0.5;
  /** The area of the strip that is behind the item and holds no part. */
  waste = 0.5;
  /** Siblings are searched from the lowest rank. */
  rank = 0.5;

  /** Takes over the strip's state, but not the item. */
  follow(other: Node): void {
    this.depth = other.depth;
    this.c1cpl = other.c1cpl;
    this.c1cpr = other.c1cpr;
    this.c2cpb = other.c2cpb;
    this.c2cpu = other.c2cpu;
    this.c3cp = other.c3cp;
    this.c4cp = other.c4cp;
    this.maxRight = other.maxRight;
    this.maxTop = other.maxTop;
    this.touchesRight = other.touchesRight;
    this.touchesTop = other.touchesTop;
    this.itemArea = other.itemArea;
  }

  copy(other: Node): void {
    this.follow(other);
    this.slot = other.slot;
    this.shape = other.shape;
    this.x = other.x;
    this.y = other.y;
  }
}

/** The nodes that wait to be searched. Their objects are reused, so a search allocates only while the list grows. */
export class LiveNodes {
  size = 0;
  private readonly nodes: Node[] = [];

  /** The node that `push` would add, to be filled in first. */
  spare(): Node {
    if (this.size === this.nodes.length) this.nodes.push(new Node());
    return this.nodes[this.size];
  }

  /** Adds the spare among its siblings, which begin at `first`, so that the lowest rank comes off first. */
  push(first: number): void {
    const { nodes } = this;
    let at = this.size++;
    const node = nodes[at];
    for (; at > first && nodes[at - 1].rank <= node.rank; at--) nodes[at] = nodes[at - 1];
    nodes[at] = node;
  }

  peek(): Node {
    return this.nodes[this.size - 1];
  }

  /** Takes the last node, in exchange for one that is no longer needed. */
  pop(unused: Node): Node {
    const node = this.nodes[--this.size];
    this.nodes[this.size] = unused;
    return node;
  }

  /** Drops all but the most promising of the siblings that begin at `first`. */
  keepBest(first: number): void {
    if (this.size - first < 2) return;
    this.nodes[first] = this.pop(this.nodes[first]);
    this.size = first + 1;
  }
}
