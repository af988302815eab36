import { Tally } from "../../../core/remainder.ts";
import type { StockList } from "../../storage/stock-list.ts";
import { countOf, ledgerOf, type Ledger } from "./ledger.ts";
import type { Link } from "./sheet-links.ts";

export interface Claim {
  readonly of: string;
  readonly count: number;
}

/** What one job may still cut: what is free, and what it has reserved. It runs down as it is taken from. */
export class Supply {
  private readonly ledger: Ledger;
  private readonly jobId: string;
  private readonly begun: ReadonlySet<string>;
  private readonly taken = new Tally();

  /** `begun` has the ids of the sheets that this tab knows to be begun. */
  constructor(list: StockList, jobId: string, begun: ReadonlySet<string>) {
    this.ledger = ledgerOf(list);
    this.jobId = jobId;
    this.begun = begun;
  }

  take({ names, isLoose }: Pick<Link, "names" | "isLoose">, most: number): Claim[] {
    return names.flatMap((of) => {
      // Of an offcut that a list of version 1 dropped, the ledger has no entry.
      if (!isLoose && !this.ledger.offcut(of)) return [];
      const isGone = isLoose && this.ledger.isCut(of) && !this.cutsAhead(of).some((cut) => cut.of === of);
      const count = isGone ? 0 : Math.min(most, isLoose ? 1 : Infinity, this.left(of));
      if (count <= 0) return [];
      most -= count;
      this.taken.add(this.ledger.lotOf(of), count);
      return [{ of, count }];
    });
  }

  private left(name: string): number {
    const { ledger, jobId } = this;
    // It cannot cut what it has yet to leave.
    if (ledger.offcut(name)?.awaitedFrom === jobId) return 0;
    const own = ledger.holdsOn(name).filter(({ reservation }) => reservation.id === jobId);
    return ledger.free(name) + countOf([...own, ...this.cutsAhead(name)]) - this.taken.of(ledger.lotOf(name));
  }

  /** The job's own cuts that the ledger has heard of before this tab, as when it is open in another. */
  private cutsAhead(name: string) {
    return this.ledger
      .cutsOf(name)
      .filter(
        ({ id, jobId, status }) =>
          jobId === this.jobId && (status === "awaited" || (status === "ticked" && !this.begun.has(id))),
      );
  }
}
